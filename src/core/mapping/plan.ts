import type { Place } from '../findings/finding';
import type { ProgramMatch } from '../programs/program';
import type { Change, Edit } from '../table/edit';
import { cellText, noteOf, type Row, type Table } from '../table/table';
import type { Template } from '../template/template';
import { featureRule, type FeatureRule } from '../toolkit/features';
import type { FileIndex } from '../toolkit/file-index';
import type { Toolkit } from '../toolkit/toolkit';
import { type ColumnPlan, planColumns } from './column-plan';
import { type DayOrder, dayOrdersOf } from './day-order';
import { watchingOutliers } from './outliers';
import { withNote } from './read-note';
import type { Reading } from './reading';

/** The key row and the template, compiled once. */
export interface Plan {
  template: Template;
  toolkit: Toolkit;
  /** The public template whose program it runs, or may run. */
  match?: ProgramMatch;
  index?: FileIndex;
  columns: ColumnPlan[];
  /** For each key that fills a field, its place in `columns`. */
  positions: Map<string, number>;
  features: FeatureRule;
  /** What each date column's cells say of the order of day and month, by slot. */
  dayOrders: Map<number, DayOrder | undefined>;
}

export function compilePlan(
  table: Pick<Table, 'columns' | 'rows'>,
  template: Template,
  toolkit: Toolkit,
  index?: FileIndex,
): Plan {
  const dayOrders = dayOrdersOf(table.rows, planColumns(table.columns, { template }));
  const planned = planColumns(table.columns, { template, index, dayOrders });
  const hasTemplate = template.files.schema ?? template.files.metadataDef;
  const columns = hasTemplate ? planned : planned.map((column) => watchingOutliers(column, table.rows));
  const positions = new Map(columns.flatMap(({ key, field }, at) => (field ? [[key, at] as const] : [])));
  return { template, toolkit, index, columns, positions, dayOrders, features: featureRule(template) };
}

/** Whether the edit, which made `rows`, has changed what a date column says of its order. */
export function changesDayOrder({ dayOrders, columns }: Plan, edit: Edit, rows: Row[]): boolean {
  const touchesDates = (change: Change): boolean =>
    ['rows', 'table', 'marks'].includes(change.kind) ||
    (change.kind === 'cells' && change.cells.some(([index, slot]) => dayOrders.has(slot) || rows[index]?.given));
  return (
    edit.some(touchesDates) && [...dayOrdersOf(rows, columns)].some(([slot, order]) => dayOrders.get(slot) !== order)
  );
}

/** One reading for each of the plan's columns. */
export function readRow(plan: Plan, row: Row): Reading[] {
  return plan.columns.map(({ slot, read, field }) => {
    const reading = read(cellText(row, slot));
    const note = noteOf(row, slot);
    return note ? withNote(reading, cellText(row, slot), note, field) : reading;
  });
}

export const columnOf = (plan: Plan, key: string): ColumnPlan | undefined =>
  plan.columns[plan.positions.get(key) ?? -1];
/** The key's cell or, where the table has no such column, the row. */
export const placeOfKey = (plan: Plan, key: string): Place => ({ slot: columnOf(plan, key)?.slot, column: key });
export const readingOf = (plan: Plan, readings: Reading[], key: string): Reading | undefined =>
  readings[plan.positions.get(key) ?? -1];
export const isFilled = (plan: Plan, readings: Reading[], key: string): boolean =>
  readingOf(plan, readings, key)?.value !== undefined;
