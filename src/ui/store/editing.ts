import type { EditRequest } from '../../core/steps/requests';
import type { Answer } from '../../core/table/answers';
import { applyEdit, type Edit } from '../../core/table/edit';
import type { Step } from '../../core/table/history';
import { answering } from '../../core/table/remembering';
import type { RowView } from '../../core/views/preview';
import { currentLanguage, text } from '../shared/language';
import { toast, useToast } from '../shared/toast';
import { type BatchState, useBatch } from './batch';
import { bridge, callWorker, tellWorker } from './worker';

/** Keeps the old object for each row that is unchanged, so that the grid does not draw it again. */
function showRowViews(fresh: Map<number, RowView>): void {
  const known = useBatch.getState().rowViews;
  const kept = (index: number, view: RowView): RowView =>
    (JSON.stringify(known.get(index)) === JSON.stringify(view) && known.get(index)) || view;
  useBatch.setState({ rowViews: new Map([...fresh].map(([index, view]) => [index, kept(index, view)])) });
}

const LONGEST_FRAME_MS = 50;

/** A hidden tab draws no frames. */
function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    if (document.hidden) resolve(undefined);
    requestAnimationFrame(resolve);
    setTimeout(resolve, LONGEST_FRAME_MS);
  });
}

/** Passes on an edit that the page's draft already has, and shows the worker's view of the result. */
export function sendEdit(edit: Edit): void {
  const [{ draft }, rebuilds] = [useBatch.getState(), bridge.rebuilds];
  tellWorker(async (api) => {
    // A worker that was started since then got this edit with the rest of the draft.
    const rowViews = await api.apply(bridge.rebuilds === rebuilds ? edit : [], useBatch.getState().visibleRows);
    const isLatest = (): boolean => useBatch.getState().draft === draft && useBatch.getState().overview !== undefined;
    if (!isLatest()) return;
    showRowViews(rowViews);
    // The highlight is drawn first. The summary of a long table would take its time from that.
    await nextFrame();
    if (!isLatest()) return;
    const overview = await api.overview();
    // The same derivation spares deriving every row again.
    const { derivation } = useBatch.getState().overview ?? {};
    if (derivation?.id === overview.derivation?.id) overview.derivation = derivation;
    if (isLatest()) useBatch.setState({ overview });
  });
}

/** A load may replace the table, so nothing is edited meanwhile. Says so, and answers whether one is under way. */
export function refusesEdits(): boolean {
  const { isLoading } = useBatch.getState();
  if (isLoading) toast(text('editAfterLoad'));
  return isLoading;
}

/** Applies the edit here at once, and in the worker as soon as it is free. */
function run(edit: Edit, historyAfter: (step: Step, state: BatchState) => Pick<BatchState, 'done' | 'undone'>): void {
  if (refusesEdits()) return;
  // A word on the last step, such as how to undo it, no longer holds.
  if (!useToast.getState().action) toast('');
  const state = useBatch.getState();
  const { draft, undo } = applyEdit(state.draft, edit);
  useBatch.setState({ draft, followed: undefined, continued: undefined, ...historyAfter({ edit, undo }, state) });
  sendEdit(edit);
}

export function commitEdit(edit: Edit): void {
  if (edit.length > 0) run(edit, (step, { done }) => ({ done: [...done, step], undone: [] }));
}

/** Returns the edit that it applied, if there was a step to take back. */
export function undo(): Edit | undefined {
  const step = useBatch.getState().done.at(-1);
  if (step) run(step.undo, (_, { done, undone }) => ({ done: done.slice(0, -1), undone: [...undone, step] }));
  return step?.undo;
}

export function redo(): Edit | undefined {
  const step = useBatch.getState().undone.at(-1);
  if (step) run(step.edit, (_, { done, undone }) => ({ done: [...done, step], undone: undone.slice(0, -1) }));
  return step?.edit;
}

/** Tells the worker which rows are in view, and fetches those not yet known. */
export function showRows(visibleRows: number[]): void {
  useBatch.setState({ visibleRows });
  tellWorker(async (api) => {
    const { draft, rowViews: known, visibleRows: wanted, overview } = useBatch.getState();
    if (wanted !== visibleRows || !overview || wanted.every((index) => known.has(index))) return;
    const rowViews = await api.rows(wanted);
    if (useBatch.getState().draft === draft) showRowViews(rowViews);
  });
}

/** Has the worker work out an edit, and commits it unless the draft has changed meanwhile. Gives the edit. */
export async function requestEdit(request: EditRequest): Promise<Edit> {
  const { draft } = useBatch.getState();
  const edit = await callWorker((api) => api.editFor(request, currentLanguage()));
  if (useBatch.getState().draft !== draft || refusesEdits()) return [];
  commitEdit(edit);
  return edit;
}

export function acknowledge(id: string): void {
  commitEdit([{ kind: 'acknowledged', ids: [...(useBatch.getState().draft.acknowledged ?? []), id] }]);
}

export const answer = (said: Answer): void => commitEdit(answering(useBatch.getState().draft, said));

export const registerSamplesOnce = (names: string[]): Promise<Edit> =>
  requestEdit({ kind: 'rules', rules: names.map((name) => ({ kind: 'registerOnce', name })) });
