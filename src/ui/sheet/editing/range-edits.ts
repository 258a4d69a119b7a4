import { getLocalTimeZone, today } from '@internationalized/date';
import { clipboardText, parseClipboard } from '../../../core/table/clipboard-text';
import type { CellChange } from '../../../core/table/edit';
import { insertRows, removeRows, setCells } from '../../../core/table/edit-builders';
import { cellText, givenRow, originalText, trimCells } from '../../../core/table/table';
import { text } from '../../shared/language';
import { toast } from '../../shared/toast';
import { currentTable, useBatch } from '../../store/batch';
import { commitEdit, requestEdit } from '../../store/editing';
import { gridColumns } from '../state/columns';
import {
  contains,
  extendTo,
  HEADER_ROW,
  rangeOf,
  rowAt,
  rowIndexAt,
  select,
  selectedRanges,
  startEditing,
  textAt,
  viewRowCount,
} from '../state/selection';
import { type Position, useSheet } from '../state/sheet';

export const between = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);

export function selectedRows(): number[] {
  const rows = selectedRanges().flatMap(({ top, bottom }) =>
    top === HEADER_ROW ? [] : between(top, Math.min(bottom, viewRowCount() - 1)),
  );
  return [...new Set(rows)].sort((a, b) => a - b);
}

/** The selected columns that are the table's own, with their slots. */
export function selectedColumns(): { column: number; slot: number }[] {
  const ranges = selectedRanges();
  return gridColumns().flatMap(({ slot }, column) =>
    slot !== undefined && ranges.some(({ left, right }) => column >= left && column <= right) ? { column, slot } : [],
  );
}

function rewriteSelection(textFor: (position: Position, slot: number) => string): void {
  const table = currentTable();
  const columns = selectedColumns();
  const ranges = selectedRanges();
  const changes = selectedRows().flatMap((row) =>
    columns
      .filter(({ column }) => ranges.some((range) => contains(range, { row, column })))
      .map(({ column, slot }): CellChange => [rowIndexAt(row), slot, textFor({ row, column }, slot)]),
  );
  if (table) commitEdit(setCells(table, changes));
}

export const fillSelection = (typed: string): void => rewriteSelection(() => typed);
export const clearSelection = (): void => fillSelection('');

/** In a sorted or filtered view, new rows show where the user put them. */
function showNewRows(first: number, count: number, position: number): void {
  const { order } = useSheet.getState();
  const others = order?.filter((index) => index < first || index >= first + count);
  if (others)
    useSheet.setState({
      order: others.slice(0, position).concat(between(first, first + count - 1), others.slice(position)),
    });
}

/** Copies the selection's first row down it or, for one row, the row above into it. */
export function fillDown(): void {
  const ranges = selectedRanges();
  rewriteSelection((position) => {
    const { top = 0, bottom = 0 } = ranges.findLast((range) => contains(range, position)) ?? {};
    return textAt({ ...position, row: Math.max(0, top === bottom ? top - 1 : top) });
  });
}

export function enterToday(): void {
  const day = today(getLocalTimeZone()).toString();
  const { editor } = useSheet.getState();
  if (editor) startEditing({ ...editor, text: editor.text + day });
  else fillSelection(day);
}

export function restoreOriginal(): void {
  rewriteSelection(({ row }, slot) => originalText(rowAt(row) ?? { cells: [] }, slot));
}

export function hasEditedCell(): boolean {
  const columns = selectedColumns();
  return selectedRows()
    .map(rowAt)
    .some((row) => row?.original && columns.some(({ slot }) => cellText(row, slot) !== originalText(row, slot)));
}

export function selectionText(): string {
  const columns = selectedColumns();
  const ranges = selectedRanges();
  const textOf = (position: Position): string =>
    ranges.some((range) => contains(range, position)) ? textAt(position) : '';
  return clipboardText(selectedRows().map((row) => columns.map(({ column }) => textOf({ row, column }))));
}

/** As in Excel, a block is repeated over a selection that it fits a whole number of times. Rows past the end are added. */
export function paste(clipboard: string): void {
  const table = currentTable();
  if (!table) return;
  const block = parseClipboard(clipboard);
  const blockWidth = block.reduce((most, cells) => Math.max(most, cells.length), 0);
  const range = rangeOf(useSheet.getState());
  const top = range.top === HEADER_ROW && viewRowCount() === 0 ? 0 : range.top;
  if (top === HEADER_ROW) return;
  const span = (selected: number, size: number): number => (selected % size === 0 ? selected : size);
  const height = span(range.bottom - range.top + 1, block.length);
  const width = span(range.right - range.left + 1, blockWidth);
  const slots = gridColumns()
    .slice(range.left, range.left + width)
    .flatMap(({ slot }) => slot ?? []);
  const pasted = (down: number, across: number): string => block[down % block.length]?.[across % blockWidth] ?? '';

  const inside = Math.min(height, viewRowCount() - top);
  const changes = between(0, inside - 1).flatMap((down) =>
    slots.map((slot, across): CellChange => [rowIndexAt(top + down), slot, pasted(down, across)]),
  );
  const added = between(inside, height - 1).map((down) =>
    trimCells(
      between(0, Math.max(...slots)).map((slot) => (slots.includes(slot) ? pasted(down, slots.indexOf(slot)) : '')),
    ),
  );
  if (slots.length > 0) commitEdit([...setCells(table, changes), ...insertRows(table.rows.length, added)]);
  showNewRows(table.rows.length, added.length, top + inside);
  select({ row: top, column: range.left });
  extendTo({ row: top + height - 1, column: range.left + Math.max(0, slots.length - 1) });
  if (slots.length < width) toast(text('columnsDidNotFit', { count: width - slots.length }));
}

function insertAndSelect(at: number, position: number, contents: string[][]): void {
  commitEdit(insertRows(at, contents));
  showNewRows(at, contents.length, position);
  select({ row: position, column: useSheet.getState().active.column });
}

export function insertBlankRows(side: 'above' | 'below'): void {
  const rows = selectedRows();
  const edge = side === 'above' ? rows[0] : rows.at(-1);
  const at = edge === undefined ? 0 : rowIndexAt(edge) + Number(side === 'below');
  insertAndSelect(
    at,
    edge === undefined ? 0 : edge + Number(side === 'below'),
    Array.from({ length: Math.max(1, rows.length) }, () => []),
  );
}

export function duplicateRows(): void {
  const rows = selectedRows();
  insertAndSelect(
    rowIndexAt(rows.at(-1) ?? 0) + 1,
    (rows.at(-1) ?? 0) + 1,
    rows.map((row) => givenRow(rowAt(row) ?? { cells: [] }).cells),
  );
}

export function deleteRows(): void {
  const table = currentTable();
  const { top, left } = rangeOf(useSheet.getState());
  if (table) commitEdit(removeRows(table, selectedRows().map(rowIndexAt)));
  select({ row: top, column: left });
}

/** The selected rows that are out of the upload as registered, by index. */
export function selectedRegisteredRows(): number[] {
  const tileNumbers = useBatch.getState().overview?.tileNumbers;
  const { rowViews } = useBatch.getState();
  return selectedRows()
    .map(rowIndexAt)
    .filter((index) => tileNumbers?.[index] === 0 && (rowViews.get(index)?.skip ?? 'registered') === 'registered');
}

export async function putRowsBack(): Promise<void> {
  await requestEdit({ kind: 'settleRows', registered: [], fresh: selectedRegisteredRows() });
}
