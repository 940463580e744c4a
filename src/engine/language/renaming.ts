/** Giving a name another spelling wherever it is meant. */
import { fileLabel } from '../places.ts';
import { LATEST } from '../syntax/index.ts';
import { readProgram } from '../syntax/prepare/read-program.ts';
import { Scanner } from '../syntax/scanner.ts';
import { isPrimitiveType, KEYWORDS, PRIMITIVE_VALUES } from '../syntax/tokens.ts';
import type { Refusal, Renaming, Stretch } from './api.ts';
import { attempt } from './attempt.ts';
import { labelOf } from './labels.ts';
import { declarationsOf, fieldsOf } from './members.ts';
import type { Named } from './named.ts';
import { allNames } from './scopes.ts';
import type { Site } from './sites.ts';
import { wordsOf, type Word } from './words.ts';
import { isStd, type Workspace } from './workspace.ts';

/** The field of a `union(Tag)` must keep the name of its tag, so the two are one thing. */
function principal(named: Named): Named {
  const type = named.origin?.node?.kind === 'containerField' ? named.owner?.type : null;
  const tag = type?.kind === 'union' ? attempt(() => type.shape().tag) : null;
  return (tag && fieldsOf(tag).find(({ name }) => name === named.name)) ?? named;
}

/** By where they are written, so that all instances of a generic type agree. */
function isSame(one: Named | undefined, other: Named): boolean {
  const [a, b] = [one && principal(one).origin, principal(other).origin];
  return !!a && !!b && a.pos === b.pos && a.file.source === b.file.source;
}

export function whyNotRenameable(word: Word | undefined): Refusal | null {
  if (!word) return { refusal: 'There is no variable, declaration or field here to rename.' };
  const named = word.meaning();
  const name = labelOf(word.name);
  if (!named) return { refusal: `The declaration of '${name}' could not be found.` };
  const { origin } = principal(named);
  if (origin && !isStd(origin.file)) return null;
  return { refusal: `'${name}' belongs to ${origin ? 'std' : 'the language'}, so it can't be renamed.` };
}

function whyNoName(name: string, isField: boolean): string | null {
  if (KEYWORDS.has(name)) return `'${name}' is a keyword.`;
  if (!isField && (isPrimitiveType(name) || PRIMITIVE_VALUES.has(name))) return `'${name}' is a name of Zig's own.`;
  const isName = /^[a-z_]\w*$/i.test(name) && name !== '_';
  return isName ? null : `'${name}' is no name: use letters, digits and _, and don't start with a digit.`;
}

/** Zig lets no name hide another. Only declarations of nested containers may agree, as long as neither is used there. */
function rivalAt(word: Word, isRival: (named: Named) => boolean): Named | undefined {
  const own = word.meaning();
  if (!own || own.role === 'field' || own.role === 'tag' || (word.use !== 'plain' && word.use !== 'declaration'))
    return undefined;
  const { site } = word;
  // A local isn't declared in the scope of its block or its function, but in that of its own place.
  const inner = site.inwards(word.start).at(-1) ?? site;
  const siblings = site.is('block')
    ? []
    : site.locals.filter((local) => word.use === 'declaration' && local.until === Infinity);
  const rivals = [...siblings, ...allNames(word.use === 'plain' ? site.names : inner.names)].filter(isRival);
  return rivals.find((rival) => word.use === 'plain' || !own.owner || !rival.owner);
}

function findClash(target: Named, uses: Word[], namesakes: Word[], name: string): Named | undefined {
  const isNamesake = (named: Named): boolean => named.name === name;
  const owners = uses.flatMap((word) => (word.use === 'declaration' && word.meaning()?.owner) || []);
  return (
    owners.flatMap((owner) => [...fieldsOf(owner.type), ...declarationsOf(owner)]).find(isNamesake) ??
    uses.map((word) => rivalAt(word, isNamesake)).find(Boolean) ??
    namesakes.find((word) => rivalAt(word, (named) => isSame(named, target)))?.meaning()
  );
}

function placeOf(workspace: Workspace, { origin }: Named, from: Word): string {
  if (!origin) return '';
  const { file, line } = workspace.stretch(origin.file, origin.pos, origin.pos);
  return ` at line ${line}${origin.file === from.site.file ? '' : ` of ${fileLabel(file ?? origin.file.path)}`}`;
}

/** Where the name stands in text that the parser had to skip. */
function skippedUses(workspace: Workspace, { file }: Site, name: string, read: Word[]): Stretch[] {
  if (attempt(() => readProgram(file.source, LATEST, []))) return [];
  const skipped: Stretch[] = [];
  for (const token = new Scanner(file.source.text); token.tag !== 'eof'; token.next()) {
    const isRead = (word: Word): boolean => word.site.file === file && word.start === token.start;
    if (token.spelling() === name && !read.some(isRead)) skipped.push(workspace.stretch(file, token.start, token.end));
  }
  return skipped;
}

/** `word` can be renamed. */
export function rename(workspace: Workspace, word: Word, newName: string): Renaming | Refusal {
  const target = word.meaning()!;
  const flaw = whyNoName(newName, target.role === 'field' || target.role === 'tag');
  if (flaw) return { refusal: flaw };
  if (newName === word.name) return { edits: [], doubts: [] };
  const tops = workspace.files.map((file) => workspace.open(file));
  const words = tops.flatMap((top) => top.inwards().flatMap(wordsOf));
  // An older release's syntax may be rewritten to a tree that has one word twice.
  const alike = [
    ...new Map(
      words.filter(({ name }) => name === word.name).map((each) => [`${each.start} ${each.site.file.path}`, each]),
    ).values(),
  ];
  const uses = alike.filter((each) => isSame(each.meaning(), target));
  const clash = findClash(
    target,
    uses,
    words.filter(({ name }) => name === newName),
    newName,
  );
  if (clash)
    return { refusal: `'${newName}' is already declared${placeOf(workspace, clash, word)}, and the two would clash.` };
  const stretchOf = ({ site, start, end }: Word): Stretch => workspace.stretch(site.file, start, end);
  const textFor = ({ use }: Word): string => (use === 'string' ? `"${newName}"` : newName);
  const untyped = target.owner ? alike.filter((each) => each.candidates() === null) : [];
  const searched = tops.filter(({ file }) => target.owner || file === word.site.file);
  const skipped = searched.flatMap((top) => skippedUses(workspace, top, word.name, alike));
  return {
    edits: uses.map((each) => ({ ...stretchOf(each), text: textFor(each) })),
    doubts: [...untyped.map(stretchOf), ...skipped],
  };
}
