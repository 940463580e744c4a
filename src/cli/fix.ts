/** `wherebytes fix`. */
import { FILE_HEADERS_ONLY, createTwoFilesPatch } from 'diff';
import { accessSync, constants, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { placeOf, type Hunk, type Prose, type Report } from '../engine/index.ts';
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

interface Change {
  path: string;
  before: string;
  after: string;
}

function changeTo(path: string, bytes: Uint8Array, hunks: readonly Hunk[]): Change {
  if (bytes.includes(0)) throw new Error(`${path} is UTF-16, which Zig doesn't read; save it as UTF-8 and try again`);
  const before = Buffer.from(bytes).toString('latin1');
  return { path, before, after: patched(before, hunks) };
}

function printDiff({ path, before, after }: Change): void {
  // The diff is written a byte for each character, its header too.
  const name = Buffer.from(path).toString('latin1');
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  process.stdout.write(createTwoFilesPatch(name, name, before, after, undefined, undefined, options), 'latin1');
}

/** Half an edit is worse than none, so every file is tried first. One may have come from `--file` or from the build. */
function write(changes: readonly Change[]): void {
  const attempt = (work: (change: Change) => void): void =>
    changes.forEach((change) => {
      try {
        work(change);
      } catch (error) {
        throw fileError('write', change.path, error);
      }
    });
  const foreign = changes.find(({ path, before }) => !existsSync(path) || readFileSync(path, 'latin1') !== before);
  if (foreign)
    throw new Error(`the edit changes ${foreign.path}, which isn't on the disk as it was run; nothing was written`);
  attempt(({ path }) => accessSync(path, constants.W_OK));
  attempt(({ path, after }) => writeFileSync(path, after, 'latin1'));
}

function whyNone({ outcome, findings, hints = [], tests }: Report): string {
  if (findings.length + hints.length > 0) return 'no edit passed the checks; `wherebytes run` tells the story';
  if (outcome === 'ok' && tests.length === 0)
    return 'there is no finding to fix in the program; --test looks in its tests';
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
  if (!found) throw new Error(whyNone(report));
  const { finding, fix, files } = found;
  const { job, folder, path: rootPath } = tasks[index];
  const pathOf = (file: string | undefined): string =>
    file !== undefined ? join(folder, file) : command.path === '-' ? 'main.zig' : rootPath;
  const changes = [...new Set(fix.hunks.map(({ file }) => file))].map((file) => {
    const hunks = fix.hunks.filter((hunk) => hunk.file === file);
    return changeTo(pathOf(file), file === undefined ? job.bytes : files[file], hunks);
  });
  if (command.write) write(changes);
  else changes.forEach(printDiff);
  const { file, line } = placeOf(finding, report.files);
  console.error(`${pathOf(file)}:${line}: ${finding.kind}: ${printable(fix.summary)}\n${fix.check}`);
  return 0;
}
