import { cellText, type Row } from '../table/table';
import { type Field, isDateFormat } from '../template/field';

export type DayOrder = 'dayFirst' | 'monthFirst';

/** A date that starts with its day and its month, in either order, and has a year of four digits. */
export const DAY_AND_MONTH = /^\s*(\d\d?)([-/.])(\d\d?)\2\d{4}/;

/** The order that the column's clear dates, like `15.01.2026`, all have. */
function dayOrderOf(rows: Row[], slot: number): DayOrder | undefined {
  const orders = new Set<DayOrder>();
  for (const row of rows) {
    const [, first, , second] = DAY_AND_MONTH.exec(cellText(row, slot)) ?? [];
    if (Number(first) > 12 !== Number(second) > 12) orders.add(Number(first) > 12 ? 'dayFirst' : 'monthFirst');
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** By slot, for the columns that hold dates. */
export function dayOrdersOf(
  rows: Row[],
  columns: { slot: number; field?: Field }[],
): Map<number, DayOrder | undefined> {
  return new Map(
    columns.filter(({ field }) => isDateFormat(field?.format)).map(({ slot }) => [slot, dayOrderOf(rows, slot)]),
  );
}
