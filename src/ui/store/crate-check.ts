import { findingOfFailure } from '../../core/findings/refusal';
import { isSchemaFile } from '../../core/intake/crate-signs';
import { type PageInput, showNotices, useBatch } from './batch';
import { goOnWhile } from './bridge/go-on';
import { type CrateCheck, useSession } from './session';
import { newId } from './snapshot';
import { bridge, callWorker } from './worker';

const update = (change: CrateCheck): void => useSession.setState(({ crate }) => ({ crate: { ...crate, ...change } }));

export const closeCrate = (): void => useSession.setState({ crate: {} });
export const cancelCrateCheck = (): void => update({ progress: undefined });

export async function runCrateCheck(chosen?: number[]): Promise<void> {
  const checkId = newId();
  const isLatest = (): boolean => useSession.getState().crate.checkId === checkId;
  const { files } = useSession.getState().crate;
  update({ checkId, progress: 0, report: undefined });
  const goOn = goOnWhile(
    () => isLatest() && useSession.getState().crate.progress !== undefined,
    (progress) => update({ progress }),
  );
  const report = await callWorker((api) => api.checkCrate(chosen, goOn)).catch((failure: unknown) => {
    showNotices([findingOfFailure(failure)]);
    return undefined;
  });
  if (isLatest() && useSession.getState().crate.files === files) update({ progress: undefined, report });
}

/** Takes a drop that is a crate, or that adds schemas to the open one. Answers whether it was. */
export async function takeCrate(inputs: PageInput[], isCrate?: boolean): Promise<boolean> {
  const { files: open = [] } = useSession.getState().crate;
  const addsSchemas = open.length > 0 && inputs.every(isSchemaFile);
  if (!addsSchemas && !(isCrate ?? (await bridge.ask((api) => api.isCrate(inputs))))) return false;
  const kept = open.filter(
    (file) => (addsSchemas || isSchemaFile(file)) && !inputs.some(({ path }) => path === file.path),
  );
  const files = [...kept, ...inputs];
  update({ progress: undefined });
  const notices = await bridge.ask((api) => api.openCrate(files));
  useBatch.setState({ notices });
  if (notices.length === 0) {
    update({ files });
    void runCrateCheck();
  }
  return true;
}
