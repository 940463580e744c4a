/** A told story as the report has it: each sentence both plain and marked. */
import { plainText, type Prose } from '../prose.ts';
import type { Finding, Moment } from '../report.ts';

export const advice = (fix: Prose | null | undefined): Pick<Finding, 'fix' | 'markedFix'> =>
  fix ? { fix: plainText(fix), markedFix: fix } : {};

/** What findings and hints share. `created` and `ended` are their moments' lines. */
export function wording(
  place: Pick<Finding, 'line' | 'at'>,
  { message, fix }: { message: Prose; fix?: Prose | null },
  story: Moment[],
): Omit<Finding, 'kind' | 'severity' | 'step' | 'count'> {
  const [created, ended] = ['created', 'ended'].map((wanted) => story.find(({ role }) => role === wanted)?.line);
  return {
    ...place,
    ...(created && { created }),
    ...(ended && { ended }),
    message: plainText(message),
    markedMessage: message,
    story,
    ...advice(fix),
  };
}
