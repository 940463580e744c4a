/** The page's way to the language service. Its worker starts with the first question. */
import { wrap } from 'comlink';

import type { LanguageService, Project } from '../../../engine/language/index.ts';
import { getDocument } from '../../document/state.ts';
import { requestFor } from '../../run/running.ts';
import { getRun } from '../../run/state.ts';
import { startWorker } from '../../run/worker/client.ts';
import type { LanguageHost } from '../../run/worker/language.ts';
import { watch } from '../../ui/slice.ts';

/** In milliseconds. A worker that takes longer is replaced. */
const PATIENCE = 90_000;

interface Connection {
  worker: Worker;
  service: Promise<LanguageService>;
  /** Rejects if the worker's script doesn't arrive. */
  failure: Promise<never>;
}

let connection: Connection | undefined;

function connect(): Connection {
  const worker = startWorker();
  const failure = new Promise<never>((_, reject) => worker.addEventListener('error', reject));
  return { worker, failure, service: wrap<LanguageHost>(worker).language() };
}

/** While an edited text has yet to run, the release that `auto` last chose. */
let lastRelease = getRun().report?.zig;
watch(getRun, ({ report }) => (lastRelease = report?.zig ?? lastRelease));

function currentProject(): Project {
  const { program } = getDocument();
  const files = program.files.filter(({ name }) => name.endsWith('.zig') || name.endsWith('.zon'));
  const { source, path, modules, files: contents } = requestFor({ ...program, files });
  return { source, path, modules, files: contents, release: program.zig === 'auto' ? lastRelease : program.zig };
}

/** Undefined if the service could not be reached. The next question tries again. */
export async function askService<Answer>(
  question: (service: LanguageService, project: Project) => Promise<Answer>,
): Promise<Answer | undefined> {
  const [used, project] = [(connection ??= connect()), currentProject()];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const silence = new Promise<never>((_, reject) => (timer = setTimeout(reject, PATIENCE)));
  try {
    return await Promise.race([used.service.then((service) => question(service, project)), used.failure, silence]);
  } catch (error) {
    console.warn('The language service did not answer.', error);
    used.worker.terminate();
    if (connection === used) connection = undefined;
    return undefined;
  } finally {
    clearTimeout(timer);
  }
}

export const UNREACHABLE = 'The editor’s help could not be fetched. Check the connection, and try again.';
