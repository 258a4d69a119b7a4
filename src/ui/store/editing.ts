import { applyEdit, type Edit } from '../../core/table/edit';
import { useBatch } from './batch';
import { callWorker } from './bridge';

/** Applies the edit here at once, and in the worker as soon as it is free. Returns the edit that undoes it. */
function run(edit: Edit): Edit {
  const { draft, undo } = applyEdit(useBatch.getState().draft, edit);
  useBatch.setState({ draft });
  void callWorker(async (api) => {
    const checked = await api.apply(edit, useBatch.getState().visibleRows);
    if (useBatch.getState().draft === draft) useBatch.setState(checked);
  });
  return undo;
}

export function commitEdit(edit: Edit): void {
  if (edit.length === 0 || useBatch.getState().isLoading) return;
  const undo = run(edit);
  useBatch.setState(({ undoStack }) => ({ undoStack: [...undoStack, undo], redoStack: [] }));
}

/** Takes one step through the history, and returns the edit that it applied. */
export function travel(direction: 'undo' | 'redo'): Edit | undefined {
  const [from, to] =
    direction === 'undo' ? (['undoStack', 'redoStack'] as const) : (['redoStack', 'undoStack'] as const);
  const edit = useBatch.getState()[from].at(-1);
  if (!edit || useBatch.getState().isLoading) return undefined;
  const inverse = run(edit);
  useBatch.setState((state) => ({ [from]: state[from].slice(0, -1), [to]: [...state[to], inverse] }));
  return edit;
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
