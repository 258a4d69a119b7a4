// The one way back into saved work: by its button, or by dropping its log.
import { uploadOfOutlines } from '../../../core/intake/sources/saved-upload';
import { storedUpload } from '../../../core/intake/sources/stored-upload';
import { applyEdit, type Draft } from '../../../core/table/edit';
import type { Step } from '../../../core/table/history';
import { remembering } from '../../../core/table/remembering';
import { areAlike, headingsOf, type LogFile, logFileOf } from '../../../core/table/table';
import { isCopyOf } from '../../../core/table/table-name';
import type { Read } from '../../../worker/answers';
import { text } from '../../shared/language';
import { toast } from '../../shared/toast';
import { type BatchState, EMPTY_BATCH, useBatch } from '../batch';
import { adoptEdit, load } from '../loading';
import { keepUpload, takeInUploads } from '../uploads';
import { bridge } from '../worker';
import { goOnWith, openBatchId, takeOver } from './autosave';
import { outlinesOfUploadedRows, parseSavedTable, rulesOfWaitingRows } from './migrations';
import { handedOutBySetups } from './old-setups';
import {
  type Claimed,
  FORMAT_VERSION,
  listBatches,
  readSavedFiles,
  restoredEdit,
  type SavedBatch,
  type SavedFiles,
} from './saved-batch';

async function draftOf({ batch, files }: Claimed): Promise<Pick<BatchState, 'draft' | 'done'>> {
  let draft: Draft = { table: files.table && parseSavedTable(await files.table.text()) };
  // One by one, so that they can still be undone.
  const done = (await Promise.all(batch.edits.map(restoredEdit))).map((edit): Step => {
    const applied = applyEdit(draft, edit);
    draft = applied.draft;
    return { edit, undo: applied.undo };
  });
  return { draft, done };
}

/** What an earlier release stored as decisions becomes facts, and questions where it cannot. */
async function migrate({ handedOut = [], savedAt }: SavedBatch): Promise<void> {
  const { draft, overview, visibleRows } = useBatch.getState();
  const { table } = draft;
  if (!table) return;
  const datasetId = overview?.sources.datasetId;
  const outlines = outlinesOfUploadedRows(table, [handedOut, ...(await handedOutBySetups(table, datasetId))]);
  for (const upload of uploadOfOutlines(outlines, savedAt, datasetId))
    await keepUpload(storedUpload(upload, headingsOf(table)));
  await takeInUploads();
  const waiting = remembering(draft, rulesOfWaitingRows(table));
  adoptEdit(await bridge.ask((api) => api.migrate(waiting, visibleRows)));
}

type SavedFile = SavedFiles['files'][number];

/** A private window stores only a reference to a file, which lapses when the file is moved or changed. */
async function withReadableData(file: SavedFile): Promise<SavedFile> {
  try {
    await file.data?.slice(0, 1).arrayBuffer();
    return file;
  } catch {
    return { ...file, data: undefined };
  }
}

/** Opens a saved batch, and gives it as it was stored. For a task whose turn it is. */
export async function openSaved(id: string): Promise<Claimed | undefined> {
  const claimed = await takeOver(id);
  if (!claimed) return undefined;
  const { batch, files: saved } = claimed;
  const { draft, done } = await draftOf(claimed);
  const stubs = await Promise.all(saved.files.map(withReadableData));
  const files = stubs.flatMap(({ data, ...stub }) => (data ? { ...stub, data } : []));
  const { overview, rowViews } = await bridge.ask((api) => api.open(files, draft, EMPTY_BATCH.visibleRows));
  goOnWith(batch, {
    ...EMPTY_BATCH,
    isLoading: true,
    arrivals: useBatch.getState().arrivals + 1,
    overview,
    rowViews,
    files,
    awaited: stubs.filter(({ data }) => !data),
    startTable: saved.table,
    savedTables: saved.savedTables ?? [],
    draft,
    done,
    crateDetails: batch.crateDetails,
    includesCrate: batch.includesCrate,
  });
  if (batch.version < FORMAT_VERSION) await migrate(batch);
  return claimed;
}

export function continueBatch(id: string): Promise<void> {
  return load(async () => {
    await takeInUploads();
    if (!(await openSaved(id))) toast(text('savedBatchGone'));
  });
}

/** The other batches that this release can open, newest first. A blocked store has none. */
export const usableBatches = async (): Promise<SavedBatch[]> =>
  (await listBatches().catch(() => [])).filter(({ id, version }) => version <= FORMAT_VERSION && id !== openBatchId());

/** Earlier releases kept the headings only with the table. */
async function logOf(batch: SavedBatch, droppedName: string): Promise<SavedBatch['log']> {
  const name = batch.title.replace(/ \([^()]*\)$/, '');
  if (batch.version === FORMAT_VERSION || !isCopyOf(name, droppedName)) return batch.log;
  const json = await (await readSavedFiles(batch.id))?.table?.text();
  const table = json === undefined ? undefined : parseSavedTable(json);
  return table && { ...logFileOf(table), headings: headingsOf(table) };
}

/** The saved batch that a dropped log goes on from: one with its name, or else one whose next sheet it is. */
export async function batchOfLog(batches: SavedBatch[], drop: Read, sheet?: string): Promise<SavedBatch | undefined> {
  const { log: dropped, datasetId, accepted, habits } = drop;
  if (!dropped) return undefined;
  const logs = await Promise.all(batches.map(async (batch) => ({ batch, log: await logOf(batch, dropped.name) })));
  const alike = logs.filter(
    ({ log }) => log && [log.headings, log.keys ?? []].some((known) => areAlike(known, dropped.headings)),
  );
  const ofDataset = alike.filter(({ batch }) => datasetId !== undefined && batch.dataset?.id === datasetId);
  const choices = ofDataset.length > 0 ? ofDataset : alike;
  // A workbook's next sheet has its name too.
  const isOfSheet = (log?: LogFile): boolean => (sheet === undefined && !habits) || log?.sheet === dropped.sheet;
  const named = choices.find(({ log }) => isCopyOf(log?.name, dropped.name) && isOfSheet(log));
  // A drop with a template of its own is new work, and the open table's next sheet goes on from that.
  const hasTemplate = accepted.some(({ role }) => role === 'schema' || role === 'repository' || role === 'setup');
  if (named !== undefined || hasTemplate) return named?.batch;
  return habits ? undefined : (choices.find(({ batch }) => batch.edits.length > 0) ?? choices[0])?.batch;
}
