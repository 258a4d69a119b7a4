import { proxy } from 'comlink';
import { create } from 'zustand';
import { NO_DETAILS } from '../../core/crate/details';
import { findingOfFailure, isError } from '../../core/findings/finding';
import { stemOf } from '../../core/intake/input-file';
import type { Output, Written } from '../../worker/api';
import { saveFile } from '../shared/save-file';
import { toast } from '../shared/toast';
import { isTableEdited, useBatch } from '../store/batch';
import { callWorker, settled } from '../store/bridge';
import { text, useSettings } from '../store/settings';
import { showView } from '../store/tabs';

interface OutputState {
  dialog?: 'invoices' | 'upload';
  /** The file being written. Clearing it cancels the work. */
  job?: { name: string; fraction: number };
}

export const useOutput = create<OutputState>(() => ({}));
export const closeOutputDialog = (): void => useOutput.setState({ dialog: undefined });

export async function download(name: string, output: Output): Promise<void> {
  if (useOutput.getState().job) return;
  useOutput.setState({ job: { name, fraction: 0 } });
  const goOn = (fraction: number): boolean => {
    useOutput.setState(({ job }) => ({ job: job && { name, fraction } }));
    return useOutput.getState().job !== undefined;
  };
  const written = await callWorker<Written>((api) => api.write(output, proxy(goOn))).catch((failure: unknown) => ({
    failure: findingOfFailure(failure),
  }));
  const isWanted = useOutput.getState().job !== undefined;
  useOutput.setState({ job: undefined });
  if ('failure' in written) {
    closeOutputDialog();
    useBatch.setState({ notices: [written.failure] });
  } else if ('blob' in written && isWanted) {
    saveFile(name, written.blob);
    toast(text('downloaded', { name }));
  } else toast(text('cancelled'));
}

const tableStem = (): string =>
  stemOf(useBatch.getState().draft.table?.origin.name ?? 'template').replace(/^smarttable_/, '');

export async function downloadInvoices(validOnly: boolean): Promise<void> {
  const { dialect, includeFiles, language } = useSettings.getState();
  const isTableAsDropped = !isTableEdited(useBatch.getState());
  const { includesCrate, crateDetails: typed = NO_DETAILS } = useBatch.getState();
  const crateDetails = includesCrate ? typed : undefined;
  closeOutputDialog();
  if (crateDetails && (await callWorker((api) => api.checkDetails(crateDetails))).some(isError)) {
    showView('viewCrate');
    return toast(text('mendDetails'));
  }
  return download(`invoices_${tableStem()}.zip`, {
    kind: 'divided',
    dialect,
    includeFiles,
    language,
    validOnly,
    isTableAsDropped,
    crateDetails,
  });
}

/** Downloads at once, unless there are errors to decide about. */
export async function requestInvoices(): Promise<void> {
  await settled();
  if (useBatch.getState().overview?.counts.error) useOutput.setState({ dialog: 'invoices' });
  else await downloadInvoices(false);
}

export function downloadReport(): Promise<void> {
  return download(`findings_${tableStem()}.csv`, { kind: 'report', language: useSettings.getState().language });
}
