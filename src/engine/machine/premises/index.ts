/**
 * Checks on what pointers take for granted. A pointer whose premise is in doubt gets a provenance of its own, a view,
 * through which every access takes the slow path. Any other is left as it is, and as fast.
 */
import type { Assume } from '../../ir/instructions.ts';
import { Pointer, pointerOfSlice, Slice, type Datum } from '../../memory/datum.ts';
import type { Builder } from '../lower/builder.ts';
import { castViewer } from './casts.ts';
import { elementsViewer } from './elements.ts';
import { payloadViewer } from './payloads.ts';
import { emitViewer } from './view.ts';

export { aliasProbes } from './arguments.ts';
export { checkCall } from './function-types.ts';
export { firstUnset } from './padding.ts';
export { punProbes } from './puns.ts';

export function lowerAssume(builder: Builder, assume: Assume): void {
  const { premise, pointer, detail } = assume;
  const viewer =
    premise.kind === 'payload'
      ? payloadViewer(premise)
      : premise.kind === 'cast'
        ? castViewer(premise, assume.source?.isChecked ?? true)
        : elementsViewer(premise);
  const [from, extra] = [builder.use(pointer), detail ? builder.use(detail) : builder.immediate(0)];
  emitViewer(builder, viewer, assume.source, from, extra, builder.define(assume));
}

function withProvenanceOf(value: Datum, model: Datum): Datum {
  if (value instanceof Slice) return new Slice(withProvenanceOf(value.pointer, model), value.length);
  return value instanceof Pointer && model instanceof Pointer ? new Pointer(model.block, value.offset) : value;
}

/** For a constant that is made from one with a premise. Gives its new register. */
export function lowerAssumed(builder: Builder, constant: number, assumed: Assume): number {
  lowerAssume(builder, assumed);
  const [model, result] = [builder.use(assumed), builder.newRegister()];
  builder.emit((r) => {
    r[result] = withProvenanceOf(r[constant], pointerOfSlice(r[model]));
  });
  return result;
}
