import type { Release } from '../../report.ts';
import type { ContainerDecl, ContainerField } from '../ast.ts';
import { forEachChild, type AnyNode } from '../children.ts';
import { LiteralError, ParseError, SyntaxLimit, type SyntaxNote } from '../parse-error.ts';
import { parse } from '../parse.ts';
import { Scanner } from '../scanner.ts';
import type { SourceFile } from '../source-file.ts';
import { explainElision } from './elisions.ts';
import { parseFragment } from './fragment.ts';
import { lacksInit, wrapInMain } from './wrap-main.ts';

function parsedOrError<Tree>(read: () => Tree): Tree | ParseError {
  try {
    return read();
  } catch (error) {
    if (error instanceof ParseError && !(error instanceof SyntaxLimit)) return error;
    throw error;
  }
}

/** Reads the text as a file if it is one, else as a fragment. */
export function readProgram(file: SourceFile, release: Release, repairs: SyntaxNote[]): ContainerDecl {
  const { text } = file;
  const whole = parsedOrError(() => parse(file));
  if (!(whole instanceof ParseError) && !needsFunction(whole)) return whole;
  // Beside a `main`, a stray statement is a mistake, and the compiler's own error is the one to show.
  const fragment = declaresMain(text) ? null : parsedOrError(() => parseFragment(text));
  if (fragment && !(fragment instanceof ParseError)) return wrapInMain(text, fragment, release, repairs);
  if (fragment instanceof LiteralError) throw fragment;
  if (whole instanceof ParseError) throw explainElision(text, fragment && fragment.pos > whole.pos ? fragment : whole);
  if (fragment && whole.fields.some((field) => !field.name)) throw fragment;
  return whole;
}

/** Some statements parse as members: `const x = try f();` as a global, `f()` or `outer: while …` as a field. */
function needsFunction({ fields, decls }: ContainerDecl): boolean {
  const variables = decls.filter((decl) => decl.kind === 'varDecl');
  return fields.some(isStatement) || variables.some(canReturn) || lacksInit(variables, decls);
}

const isStatement = ({ name, type }: ContainerField): boolean => !name || (type !== null && jumpsTo(type, name.name));

function jumpsTo(node: AnyNode, label: string): boolean {
  if ((node.kind === 'break' || node.kind === 'continue') && node.label?.name === label) return true;
  let found = false;
  // A field may have the name of a label inside its type.
  if (!('label' in node && node.label?.name === label))
    forEachChild(node, (child) => (found ||= jumpsTo(child, label)));
  return found;
}

function canReturn(node: AnyNode): boolean {
  let found = node.kind === 'try' || node.kind === 'return';
  if (node.kind !== 'containerDecl') forEachChild(node, (child) => (found ||= canReturn(child)));
  return found;
}

export function declaresMain(text: string): boolean {
  for (const scanner = new Scanner(text); scanner.tag !== 'eof'; scanner.next()) {
    if (scanner.tag !== 'fn') continue;
    const name = new Scanner(text, scanner.end);
    if (name.tag === 'identifier' && name.word === 'main') return true;
  }
  return false;
}
