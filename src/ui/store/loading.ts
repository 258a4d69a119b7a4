import { create } from 'zustand';
import { findingOfFailure } from '../../core/findings/refusal';
import { identityOf, swapRole } from '../../core/intake/merge-files';
import { applyEdit, type Edit } from '../../core/table/edit';
import { settingsOf, type Step } from '../../core/table/history';
import { type TableJson, takeInTable } from '../../core/table/table-json';
import type { Checked } from '../../worker/answers';
import { text } from '../shared/language';
import { toast } from '../shared/toast';
import { type BatchState, EMPTY_BATCH, type PageFile, showNotices, useBatch } from './batch';
import { WorkerEnded } from './bridge/connection';
import { areFilesUnchanged } from './originals';
import { isOfExample } from './snapshot';
import { verifyZips } from './verifying';
import { bridge, stopWorker } from './worker';

/** A worker that could not be loaded has its own notice, and no file is to blame for it. */
const isTold = (failure: unknown): boolean =>
  failure instanceof WorkerEnded && useBatch.getState().notices.some(({ code }) => code === 'app-not-loaded');

const DRAWING_MS = 600;

interface Loads {
  unfinished: number;
  cancelling: AbortController;
  /** Commits what the user is still typing, before a load can replace its table. */
  finishTyping?: () => void;
}

const useLoads = create<Loads>(() => ({ unfinished: 0, cancelling: new AbortController() }));

function countLoad(step: 1 | -1): void {
  const unfinished = useLoads.getState().unfinished + step;
  useLoads.setState({ unfinished });
  useBatch.setState({ isLoading: unfinished > 0 });
}

/** Also cancels the loads that wait for their turn, or are still reading files in the page. */
export function cancelLoads(): void {
  useLoads.getState().cancelling.abort();
  useLoads.setState({ cancelling: new AbortController() });
  stopWorker();
}

export const beforeEachLoad = (finishTyping: () => void): void => useLoads.setState({ finishTyping });

/** Puts the whole batch back as it was, but for what the page has seen or been told meanwhile. */
function rollBack(before: BatchState): void {
  const { notices, changed, visibleRows } = useBatch.getState();
  useBatch.setState({ ...before, notices, changed, visibleRows }, true);
}

/** A change of the batch's files takes one turn in the queue, so each builds on the one before. `step` asks the worker directly. */
export function load(step: () => Promise<void>): Promise<void> {
  const { finishTyping, cancelling } = useLoads.getState();
  finishTyping?.();
  // At once, so that no edit gets into the queue behind a step that may replace its table.
  countLoad(1);
  return bridge.inTurn(async () => {
    useBatch.setState({ isLoading: true, loadProgress: undefined });
    const before = useBatch.getState();
    try {
      await step();
    } catch (failure) {
      rollBack(before);
      if (failure instanceof WorkerEnded && failure.why.isCancelled) toast(text('loadCancelled'));
      else if (!isTold(failure)) showNotices([findingOfFailure(failure)]);
      // The worker may have got further than the page, so a fresh one starts from what the page has.
      stopWorker();
    }
    if (useBatch.getState().changed.length > 0) await areFilesUnchanged();
    countLoad(-1);
    // Drawing the grid comes first, since a small laptop has few cores.
    setTimeout(verifyZips, DRAWING_MS);
  }, cancelling.signal);
}

function showOpened(
  { swapped, ...checked }: Checked & { swapped: string[] },
  opened: PageFile[],
  more: Partial<BatchState> = {},
): void {
  const files = opened.map((file) => (swapped.includes(file.id) ? swapRole(file) : file));
  const present = new Set(files.map(identityOf));
  const awaited = useBatch.getState().awaited.filter((stub) => !present.has(identityOf(stub)));
  useBatch.setState({ ...checked, ...more, files, awaited });
}

const closeAll = (): void => useBatch.setState(({ notices, mayBeTable }) => ({ ...EMPTY_BATCH, notices, mayBeTable }));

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
  const state = useBatch.getState();
  // What was tried out on the example is no setting of the user's own work.
  const endsExample = state.files.some(isOfExample) && !files.some(isOfExample);
  const { draft: before, done } = endsExample ? EMPTY_BATCH : state;
  const draft = { baseTexts: before.baseTexts, release: before.release, answers: before.answers };
  if (files.length === 0 && !tableJson) {
    closeAll();
    return;
  }
  // The page takes in the table while the worker checks it.
  const parsing = tableJson && takeInTable(tableJson);
  const checking = bridge.ask(async (api, isRetry) => {
    const isWithWorker = tableJson !== undefined && !isRetry;
    return api.open(
      files,
      { ...draft, table: isWithWorker ? 'dropped' : (await parsing)?.table },
      EMPTY_BATCH.visibleRows,
    );
  });
  const [checked, parsed] = await Promise.all([checking, parsing]);
  const kept = done.flatMap(settingsOf);
  showOpened(checked, files, {
    draft: { ...draft, table: parsed?.table },
    startTable: parsed?.json,
    savedTables: [],
    done: kept,
    undone: [],
    followed: undefined,
  });
}

/** Takes over an edit that the worker has already applied. Gives its step. */
export function adoptEdit(
  { edit, overview, rowViews }: { edit: Edit } & Checked,
  more: Partial<BatchState> = {},
): Step | undefined {
  const state = useBatch.getState();
  const { draft, undo } = applyEdit(state.draft, edit);
  const step = edit.length > 0 ? { edit, undo } : undefined;
  const history = step && { done: [...state.done, step], undone: [] };
  useBatch.setState({ ...more, ...history, draft, overview, rowViews });
  return step;
}

export function applyMapping(keys: string[], nameFrom?: number): Promise<void> {
  return load(async () => {
    adoptEdit(await bridge.ask((api) => api.mapColumns(keys, nameFrom, useBatch.getState().visibleRows)));
  });
}
