import type { CellChange } from '../../../core/table/edit';
import { setCells } from '../../../core/table/edit-builders';
import { seriesOf } from '../../../core/table/series';
import { currentTable } from '../../store/batch';
import { commitEdit } from '../../store/editing';
import { gridColumns } from '../state/columns';
import { contains, extendTo, rangeOf, rowAt, rowIndexAt, select, textAt } from '../state/selection';
import { type Position, type Range, useSheet } from '../state/sheet';
import { between } from './range-edits';

/** Continues `source` over the rest of `target`, which is the same range grown in one direction. */
export function fillSeries(source: Range, target: Range, inverts: boolean): void {
  const table = currentTable();
  const columns = gridColumns();
  const isAcross = target.left !== source.left || target.right !== source.right;
  const rows = between(source.top, source.bottom);
  const across = between(source.left, source.right);
  const changes = (isAcross ? rows : across).flatMap((line) => {
    const at = (place: number): Position => (isAcross ? { row: line, column: place } : { row: place, column: line });
    const seeds = isAcross ? across : rows;
    const series = seriesOf(
      seeds.map((place) => textAt(at(place))),
      inverts,
    );
    const places = isAcross ? between(target.left, target.right) : between(target.top, target.bottom);
    return places.flatMap((place): CellChange[] => {
      const slot = columns[at(place).column]?.slot;
      if (slot === undefined || contains(source, at(place))) return [];
      return [[rowIndexAt(at(place).row), slot, series(place - (seeds[0] ?? 0))]];
    });
  });
  if (table) commitEdit(setCells(table, changes));
}

export function selectRange({ top, bottom, left, right }: Range): void {
  select({ row: top, column: left });
  extendTo({ row: bottom, column: right }, { holdsView: true });
}

/** `source` grown towards `position`, along the axis on which that lies further out. */
export function grownTowards(source: Range, { row, column }: Position): Range {
  const down = Math.max(row - source.bottom, source.top - row, 0);
  const across = Math.max(column - source.right, source.left - column, 0);
  if (down >= across)
    return { ...source, top: Math.min(source.top, Math.max(0, row)), bottom: Math.max(source.bottom, row) };
  return { ...source, left: Math.min(source.left, Math.max(0, column)), right: Math.max(source.right, column) };
}

/** A double-click fills down as far as the other columns go, and stops above a cell that is already filled. */
export function fillToEnd(): void {
  const source = rangeOf(useSheet.getState());
  const isFree = (row: number): boolean =>
    between(source.left, source.right).every((column) => textAt({ row, column }) === '');
  // As in Excel, a run of filled cells right below is written over.
  const startsFree = isFree(source.bottom + 1);
  let { bottom } = source;
  while (rowAt(bottom + 1)?.cells.length && isFree(bottom + 1) === startsFree) bottom++;
  fillSeries(source, { ...source, bottom }, false);
  selectRange({ ...source, bottom });
}
