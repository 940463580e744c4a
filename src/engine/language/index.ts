/** The language service: an entry of its own, since running a program needs none of it. */
import type { Engine, StdSource } from '../api.ts';
import { CodeNeeded } from '../on-demand.ts';
import { stdPathOf } from '../places.ts';
import { Compiler, FileNeeded } from '../sema/index.ts';
import { StdLibrary } from '../stdlib/library.ts';
import { Scanner } from '../syntax/scanner.ts';
import type { Caret, Declared, LanguageService, Project, Refusal } from './api.ts';
import { attempt } from './attempt.ts';
import { CARET_MARK, completionsAt } from './completion.ts';
import { aliasedAt, declaredAt, docComment, stretchOf, typeDeclaredAt } from './declared.ts';
import { describeAt } from './description.ts';
import { format } from './formatting.ts';
import { typeIn } from './named.ts';
import { rename, whyNotRenameable } from './renaming.ts';
import { signatureAt } from './signature-help.ts';
import type { Site } from './sites.ts';
import { respellAt } from './spelling.ts';
import { wordAt } from './words.ts';
import { isStd, offsetOf, textOf, withText, Workspace } from './workspace.ts';

export type * from './api.ts';

type Question<Answer> = (workspace: Workspace, top: Site, offset: number) => Answer | null | undefined;

const UNREADABLE: Refusal = { refusal: 'The text could not be read as Zig.' };

function definitionAt(workspace: Workspace, top: Site, offset: number): Declared | undefined {
  const word = wordAt(top, offset);
  if (!word) {
    const call = top.inwards(offset).findLast(({ node }) => node.kind === 'builtinCall' && node.name === 'import');
    return call && typeDeclaredAt(workspace, typeIn(call.value()));
  }
  const named = word.meaning();
  if (!named?.origin) return undefined;
  // std gathers its names in a few files, and nobody wants to stop at those.
  const goesOn = word.use === 'declaration' || isStd(named.origin.file);
  return (goesOn ? aliasedAt(workspace, named) : undefined) ?? declaredAt(workspace, named);
}

/**
 * `readStdText` gives a file of std as it was written, with its comments. The engine only runs the formatter: the
 * service has an analysis of its own, which no run disturbs.
 */
export function createLanguageService(
  std: StdSource,
  engine: Engine,
  readStdText: (path: string) => Promise<string>,
): LanguageService {
  const compiler = new Compiler(new StdLibrary(std));

  async function readText(project: Project, file: string | undefined): Promise<string> {
    const path = stdPathOf(file);
    return path === null ? textOf(project, file) : readStdText(path);
  }

  async function ask<Answer>(project: Project, caret: Caret, question: Question<Answer>): Promise<Answer | null> {
    const text = await readText(project, caret.file);
    for (;;) {
      try {
        return attempt(() => {
          const workspace = new Workspace(compiler, project);
          return question(workspace, workspace.open(caret.file, text), offsetOf(text, caret));
        });
      } catch (error) {
        if (error instanceof FileNeeded) await std.load(error.path);
        else if (error instanceof CodeNeeded) await error.load();
        else throw error;
      }
    }
  }

  /** Without a network there is still the rest to show. */
  async function docAt(project: Project, declared: Declared | undefined): Promise<string | undefined> {
    return declared && docComment(await readText(project, declared.file).catch(() => ''), declared);
  }

  return {
    async complete(project, caret) {
      if (stdPathOf(caret.file) !== null) return null;
      const text = textOf(project, caret.file);
      const offset = offsetOf(text, caret);
      const marked = text.slice(0, offset) + CARET_MARK + text.slice(offset);
      const token = new Scanner(marked, offset - caret.column + 1);
      while (token.end <= offset && token.tag !== 'eof') token.next();
      // In a comment, a string or a number.
      if (token.start > offset || (token.tag !== 'identifier' && token.tag !== 'builtin')) return null;
      const items = await ask(withText(project, caret.file, marked), caret, (workspace, top) =>
        completionsAt(workspace, top, offset, token),
      );
      return items && { column: caret.column - (offset - token.start), items };
    },
    async signature(project, caret) {
      const found = await ask(project, caret, signatureAt);
      if (!found) return null;
      const { declared, ...signature } = found;
      return { ...signature, doc: signature.doc ?? (await docAt(project, declared)) };
    },
    async describe(project, caret) {
      const found = await ask(project, caret, describeAt);
      if (!found) return null;
      const { declared, ...description } = found;
      for (const each of declared) description.doc ??= await docAt(project, each);
      return description;
    },
    async definition(project, caret) {
      const declared = await ask(project, caret, definitionAt);
      if (!declared) return null;
      const { file, line, column } = declared;
      return line && column
        ? { file, line, column, endColumn: column }
        : stretchOf(await readText(project, file), declared);
    },
    docAt,
    async renameable(project, caret) {
      const answer = await ask(project, caret, (workspace, top, offset) => {
        const word = wordAt(top, offset);
        return (
          whyNotRenameable(word) ?? (word && { ...workspace.stretch(top.file, word.start, word.end), text: word.name })
        );
      });
      return answer ?? UNREADABLE;
    },
    async rename(project, caret, newName) {
      const answer = await ask(project, caret, (workspace, top, offset) => {
        const word = wordAt(top, offset);
        return whyNotRenameable(word) ?? (word && rename(workspace, word, newName));
      });
      return answer ?? UNREADABLE;
    },
    respell: async (project, error) => (await ask(project, error, respellAt)) ?? [],
    format: (text) => format(engine, text),
  };
}
