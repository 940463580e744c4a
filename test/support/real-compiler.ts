/** Builds and runs a program with the real compiler. Its answers are kept by content, since each takes a second. */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { parseEnding, parseErrors } from './compiler-output.ts';
import { CACHE, ROOT, ZIG, ZIG_LIB } from './paths.ts';
import { crash, verdict, type Program, type Verdict } from './verdict.ts';

const TEST_RUNNER = join(ROOT, 'test/support/one-test-runner.zig');
const SKIPPED_STATUS = 77;
const TIMEOUT_MS = 120_000;

/** The engine models x86_64-linux, so only there can the programs be compared. */
export const hasRealCompiler = existsSync(ZIG);

const FLAGS = ['-freference-trace=64', '-mcpu=baseline'];

/** Whatever shapes a transcript, beside the program, is part of its key. */
const SALT = [FLAGS, readFileSync(join(ZIG_LIB, 'package.json'), 'utf8'), readFileSync(TEST_RUNNER, 'utf8')];

interface Exit {
  /** Null after a signal. */
  status: number | null;
  stdout: string;
  stderr: string;
}

interface Transcript {
  build: Exit;
  /** Absent if the program has only tests. */
  main?: Exit;
  tests: (Exit & { name: string })[];
}

function execute(cwd: string, command: string, args: string[], stdin = ''): Promise<Exit> {
  return new Promise((resolve, reject) => {
    const child = execFile(command, args, { cwd, timeout: TIMEOUT_MS, maxBuffer: 1 << 26 }, (error, stdout, stderr) => {
      if (error?.killed) reject(new Error(`${command} was stopped after ${TIMEOUT_MS} ms`));
      else resolve({ status: child.exitCode, stdout, stderr });
    });
    // A program may exit without reading its input.
    child.stdin?.on('error', () => undefined).end(stdin);
  });
}

const librariesFor = (source: string): string[] => (/\bstd\.c\.|extern "c"/.test(source) ? ['-lc'] : []);

async function buildAndRun(scratch: string, { name, source, files, stdin }: Program): Promise<Transcript> {
  const folder = join(scratch, 'program');
  const file = `${name}.zig`;
  for (const [path, text] of Object.entries({ ...files, [file]: source })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const binary = join(scratch, name);
  const hasMain = /^pub fn main\(/m.test(source);
  const build = await execute(folder, ZIG, [
    ...(hasMain ? ['build-exe'] : ['test', '--test-no-exec', '--test-runner', TEST_RUNNER]),
    ...[file, `-femit-bin=${binary}`, ...FLAGS, ...librariesFor(source)],
    ...['--zig-lib-dir', ZIG_LIB, '--cache-dir', join(scratch, 'cache'), '--global-cache-dir', join(CACHE, 'zig')],
  ]);
  const tests: Transcript['tests'] = [];
  if (build.status !== 0) return { build, tests };
  const main = await execute(folder, binary, [], stdin);
  if (hasMain) return { build, main, tests };
  for (const [index, name] of main.stderr.split('\n').slice(0, -1).entries())
    tests.push({ name, ...(await execute(folder, binary, [String(index)])) });
  return { build, tests };
}

async function transcriptOf(program: Program): Promise<Transcript> {
  const key = JSON.stringify([SALT, program.name, program.source, program.files, program.stdin]);
  const saved = join(CACHE, 'transcripts', `${createHash('sha256').update(key).digest('hex')}.json`);
  if (existsSync(saved)) return JSON.parse(readFileSync(saved, 'utf8')) as Transcript;
  const scratch = mkdtempSync(join(tmpdir(), 'wherebytes-'));
  try {
    const transcript = await buildAndRun(scratch, program);
    mkdirSync(dirname(saved), { recursive: true });
    // A compiler that was killed may do better next time.
    if (transcript.build.status !== null) writeFileSync(saved, JSON.stringify(transcript));
    return transcript;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

function judge({ status, stdout, stderr }: Exit, file: string): Verdict {
  if (status === 0) return verdict('ok', { stdout, stderr });
  const ending = parseEnding(stderr, file);
  return verdict(status !== null ? 'failed' : ending.panic ? 'panic' : 'crash', { stdout, ...ending });
}

function judgeTests(tests: Transcript['tests'], file: string): Verdict {
  const whole = verdict('ok');
  for (const test of tests) {
    const { outcome, stdout, stderr, panic } = judge(test, file);
    const wasSkipped = test.status === SKIPPED_STATUS;
    whole.tests.push({ name: test.name, outcome: wasSkipped ? 'skipped' : outcome });
    whole.stdout += stdout;
    whole.stderr += stderr;
    whole.panic ??= panic;
    if (whole.outcome === 'ok' && !wasSkipped) whole.outcome = outcome;
  }
  return whole;
}

export async function askRealCompiler(program: Program): Promise<Verdict> {
  const { build, main, tests } = await transcriptOf(program);
  const file = `${program.name}.zig`;
  if (build.status === 0) return main ? judge(main, file) : judgeTests(tests, file);
  const errors = parseErrors(build.stderr, file);
  return errors.length > 0 ? verdict('compile-error', { errors }) : crash(`the compiler failed: ${build.stderr}`);
}
