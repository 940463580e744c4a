/** Safety checks and panics. */
import type { Check, CheckBounds, Panic } from '../../ir/instructions.ts';
import { lengthOfSlice, Pointer, type Datum } from '../../memory/datum.ts';
import type { Type } from '../../types/type.ts';
import { definedInteger, definedText } from '../defined.ts';
import { SafetyPanic } from '../halt.ts';
import type { Machine } from '../machine.ts';
import type { Builder } from './builder.ts';
import type { Panicker } from './exit.ts';
import { nameOf } from './projections.ts';
import { sliceBehind } from './usage.ts';

function textOf(machine: Machine, type: Type, value: Datum): string {
  if (type.kind === 'pointer' && type.size === 'slice') return definedText(machine, value);
  const integer = definedInteger(machine, value, 'check', type);
  return (type.kind === 'enum' || type.kind === 'error_set' ? nameOf(type, integer) : undefined) ?? String(integer);
}

function panicker(
  builder: Builder,
  { message, topic, isWritten }: Pick<Panic, 'message' | 'topic' | 'isWritten'>,
): Panicker {
  const registers = topic?.values?.map((value) => builder.use(value)) ?? [];
  const parts = message.map((part) => (typeof part === 'string' ? part : { type: part.type, at: builder.use(part) }));
  return (r, machine) => {
    const texts = parts.map((part) => (typeof part === 'string' ? part : textOf(machine, part.type, r[part.at])));
    const error = texts.find(
      (_text, index) => typeof parts[index] !== 'string' && parts[index].type.kind === 'error_set',
    );
    const values = registers.map((register) => BigInt(definedInteger(machine, r[register], 'check')));
    if (isWritten) throw new SafetyPanic(texts.join(''));
    machine.failCheck(texts.join(''), topic && { ...topic, values, error });
  };
}

export function lowerPanic(builder: Builder, instruction: Panic): void {
  const panic = panicker(builder, instruction);
  builder.emit((r, _frame, machine) => {
    panic(r, machine);
    machine.halt('memory-fault', '');
  });
}

export function lowerCheck(builder: Builder, check: Pick<Check, 'condition' | 'message' | 'topic'>): void {
  const panic = panicker(builder, check);
  // The panic must name this line, so an op from another can't raise it.
  if (!builder.isAtLastSite()) builder.last = null;
  builder.exitUnless(check.condition).panic = panic;
}

export function lowerCheckBounds(builder: Builder, check: CheckBounds): void {
  const index = builder.use(check.index);
  const length = builder.use(sliceBehind(check.length));
  const { isInclusive } = check;
  const element = check.element && builder.use(check.element);
  builder.emit((r, _frame, machine) => {
    const at = definedInteger(machine, r[index], 'index');
    const limit = definedInteger(machine, lengthOfSlice(r[length]), 'index');
    if (isInclusive ? at <= limit : at < limit) return;
    const pointer = element === undefined ? null : r[element];
    if (pointer instanceof Pointer && !pointer.block.real.contains(pointer.address, 1)) return;
    const values = [BigInt(at), BigInt(limit)];
    machine.failCheck(`index out of bounds: index ${at}, len ${limit}`, { kind: 'index', values });
  });
  builder.sketch('bounds', [index, length, Number(!!isInclusive)]);
  if (!isInclusive && !check.element) builder.last = { kind: 'bounds', index, length };
}
