import { parseArgs, type ParseArgsConfig } from 'node:util';
import { RELEASES, type Release } from '../engine/index.ts';
import { LOOPBACK, USUAL_PORT } from './locations.ts';

const USUAL_BASE = `http://${LOOPBACK}:${USUAL_PORT}/`;

const LAST_SEED = 2 ** 32 - 1;

export const USAGE = `Usage:
  wherebytes [--port N]             start a local server for the playground
  wherebytes run PATH [options]     run a program in the terminal
  wherebytes test [PATH] [options]  run the tests of a file or a project, by default the current folder
  wherebytes open PATH [options]    serve the playground, and open PATH in it, at its finding
  wherebytes fix PATH [--write]     print a checked edit as a unified diff, or apply it
  wherebytes link PATH [options]    make a link to PATH
  wherebytes --version              print the version

PATH is a file of Zig, a folder with a build.zig, or - for standard input.

Options of run and test:
  --json              print the report as JSON, and nothing else
  --deny-warnings     exit with 1 if there is any finding
  --svg OUT           (run) write a picture of the finding, or of the end, to the file OUT

Options of the others:
  --port N            (open) the playground's port
  --write             (fix) change the file, and print no diff
  --base URL          (link) the playground's address (default ${USUAL_BASE})

Options of all five:
  --zig V             ${RELEASES[0]} to ${RELEASES.at(-1)}, or auto (default): the newest that takes the program
  --test              run tests in place of main
  --test-filter TEXT  only the tests whose name has TEXT; may be repeated
  --arg TEXT          add an argument of the program; may be repeated
  --stdin PATH        the program's standard input
  --stdin-by-line     it arrives a line at a time, as from a terminal
  --file NAME=PATH    give the program the file or folder PATH as NAME; may be repeated
  --module NAME=PATH  the root file of a named module; may be repeated
  --step NAME         in a folder: the step of build.zig, or the program, to run
  -DNAME=VALUE        in a folder: set an option of build.zig; may be repeated
  --keep-going        don't stop at a memory fault: report it, and use the stale bytes
  --schedule N        the seed of the threads' order; 0 (default) runs a thread when its parent blocks
  --schedules N       try seeds until one has a finding, at most N, and report that one
  --max-steps N       raise or lower the step limit, which holds for each test
`;

/** A wrong call, as opposed to a wrong snippet. */
export class UsageError extends Error {}

/** What to run, and how. */
export interface Inputs {
  path: string;
  zig: Release | 'auto';
  test: boolean;
  keepGoing: boolean;
  stdinPath: string | undefined;
  stdinByLine: boolean;
  filePaths: [name: string, path: string][];
  modulePaths: [name: string, path: string][];
  args: string[];
  testFilter: string[];
  step: string | undefined;
  buildOptions: [name: string, value: string][];
  maxSteps: number | undefined;
  schedule: number | undefined;
  schedules: number | undefined;
}

export interface Reporting {
  json: boolean;
  denyWarnings: boolean;
}

export interface RunCommand extends Inputs, Reporting {
  kind: 'run';
  svgPath: string | undefined;
}

export interface TestCommand extends Inputs, Reporting {
  kind: 'test';
}

export interface OpenCommand extends Inputs {
  kind: 'open';
  port: number | undefined;
}

export interface FixCommand extends Inputs {
  kind: 'fix';
  write: boolean;
}

export interface LinkCommand extends Inputs {
  kind: 'link';
  base: string;
}

export type Command =
  | RunCommand
  | TestCommand
  | OpenCommand
  | FixCommand
  | LinkCommand
  | { kind: 'serve'; port: number | undefined }
  | { kind: 'help' | 'version' };

/** Such a value may start with a dash, as `--arg --help` does. */
function joinTexts(args: string[]): string[] {
  const joined: string[] = [];
  for (let index = 0; index < args.length; index++) {
    const takesText = (args[index] === '--arg' || args[index] === '--test-filter') && index + 1 < args.length;
    joined.push(takesText ? `${args[index]}=${args[++index]}` : args[index]);
  }
  return joined;
}

export function parseCommand(given: string[]): Command {
  const args = joinTexts(given);
  if (args.includes('--help') || args.includes('-h')) return { kind: 'help' };
  if (args[0] === '--version') return { kind: 'version' };
  if (args[0] === 'run') return parseRun(args.slice(1));
  if (args[0] === 'test') return parseTest(args.slice(1));
  if (args[0] === 'open') return parseOpen(args.slice(1));
  if (args[0] === 'fix') return parseFix(args.slice(1));
  if (args[0] === 'link') return parseLink(args.slice(1));
  const { values, positionals } = parseOptions(args, { port: { type: 'string' } });
  if (positionals.length > 0) throw new UsageError(`unknown command '${positionals[0]}'`);
  return { kind: 'serve', port: parseInteger('--port', values.port, 0, 65535) };
}

