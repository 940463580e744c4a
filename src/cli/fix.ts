/** `wherebytes fix`. */
import { FILE_HEADERS_ONLY, createTwoFilesPatch } from 'diff';
import { writeFileSync } from 'node:fs';
import type { Hunk, Prose, Report } from '../engine/index.ts';
import { printNotes } from './advice.ts';
import type { FixCommand } from './arguments.ts';
import type { FixResult } from './fix-thread.ts';
import { fileError, firstWanted } from './job.ts';
import { FIX_THREAD } from './locations.ts';
import { readWorkspace } from './workspace.ts';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

/** One character for each byte, so that whatever an edit doesn't touch stays as it was. */
function patched(bytes: string, hunks: readonly Hunk[]): string {
  const mark = bytes.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
  const lines = bytes.slice(mark.length).split(/(?<=\n|\r(?!\n))/);
  const usual = /\r\n?|\n/.exec(bytes)?.[0] ?? '\n';
  const isOpenEnded = !/[\r\n]$/.test(bytes);
  if (isOpenEnded) lines[lines.length - 1] += usual;
  for (const { line, removed, added } of hunks.toReversed())
    lines.splice(line - 1, removed.length, ...added.map((text) => Buffer.from(text + usual).toString('latin1')));
  return mark + lines.join('').slice(0, isOpenEnded ? -usual.length : undefined);
}

function whyNone({ outcome, findings, hints = [] }: Report): string {
  if (findings.length + hints.length > 0) return 'no edit passed the checks; `wherebytes run` tells the story';
  return outcome === 'ok' ? 'there is no finding to fix' : `there is no finding to fix; the outcome is ${outcome}`;
}

/** A name may hold characters that a terminal would act on. */
const printable = (prose: Prose): string =>
  prose.map((span) => (typeof span === 'string' ? span : `\`${span.code.replace(/\p{Cc}+/gu, ' ')}\``)).join('');

export async function fixCommand(command: FixCommand): Promise<number> {
  const { tasks, notes } = await readWorkspace(command);
  printNotes(notes);
  const jobs = tasks.map(({ job }) => job);
  const [index, { report, found }] = await firstWanted<FixResult>(FIX_THREAD, jobs, (result) => 'found' in result);
  const { bytes } = jobs[index];
  const path = command.path === '-' ? 'main.zig' : tasks[index].path;
  if (!found) throw new Error(whyNone(report));
  if (bytes.includes(0)) throw new Error(`${path} is UTF-16, which Zig doesn't read; save it as UTF-8 and try again`);
  const { finding, fix } = found;
  const before = Buffer.from(bytes).toString('latin1');
  const after = patched(before, fix.hunks);
  if (command.write) {
    try {
      writeFileSync(path, after, 'latin1');
    } catch (error) {
      throw fileError('write', path, error);
    }
  } else {
    const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
    process.stdout.write(createTwoFilesPatch(path, path, before, after, undefined, undefined, options), 'latin1');
  }
  console.error(`${path}:${finding.line}: ${finding.kind}: ${printable(fix.summary)}\n${fix.check}`);
  return 0;
}
