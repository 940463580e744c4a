/** How each thread stands in a picture. */
import type { Logged } from '../../machine/incident-log.ts';
import { Pointer } from '../../memory/datum.ts';
import type { Access, DataRace } from '../../memory/race.ts';
import type { Standing, ThreadRecord } from '../../memory/thread.ts';
import { plainText, say, type Prose } from '../../prose.ts';
import type { Picture } from '../../snapshot/picture.ts';
import type { ThreadView, ValueView } from '../../snapshot/views.ts';
import { isAtomicValue } from '../../stdlib/known/threads.ts';
import { isStdType } from '../../stdlib/known/kinds.ts';
import { LooseValue } from '../../trace/loose-value.ts';
import type { Past } from '../../trace/past.ts';
import { valueAround, valuesAround } from '../../trace/paths.ts';
import { pointerTo, U8 } from '../../types/construct.ts';
import { sizeOf } from '../../types/layout.ts';
import { stdCallAt } from '../findings/story.ts';
import { placeLabel } from '../labels.ts';
import { lineLabel } from '../lines.ts';
import { isTask, threadName, threadsOf } from './names.ts';
import { contested } from './race.ts';
import { readText, threadAt } from './turns.ts';

/** Of the threads that have no frame to draw. */
const MAX_FRAMELESS = 8;

/** The lock, event or queue that a thread waits on, if that is the user's. */
function awaited(past: Past, { on }: Standing): Prose | null {
  if (!on || on.block.id === 0) return null;
  const part = valuesAround(on.block, on.offset).find(({ type }) => isStdType(type) && !isAtomicValue(type));
  return placeLabel(past, on.block, part?.offset ?? on.offset, part ? sizeOf(part.type) : 1, part?.type);
}

function statusText(past: Past, thread: ThreadRecord, standing: Standing, step: number): Prose {
  const call = standing.site && stdCallAt(standing.site);
  switch (standing.status) {
    case 'ended':
      return thread.kind === 'job' || (thread.claim && thread.claim.at.step < step)
        ? say`has ended`
        : say`has ended, not ${isTask(thread) ? 'awaited' : 'joined'} yet`;
    case 'sleeping':
      return say`sleeps`;
    case 'joining':
      return say`waits for ${threadName(threadsOf(past)[standing.target])}`;
    case 'waiting': {
      const object = awaited(past, standing);
      return object ? say`waits for ${object}` : say`waits${call ? say` in ${call}` : ''}`;
    }
    case 'ready': {
      const read = readText(past, standing);
      if (read) return say`interrupted after reading ${read}`;
      return standing.hasRun ? say`ready to run` : say`hasn't run yet`;
    }
  }
}

function aimAt(picture: Picture, race: DataRace): ValueView {
  const { offset, size } = contested(race);
  const part = valueAround(race.block, offset, size);
  return picture.show(new LooseValue(pointerTo(part?.type ?? U8), new Pointer(race.block, part?.offset ?? offset)));
}

function accessLabel(past: Past, { later, isEnd, block }: DataRace, access: Access): string {
  const line = plainText(lineLabel(past, access.site));
  if (access !== later) return `${line} ${access.isWrite ? 'wrote' : 'read'}`;
  return `${line} ${isEnd ? (block.allocation ? 'frees' : 'ends') : access.isWrite ? 'writes' : 'reads'}`;
}

function blame({ incident }: Logged, thread: ThreadRecord): string | undefined {
  if (!('thread' in incident) || incident.thread !== thread) return undefined;
  if (incident.kind !== 'use-after-join') return isTask(thread) ? 'never awaited' : 'never joined';
  return isTask(thread) ? 'already awaited' : thread.claim?.isDetach ? 'already detached' : 'already joined';
}

/** `shown` are the incidents that open at the picture's step. Empty while the main thread is all there is to show. */
export function threadViews(past: Past, picture: Picture, shown: readonly Logged[]): ThreadView[] {
  const { step } = picture;
  const running = past.machine.scheduler?.isDeadlocked && step === past.timeline.count ? null : threadAt(past, step);
  const race = shown.map(({ incident }) => incident).find((incident) => incident.kind === 'data-race');
  const value = race && aimAt(picture, race);
  const withFrames = new Set([...picture.frames.keys()].map(({ thread }) => thread));
  const isAtEnd = past.timeline.endings.has(step);
  let room = MAX_FRAMELESS;
  const views = threadsOf(past).flatMap((thread): ThreadView[] => {
    const { id, claim, started } = thread;
    const standing = thread === running ? null : thread.standingAt(step);
    if (standing === undefined) return [];
    const side = race && [race.earlier, race.later].find((access) => access.thread === id);
    const fault = shown.map((logged) => blame(logged, thread)).find(Boolean);
    const isClaimed = thread.kind === 'job' || (claim !== null && claim.at.step < step);
    const isOver = standing?.status === 'ended' && isClaimed;
    if (standing && !side && !withFrames.has(id) && ((isOver && !fault) || room-- <= 0)) return [];
    const note = standing ? plainText(statusText(past, thread, standing, step)) : isAtEnd ? '' : 'running';
    return [
      {
        id,
        name: id === 0 ? 'main thread' : threadName(thread),
        status: standing?.status ?? 'running',
        note,
        ...(id !== 0 && { started: plainText(say`started at ${lineLabel(past, started.site)}`) }),
        ...(fault && { fault }),
        ...(side && value && { access: { label: accessLabel(past, race, side), value } }),
      },
    ];
  });
  return views.length > 1 ? views : [];
}
