/** Finds the analysis of a builtin call. Each family of builtins is a table in a file of its own. */
import type { Operand } from '../../ir/instructions.ts';
import type { BuiltinCall, Node } from '../../syntax/ast.ts';
import type { Type } from '../../types/type.ts';
import type { Context } from '../context.ts';
import { atomicBuiltins } from './atomics.ts';
import { cImportBuiltins } from './c-import.ts';
import { castBuiltins } from './casts.ts';
import { compilerBuiltins } from './compiler.ts';
import { mathBuiltins } from './math.ts';
import { memoryBuiltins } from './memory.ts';
import { pointerCastBuiltins } from './pointer-casts.ts';
import { reflectionBuiltins } from './reflection.ts';
import { reifyBuiltins } from './reify.ts';
import { vectorBuiltins } from './vectors.ts';

/** The syntax check has counted `args` already. `expected` is the result type. */
export type Builtin = (cx: Context, args: readonly Node[], expected: Type | null, node: BuiltinCall) => Operand;
export type Builtins = Record<string, Builtin>;

let table: Map<string, Builtin> | null = null;

function builtinNamed(name: string): Builtin | undefined {
  const families = [
    atomicBuiltins,
    castBuiltins,
    cImportBuiltins,
    compilerBuiltins,
    mathBuiltins,
    memoryBuiltins,
    pointerCastBuiltins,
    reflectionBuiltins,
    reifyBuiltins,
    vectorBuiltins,
  ];
  return (table ??= new Map(families.flatMap((family) => Object.entries(family)))).get(name);
}

export function builtinCall(cx: Context, node: BuiltinCall, expected: Type | null): Operand {
  const builtin = builtinNamed(node.name);
  if (builtin) return builtin(cx, node.args, expected, node);
  return cx.stop('unsupported', `@${node.name} is not supported`);
}
