/** The lines that `wherebytes test` prints for each test, and at the end. */
import { join } from 'node:path';
import { styleText } from 'node:util';
import type { EndedTest } from '../engine/index.ts';
import { printable } from './advice.ts';
import { hasColors } from './print-result.ts';
import { testsNotRun, type Tested } from './suite-report.ts';

type Verdict = 'passed' | 'skipped' | 'failed' | 'could not be checked';

/** What the engine can't run, or not for long enough, is not the test's failure. Nor is a missing module. */
function verdictOf(outcome: EndedTest['outcome']): Verdict {
  if (outcome === 'ok' || outcome === 'skipped') return outcome === 'ok' ? 'passed' : outcome;
  return ['unsupported', 'limit', 'compile-error'].includes(outcome) ? 'could not be checked' : 'failed';
}

function painted(outcome: EndedTest['outcome']): string {
  const verdict = verdictOf(outcome);
  return hasColors()
    ? styleText(verdict === 'passed' ? 'green' : verdict === 'failed' ? 'red' : 'yellow', outcome)
    : outcome;
}

export function testLine({ name, outcome, reason }: EndedTest): string {
  return `test ${printable(name)}: ${painted(outcome)}${reason ? ` (${printable(reason)})` : ''}`;
}

const counted = (count: number, noun: string): string[] =>
  count > 0 ? [`${count} ${noun}${count > 1 ? 's' : ''}`] : [];

export function summaryOf(tested: readonly Tested[]): string[] {
  const troubles = tested.flatMap(({ task, result }) => {
    const { ended, report } = result;
    const bad = ended.filter(({ outcome }) => outcome !== 'ok' && outcome !== 'skipped');
    if (ended.length === 0 && report.outcome !== 'ok')
      return `${printable(task.path)}: ${painted(report.outcome)}, so none of its tests ran`;
    return bad.map((test) => `${printable(join(task.folder, test.at.file))}:${test.at.line}: ${testLine(test)}`);
  });
  const results = tested.map(({ result }) => result);
  const count = (verdict: Verdict): number =>
    results.flatMap(({ ended }) => ended).filter(({ outcome }) => verdictOf(outcome) === verdict).length;
  const [unchecked, notRun] = [count('could not be checked'), results.flatMap(testsNotRun).length];
  const findings = results.flatMap(({ report }) => report.findings);
  const faults = findings.filter(({ severity }) => severity === 'fault').length;
  const tests = [
    ...(['passed', 'skipped', 'failed'] as const).map((verdict) => `${count(verdict)} ${verdict}`),
    ...(unchecked > 0 ? [`${unchecked} could not be checked`] : []),
    ...(notRun > 0 ? [`${notRun} not run`] : []),
  ];
  const found = [...counted(faults, 'fault'), ...counted(findings.length - faults, 'warning')];
  return [...troubles, [tests.join(', '), found.join(', ')].filter(Boolean).join('; ')];
}
