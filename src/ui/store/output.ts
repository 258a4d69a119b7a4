import { NO_DETAILS } from '../../core/crate/details';
import { stemOf } from '../../core/files/input-file';
import { finding, isError } from '../../core/findings/finding';
import { setupFileName } from '../../core/intake/sources/setup';
import { type LogFile, logFileOf, type TableFormat } from '../../core/table/table';
import { distinctUploadName, NAME_PREFIX, uploadName, wholeTableName } from '../../core/table/table-name';
import { lacksKeys } from '../../core/views/next-step';
import type { Output, Written } from '../../worker/write-output';
import { confirm } from '../shared/confirm';
import { currentLanguage, text } from '../shared/language';
import { pickTarget, removeIfEmpty } from '../shared/pick-target';
import { saveFile } from '../shared/save-file';
import { toast } from '../shared/toast';
import { currentTable, isTableEdited, keepSavedTable, showNotices, useBatch } from './batch';
import { goOnWhile } from './bridge/go-on';
import { areFilesUnchanged } from './originals';
import { closeDialog, openDialog, showView, useSession } from './session';
import { newId } from './snapshot';
import { noteUpload, refreshUploads } from './uploads';
import { verifyZips } from './verifying';
import { bridge, callWorker } from './worker';

const isWriting = (): boolean => useSession.getState().job !== undefined;
export const endWriting = (): void => useSession.setState({ job: undefined });

async function write(name: string, output: Output, target?: FileSystemFileHandle): Promise<Written> {
  const id = newId();
  const isWanted = (): boolean => useSession.getState().job?.id === id;
  const report = (fraction: number): void => useSession.setState({ job: { id, name, fraction } });
  report(0);
  const goOn = goOnWhile(isWanted, report);
  const written = await bridge
    .inTurn(() => bridge.ask((api) => api.write(output, goOn, target), { isRepeatable: false }))
    .catch((failure: unknown): Written => ({ failure: finding('output-failed', { reason: String(failure) }) }));
  // A file that is already in its place on disk cannot be taken back.
  const isTooLate = !isWanted() && !target && !('failure' in written);
  if (isWanted()) endWriting();
  verifyZips();
  return isTooLate ? { isCancelled: true } : written;
}

/** `bytes` is about how large the output will be, where it can be large. */
export async function download(name: string, output: Output, bytes = 0): Promise<void> {
  if (output.kind !== 'wholeTable' && !(await areFilesUnchanged())) {
    closeDialog();
    return;
  }
  if (isWriting()) return;
  const target = await pickTarget(name, bytes);
  if (target === 'declined') return;

  const written = await write(name, output, target);
  if ('failure' in written || 'isCancelled' in written) {
    if (target) await removeIfEmpty(target);
    if ('failure' in written) {
      closeDialog();
      showNotices([{ file: name, ...written.failure }]);
    } else toast(text('cancelled'));
    return;
  }
  if (output.kind === 'upload') await noteUpload(output.validOnly, output.upload);
  const isTable = output.kind === 'wholeTable' || (output.kind === 'upload' && name.startsWith(NAME_PREFIX));
  if (written.blob && isTable) keepSavedTable({ id: newId(), path: name, data: written.blob });
  if (written.blob) saveFile(name, written.blob);
  const told = text('downloaded', { name: target?.name ?? name });
  toast(output.kind === 'divided' ? `${told} — ${text('invoicesAreForChecking')}` : told);
}

/** Outputs are named after the researcher's own file, so that they are known again when they are dropped back. */
function logFile(): LogFile {
  const table = currentTable();
  return table ? logFileOf(table) : { name: '' };
}

/** For the user to keep. Unlike an upload table, it is not taken for an upload. */
export async function saveWholeTable(): Promise<void> {
  const format = await callWorker((api) => api.wholeTableFormat());
  if (
    format === 'csv' &&
    !(await confirm({ title: 'saveAsCsvTitle', body: 'saveAsCsvBody', action: 'saveAsCsvAction' }))
  )
    return;
  if (format) await download(wholeTableName(logFile().name, format), { kind: 'wholeTable', format });
}

const tableStem = (): string => stemOf(logFile().name || 'template').replace(/^smarttable_/, '');

export async function showUploadDialog(): Promise<void> {
  const { overview } = useBatch.getState();
  await refreshUploads();
  if (await areFilesUnchanged()) openDialog(overview && lacksKeys(overview) ? 'mapColumns' : 'upload');
}

/** A cleaned workbook lacks the other sheets and the colours, and a table with rows left out lacks those, so neither takes the original's name. */
export function cleanedName(format: TableFormat, leavesRowsOut: boolean): string {
  const { name, sheet } = logFile();
  const usual = uploadName(name, format);
  const isPart = leavesRowsOut || Boolean(useBatch.getState().overview?.past.leftOut);
  return usual === name && (sheet !== undefined || isPart) ? distinctUploadName(name, format) : usual;
}

export async function downloadInvoices(validOnly: boolean): Promise<void> {
  const { dialect, includeFiles } = useSession.getState();
  const language = currentLanguage();
  const isTableAsDropped = !isTableEdited(useBatch.getState());
  const { includesCrate, crateDetails: typed } = useBatch.getState();
  const details = (includesCrate ?? typed) ? (typed ?? NO_DETAILS) : undefined;
  closeDialog();
  const isFinished = details && !(await callWorker((api) => api.checkDetails(details))).some(isError);
  if (includesCrate && !isFinished) {
    showView('viewCrate');
    toast(text('mendDetails'));
    return;
  }
  const crateDetails = isFinished ? details : undefined;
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
  await bridge.settled();
  if (useBatch.getState().overview?.counts.error) openDialog('invoices');
  else await downloadInvoices(false);
}

export function downloadReport(): Promise<void> {
  return download(`findings_${tableStem()}.csv`, { kind: 'report', language: currentLanguage() });
}

export async function saveSetupFile(): Promise<void> {
  const { name, file } = await callWorker((api) => api.setupFile(useBatch.getState().crateDetails));
  saveFile(setupFileName(name), file);
}
