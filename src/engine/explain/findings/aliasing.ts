/** Warnings about two ways to the same bytes. */
import { callsLibc, type Instant } from '../../memory/history.ts';
import type { CopiedSelfPointer, MapKeyChanged, NoAliasViolation } from '../../memory/incident.ts';
import { WORD } from '../../memory/space.ts';
import { code, say, type Prose } from '../../prose.ts';
import { Picture } from '../../snapshot/picture.ts';
import type { Past } from '../../trace/past.ts';
import { pathInBlock, type Path } from '../../trace/paths.ts';
import { blockLabel } from '../labels.ts';
import { escaped } from '../words.ts';
import { MAP_KEY_FIX } from './dead-local.ts';
import { nameThrough } from './reached.ts';
import { createdMoment, moment, stdCallAt, type Told } from './story.ts';

export function tellCopiedSelfPointer(
  past: Past,
  { block, offset, address, isReturned }: CopiedSelfPointer,
  at: Instant,
): Told {
  const picture = Picture.of(past, at);
  const arrow = picture.arrows.find(
    ({ holder, view }) => holder.contents.block.id === block.id && view.offset === offset,
  );
  const name = (path: Path): Prose => {
    const reached = nameThrough(picture, block, path);
    return reached ? code(reached) : blockLabel(past, block);
  };
  const length = arrow?.view.length;
  const path = pathInBlock(block, offset, WORD, arrow?.type);
  // Otherwise the pointer is one of std's private fields.
  const isOwn = path.length > 0 || block.size === WORD;
  const pointer = isOwn ? name(path) : say`a pointer inside ${name(path)}`;
  const target = name(
    pathInBlock(block, address - block.address, length ?? 1, length === undefined ? arrow?.type.child : null),
  );
  const aimed = past.journal.entryAt(block.space, (block.index + offset) >> 3, at.mark);
  return {
    message: say`${name([])} points into itself, so its copy points into the original`,
    story: [
      createdMoment(past, block),
      aimed === 0 ? null : moment(past, 'aimed', past.instantOf(aimed), say`${pointer} is aimed at ${target}`),
      moment(past, 'used', at, say`${isReturned ? code('return') : 'this'} copies the bytes, not the aim`),
    ],
    fix: say`${isOwn ? 'Keep an index in place of the pointer, or leave' : 'Leave'} the value where it is: initialise it in place and pass pointers to it.`,
  };
}

export function tellMapKeyChanged(past: Past, { block, before, storage, stored }: MapKeyChanged, at: Instant): Told {
  const reached = nameThrough(Picture.of(past, at, [storage]), storage);
  const map = reached ? code(reached) : 'a map';
  const stores = say`${map} stores a slice of ${blockLabel(past, block)} as the key, not a copy of its bytes`;
  const changes = say`${stdCallAt(at.site) ?? 'this write'} changes those bytes, but the entry stays where the old key put it`;
  return {
    message: say`the key <"${escaped(before)}"> changes while it is in ${map}`,
    story: [
      createdMoment(past, block),
      moment(past, 'aimed', past.instantOf(stored), stores),
      moment(past, 'used', at, changes),
    ],
    fix: MAP_KEY_FIX,
  };
}

export function tellNoAliasViolation(past: Past, incident: NoAliasViolation, at: Instant): Told {
  const { block, functionName, called, own, isOwnWrite, isOtherWrite } = incident;
  const parameter = incident.parameter ? code(incident.parameter) : 'a parameter';
  const label = blockLabel(past, block);
  const verb = (isWrite: boolean): string => (isWrite ? 'written' : 'read');
  const call = { step: called.step, site: called.activation?.callSite ?? called.site };
  return {
    message: say`${parameter} is <noalias>, but ${label} is also ${verb(isOtherWrite)} another way`,
    story: [
      moment(past, 'aimed', call, say`<${functionName}()> gets ${label} as ${parameter}`),
      moment(past, 'used', own, say`it is ${verb(isOwnWrite)} through ${parameter}`),
      moment(past, 'used', at, say`the same bytes are ${verb(isOtherWrite)} without going through ${parameter}`),
    ],
    fix: callsLibc(at.site)
      ? say`The source and the destination must not overlap. <memmove()> allows that.`
      : say`Pass memory that nothing else touches during the call, or remove <noalias>. An optimised build trusts the promise, and may reorder these accesses.`,
  };
}
