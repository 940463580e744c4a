/** An error that comes out of `main` or a test: where it began, and the way that it took. */
import type { Stopped } from '../../machine/stopped.ts';
import type { Activation, Instant, Site } from '../../memory/history.ts';
import { say } from '../../prose.ts';
import type { Moment } from '../../report.ts';
import type { Past } from '../../trace/past.ts';
import { hasFailed } from '../../trace/returns.ts';
import { isExpect } from '../../stdlib/known/functions.ts';
import { moment, stdCallAt } from '../findings/story.ts';
import { functionLabel, spelled } from '../words.ts';
import { guardOf, leadUp, mentionedIn, partOfKind, withValues, type StopStory } from './values.ts';

const MAX_SEARCHED_STEPS = 10_000;
const MAX_PASSED_ON = 3;

/** The user's call whose error a frame returned, or else the step at which the returning statement began. */
function causeOf(past: Past, frame: Activation): Activation | number {
  const { statement } = frame.returnSite ?? {};
  for (let step = frame.diedStep; step > Math.max(frame.bornStep, frame.diedStep - MAX_SEARCHED_STEPS); step--) {
    const { activation, site } = past.timeline.positionAt(step);
    if (activation === frame && site.statement === statement) return step;
    let callee = activation;
    while (callee && callee.caller !== frame && callee.diedStep === step) callee = callee.caller;
    if (callee?.caller === frame && callee.callSite?.statement === statement)
      return hasFailed(past, callee) && callee.diedStep === step ? callee : step;
  }
  return frame.diedStep;
}

/** The call into std whose error the statement at `exit` passes on. */
function failingCall({ shape }: Activation, exit: Site): Site | null {
  const { expression } = exit;
  const operand =
    expression?.kind === 'try' ? expression.operand : expression?.kind === 'return' ? expression.value : null;
  const call = partOfKind(operand, ['call']);
  return (call && shape.sites?.find((site) => site.expression === call && (site.call || site.inlined))) ?? null;
}

function originMoments(past: Past, frame: Activation, step: number, error: string): (Moment | null)[] {
  const exit = frame.returnSite as Site;
  const at: Instant = { step, mark: past.timeline.markAt(step), site: exit, activation: frame };
  const site = failingCall(frame, exit);
  const [call, node] = [site && stdCallAt(site), site?.expression];
  if (!call || node?.kind !== 'call') {
    const guard = guardOf(at);
    const values = mentionedIn(past, at, [guard ?? exit.expression]);
    const reason = guard ? say`, since ${spelled(guard)}${withValues(past, at, values)}` : '';
    return [
      ...leadUp(past, at, values),
      moment(past, 'used', at, say`${functionLabel(frame.shape)} returns <${error}>${reason}`),
    ];
  }
  const values = mentionedIn(past, at, node.args);
  const callee = site?.call?.callee;
  const what =
    callee && isExpect(callee)
      ? say`the expected ${spelled(node.args[0])} is <false>`
      : say`${call} fails with <${error}>`;
  return [...leadUp(past, at, values), moment(past, 'used', at, say`${what}${withValues(past, at, values)}`)];
}

export function tellFailure(past: Past, { at, ending }: Stopped): StopStory {
  let frame = at.step > 0 ? past.timeline.positionAt(at.step).activation : null;
  while (frame?.caller) frame = frame.caller;
  if (!frame || !ending.error || !hasFailed(past, frame)) return { story: [] };
  const passers: Activation[] = [];
  let cause = causeOf(past, frame);
  for (; typeof cause !== 'number'; cause = causeOf(past, frame)) {
    passers.unshift(frame);
    frame = cause;
  }
  const passedOn = passers
    .slice(-MAX_PASSED_ON)
    .map((activation) =>
      moment(
        past,
        'ended',
        { step: activation.diedStep, site: activation.returnSite, activation },
        say`${functionLabel(activation.shape)} passes the error on`,
      ),
    );
  const outermost = passers.at(-1) ?? frame;
  return {
    story: [...originMoments(past, frame, cause, ending.message), ...passedOn],
    fix: outermost.shape.isTest
      ? null
      : say`An error that <main()> returns ends the program. If it can be expected, handle it with <catch> on the way.`,
  };
}
