import type { Place } from '../../../core/findings/finding';
import { insertRows } from '../../../core/table/edit-builders';
import { currentTable } from '../../store/batch';
import { commitEdit } from '../../store/editing';
import { showView } from '../../store/session';
import { gridColumns } from './columns';
import { extendTo, finishEditing, HEADER_ROW, rowAt, select, textAt, viewRowCount } from './selection';
import { type Position, useSheet } from './sheet';
import { showWholeTable } from './view';

export type Move = [rows: number, columns: number];

/** Where Ctrl+arrow lands in Excel: the end of this run of filled cells, or the start of the next. */
function edgeFrom(start: Position, [rows, columns]: Move): Position {
  const next = ({ row, column }: Position): Position => ({ row: row + rows, column: column + columns });
  const height = viewRowCount();
  const width = gridColumns().length;
  const isInside = ({ row, column }: Position): boolean => row >= 0 && row < height && column >= 0 && column < width;
  const isFilled = (position: Position): boolean => textAt(position) !== '';
  const isInRun = isFilled(start) && isFilled(next(start));
  let at = start;
  while (isInside(next(at)) && (!isInRun || isFilled(next(at)))) {
    at = next(at);
    if (!isInRun && isFilled(at)) break;
  }
  return at;
}

export function move(step: Move, { extend = false, toEdge = false } = {}): void {
  const { active, corner } = useSheet.getState();
  const from = extend ? corner : active;
  // Only a single step up from the first row reaches the header.
  const topRow = step[0] < -1 ? 0 : HEADER_ROW;
  const to = toEdge
    ? edgeFrom(from, step)
    : { row: Math.max(topRow, from.row + step[0]), column: from.column + step[1] };
  (extend ? extendTo : select)(to);
}

/** Where a run of Tabs began, and the cell that it has reached. */
let tabRun: { startColumn: number; reached: Position } | undefined;

const runStart = (): number => {
  const { active } = useSheet.getState();
  return tabRun?.reached.row === active.row && tabRun.reached.column === active.column
    ? tabRun.startColumn
    : active.column;
};

/** As in Excel, Enter goes back to the column where the Tabs began. Below a row that was typed in here, it adds the next. */
export function moveByEnter(): void {
  const [{ row }, column] = [useSheet.getState().active, runStart()];
  tabRun = undefined;
  finishEditing();
  if (row === viewRowCount() - 1 && rowAt(row)?.original?.length === 0)
    commitEdit(insertRows(currentTable()?.rows.length ?? 0, [[]]));
  select({ row: row + 1, column });
}

/** Moves as Tab does, wrapping at a row's end. Returns false at the grid's ends, where Tab leaves it. */
export function moveByTab(direction: 1 | -1): boolean {
  const { row, column } = useSheet.getState().active;
  const width = gridColumns().length;
  const cell = row * width + column + direction;
  if (row === HEADER_ROW || cell < 0 || cell >= viewRowCount() * width) return false;
  const reached = { row: Math.floor(cell / width), column: cell % width };
  tabRun = reached.row === row ? { startColumn: runStart(), reached } : undefined;
  select(reached);
  return true;
}

export function selectCell(rowIndex: number | undefined, column: number): void {
  // A row that the filter hides is shown by dropping the filter.
  if (rowIndex !== undefined && useSheet.getState().order?.includes(rowIndex) === false) showWholeTable();
  showView('viewTable');
  const row = rowIndex === undefined ? HEADER_ROW : (useSheet.getState().order?.indexOf(rowIndex) ?? rowIndex);
  select({ row, column: column < 0 ? useSheet.getState().active.column : column });
}

export const isInGrid = ({ row, slot }: Place): boolean => row !== undefined || slot !== undefined;

export function jumpTo({ row, slot }: Place): void {
  const firstRow = currentTable()?.firstRow ?? 0;
  const { hidden } = useSheet.getState();
  if (hidden.includes(String(slot))) useSheet.setState({ hidden: hidden.filter((id) => id !== String(slot)) });
  selectCell(
    row === undefined ? undefined : row - firstRow,
    slot === undefined ? 0 : gridColumns().findIndex((column) => column.slot === slot),
  );
}
