import { tagOf } from '../../../machine/premises/contents.ts';
import type { Datum } from '../../../memory/datum.ts';
import type { Instant } from '../../../memory/history.ts';
import type { StalePayload } from '../../../memory/type-incidents.ts';
import { code, say, type Prose } from '../../../prose.ts';
import { fieldIndexOfTag } from '../../../types/inhabitants.ts';
import { layoutOf } from '../../../types/layout.ts';
import type { Type } from '../../../types/type.ts';
import { stdCallAt, type Told } from '../story.ts';
import type { Scene } from './scene.ts';

const MAX_SEARCHED_WRITES = 10_000;

const tagAt = ({ past, block }: Scene, { whole }: StalePayload, mark: number): Datum | null =>
  tagOf((offset, type) => past.read(block, offset, type, mark), whole);

/** The last write that took the pointer's own tag away. */
function endOf(scene: Scene, incident: StalePayload): Instant | null {
  const { past, block, at } = scene;
  const { type, offset } = incident.whole;
  const word = (block.index + offset + (layoutOf(type).tagOffset ?? 0)) >> 3;
  let entry = past.journal.entryAt(block.space, word, at.mark);
  for (let tries = 0; entry !== 0 && tries < MAX_SEARCHED_WRITES; tries++) {
    if (tagAt(scene, incident, entry) === incident.tag) return past.instantOf(entry);
    entry = past.journal.previous(block.space, word, entry);
  }
  return null;
}

function stateOf(type: Type, tag: Datum | null): Prose {
  if (type.kind !== 'union') return type.kind === 'optional' ? code('null') : say`an error`;
  const index = typeof tag === 'number' ? fieldIndexOfTag(type, BigInt(tag)) : undefined;
  return index === undefined ? say`another field` : code(`.${type.shape().fields[index].name}`);
}

export function tellStalePayload(scene: Scene, incident: StalePayload): Told {
  const { whole, tag, access } = incident;
  const name = scene.nameOf(whole);
  const isUnion = whole.type.kind === 'union';
  const payload = isUnion ? say`the ${stateOf(whole.type, tag)} payload` : say`the payload`;
  const now = stateOf(whole.type, tagAt(scene, incident, scene.at.mark));
  const when = endOf(scene, incident);
  const then = stateOf(whole.type, when && tagAt(scene, incident, when.mark + 1));
  const text = say`${(when && stdCallAt(when.site)) ?? 'this'} sets ${name} to ${then}, so that payload is gone`;
  const { tagOffset } = layoutOf(whole.type);
  const isLost = access === 'write' && tagOffset !== null;
  const used = say`${scene.accesses} the bytes where it was${isLost ? say`, and ${name} stays ${now}` : ''}`;
  const remedy =
    access === 'read'
      ? say`Copy out what you need before ${name} changes.`
      : say`Finish with it before ${name} changes, or assign to ${name} as a whole.`;
  return {
    message: say`${scene.pointer} points at ${payload} of ${name}, which is now ${now}`,
    story: scene.story(say`this takes a pointer into ${payload} of ${name}`, used, when && { when, text }),
    fix: say`A pointer to a payload is good only while that payload is the active one. ${remedy}`,
    subjects: [scene.spot(whole.offset + (tagOffset ?? 0))],
  };
}
