import { finding } from '../../core/findings/finding';
import { findingOfFailure, isLoadFailure } from '../../core/findings/refusal';
import { showNotices, useBatch } from './batch';
import { Bridge, type Call } from './bridge/bridge';
import { type Api, WorkerEnded } from './bridge/connection';
import { startWorker } from './bridge/start-worker';
import { useSession } from './session';

/** The store holds everything that the user gave and wrote, so a fresh worker can derive the rest again. */
async function catchUp(api: Api): Promise<void> {
  const { files, draft, overview, visibleRows } = useBatch.getState();
  const crateFiles = useSession.getState().crate.files;
  await api.setUploads(useSession.getState().uploadFacts, visibleRows);
  const checked = overview && (await api.open(files, draft, visibleRows));
  if (checked && useBatch.getState().draft === draft) useBatch.setState(checked);
  if (crateFiles) await api.openCrate(crateFiles);
}

function onProgress(loadProgress: number): void {
  if (useBatch.getState().isLoading) useBatch.setState({ loadProgress });
}

export const bridge = new Bridge({
  startWorker,
  catchUp,
  onProgress,
  onCrash: (hadStarted) => showNotices([finding(hadStarted ? 'worker-restarted' : 'app-not-loaded', {})]),
});

export const callWorker = <Result>(call: Call<Result>): Promise<Result> => bridge.inTurn(() => bridge.ask(call));

/** For a call that nobody waits for. If it fails, the worker can no longer be trusted to match the page. */
export function tellWorker(call: (api: Api) => Promise<void>): void {
  callWorker(call).catch((failure: unknown) => {
    if (isLoadFailure(failure)) showNotices([findingOfFailure(failure)]);
    else if (!(failure instanceof WorkerEnded)) bridge.end();
  });
}

export const stopWorker = (): void => bridge.end({ isCancelled: true });
