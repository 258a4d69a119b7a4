import { finding } from '../../../core/findings/finding';
import { useBatch } from '../batch';
import { useCrateCheck } from '../crate-check';
import { type Api, Connection, WorkerEnded } from './connection';

const MOST_CRASHES_IN_A_CALL = 2;

/** The patterns that hung a worker. Later workers do not run them. */
const endlessPatterns: string[] = [];
let connection: Connection | undefined;
/** Set once a worker has ended, until the next one has been told what the page has open. */
let isBehind = false;
let rebuilds = 0;
let unfinished = 0;
let queue: Promise<unknown> = Promise.resolve();

function onEnd({ why: { pattern, isCancelled } }: WorkerEnded): void {
  [connection, isBehind] = [undefined, true];
  if (pattern !== undefined) endlessPatterns.push(pattern);
  else if (!isCancelled) useBatch.setState({ notices: [finding('worker-restarted', {})] });
}

export function connect(): Connection {
  return (connection ??= new Connection(
    (loadProgress) => useBatch.getState().isLoading && useBatch.setState({ loadProgress }),
    onEnd,
  ));
}

/** The store holds everything that the user gave and wrote, so a fresh worker can derive the rest again. */
async function catchUp(api: Api): Promise<void> {
  const { files, draft, overview, visibleRows } = useBatch.getState();
  const crate = useCrateCheck.getState().files;
  rebuilds++;
  void api.skipPatterns(endlessPatterns);
  const checked = overview && (await api.open(files, draft, visibleRows));
  if (checked && useBatch.getState().draft === draft) useBatch.setState(checked);
  if (crate) await api.openCrate(crate);
  isBehind = false;
}

/** Counts the times that a fresh worker was given the page's whole draft. */
export const rebuildCount = (): number => rebuilds;

async function attempt<Result>(
  call: (api: Api, isRetry: boolean) => Promise<Result>,
  isRepeatable: boolean,
): Promise<Result> {
  for (let crashes = 0, isRetry = false; ; isRetry = true) {
    try {
      const current = connect();
      if (isBehind) await current.run(catchUp);
      return await current.run((api) => call(api, isRetry));
    } catch (failure) {
      if (!(failure instanceof WorkerEnded) || failure.why.isCancelled || !isRepeatable) throw failure;
      if (failure.why.pattern === undefined && ++crashes === MOST_CRASHES_IN_A_CALL) throw failure;
    }
  }
}

/** Calls run one at a time and in order, so a reply can never overtake a newer one. If the worker ends, a fresh one takes the call. */
export function callWorker<Result>(
  call: (api: Api, isRetry: boolean) => Promise<Result>,
  { isRepeatable = true } = {},
): Promise<Result> {
  // An idle worker starts at once, and so works while React draws.
  const result = unfinished++ === 0 ? attempt(call, isRepeatable) : queue.then(() => attempt(call, isRepeatable));
  queue = result.catch(() => undefined).then(() => unfinished--);
  return result;
}

/** For a call that nobody waits for. If it fails, the worker can no longer be trusted to match the page. */
export function tellWorker(call: (api: Api) => Promise<void>): void {
  callWorker(call).catch((failure: unknown) => failure instanceof WorkerEnded || connection?.end());
}

export const stopWorker = (): void => connection?.end({ isCancelled: true });

/** Resolves once the worker has caught up with everything asked of it so far. */
export const settled = (): Promise<unknown> => queue;
