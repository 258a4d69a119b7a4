import type { Plan } from '../mapping/plan';
import { cellText, type Table, type TableFormat } from '../table/table';
import { writeTable } from '../table/write-table';
import { xlsxObstacle } from '../table/write-xlsx';
import type { Field } from '../template/field';

const isTyped = ({ type, format }: Field): boolean => type === 'number' || type === 'integer' || format === 'date';

/** The table as the grid has it, for the user to go on with in Excel: every row, with nothing repaired or left out. */
export function writeWholeTable({ columns, rows }: Table, plan: Plan, format: TableFormat): Uint8Array<ArrayBuffer> {
  const lines = rows.map((row) => columns.map(({ slot }) => cellText(row, slot)));
  const typed = new Set(plan.columns.flatMap(({ field }, at) => (field && isTyped(field) ? at : [])));
  return writeTable([columns.map(({ label }) => label), columns.map(({ key }) => key), ...lines], format, typed);
}

/** Text, where xlsx cannot hold one of the cells. */
export const wholeTableFormat = (table: Table): TableFormat =>
  table.rows.some(({ cells }) => cells.some(xlsxObstacle)) ? 'csv' : 'xlsx';
