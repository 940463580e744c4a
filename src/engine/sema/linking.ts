/** What a linker would do: finds the definition of an `extern` name among the program's exports, or in our libc. */
import type { Constant } from '../ir/instructions.ts';
import { C_HEADERS, C_VARIADIC } from '../stdlib/known/libc.ts';
import { pointerIn } from '../types/classify.ts';
import { sizeOf } from '../types/layout.ts';
import type { FunctionType, Type } from '../types/type.ts';
import { functionIn } from '../types/value.ts';
import type { Context } from './context.ts';
import type { Decl } from './declarations/decl.ts';
import type { Func } from './declarations/function.ts';
import { namespaceOf } from './declarations/namespace.ts';
import { importStd } from './files.ts';

function publicIn({ session }: Context, path: string, name: string): Decl | null {
  const file = importStd(session, path);
  const decl = file && namespaceOf(file)?.find(name, 'std');
  return decl?.isPublic ? decl : null;
}

export function libcDecl(cx: Context, name: string): Decl | null {
  return [...C_HEADERS.values()].map((path) => publicIn(cx, path, name)).find((decl) => decl) ?? null;
}

const functionOf = (cx: Context, decl: Decl | null): Func | null =>
  decl && (functionIn((decl.place().load(cx) as Constant).value) as Func | null);

function isPassedAlike(first: Type | null, second: Type | null): boolean {
  if (!first || !second || first === second) return first === second;
  if (first.kind === 'int' && second.kind === 'int')
    return first.bits === second.bits && first.signed === second.signed;
  return !!pointerIn(first) && !!pointerIn(second) && sizeOf(first) === sizeOf(second);
}

/** A declaration may name other pointers than the definition, and may ignore the result. */
export function isCalledAlike(declared: FunctionType, defined: FunctionType): boolean {
  return (
    declared.isVariadic === defined.isVariadic &&
    declared.params.length === defined.params.length &&
    declared.params.every(({ type }, index) => isPassedAlike(type, defined.params[index].type)) &&
    (declared.returnType?.kind === 'void' || isPassedAlike(declared.returnType, defined.returnType))
  );
}

/** For a variadic function, the definition takes a tuple in place of `...`. */
export function linkToLibc(cx: Context, func: Func): void {
  if (!func.external || func.inLibc || (func.external.library ?? 'c') !== 'c') return;
  const found = functionOf(cx, libcDecl(cx, func.name));
  if (found && isCalledAlike(func.type, found.type))
    func.inLibc = found.type.isVariadic ? functionOf(cx, publicIn(cx, C_VARIADIC, func.name)) : found;
}
