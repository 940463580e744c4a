/** `@memcpy`, `@memmove` and `@memset`. */
import type { Copy, Fill } from '../../ir/instructions.ts';
import { codecOf } from '../../memory/codec.ts';
import { NOTHING, pointerOfSlice, Vague } from '../../memory/datum.ts';
import { movesStreams } from '../../stdlib/known/functions.ts';
import { definedInteger } from '../defined.ts';
import { explained, undefinedReason } from './access.ts';
import type { Builder } from './builder.ts';
import { record } from './storage.ts';

export function lowerCopy(builder: Builder, copy: Copy): void {
  const [destination, source, count] = [copy.destination, copy.from, copy.count].map((operand) => builder.use(operand));
  const { stride, mayOverlap } = copy;
  const isStream = movesStreams(builder.fn.stdFile);
  builder.emit((r, _frame, machine) => {
    const size = Number(definedInteger(machine, r[count], 'index')) * stride;
    if (size === 0) return;
    const { memory } = machine;
    const from = memory.locate(pointerOfSlice(r[source]), size, false);
    const to = memory.locate(pointerOfSlice(r[destination]), size, true);
    const fromIndex = from.block.index + from.offset;
    const toIndex = to.block.index + to.offset;
    if (!mayOverlap && from.block.space === to.block.space && Math.abs(fromIndex - toIndex) < size)
      machine.failCheck('@memcpy arguments alias', { kind: 'overlap', values: [] });
    to.block.space.copy(toIndex, from.block.space, fromIndex, size);
    if (stride === 1) to.block.spelling = from.block.spelling ?? (isStream ? 'text' : to.block.spelling);
    memory.wrote(to, size);
    machine.fuel -= size >> 4;
  });
}

export function lowerFill(builder: Builder, fill: Fill): void {
  const [destination, value, count] = [fill.destination, fill.value, fill.count].map((operand) => builder.use(operand));
  const { write, size: stride } = codecOf(fill.value.type);
  const reason = undefinedReason(builder, fill.destination);
  builder.emit((r, _frame, machine) => {
    const size = Number(definedInteger(machine, r[count], 'index')) * stride;
    if (size === 0) return;
    const to = machine.memory.locate(pointerOfSlice(r[destination]), size, true);
    const { id, space } = to.block;
    const index = to.block.index + to.offset;
    const datum = r[value] === NOTHING ? explained(machine, reason, to.address) : r[value];
    const isUndefined = datum instanceof Vague && datum.unknown === -1n;
    if (isUndefined) {
      space.undefine(index, size, datum.origin);
    } else {
      write(space, index, datum);
      for (let done = stride; done < size; done *= 2)
        space.copy(index + done, space, index, Math.min(done, size - done));
    }
    if (id !== 0) record(machine.journal, id, space, index, size, isUndefined ? datum : 0);
    machine.fuel -= size >> 4;
  });
}
