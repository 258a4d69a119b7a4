import { setCells } from '../../../core/table/edit-builders';
import { cellText, type Row } from '../../../core/table/table';
import { currentTable, useBatch } from '../../store/batch';
import { commitEdit, refusesEdits } from '../../store/editing';
import { beforeEachLoad } from '../../store/loading';
import { gridColumns } from './columns';
import { type Editor, type Position, type Range, type SheetState, START, useSheet } from './sheet';

export const HEADER_ROW = -1;

export const viewRowCount = (): number =>
  useSheet.getState().order?.length ?? useBatch.getState().draft.table?.rows.length ?? 0;
export const indexIn = (order: number[] | undefined, row: number): number => (order ? (order[row] ?? -1) : row);
export const rowIndexAt = (row: number): number => indexIn(useSheet.getState().order, row);
export const rowAt = (row: number): Row | undefined => currentTable()?.rows[rowIndexAt(row)];

export function textAt({ row, column }: Position): string {
  const slot = gridColumns()[column]?.slot;
  return slot === undefined ? '' : cellText(rowAt(row), slot);
}

export const activeCellElement = (): Element | null => document.querySelector('.cell.active');

export function rangeOf({ active, corner }: Pick<SheetState, 'active' | 'corner'>): Range {
  return {
    top: Math.min(active.row, corner.row),
    bottom: Math.max(active.row, corner.row),
    left: Math.min(active.column, corner.column),
    right: Math.max(active.column, corner.column),
  };
}

function clamp({ row, column }: Position, topRow = HEADER_ROW): Position {
  return {
    row: Math.min(Math.max(row, topRow), viewRowCount() - 1),
    column: Math.max(0, Math.min(column, gridColumns().length - 1)),
  };
}

export function startEditing(editor?: Editor): void {
  const { active } = useSheet.getState();
  if (!rowAt(active.row) || gridColumns()[active.column]?.slot === undefined || refusesEdits()) return;
  useSheet.setState({ editor: editor ?? { text: textAt(active), arrowsLeave: false } });
}

export function finishEditing(text = useSheet.getState().editor?.text): void {
  const { active } = useSheet.getState();
  const slot = gridColumns()[active.column]?.slot;
  useSheet.setState({ editor: undefined });
  const table = currentTable();
  if (table && text !== undefined && slot !== undefined)
    commitEdit(setCells(table, [[rowIndexAt(active.row), slot, text]]));
}

/** Every selected range, with the active one last. */
export const selectedRanges = (): Range[] => [...useSheet.getState().earlierRanges, rangeOf(useSheet.getState())];

export const contains = ({ top, bottom, left, right }: Range, { row, column }: Position): boolean =>
  row >= top && row <= bottom && column >= left && column <= right;

const NO_RANGES: Range[] = [];

/** With `adds`, what is selected stays so. */
export function select(position: Position, { takesFocus = true, adds = false } = {}): void {
  finishEditing();
  const active = clamp(position);
  const earlierRanges = adds ? selectedRanges().filter(({ top }) => top !== HEADER_ROW) : NO_RANGES;
  useSheet.setState(({ focusRequests }) => ({
    active,
    corner: active,
    earlierRanges,
    holdsView: false,
    focusRequests: focusRequests + Number(takesFocus),
  }));
}

export function extendTo(position: Position, { holdsView = false } = {}): void {
  finishEditing();
  useSheet.setState(({ active }) => ({ active: clamp(active, 0), corner: clamp(position, 0), holdsView }));
}

beforeEachLoad(finishEditing);

// A new table starts at its first cell, and a smaller one pulls the selection in.
useBatch.subscribe((state, before) => {
  const table = state.draft.table;
  const tableBefore = before.draft.table;
  // A newer copy that is merged in is still the same table, and keeps its columns' view.
  if (state.startTable !== before.startTable) useSheet.setState({ hidden: [], frozen: 1 });
  if (table?.origin !== tableBefore?.origin)
    useSheet.setState({
      active: START,
      corner: START,
      earlierRanges: NO_RANGES,
      editor: undefined,
      order: undefined,
    });
  else if (table !== tableBefore || state.overview !== before.overview) {
    const { active, corner } = useSheet.getState();
    const fitted = (position: Position): Position => {
      const inside = clamp(position);
      return inside.row === position.row && inside.column === position.column ? position : inside;
    };
    useSheet.setState({ active: fitted(active), corner: fitted(corner) });
  }
});
