import { type Remote, wrap } from 'comlink';
import type { RunRequest } from '../../../engine/index.ts';
import { type Download, DownloadError, type DownloadNews, outageOf } from './downloads.ts';
import type { Progress, Session } from './session.ts';

/** How long an edit waits for the run before it to yield. A new worker must analyse std again. */
const PATIENCE_AFTER_EDIT = 4000;
/** How long any one answer may take before the worker counts as dead. */
const PATIENCE = 90_000;
/** How long to wait before each further try of a download. */
const RETRY_PAUSES = [500, 2000];

type DownloadListener = (download: Download | null) => void;

export function startWorker(): Worker {
  return new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module', name: document.baseURI });
}

class Connection {
  private readonly worker = startWorker();
  private readonly session = wrap<Session>(this.worker);
  private readonly waiting = new Set<(reason: Error) => void>();
  download: Download | null = { of: 'engine' };
  isClosed = false;

  constructor(private readonly onDownload: DownloadListener) {
    onDownload(this.download);
    this.worker.addEventListener('message', ({ data }: MessageEvent<Partial<DownloadNews>>) => {
      if (data.download !== undefined) onDownload((this.download = data.download));
    });
    // A script that didn't arrive gives no message.
    this.worker.addEventListener('error', ({ message }) => (message ? this.close(new Error(message)) : this.giveUp()));
  }

  private giveUp(): void {
    const hasLoaded = this.download?.of !== 'engine';
    this.close(
      hasLoaded ? new Error('the engine stopped answering') : new DownloadError('The engine could not be fetched.'),
    );
  }

  async ask<Answer>(question: (session: Remote<Session>) => Promise<Answer>): Promise<Answer> {
    if (this.isClosed) throw new Error('the engine has stopped');
    // The worker times its own downloads.
    const timer = setInterval(() => this.download?.of !== 'std' && this.giveUp(), PATIENCE);
    return new Promise<Answer>((resolve, reject) => {
      this.waiting.add(reject);
      question(this.session)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    }).finally(() => clearInterval(timer));
  }

  close(reason: Error): void {
    this.isClosed = true;
    this.worker.terminate();
    for (const reject of this.waiting) reject(reason);
    this.onDownload((this.download = null));
  }
}

/** The engine in its worker. The worker stays warm across runs, and is replaced if it hangs or dies. */
export class EngineClient {
  private connection: Connection;
  private generation = 0;
  private working: Promise<unknown> | null = null;

  constructor(private readonly onDownload: DownloadListener) {
    this.connection = new Connection(onDownload);
  }

  /** From now on, the run under way reports nothing and answers nothing. */
  cancel(): void {
    this.generation++;
  }

  /** Resolves when the run has ended or was cancelled; rejects if the engine failed. */
  async run(
    request: RunRequest,
    onProgress: (progress: Progress) => Promise<void>,
    wantsComptime?: boolean,
  ): Promise<void> {
    const generation = ++this.generation;
    const { connection } = this;
    const replace = (): void => connection.close(new Error('an edit replaced the run'));
    // A new worker would have to begin a slow download again.
    const timer = setInterval(() => connection.download ?? replace(), PATIENCE_AFTER_EDIT);
    // An unused worker may still be loading. Any other must finish what it is doing, and then answer.
    if (this.working) await this.working.then(() => Promise.allSettled([connection.ask((session) => session.ping())]));
    clearInterval(timer);
    if (generation !== this.generation) return;

    await this.withRetries(() => {
      if (this.connection.isClosed) this.connection = new Connection(this.onDownload);
      return this.work((session) => session.start(request, wantsComptime));
    });
    while (generation === this.generation) {
      const progress = await this.withRetries(() => this.work((session) => session.advance()));
      if (progress) await onProgress(progress);
      if (progress?.report || progress?.comptime?.isShown) return;
    }
  }

  /** Asks about the current run; resolves to undefined if that was cancelled meanwhile. */
  async ask<Answer>(question: (session: Remote<Session>) => Promise<Answer>): Promise<Answer | undefined> {
    const { generation } = this;
    try {
      const answer = await this.connection.ask(question);
      return generation === this.generation ? answer : undefined;
    } catch (error) {
      if (generation === this.generation) throw error;
      return undefined;
    }
  }

  /** Compiling and running both take up where a download failed. */
  private async withRetries<Answer>(attempt: () => Promise<Answer | undefined>): Promise<Answer | undefined> {
    const { generation } = this;
    for (const pause of RETRY_PAUSES) {
      try {
        return await attempt();
      } catch (error) {
        if (!outageOf(error)) throw error;
      }
      this.onDownload({ of: 'std', hasFailed: true });
      await new Promise((resolve) => setTimeout(resolve, pause));
      this.onDownload(this.connection.download);
      if (generation !== this.generation) return undefined;
    }
    return attempt();
  }

  private work<Answer>(question: (session: Remote<Session>) => Promise<Answer>): Promise<Answer | undefined> {
    const answer = this.ask(question);
    this.working = Promise.allSettled([answer]);
    return answer;
  }
}
