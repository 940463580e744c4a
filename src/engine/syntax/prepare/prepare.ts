import type { Release } from '../../report.ts';
import type { ContainerDecl } from '../ast.ts';
import { check } from '../check/check.ts';
import type { SyntaxProblem } from '../check/reporter.ts';
import type { SyntaxNote } from '../parse-error.ts';
import { parse } from '../parse.ts';
import { LATEST } from '../releases.ts';
import { SourceFile } from '../source-file.ts';
import { skipElisions } from './elisions.ts';
import { repairEntities } from './entities.ts';
import { keepFencedCode } from './fences.ts';
import { skipCaptions, skipMargins } from './margins.ts';
import { modernizer } from './modernize.ts';
import { readProgram } from './read-program.ts';
import { rewrite } from './rewrite.ts';
import { Supplier } from './supplier.ts';
import { repairTypography } from './typography.ts';

export interface CheckedTree {
  /** In today's language, and ready for sema unless a problem is blocking. */
  root: ContainerDecl;
  problems: SyntaxProblem[];
}

export interface Prepared extends CheckedTree {
  /** The text as it was given. Every position points into it. */
  file: SourceFile;
  repairs: SyntaxNote[];
  hasMain: boolean;
  hasTests: boolean;
}

const CLEANERS = [skipMargins, keepFencedCode, repairEntities, repairTypography, skipCaptions, skipElisions];

/** Makes a program of what someone pasted. Throws `ParseError`, which is the same under every release. */
export function prepare(text: string, release: Release, path = 'main.zig', read = readProgram): Prepared {
  const repairs: SyntaxNote[] = [];
  const code = new SourceFile(
    path,
    CLEANERS.reduce((cleaned, clean) => clean(cleaned, repairs), text),
  );
  const tree = read(code, release, repairs);
  const hasMain = exposeMain(tree, repairs);
  const hasTests = tree.decls.some((decl) => decl.kind === 'testDecl');
  const supplier = new Supplier(tree, release, hasTests && !hasMain, repairs);
  const problems = check(code, tree, release, supplier.supplies);
  const modernize = modernizer(code.text, release);
  const root =
    release === LATEST && !supplier.isNeeded
      ? tree
      : rewrite(tree, (node, original) => supplier.replacementFor(original) ?? modernize(node));
  repairs.sort((a, b) => a.pos - b.pos);
  return { file: new SourceFile(path, text), root, problems, repairs, hasMain, hasTests };
}

/** For a file that the snippet imports: it is checked, but gets no repairs. Throws `ParseError`. */
export function prepareImport(file: SourceFile, release: Release): CheckedTree {
  const tree = parse(file);
  return { problems: check(file, tree, release), root: rewrite(tree, modernizer(file.text, release)) };
}

/** Returns whether there is a `main`. */
function exposeMain({ decls }: ContainerDecl, repairs: SyntaxNote[]): boolean {
  for (const decl of decls) {
    if ((decl.kind !== 'fnDecl' && decl.kind !== 'varDecl') || decl.name.name !== 'main') continue;
    if (decl.isPublic) return true;
    if (decl.kind !== 'fnDecl') continue;
    decl.isPublic = true;
    repairs.push({ message: "'main' is taken to be 'pub', as the compiler requires", pos: decl.start });
    return true;
  }
  return false;
}
