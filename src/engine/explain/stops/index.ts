/** The stories of the ways in which a run stops without a memory fault: panics, errors and deadlocks. */
import type { Stopped } from '../../machine/stopped.ts';
import type { Stop } from '../../report.ts';
import type { Past } from '../../trace/past.ts';
import { reported } from '../../trace/places.ts';
import { advice } from '../wording.ts';
import { tellDeadlock } from './deadlock.ts';
import { tellFailure } from './failure.ts';
import { tellPanic } from './panic.ts';
import type { StopStory } from './values.ts';

function tell(past: Past, stopped: Stopped): StopStory {
  if (stopped.ending.outcome === 'panic') return tellPanic(past, stopped);
  return stopped.ending.isDeadlock ? tellDeadlock(past, stopped) : tellFailure(past, stopped);
}

/** If its story can't be told, the stop still stands. */
export function stopOf(past: Past, stopped: Stopped, onInternalError: (error: unknown) => void): Stop {
  const { message, line, check, error = check?.error } = stopped.ending;
  const { site } = stopped.at;
  const place = reported(past, { ...stopped.at, site: site.line === line ? site : { file: site.file, line } });
  try {
    const { story, fix, subjects } = tell(past, stopped);
    past.subjects.set(past.shown(stopped.at.step), subjects ?? []);
    return {
      message,
      ...place,
      ...(error && { error }),
      story: story.filter((moment) => moment !== null),
      ...advice(fix),
    };
  } catch (exception) {
    onInternalError(exception);
    return { message, ...place };
  }
}
