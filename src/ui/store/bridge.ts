import { wrap } from 'comlink';
import type { WorkerApi } from '../../worker/api';
import CheckWorker from '../../worker/main?worker';

/** comlink's own `Remote` turns a promise of a union into a union of promises. */
export type Api = {
  [Name in keyof WorkerApi]: (...args: Parameters<WorkerApi[Name]>) => Promise<Awaited<ReturnType<WorkerApi[Name]>>>;
};

let api: Api | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Calls run one at a time and in order, so a reply can never overtake a newer one. */
export function callWorker<Result>(call: (api: Api) => Promise<Result>): Promise<Result> {
  const result = queue.then(() => call((api ??= wrap<WorkerApi>(new CheckWorker()))));
  queue = result.catch(() => undefined);
  return result;
}

/** Resolves once the worker has caught up with everything asked of it so far. */
export const settled = (): Promise<unknown> => queue;
