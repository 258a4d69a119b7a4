import { wrap } from 'comlink';
import { PATTERN_PATIENCE_MS } from '../../../core/batch/pattern-guard';
import type { WorkerApi } from '../../../worker/api';
import type { Signal } from '../../../worker/signals';

/** comlink's own `Remote` turns a promise of a union into a union of promises. */
export type Api = {
  [Name in keyof WorkerApi]: (...args: Parameters<WorkerApi[Name]>) => Promise<Awaited<ReturnType<WorkerApi[Name]>>>;
};

/** Why a worker ended. With no `pattern` and not cancelled, it crashed. */
export class WorkerEnded extends Error {
  constructor(readonly why: { pattern?: string; isCancelled?: boolean } = {}) {
    super('The background check stopped');
  }
}

/** One worker, watched for as long as it lives. */
export class Connection {
  readonly api: Api;
  ended?: WorkerEnded;
  /** False for a worker whose script never arrived. */
  hasStarted = false;

  private readonly waiting = new Set<(reason: WorkerEnded) => void>();
  private watchdog?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly worker: Worker,
    private readonly onProgress: (fraction: number) => void,
    private readonly onEnd: (reason: WorkerEnded) => void,
  ) {
    this.api = wrap<WorkerApi>(this.worker);
    for (const type of ['error', 'messageerror'])
      this.worker.addEventListener(type, (event) => {
        event.preventDefault();
        this.end();
      });
    this.worker.addEventListener(
      'message',
      ({ data }: MessageEvent<Signal | { signal?: undefined }>) => data.signal && this.hear(data),
    );
  }

  /** The work's result, unless the worker ends first. */
  run<Result>(work: (api: Api) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.ended) throw this.ended;
      this.waiting.add(reject);
      void work(this.api)
        .then(resolve, reject)
        .finally(() => this.waiting.delete(reject));
    });
  }

  end(why?: WorkerEnded['why']): void {
    if (this.ended) return;
    this.ended = new WorkerEnded(why);
    clearTimeout(this.watchdog);
    this.worker.terminate();
    for (const reject of this.waiting) reject(this.ended);
    this.onEnd(this.ended);
  }

  private hear(message: Signal): void {
    if (message.signal === 'started') this.hasStarted = true;
    else if (message.signal === 'progress') this.onProgress(message.fraction);
    else if (message.signal === 'lock') void navigator.locks.request(message.name, () => this.end());
    else {
      const { pattern } = message;
      clearTimeout(this.watchdog);
      if (pattern !== undefined) this.watchdog = setTimeout(() => this.end({ pattern }), PATTERN_PATIENCE_MS);
    }
  }
}
