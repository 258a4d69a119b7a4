import type { Rule, Search } from '../../../core/findings/fix';
import type { CellChange, Edit } from '../../../core/table/edit';
import { setCells } from '../../../core/table/edit-builders';
import { remembering } from '../../../core/table/remembering';
import { cellText, headingOf, type Table } from '../../../core/table/table';
import { patternOf, replaced, wordPatternOf } from '../../../core/text/search';
import { useBatch } from '../../store/batch';
import { commitEdit } from '../../store/editing';
import { type GridColumn, gridColumns } from '../state/columns';
import { indexIn, rowIndexAt, textAt, viewRowCount } from '../state/selection';
import type { Position } from '../state/sheet';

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

function replacing(table: Table, matches: Position[], search: Search, replacement: string): Edit {
  const pattern = patternOf(search);
  const changes = matches.map((at): CellChange => [
    rowIndexAt(at.row),
    gridColumns()[at.column]?.slot ?? 0,
    replaced(textAt(at), pattern, replacement),
  ]);
  return setCells(table, changes);
}

export function replaceIn(table: Table, matches: Position[], search: Search, replacement: string): void {
  commitEdit(replacing(table, matches, search, replacement));
}

/** What is replaced in every row is offered for later rows, in the columns where it was found. */
export function replaceAllIn(table: Table, matches: Position[], search: Search, replacement: string): void {
  const edit = replacing(table, matches, search, replacement);
  const found = new Set(matches.map(({ column }) => column));
  const columns = gridColumns()
    .filter((_, at) => found.has(at))
    .map(headingOf);
  const isEveryRow = viewRowCount() === table.rows.length;
  const anywhere = patternOf(search);
  const asWord = wordPatternOf(search);
  const isWord = matches.map(textAt).every((text) => text.replace(anywhere, '') === text.replace(asWord, ''));
  const rules: Rule[] =
    isEveryRow && edit.length > 0 ? [{ kind: 'replace', ...search, replacement, columns, isWord }] : [];
  commitEdit([...edit, ...remembering(useBatch.getState().draft, rules)]);
}
