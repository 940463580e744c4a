/** Where things are declared, and the doc comments there. */
import { stdPathOf } from '../places.ts';
import { namespaceOf, type Namespace } from '../sema/declarations/namespace.ts';
import type { ZigFile } from '../sema/files.ts';
import { REPLACED_FILES } from '../stdlib/paths.ts';
import type { ContainerDecl } from '../syntax/ast.ts';
import { parse, SourceFile } from '../syntax/index.ts';
import { Scanner } from '../syntax/scanner.ts';
import { KEYWORDS } from '../syntax/tokens.ts';
import type { Type } from '../types/type.ts';
import type { Declared, Stretch } from './api.ts';
import { labelOf } from './labels.ts';
import { declarationsOf } from './members.ts';
import { functionOf, typeIn, type Named } from './named.ts';
import { offsetOf, type Workspace } from './workspace.ts';

function declaredIn(
  workspace: Workspace,
  file: ZigFile,
  pos: number,
  name: string,
  owner: Namespace | null,
): Declared | undefined {
  // Today's std has nothing to say of an older release's names.
  if (file.origin === 'legacy') return undefined;
  const { file: place, line, column } = workspace.stretch(file, pos, pos);
  if (stdPathOf(place) === null) return { name, file: place, line, column };
  const isOverlay = owner && (REPLACED_FILES.has(file.source.path) || file !== owner.file);
  return isOverlay ? { name: owner.path ? `${owner.path}.${name}` : name, file: place } : { name, file: place, line };
}

export function declaredAt(workspace: Workspace, { origin, name, owner }: Named): Declared | undefined {
  return origin ? declaredIn(workspace, origin.file, origin.pos, labelOf(name), owner) : undefined;
}

export function typeDeclaredAt(workspace: Workspace, type: Type | null): Declared | undefined {
  const namespace = type && namespaceOf(type);
  if (!namespace || namespace.args || namespace.node.kind !== 'containerDecl') return undefined;
  const { file, node, parent, baseName } = namespace;
  return declaredIn(workspace, file, node.start, parent ? baseName : '', parent && namespaceOf(parent));
}

/** The function that a constant is another name for, as std declares it. */
export function aliasedFunction(named: Named): Named | undefined {
  const func = named.role === 'const' ? functionOf(named.value()) : null;
  return func ? declarationsOf(func.namespace).find(({ name }) => name === func.name) : undefined;
}

/** Where the function or the type is declared that a constant stands for. */
export function aliasedAt(workspace: Workspace, named: Named): Declared | undefined {
  const func = aliasedFunction(named);
  if (func) return declaredAt(workspace, func);
  return named.role === 'const' ? typeDeclaredAt(workspace, typeIn(named.value())) : undefined;
}

function findByPath(text: string, path: string): number | null {
  let container: ContainerDecl | null = parse(new SourceFile('', text), { lazyBodies: true });
  let pos: number | null = null;
  for (const part of path.split('.')) {
    const members: (ContainerDecl['decls'] | ContainerDecl['fields'])[number][] = container
      ? [...container.decls, ...container.fields]
      : [];
    const member = members.find((each) => 'name' in each && each.kind !== 'testDecl' && each.name?.name === part);
    pos = member && 'name' in member ? (member.name?.pos ?? null) : null;
    container = member?.kind === 'varDecl' && member.init?.kind === 'containerDecl' ? member.init : null;
  }
  return pos;
}

/** In `text`, which is that of its file. */
export function stretchOf(text: string, { name, file, line }: Declared): Stretch | null {
  const source = new SourceFile('', text);
  const stretch = (pos: number, length: number): Stretch => {
    const start = source.positionOf(pos);
    return { file, ...start, endColumn: start.column + length };
  };
  if (line === undefined) {
    const pos = findByPath(text, name);
    return pos === null ? null : stretch(pos, new Scanner(text, pos).spelling().length);
  }
  const start = offsetOf(text, { line, column: 1 });
  for (const token = new Scanner(text, start); token.tag !== 'eof' && source.lineOf(token.start) === line; token.next())
    if (token.spelling() === name) return stretch(token.start, name.length);
  return stretch(start, 0);
}

/** The `///` lines above a declaration, or the `//!` lines that open a file. */
export function docComment(text: string, declared: Declared): string | undefined {
  const lines = text.split('\n').map((line) => line.trim());
  const isFile = declared.name === '';
  const { line = 1, column = 1 } = (!isFile && stretchOf(text, declared)) || {};
  // The comment is for the first declaration of its line.
  const before = new Scanner(text.split('\n')[line - 1].slice(0, column - 1));
  while (KEYWORDS.has(before.tag) || before.tag === 'string') before.next();
  if (before.tag !== 'eof') return undefined;
  const near = isFile ? lines : lines.slice(0, line - 1).reverse();
  const isDoc = (each: string): boolean => each.startsWith(isFile ? '//!' : '///') && !each.startsWith('////');
  const end = near.findIndex((each) => !isDoc(each));
  const comment = near.slice(0, end < 0 ? undefined : end).map((each) => each.slice(3).replace(/^ /, ''));
  return (isFile ? comment : comment.reverse()).join('\n') || undefined;
}
