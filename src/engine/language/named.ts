/** Whatever a name can stand for: a local, a declaration, a field or a tag. */
import type { Operand } from '../ir/instructions.ts';
import { Context } from '../sema/context.ts';
import { Func } from '../sema/declarations/function.ts';
import type { Namespace } from '../sema/declarations/namespace.ts';
import type { ZigFile } from '../sema/files.ts';
import { valueOf } from '../sema/operand.ts';
import type { Scope } from '../sema/scope.ts';
import type { Session } from '../sema/session.ts';
import type { ContainerField, FnDecl, Name, VarDecl } from '../syntax/ast.ts';
import type { Type } from '../types/type.ts';
import { functionIn, UNDEFINED } from '../types/value.ts';
import { once } from './attempt.ts';

export interface Named {
  readonly name: string;
  readonly role: 'const' | 'var' | 'parameter' | 'capture' | 'function' | 'field' | 'tag';
  /** Where it is written. A slice's `len` is written nowhere. */
  readonly origin: { file: ZigFile; pos: number; node?: VarDecl | FnDecl | ContainerField } | null;
  /** Null for a local. */
  readonly owner: Namespace | null;
  /** A constant, or else a placeholder of its type. Null if that can't be worked out. */
  value(): Operand | null;
}

/** A context in which nothing that is analysed will run. */
export function probe(session: Session, file: ZigFile, scope: Scope): Context {
  const cx = new Context(session, file, scope, { pos: 0 });
  cx.isTypeOnly = true;
  return cx;
}

export const probeIn = ({ session, file, scope }: Namespace): Context => probe(session, file, scope);

export function declarationNamed(
  owner: Namespace,
  file: ZigFile,
  node: VarDecl | FnDecl,
  { name, pos }: Name = node.name,
): Named {
  const role = node.kind === 'fnDecl' ? 'function' : node.isConst ? 'const' : 'var';
  const value = once(() => owner.find(name, 'user', false)?.place().load(probeIn(owner)));
  return { name, role, origin: { file, pos, node }, owner, value };
}

export function typeIn(operand: Operand | null | undefined): Type | null {
  const value = operand?.type.kind === 'type' ? valueOf(operand) : undefined;
  return value === undefined || value === UNDEFINED ? null : (value as Type);
}

export function functionOf(operand: Operand | null): Func | null {
  const func = operand && functionIn(valueOf(operand));
  return func instanceof Func ? func : null;
}