const INPUT_OPTIONS = {
  zig: { type: 'string', default: 'auto' },
  test: { type: 'boolean', default: false },
  'keep-going': { type: 'boolean', default: false },
  stdin: { type: 'string' },
  'stdin-by-line': { type: 'boolean', default: false },
  file: { type: 'string', multiple: true, default: [] as string[] },
  module: { type: 'string', multiple: true, default: [] as string[] },
  arg: { type: 'string', multiple: true, default: [] as string[] },
  'test-filter': { type: 'string', multiple: true, default: [] as string[] },
  step: { type: 'string' },
  option: { type: 'string', short: 'D', multiple: true, default: [] as string[] },
  'max-steps': { type: 'string' },
  schedule: { type: 'string' },
  schedules: { type: 'string' },
} as const;

const REPORTING_OPTIONS = {
  json: { type: 'boolean', default: false },
  'deny-warnings': { type: 'boolean', default: false },
} as const;

function parseInputs(
  name: string,
  { values, positionals }: ReturnType<typeof parseOptions<typeof INPUT_OPTIONS>>,
): Inputs {
  const advice = positionals.length > 1 ? `; give each of the program's arguments with --arg` : '';
  if (positionals.length !== 1) throw new UsageError(`${name} takes one FILE or folder${advice}`);
  const zig = [...RELEASES, 'auto' as const].find((choice) => choice === values.zig);
  if (!zig) throw new UsageError(`--zig takes ${RELEASES.join(', ')} or auto, not '${values.zig}'`);
  if (positionals[0] === '-' && values.stdin === '-') {
    throw new UsageError("standard input can't be both the snippet and --stdin");
  }
  return {
    path: positionals[0],
    zig,
    test: values.test || values['test-filter'].length > 0,
    keepGoing: values['keep-going'],
    stdinPath: values.stdin,
    stdinByLine: values['stdin-by-line'],
    filePaths: values.file.map((option) => parseNamedPath('--file', option)),
    modulePaths: values.module.map((option) => parseNamedPath('--module', option)),
    args: values.arg,
    testFilter: values['test-filter'],
    step: values.step,
    buildOptions: values.option.map(parseBuildOption),
    maxSteps: parseInteger('--max-steps', values['max-steps'], 1, Number.MAX_SAFE_INTEGER),
    schedule: parseInteger('--schedule', values.schedule, 0, LAST_SEED),
    schedules: parseInteger('--schedules', values.schedules, 1, LAST_SEED),
  };
}

function parseRun(args: string[]): RunCommand {
  const parsed = parseOptions(args, { ...INPUT_OPTIONS, ...REPORTING_OPTIONS, svg: { type: 'string' } });
  const { json, 'deny-warnings': denyWarnings, svg: svgPath } = parsed.values;
  return { kind: 'run', ...parseInputs('run', parsed), json, denyWarnings, svgPath };
}

function parseTest(args: string[]): TestCommand {
  const { values, positionals } = parseOptions(args, { ...INPUT_OPTIONS, ...REPORTING_OPTIONS });
  const inputs = parseInputs('test', { values, positionals: positionals.length > 0 ? positionals : ['.'] });
  return { kind: 'test', ...inputs, test: true, json: values.json, denyWarnings: values['deny-warnings'] };
}

function parseOpen(args: string[]): OpenCommand {
  const parsed = parseOptions(args, { ...INPUT_OPTIONS, port: { type: 'string' } });
  return { kind: 'open', ...parseInputs('open', parsed), port: parseInteger('--port', parsed.values.port, 0, 65535) };
}

function parseFix(args: string[]): FixCommand {
  const parsed = parseOptions(args, { ...INPUT_OPTIONS, write: { type: 'boolean', default: false } });
  const [inputs, { write }] = [parseInputs('fix', parsed), parsed.values];
  if (write && inputs.path === '-') throw new UsageError("--write needs a file, and can't change standard input");
  return { kind: 'fix', ...inputs, write };
}

function parseLink(args: string[]): LinkCommand {
  const parsed = parseOptions(args, { ...INPUT_OPTIONS, base: { type: 'string', default: USUAL_BASE } });
  const { base } = parsed.values;
  if (!/^https?:\/\//i.test(base) || !URL.canParse(base)) {
    throw new UsageError(`--base takes an address that starts with http:// or https://, not '${base}'`);
  }
  return { kind: 'link', ...parseInputs('link', parsed), base: new URL(base).href };
}

function parseOptions<const Options extends ParseArgsConfig['options']>(args: string[], options: Options) {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.split(/\.\s/)[0]);
  }
}

function parseNamedPath(option: string, text: string): [name: string, path: string] {
  const match = /^([^=]+)=(.+)$/s.exec(text);
  if (!match) throw new UsageError(`${option} takes NAME=PATH, not '${text}'`);
  return [match[1], match[2]];
}

/** As for `zig build`, a name alone turns a flag on. */
function parseBuildOption(text: string): [name: string, value: string] {
  const [name, ...value] = text.split('=');
  return [name, value.length > 0 ? value.join('=') : 'true'];
}

function parseInteger(option: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  const value = /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new UsageError(`${option} takes a whole number from ${least} to ${most}, not '${text}'`);
}
