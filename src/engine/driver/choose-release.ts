/** `auto`: the newest release that takes the snippet, or else the one that got furthest. */
import { RELEASES, type Release } from '../report.ts';
import { LATEST } from '../syntax/index.ts';
import { firstError, lineOf, spanOf, type Rejected } from './compile-snippet.ts';
import { olderThatWorks, todaysMistake, type Attempter, type Choice, type Rehearser } from './reconsider.ts';
import { stdName } from './std-errors.ts';

interface Failure extends Choice {
  chosen: Rejected;
  progress: number;
}

/** The search runs in spite of a pin, since it finds the reason, and any mix of releases. */
export async function chooseRelease(attempt: Attempter, rehearse: Rehearser, pinned?: Release): Promise<Choice> {
  const rejections = new Map<Release, Rejected>();
  let choice = await search(attempt, rejections);
  const today = rejections.get(LATEST);
  if (today && choice.chosen !== today && choice.chosen.release !== pinned) {
    const { chosen } = choice;
    choice =
      (await todaysMistake(attempt, today, chosen)) ??
      ('program' in chosen ? await olderThatWorks(attempt, rehearse, chosen) : null) ??
      choice;
  }
  return !pinned || choice.chosen.release === pinned ? choice : { chosen: await attempt(pinned), reason: undefined };
}

async function search(attempt: Attempter, rejections: Map<Release, Rejected>): Promise<Choice> {
  let furthest: Failure | undefined;
  let reason: string | undefined;
  for (const release of RELEASES.toReversed()) {
    const chosen = await attempt(release);
    if ('program' in chosen) return { chosen, reason };
    const { progress } = chosen;
    if (progress === null) {
      // A bug of ours under an old release must not hide an error that a newer one found.
      return furthest && chosen.diagnostics.some(({ internal }) => internal) ? furthest : { chosen, reason };
    }
    const failure = { chosen, reason, progress };
    if (!furthest || gotFurther(failure, furthest)) furthest = failure;
    rejections.set(release, chosen);
    reason = explain(chosen);
  }
  return (await attemptWithOldCasts(attempt, rejections)) ?? furthest!;
}

/** The casts changed only just before 0.11, so much code has 0.11's library and 0.10's language. */
async function attemptWithOldCasts(attempt: Attempter, rejections: Map<Release, Rejected>): Promise<Choice | null> {
  const reachedSema = (release: Release) => (rejections.get(release)?.progress ?? 0) >= 0;
  if (reachedSema('0.11') || !reachedSema('0.10')) return null;
  const chosen = await attempt('0.11', { language: '0.10' });
  return 'program' in chosen ? { chosen, reason: "it has 0.11's library and 0.10's builtins" } : null;
}

function gotFurther(older: Failure, newer: Failure): boolean {
  if (older.progress < newer.progress) return false;
  if (older.chosen.outcome === 'unsupported' && newer.chosen.outcome !== 'unsupported') return true;
  const [error, newerError] = [firstError(older.chosen), firstError(newer.chosen)];
  const [at, newerAt] = [spanOf(error), spanOf(newerError)];
  if (at.file !== newerAt.file) return older.progress > newer.progress;
  const distance = at.line - newerAt.line || at.column - newerAt.column;
  if (older.progress > newer.progress) return distance !== 0;
  // Progress counts statements. Within one, getting past a name that is gone is progress too.
  if (newerError.cause?.code !== 'missing-member') return false;
  return distance > 0 || (at.line !== newerAt.line && error.cause?.code !== 'missing-member');
}

function explain(rejected: Rejected): string {
  const error = firstError(rejected);
  const { message, cause } = error;
  if (cause?.code === 'missing-member' && cause.isInFile) return `\`${stdName(cause)}\` is gone in ${rejected.release}`;
  return `${lineOf(error)} doesn't compile in ${rejected.release} (${message.split('\n')[0]})`;
}
