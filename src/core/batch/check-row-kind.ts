// Rows that a reader of the sheet would not take for a measurement, and that RDE would register as one.
import { finding, type Finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import type { ColumnPlan } from '../mapping/column-plan';
import type { Plan } from '../mapping/plan';
import { cellText, noteOf, type Row } from '../table/table';
import { unitIn } from '../text/units';
import type { RowReport } from './row-report';

const TOTAL_WORD = /^\s*([合小総累]\s*計|計|平\s*均値?|(grand |sub-?)?totals?|sum|average|mean)\s*[:：]?\s*$/i;
const fixes: Fix[] = [{ kind: 'removeRow' }];

const isStruckOut = (row: Row, slot: number): boolean => {
  const note = noteOf(row, slot);
  return note?.kind === 'struck' && note.meant === '';
};

/** A remark beside a struck row is seldom struck itself. */
export function isStruckRow({ columns }: Plan, row: Row): boolean {
  if (!row.notes) return false;
  const given = row.given ?? row;
  const filled = columns.filter(({ slot }) => cellText(given, slot) !== '');
  return filled.filter(({ slot }) => isStruckOut(given, slot)).length * 2 > filled.length;
}

/** A heading of several rows is repeated in parts. */
function repeatsHeading(written: string, { key, label }: ColumnPlan): boolean {
  const text = written.trim().toLowerCase();
  const heading = label.toLowerCase();
  const isPart =
    heading.startsWith(`${text} `) || heading.endsWith(` ${text}`) || unitIn(heading) === (unitIn(text) || text);
  return text === key.toLowerCase() || text === heading || (isPart && text !== '');
}

/** Such as comes along when one table is pasted under another. */
function isHeaderRow({ columns }: Plan, row: Row): boolean {
  let filled = 0;
  let headings = 0;
  for (const column of columns) {
    const text = cellText(row, column.slot);
    if (text === '') continue;
    filled++;
    if (repeatsHeading(text, column)) headings++;
    // Nearly every row is known for data by its first two cells.
    if (filled === 2 && headings === 0) return false;
  }
  return headings * 2 > filled && headings >= Math.min(2, columns.length);
}

/** A log often ends with a line of totals. */
function checkTotalRow({ plan, readings, tile }: RowReport): Finding[] {
  const first = readings.findIndex(({ text }) => text !== '');
  const [value = '', column] = [readings[first]?.text, plan.columns[first]];
  if (!TOTAL_WORD.test(value) || tile.files.some(({ source }) => source)) return [];
  return [finding('row-is-total', { value }, { slot: column?.slot, column: column?.key, fixes })];
}

/** The one finding of a row that repeats the headings, whose cells need no checking. */
export const checkHeaderRow = (plan: Plan, row: Row): Finding | undefined =>
  isHeaderRow(plan, row) ? finding('row-is-header', {}, { slot: plan.columns[0]?.slot, fixes }) : undefined;

export function checkRowKind(report: RowReport, isStruck: boolean): Finding[] {
  return isStruck ? [finding('row-struck', {}, { slot: report.plan.columns[0]?.slot, fixes })] : checkTotalRow(report);
}
