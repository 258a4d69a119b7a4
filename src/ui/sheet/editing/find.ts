import type { CellChange } from '../../../core/table/edit';
import { setCells } from '../../../core/table/edit-builders';
import { cellText, type Table } from '../../../core/table/table';
import { commitEdit } from '../../store/editing';
import { type GridColumn, gridColumns } from '../state/columns';
import { indexIn, rowIndexAt, textAt } from '../state/selection';
import type { Position } from '../state/sheet';

export function patternOf(
  query: string,
  { matchesCase, isWholeCell }: { matchesCase: boolean; isWholeCell: boolean },
): RegExp | undefined {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return query ? new RegExp(isWholeCell ? `^${literal}$` : literal, matchesCase ? 'g' : 'gi') : undefined;
}

/** The cells of the view that match, in reading order. */
export function findMatches(
  { rows }: Table,
  columns: GridColumn[],
  order: number[] | undefined,
  pattern: RegExp,
): Position[] {
  const matches: Position[] = [];
  for (let row = 0; row < (order ?? rows).length; row++) {
    const cells = rows[indexIn(order, row)];
    columns.forEach(({ slot }, column) => {
      if (slot !== undefined && cellText(cells, slot).search(pattern) >= 0) matches.push({ row, column });
    });
  }
  return matches;
}

export function replaceIn(table: Table, matches: Position[], pattern: RegExp, replacement: string): void {
  // A function, so that `$1` in the replacement stays text.
  const changes = matches.map((at): CellChange => [
    rowIndexAt(at.row),
    gridColumns()[at.column]?.slot ?? 0,
    textAt(at).replace(pattern, () => replacement),
  ]);
  commitEdit(setCells(table, changes));
}
