import { proxy } from 'comlink';
import { create } from 'zustand';
import { findingOfFailure } from '../../core/findings/finding';
import { isSchemaFile } from '../../core/intake/crate-signs';
import type { CrateReport } from '../../worker/crate-api';
import { type PageInput, useBatch } from './batch';
import { callWorker } from './bridge/bridge';

/** A crate that is open for checking. It lies over the batch, which stays as it is. */
interface CrateCheck {
  files?: PageInput[];
  report?: CrateReport;
  /** There while a check runs. Clearing it cancels the check. */
  progress?: number;
}

export const useCrateCheck = create<CrateCheck>(() => ({}));

export const closeCrate = (): void =>
  useCrateCheck.setState({ files: undefined, report: undefined, progress: undefined });

export async function runCrateCheck(chosen?: number[]): Promise<void> {
  useCrateCheck.setState({ progress: 0, report: undefined });
  const goOn = (progress: number): boolean => {
    useCrateCheck.setState((state) => (state.progress === undefined ? state : { progress }));
    return useCrateCheck.getState().progress !== undefined;
  };
  const report = await callWorker((api) => api.checkCrate(chosen, proxy(goOn))).catch((failure: unknown) => {
    useBatch.setState({ notices: [findingOfFailure(failure)] });
    return undefined;
  });
  useCrateCheck.setState({ progress: undefined, report });
}

/** Takes a drop that is a crate, or that adds schemas to the open one. Answers whether it was. */
export async function takeCrate(inputs: PageInput[], isCrate?: boolean): Promise<boolean> {
  const { files: open = [] } = useCrateCheck.getState();
  const addsSchemas = open.length > 0 && inputs.every(isSchemaFile);
  if (!addsSchemas && !(isCrate ?? (await callWorker((api) => api.isCrate(inputs))))) return false;
  const kept = open.filter(
    (file) => (addsSchemas || isSchemaFile(file)) && !inputs.some(({ path }) => path === file.path),
  );
  const files = [...kept, ...inputs];
  useCrateCheck.setState({ progress: undefined });
  const notices = await callWorker((api) => api.openCrate(files));
  useBatch.setState({ notices });
  if (notices.length === 0) {
    useCrateCheck.setState({ files });
    void runCrateCheck();
  }
  return true;
}
