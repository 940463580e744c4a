/** `malloc` doesn't know what its block is for, so the block takes the type that the user first casts it to. */
import { isFromLibc } from '../../../memory/block.ts';
import { Pointer } from '../../../memory/datum.ts';
import { pointerIn } from '../../../types/classify.ts';
import { sizeOf } from '../../../types/layout.ts';
import type { Placed, Probe } from './probe.ts';

export function cBlockProbes(code: readonly Placed[]): Probe[] {
  return code.flatMap(({ instruction }): Probe[] => {
    if (instruction.op !== 'project' || instruction.projection !== 'retype') return [];
    const [from, to] = [pointerIn(instruction.operand.type), pointerIn(instruction.type)];
    if (from?.child.kind !== 'opaque' || !to || to.child.kind === 'opaque' || to.child.kind === 'fn') return [];
    const isWhole = to.size === 'one' && to.child.kind === 'array';
    const element = isWhole && to.child.kind === 'array' ? to.child.child : to.child;
    const size = sizeOf(element);
    const before: Probe['before'] = (builder) => {
      const operand = builder.use(instruction.operand);
      builder.emit((r) => {
        const pointer = r[operand];
        if (!(pointer instanceof Pointer) || pointer.offset !== 0) return;
        const block = pointer.block.real;
        const { allocation } = block;
        if (allocation?.element !== null || block.size % size !== 0 || !isFromLibc(block)) return;
        allocation.element = element;
        allocation.isSingle = block.size === size && to.size !== 'many' && !isWhole;
      });
    };
    return size > 0 ? [{ instruction, before }] : [];
  });
}
