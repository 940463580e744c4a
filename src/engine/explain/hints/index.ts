/** Legal code that is usually a surprise, worded as an observation. */
import { onDemand } from '../../on-demand.ts';
import { isSamePlace } from '../../places.ts';
import type { Finding, Hint } from '../../report.ts';
import type { Past } from '../../trace/past.ts';
import { reported } from '../../trace/places.ts';
import { sharedStatics } from '../../trace/shared-statics.ts';
import { wording } from '../wording.ts';
import type { Subject, ToldHint } from './told.ts';

export interface Observation {
  readonly hint: Hint;
  readonly subject: Subject | null;
}

const tellers = onDemand(() => import('./tellers.ts'));

function observation(past: Past, kind: Hint['kind'], count: number, told: ToldHint): Observation {
  const { step, subject } = told;
  const moments = told.story.filter((moment) => moment !== null);
  const story = moments.map((moment, index) => (index === moments.length - 1 ? { ...moment, step } : moment));
  return { hint: { kind, ...wording(reported(past, told.at), told, story), step, count }, subject };
}

/** A finding at the use, or at the call that changed the bytes, has said it already. */
function repeats({ kind, at, story }: Hint, findings: readonly Finding[]): boolean {
  const places = kind === 'stale-element' ? [at, story.find(({ role }) => role === 'ended')?.at] : [];
  return findings.some(({ kind, at }) => kind !== 'leak' && places.some((each) => at && each && isSamePlace(at, each)));
}

/** In order of step. A hint that can't be told is left out. */
export function observationsOf(
  past: Past,
  findings: readonly Finding[],
  onInternalError: (error: unknown) => void,
): Observation[] {
  const sources = [
    ...past.machine.surprises.entries.map((each) => () => [
      observation(past, each.surprise.kind, each.count, tellers().tellSurprise(past, each)),
    ]),
    () =>
      sharedStatics(past).map((shared) =>
        observation(past, 'shared-static', 1, tellers().tellSharedStatic(past, shared)),
      ),
  ];
  const all = sources.flatMap((source) => {
    try {
      return source();
    } catch (error) {
      onInternalError(error);
      return [];
    }
  });
  return all.filter(({ hint }) => !repeats(hint, findings)).sort((a, b) => a.hint.step - b.hint.step);
}
