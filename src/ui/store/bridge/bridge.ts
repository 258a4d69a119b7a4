import { type Api, Connection, WorkerEnded } from './connection';

const MOST_CRASHES_IN_A_CALL = 2;

/** `isRetry`: an earlier worker ended in this call, and took with it whatever it had been left to keep. */
export type Call<Result> = (api: Api, isRetry: boolean) => Promise<Result>;

export interface BridgeOwner {
  startWorker: () => Worker;
  /** Gives a fresh worker all that the page has open. */
  catchUp: (api: Api) => Promise<void>;
  onProgress: (fraction: number) => void;
  onCrash: (hadStarted: boolean) => void;
}

/** The page's one queue, and the worker behind it. A worker that ends is replaced. */
export class Bridge {
  /** Counts the times that a fresh worker was given the page's whole draft. */
  rebuilds = 0;
  private connection?: Connection;
  /** Set once a worker has ended, until the next one has caught up. */
  private isBehind = false;
  /** The patterns that hung a worker. Later workers do not run them. */
  private readonly endlessPatterns: string[] = [];
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  /** That of the task whose turn it is. */
  private signal?: AbortSignal;

  constructor(private readonly owner: BridgeOwner) {}

  connect(): Connection {
    const { startWorker, onProgress } = this.owner;
    this.connection ??= new Connection(startWorker(), onProgress, (reason) => this.onEnd(reason));
    return this.connection;
  }

  /** Tasks run one at a time and in order, so a reply can never overtake a newer one. Once `signal` aborts, the task's calls are cancelled. */
  inTurn<Result>(task: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
    const start = (): Promise<Result> => {
      this.signal = signal;
      return task();
    };
    // An idle worker starts at once, and so works while React draws.
    const isIdle = this.waiting === 0;
    this.waiting++;
    const result = isIdle ? start() : this.queue.then(start);
    this.queue = result.catch(() => undefined).then(() => this.waiting--);
    return result;
  }

  /** For a task whose turn it is. If the worker ends, a fresh one takes the call. */
  async ask<Result>(call: Call<Result>, { isRepeatable = true } = {}): Promise<Result> {
    let crashes = 0;
    for (let isRetry = false; ; isRetry = true) {
      if (this.signal?.aborted) throw new WorkerEnded({ isCancelled: true });
      try {
        const connection = this.connect();
        if (this.isBehind) await connection.run((api) => this.catchUp(api));
        return await connection.run((api) => call(api, isRetry));
      } catch (failure) {
        if (!(failure instanceof WorkerEnded) || failure.why.isCancelled || !isRepeatable) throw failure;
        if (failure.why.pattern === undefined) crashes++;
        if (crashes === MOST_CRASHES_IN_A_CALL) throw failure;
      }
    }
  }

  end(why?: WorkerEnded['why']): void {
    this.connection?.end(why);
  }

  /** Resolves once everything asked so far has had its turn. */
  settled(): Promise<unknown> {
    return this.queue;
  }

  private async catchUp(api: Api): Promise<void> {
    this.rebuilds++;
    void api.skipPatterns(this.endlessPatterns);
    await this.owner.catchUp(api);
    this.isBehind = false;
  }

  private onEnd({ why: { pattern, isCancelled } }: WorkerEnded): void {
    const hadStarted = this.connection?.hasStarted === true;
    this.connection = undefined;
    this.isBehind = true;
    if (pattern !== undefined) this.endlessPatterns.push(pattern);
    else if (!isCancelled) this.owner.onCrash(hadStarted);
  }
}
