/** All that is said and shown about threads and tasks. It is loaded on demand. */
import type { Instant } from '../../memory/history.ts';
import type { ThreadIncident } from '../../memory/incident.ts';
import type { Past } from '../../trace/past.ts';
import type { Told } from '../findings/story.ts';
import { tellLeftover, tellUseAfterJoin } from './handles.ts';
import { tellDataRace } from './race.ts';

export { tellGoneWithThreads, waitAdvice } from './handles.ts';
export { threadName, threadsOf } from './names.ts';
export { handOver, interruption, nextStepOfThread } from './turns.ts';
export { threadViews } from './views.ts';

export function tellThreadIncident(past: Past, incident: ThreadIncident, at: Instant): Told {
  if (incident.kind === 'data-race') return tellDataRace(past, incident, at);
  return incident.kind === 'use-after-join' ? tellUseAfterJoin(past, incident, at) : tellLeftover(past, incident, at);
}
