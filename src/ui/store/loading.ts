import { findingOfFailure } from '../../core/findings/finding';
import { identityOf } from '../../core/intake/merge-files';
import { parseTableJson, type TableJson } from '../../core/table/table-json';
import type { Checked } from '../../worker/api';
import { text } from '../shared/language';
import { toast } from '../shared/toast';
import { type BatchState, changesTable, EMPTY_BATCH, type PageFile, showNotices, useBatch } from './batch';
import { WorkerEnded } from './bridge/connection';
import { areFilesUnchanged } from './originals';
import { verifyZips } from './verifying';
import { bridge, stopWorker } from './worker';

let unfinishedLoads = 0;

/** A change of the batch's files takes one turn in the queue, so each builds on the one before. `step` asks the worker directly. */
export function load(step: () => Promise<void>): Promise<void> {
  // At once, so that no edit gets into the queue behind a step that may replace its table.
  unfinishedLoads++;
  useBatch.setState({ isLoading: true });
  return bridge.inTurn(async () => {
    useBatch.setState({ isLoading: true, loadProgress: undefined });
    try {
      await step();
    } catch (failure) {
      if (failure instanceof WorkerEnded && failure.why.isCancelled) toast(text('loadCancelled'));
      else showNotices([findingOfFailure(failure)]);
      // The worker may have got further than the page, so a fresh one starts from what the page has.
      stopWorker();
    }
    if (useBatch.getState().changed.length > 0) await areFilesUnchanged();
    unfinishedLoads--;
    useBatch.setState({ isLoading: unfinishedLoads > 0 });
    verifyZips();
  });
}

function showOpened(checked: Checked, files: PageFile[], more: Partial<BatchState> = {}): void {
  const present = new Set(files.map(identityOf));
  const awaited = useBatch.getState().awaited.filter((stub) => !present.has(identityOf(stub)));
  useBatch.setState({ ...checked, ...more, files, awaited });
}

const closeAll = (): void => useBatch.setState(({ notices }) => ({ ...EMPTY_BATCH, notices }));

/** Checks `files` afresh, with the table that is open. */
export async function openFiles(files: PageFile[]): Promise<void> {
  const { draft, visibleRows } = useBatch.getState();
  if (files.length === 0 && !draft.table) {
    closeAll();
    return;
  }
  showOpened(await bridge.ask((api) => api.open(files, { ...draft, table: 'current' }, visibleRows)), files);
}

/** Checks `files` with the table that the worker has just read or, given none, with no table. The old table's edits go. */
export async function openWithTable(files: PageFile[], tableJson?: TableJson): Promise<void> {
  const { draft, done } = useBatch.getState();
  if (files.length === 0 && !tableJson) {
    closeAll();
    return;
  }
  // The page takes in the table while the worker checks it.
  const parsing = tableJson && parseTableJson(tableJson);
  const checking = bridge.ask(async (api, isRetry) => {
    const isWithWorker = tableJson !== undefined && !isRetry;
    return api.open(files, { ...draft, table: isWithWorker ? 'dropped' : await parsing }, EMPTY_BATCH.visibleRows);
  });
  const [checked, table] = await Promise.all([checking, parsing]);
  const kept = done.filter((step) => !changesTable(step));
  showOpened(checked, files, { draft: { ...draft, table }, startTable: tableJson?.whole, done: kept, undone: [] });
}
