import { applyEdit, type Edit } from '../../core/table/edit';
import { useBatch, type BatchState, type Step } from './batch';
import { callWorker } from './bridge';

/** Applies the edit here at once, and in the worker as soon as it is free. */
function run(edit: Edit, historyAfter: (step: Step, state: BatchState) => Pick<BatchState, 'done' | 'undone'>): void {
  const state = useBatch.getState();
  if (state.isLoading) return;
  const { draft, undo } = applyEdit(state.draft, edit);
  useBatch.setState({ draft, ...historyAfter({ edit, undo }, state) });
  void callWorker(async (api) => {
    const checked = await api.apply(edit, useBatch.getState().visibleRows);
    if (useBatch.getState().draft === draft) useBatch.setState(checked);
  });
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
  void callWorker(async (api) => {
    const { draft, rowViews: known, visibleRows: wanted, overview } = useBatch.getState();
    if (wanted !== visibleRows || !overview || wanted.every((index) => known.has(index))) return;
    const rowViews = await api.rows(wanted);
    if (useBatch.getState().draft === draft) useBatch.setState({ rowViews });
  });
}
