/** Puts each incident into words. Stories are worked out afterwards, from the record, so running pays nothing for them. */
import type { Logged } from '../../machine/incident-log.ts';
import type { Instant } from '../../memory/history.ts';
import { isFault } from '../../memory/incident.ts';
import { onDemand } from '../../on-demand.ts';
import { isSamePlace } from '../../places.ts';
import { say } from '../../prose.ts';
import type { Finding, Moment } from '../../report.ts';
import type { Past } from '../../trace/past.ts';
import { reported } from '../../trace/places.ts';
import { threadWords } from '../threads/loading.ts';
import { wording } from '../wording.ts';
import { tellCopiedSelfPointer, tellMapKeyChanged, tellNoAliasViolation } from './aliasing.ts';
import { tellBadFree } from './bad-free.ts';
import { tellOutOfBounds, tellWildAccess, tellWriteToConst } from './bounds.ts';
import { culpritOf } from './culprit.ts';
import { tellUseAfterReturn, tellUseAfterScope } from './dead-local.ts';
import { tellUseAfterFree } from './freed.ts';
import { tellLeak } from './leak.ts';
import { openingStep } from './opening.ts';
import { moment, type Told } from './story.ts';
import { tellUseOfUndefined } from './undefined.ts';

const resourceStories = onDemand(() => import('./resources.ts'));
const typeStories = onDemand(() => import('./types/index.ts'));

function tell(past: Past, logged: Logged): Told {
  const { incident, at } = logged;
  switch (incident.kind) {
    case 'double-free':
    case 'invalid-free':
      return tellBadFree(past, incident, at, culpritOf(past, logged, incident));
    case 'use-of-undefined':
      return tellUseOfUndefined(past, logged, incident);
    case 'stack-overflow':
      return resourceStories().tellStackOverflow(past, incident, at);
    case 'use-after-close':
      return resourceStories().tellUseAfterClose(past, incident, at);
    case 'unclosed-file':
      return resourceStories().tellUnclosedFile(past, incident.file, at);
    case 'leak':
      return tellLeak(past, incident.block, at);
    case 'copied-self-pointer':
      return tellCopiedSelfPointer(past, incident, at);
    case 'map-key-changed':
      return tellMapKeyChanged(past, incident, at);
    case 'noalias-violation':
      return tellNoAliasViolation(past, incident, at);
    case 'data-race':
    case 'use-after-join':
    case 'unjoined-thread':
    case 'unawaited-task':
      return threadWords!.tellThreadIncident(past, incident, at);
    case 'unflushed-writer':
      return resourceStories().tellUnflushedWriter(past, incident, at);
  }
  if (!('isOverwritten' in incident)) return typeStories().tellTypeIncident(past, logged, incident);
  const { kind, block, access } = incident;
  const culprit = culpritOf(past, logged, incident);
  if (!block || access === 'call') return tellWildAccess(past, incident, at, culprit);
  const use = { ...incident, block, at, culprit };
  const death = block.allocation?.death;
  if (kind === 'use-after-free' && death) return tellUseAfterFree(past, use, death);
  if (kind === 'use-after-return') return threadWords?.tellGoneWithThreads(past, use) ?? tellUseAfterReturn(past, use);
  if (kind === 'use-after-scope') return tellUseAfterScope(past, use);
  return (kind === 'write-to-const' ? tellWriteToConst : tellOutOfBounds)(past, use);
}

/** From the incident alone. */
function tellBarely(past: Past, { incident }: Logged): Told {
  const { born, death } = ('block' in incident && incident.block?.allocation) || {};
  const story = [
    born ? moment(past, 'created', born, say`it is allocated`) : null,
    death ? moment(past, 'ended', death.at, say`its life ends`) : null,
  ];
  return { message: say`${incident.kind.replaceAll('-', ' ')}`, story };
}

function placeOfTold(past: Past, at: Instant, { location }: Told, story: Moment[]): Pick<Finding, 'line' | 'at'> {
  // The moment at that place knows which calls were running then.
  const same = location && story.findLast((each) => each.at && isSamePlace(each.at, location));
  return same ? { line: same.line, at: same.at } : reported(past, { ...at, site: location ?? at.site });
}

function word(past: Past, logged: Logged, told: Told): Finding {
  const [shown, opening] = [past.shown(logged.at.step), openingStep(past, logged)];
  const story = told.story
    .filter((each) => each !== null)
    .map((each) => (each.role === 'used' && each.step === shown ? { ...each, step: opening } : each));
  const { incident } = logged;
  const { kind } = incident;
  if ('block' in incident && incident.block?.id)
    for (const { step } of [{ step: opening }, ...story])
      past.storyBlocks.set(step, [...(past.storyBlocks.get(step) ?? []), incident.block]);
  if (told.subjects) past.subjects.set(opening, [...(past.subjects.get(opening) ?? []), ...told.subjects]);
  const words = wording(placeOfTold(past, logged.at, told, story), told, story);
  return { kind, severity: isFault(kind) ? 'fault' : 'warning', ...words, step: opening, count: logged.count };
}

/** Faults come first. If a story can't be told, the finding still stands. */
export function findingsOf(past: Past, onInternalError: (error: unknown) => void): Finding[] {
  const findings = past.machine.incidents.entries.map((logged): Finding => {
    try {
      return word(past, logged, tell(past, logged));
    } catch (error) {
      onInternalError(error);
      return word(past, logged, tellBarely(past, logged));
    }
  });
  return findings.sort((a, b) => Number(b.severity === 'fault') - Number(a.severity === 'fault'));
}
