/** Lets an instruction put its result straight where the next one would move it. */
import type { Instruction, Operand } from '../../ir/instructions.ts';
import { codecOf } from '../../memory/codec.ts';
import type { Builder } from './builder.ts';
import { isStorage } from './usage.ts';

/** These write their register once, after they have read all that they read. */
// prettier-ignore
const PLACEABLE = new Set<Operand['op']>([
  'binary', 'block', 'call', 'compare', 'convert', 'elementPointer', 'extract', 'load', 'makeSlice', 'offsetPointer',
  'project', 'unary',
]);

export function homeOf(builder: Builder, value: Instruction, next: Instruction | undefined): number | null {
  if (!next || !('value' in next) || next.value !== value) return null;
  if (!PLACEABLE.has(value.op) || !builder.usage.isUsedOnce(value)) return null;
  const { form, size } = codecOf(value.type);
  if (size === 0) return null;
  if (next.op === 'break') return next.coercion.length === 0 ? builder.use(next.target) : null;
  if (next.op === 'return') return builder.inlining?.result ?? null;
  // Variables and registers keep a copy of an aggregate's bytes.
  if (form === 'bytes') return null;
  if (next.op === 'setRegister') return builder.use(next.register);
  if (next.op === 'variable' && builder.usage.livesInRegister(next)) {
    const register = builder.newRegister();
    builder.homes.set(next, register);
    return register;
  }
  if (next.op === 'store' && isStorage(next.pointer) && builder.usage.livesInRegister(next.pointer))
    return builder.use(next.pointer);
  return null;
}
