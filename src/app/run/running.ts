/** Runs the program whenever it changes. */
import type { RunRequest } from '../../engine/index.ts';
import { changeSettings } from '../document/editing.ts';
import { sharedAsItIs } from '../document/snippets.ts';
import { getDocument, type Program } from '../document/state.ts';
import { watch } from '../ui/slice.ts';
import { engine, reportCrash, setRunAfter } from './engine.ts';
import { getRun } from './state.ts';
import type { Progress } from './worker/session.ts';

const TYPING_PAUSE = 250;
let timer: ReturnType<typeof setTimeout> | undefined;
let afterSlice: () => Promise<void>;

export function requestFor(program: Program): RunRequest {
  const { source, zig, wasAuto, entry, keepGoing, maxSteps, stdin, files, stdinByLine } = program;
  const encode = (content: string | Uint8Array): Uint8Array =>
    typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return {
    source,
    ...sharedAsItIs(program),
    ...(wasAuto && zig !== 'auto' ? { pinned: zig } : { zig }),
    keepGoing,
    originalOrder: program.schedule === undefined,
    maxSteps,
    test: entry !== 'main',
    onlyTest: typeof entry === 'number' ? entry : undefined,
    stdin: encode(stdin),
    stdinByLine,
    files: Object.fromEntries(files.filter((file) => file.name).map((file) => [file.name, encode(file.content)])),
  };
}

async function run(): Promise<void> {
  const { program } = getDocument();
  const onProgress = async (progress: Progress): Promise<void> => {
    const { report, testNames } = progress;
    if (typeof program.entry === 'number' && program.entry >= testNames.length && report?.outcome !== 'compile-error') {
      return changeSettings({ entry: 'main' });
    }
    setRunAfter({ is: 'progress', progress });
    await afterSlice();
  };
  await engine.run(requestFor(program), onProgress, program.isComptime).catch(reportCrash);
}

function restart(delay: number): void {
  engine.cancel();
  setRunAfter({ is: 'change' });
  clearTimeout(timer);
  timer = setTimeout(() => void run(), delay);
}

/** The next slice of a run waits for `onProgress`, so that its questions are answered first. */
export function runOnChange(onProgress: () => Promise<void>): void {
  afterSlice = onProgress;
  addEventListener('online', () => getRun().phase.is === 'cut-off' && runAgain());
  watch(
    () => ({ program: getDocument().program }),
    () => restart(getDocument().isTyped ? TYPING_PAUSE : 0),
  );
}

export function runAgain(): void {
  changeSettings({});
}

/** Ends the recording where it is. What was recorded can still be stepped. */
export function stop(): void {
  engine.cancel();
  setRunAfter({ is: 'stop' });
}
