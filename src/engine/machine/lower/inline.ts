/** Lowers a call of a small function of std's in place, in its caller's frame. */
import type { Call, Instruction, Operand } from '../../ir/instructions.ts';
import { codecOf } from '../../memory/codec.ts';
import type { FunctionValue } from '../../types/value.ts';
import type { Builder, Inlining } from './builder.ts';
import { newLabel } from './exit.ts';
import { Usage } from './usage.ts';

const MAX_DEPTH = 4;
const MAX_CALLER_OPS = 2000;

/** Whether it did. */
export function tryInlining(builder: Builder, call: Call, fn: FunctionValue): boolean {
  const { inlining: outer, usage, fn: caller } = builder;
  const depth = (outer?.depth ?? 0) + 1;
  const body = depth <= MAX_DEPTH && builder.ops.length < MAX_CALLER_OPS ? builder.bodyToInline(fn) : null;
  if (!body || body.params.length !== call.args.length || isBeingLowered(builder, fn)) return false;
  const args = call.args.map((arg) => builder.use(arg));
  const inlining: Inlining = {
    fn,
    outer,
    depth,
    args,
    call,
    last: body.instructions.at(-1),
    end: newLabel(),
    isJumpedTo: false,
    result: builder.define(call, codecOf(call.type).size > 0 ? undefined : builder.immediate(0)),
  };
  Object.assign(builder, { inlining, usage: new Usage(body.instructions), fn });
  builder.lowerBody(builder, body.instructions);
  if (inlining.isJumpedTo) builder.bind(inlining.end);
  Object.assign(builder, { inlining: outer, usage, fn: caller });
  return true;
}

/** An instruction has one register at a time, so a function can't be inlined into itself. */
function isBeingLowered(builder: Builder, fn: FunctionValue): boolean {
  for (let at = builder.inlining; at; at = at.outer) if (at.fn === fn) return true;
  return fn === builder.outermost;
}

export function lowerInlinedReturn(builder: Builder, inlining: Inlining, from: Instruction, value: Operand): void {
  if (codecOf(inlining.call.type).size > 0) builder.move(inlining.result, builder.use(value));
  if (from === inlining.last) return;
  inlining.isJumpedTo = true;
  builder.jump(inlining.end);
}
