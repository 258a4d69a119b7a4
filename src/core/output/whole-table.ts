import { cellText, type Table, type TableFormat } from '../table/table';
import { xlsxObstacle } from '../table/write-xlsx';

/** The table as the grid has it, for the user to keep: every row, with nothing repaired or left out. */
export function wholeTableRows({ columns, rows }: Table): string[][] {
  const lines = rows.map((row) => columns.map(({ slot }) => cellText(row, slot)));
  return [columns.map(({ label }) => label), columns.map(({ key }) => key), ...lines];
}

/** Text, where xlsx cannot hold one of the cells. */
export const wholeTableFormat = (table: Table): TableFormat =>
  table.rows.some(({ cells }) => cells.some(xlsxObstacle)) ? 'csv' : 'xlsx';
