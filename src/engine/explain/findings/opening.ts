import type { Logged } from '../../machine/incident-log.ts';
import { isFault } from '../../memory/incident.ts';
import { ifRecorded } from '../../memory/unrecorded.ts';
import type { Past } from '../../trace/past.ts';
import { stepOfLostHandle } from './lost-handle.ts';

/**
 * The step that shows a finding. A run that goes on has no step inside a statement, so a bad use is shown just before
 * its statement runs, if its memory had already ended by then or its frame is gone afterwards.
 */
export const openingStep = (past: Past, logged: Logged): number =>
  ifRecorded(() => findOpeningStep(past, logged), past.shown(logged.at.step));

function findOpeningStep(past: Past, { incident, at }: Logged): number {
  const after = past.shown(at.step);
  if (incident.kind === 'data-race')
    return past.timeline.positionAt(at.step).activation?.thread === incident.later.thread ? at.step : after;
  if (incident.kind === 'unclosed-file') return stepOfLostHandle(past, incident.file) ?? after;
  // The outermost frame stays in view after it has returned, and any other takes its writer along.
  if (incident.kind === 'unflushed-writer')
    return incident.filled.step < at.step && (at.activation?.caller || incident.block.allocation?.death)
      ? at.step
      : after;
  if (incident.kind === 'parameter-alias') return incident.read.step;
  const goesOn = !isFault(incident.kind) || past.machine.keepsGoing;
  const isUse = 'access' in incident || 'use' in incident || incident.kind === 'noalias-violation';
  if (!goesOn || !isUse || at.step < 1 || past.timeline.positionAt(at.step).activation !== at.activation) return after;
  const hadEnded =
    incident.kind === 'use-after-scope'
      ? incident.scopeEnd?.step !== at.step
      : 'made' in incident && incident.made.step < at.step && incident.kind !== 'field-overrun';
  return hadEnded || at.activation?.diedStep === at.step ? at.step : after;
}
