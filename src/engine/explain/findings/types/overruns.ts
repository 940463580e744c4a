/** Many-item pointers that run past their elements, but stay in the block. */
import { plural } from '../../../counts.ts';
import type { FieldOverrun, UnterminatedSlice } from '../../../memory/type-incidents.ts';
import { say } from '../../../prose.ts';
import { gapAt } from '../../../trace/gaps.ts';
import { valuesAround } from '../../../trace/paths.ts';
import { U8 } from '../../../types/construct.ts';
import { sizeOf } from '../../../types/layout.ts';
import { blockLabel } from '../../labels.ts';
import { byteCount } from '../../words.ts';
import type { Told } from '../story.ts';
import type { Scene } from './scene.ts';

export function tellFieldOverrun(scene: Scene, { field, isTerminated, access }: FieldOverrun): Told {
  const { past, block, offset, at } = scene;
  const values = valuesAround(block, field.offset);
  const array = values.find(
    ({ type, offset, key }) =>
      typeof key === 'string' && type.kind === 'array' && offset === field.offset && sizeOf(type) === field.size,
  );
  const name = array ? scene.nameOf(array) : say`a field in ${blockLabel(past, block)}`;
  const neighbour = valuesAround(block, offset).findLast(({ key }) => typeof key === 'string');
  const isPadding = gapAt(past, scene.spot(), at.mark)?.kind === 'padding';
  const into = isPadding ? say`padding` : neighbour ? scene.nameOf(neighbour) : say`what lies beside it`;
  const side = offset < field.offset ? 'before the start' : 'past the end';
  return {
    message: say`${scene.pointer} runs ${side} of ${name}, into ${into}`,
    story: scene.story(
      isTerminated
        ? say`this makes a pointer whose type promises a terminator, from the ${byteCount(field.size)} of ${name}`
        : say`this makes a many-item pointer from ${name}, and it doesn't know of the field's ${byteCount(field.size)}`,
      say`${scene.accesses} ${isPadding || neighbour ? into : `${side} of the field`} through it`,
    ),
    fix:
      isTerminated && array && access === 'read' && offset >= field.offset
        ? say`A field that is full has no room for a terminator. Take the text with <std.mem.sliceTo()> on the array itself, which stops at the field's end too.`
        : say`Use a slice of the field: its length is checked.`,
    subjects: [scene.spot()],
  };
}

export function tellUnterminatedSlice(scene: Scene, { first, length, made }: UnterminatedSlice): Told {
  const count = plural(length, first.type === U8 ? 'byte' : 'element');
  const label = blockLabel(scene.past, scene.block);
  return {
    location: made.site,
    message: say`a slice of ${count} is cast to a type with a terminator, but none follows it`,
    story: scene.story(
      say`${scene.maker} promises a terminator after ${count} of ${label}, and writes none`,
      say`${scene.accesses} on past the slice's end, into the rest of ${label}`,
    ),
    fix: say`Keep it as a slice. Where a terminator is needed, make a copy that has one${first.type === U8 ? say`, as <allocator.dupeZ()> does` : ''}.`,
    subjects: [scene.spot()],
  };
}
