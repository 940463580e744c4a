/** Whether a run solves an exercise, and what is still wrong if not. */
import type { Prose, Report } from '../engine/index.ts';
import { truncate } from '../viz/pure.ts';
import type { Exercise } from './snippet.ts';

export interface Check {
  isMet: boolean;
  words: Prose;
}

const LONGEST_QUOTE = 80;

const met = (words: string): Check => ({ isMet: true, words: [words] });
const unmet = (...words: Prose): Check => ({ isMet: false, words });

function checkRun({ outcome, findings, diagnostics, deadlock, tests, onlyDeclarations }: Report): Check {
  if (outcome === 'compile-error') return unmet('It doesn’t compile.');
  if (findings.length > 0) {
    const kinds = [...new Set(findings.map(({ kind }) => kind))];
    const lead = findings.length > 1 ? 'It has findings: ' : 'It has a finding: ';
    return unmet(...kinds.flatMap((code, index) => [index > 0 ? ', ' : lead, { code }]), '.');
  }
  if (outcome === 'panic') return unmet('It panics.');
  if (outcome === 'failed') return unmet(tests.length > 0 ? 'A test fails.' : 'It ends with an error.');
  if (deadlock) return unmet('It never ends: every thread is waiting.');
  if (outcome !== 'ok') return unmet('wherebytes can’t run it to the end, so it can’t be checked.');
  if (onlyDeclarations) return unmet('Nothing runs.');
  const refused = diagnostics.find(({ severity }) => severity === 'error');
  if (refused) return unmet('Zig would refuse it: ', { code: refused.message }, '.');
  return met('It runs to the end, with no findings.');
}

/** Nobody can see the spaces at the end of a line, nor the blank lines at the end. */
function linesOf(output: string): string[] {
  const text = output.trimEnd();
  return text ? text.split('\n').map((line) => line.trimEnd()) : [];
}

function quote(line: string): Prose[number] {
  return line ? { code: truncate(line, LONGEST_QUOTE) } : 'blank';
}

function checkOutput(expected: string, printed: string): Check {
  const [wanted, got] = [expected, printed].map(linesOf);
  const index = [...wanted, undefined].findIndex((line, each) => line !== got.at(each));
  if (index < 0) return met('The output is right.');
  if (got.length === 0) return unmet('It prints nothing.');
  const line = `Line ${index + 1} of the output`;
  if (index === got.length) return unmet(`${line} is missing.`);
  if (index === wanted.length) return unmet(`${line} is one too many.`);
  return unmet(`${line} is `, quote(got[index]), ', and should be ', quote(wanted[index]), '.');
}

/** `printed` is both streams, in the order of writing. The output of a run that was cut short says nothing. */
export function checkExercise({ output }: Exercise, report: Report, printed: string): Check[] {
  const isCompared = output !== undefined && report.outcome === 'ok';
  return [checkRun(report), ...(isCompared ? [checkOutput(output, printed)] : [])];
}
