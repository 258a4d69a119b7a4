import { proxy } from 'comlink';
import { create } from 'zustand';
import { NO_DETAILS } from '../../core/crate/details';
import { stemOf } from '../../core/files/input-file';
import { finding, isError } from '../../core/findings/finding';
import { distinctUploadName, type TableFormat, uploadName } from '../../core/table/table';
import type { Output, Written } from '../../worker/write-output';
import { text, useSettings } from '../shared/language';
import { pickTarget, removeIfEmpty } from '../shared/pick-target';
import { saveFile } from '../shared/save-file';
import { toast } from '../shared/toast';
import { currentTable, isTableEdited, useBatch } from './batch';
import { callWorker, settled } from './bridge/bridge';
import { areFilesUnchanged } from './originals';
import { showView } from './session';
import { verifyZips } from './verifying';

interface OutputState {
  dialog?: 'invoices' | 'upload';
  /** The file being written. Clearing it cancels the work. */
  job?: { name: string; fraction: number };
}

export const useOutput = create<OutputState>(() => ({}));
export const closeOutputDialog = (): void => useOutput.setState({ dialog: undefined });

/** `bytes` is about how large the output will be, where it can be large. */
export async function download(name: string, output: Output, bytes = 0): Promise<void> {
  if (!(await areFilesUnchanged())) return closeOutputDialog();
  const target = useOutput.getState().job ? null : await pickTarget(name, bytes);
  if (target === null) return;
  useOutput.setState({ job: { name, fraction: 0 } });
  const goOn = (fraction: number): boolean => {
    useOutput.setState(({ job }) => ({ job: job && { name, fraction } }));
    return useOutput.getState().job !== undefined;
  };
  const written = await callWorker((api) => api.write(output, proxy(goOn), target), { isRepeatable: false }).catch(
    (failure: unknown): Written => ({
      failure: finding('output-failed', { reason: String(failure) }),
    }),
  );
  const isWanted = useOutput.getState().job !== undefined;
  useOutput.setState({ job: undefined });
  verifyZips();
  if (!('failure' in written || 'isCancelled' in written) && (isWanted || target)) {
    if (written.blob) saveFile(name, written.blob);
    toast(text('downloaded', { name: target?.name ?? name }));
    return;
  }
  if (target) await removeIfEmpty(target);
  if ('failure' in written) {
    closeOutputDialog();
    useBatch.setState({ notices: [{ file: name, ...written.failure }] });
  } else toast(text('cancelled'));
}

const tableStem = (): string =>
  stemOf(useBatch.getState().draft.table?.origin.name ?? 'template').replace(/^smarttable_/, '');

export async function showUploadDialog(): Promise<void> {
  if (await areFilesUnchanged()) useOutput.setState({ dialog: 'upload' });
}

/** A cleaned workbook lacks the other sheets and the colours, and a table with rows left out lacks those, so neither takes the original's name. */
export function cleanedName(format: TableFormat, leavesRowsOut: boolean): string {
  const { name = '', sheet } = currentTable()?.origin ?? {};
  const usual = uploadName(name, format);
  return usual === name && (sheet !== undefined || leavesRowsOut) ? distinctUploadName(name, format) : usual;
}

export async function downloadInvoices(validOnly: boolean): Promise<void> {
  const { dialect, includeFiles, language } = useSettings.getState();
  const isTableAsDropped = !isTableEdited(useBatch.getState());
  const { includesCrate, crateDetails: typed = NO_DETAILS } = useBatch.getState();
  const crateDetails = includesCrate ? typed : undefined;
  closeOutputDialog();
  if (crateDetails && (await callWorker((api) => api.checkDetails(crateDetails))).some(isError)) {
    showView('viewCrate');
    toast(text('mendDetails'));
    return;
  }
  return download(
    `invoices_${tableStem()}.zip`,
    {
      kind: 'divided',
      dialect,
      includeFiles,
      language,
      validOnly,
      isTableAsDropped,
      cleanedName: cleanedName(currentTable()?.origin.format ?? 'xlsx', validOnly),
      crateDetails,
    },
    includeFiles ? await callWorker((api) => api.dataBytes()) : 0,
  );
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
