import { cellText, type Column, noteOf, type Row } from '../table/table';
import type { Template } from '../template/template';
import { featureRule, type FeatureRule } from '../toolkit/features';
import type { FileIndex } from '../toolkit/file-index';
import { Toolkit } from '../toolkit/toolkit';
import { type ColumnPlan, planColumns } from './column-plan';
import { withNote } from './read-cell';
import type { Reading } from './reading';

/** The key row and the template, compiled once. */
export interface Plan {
  template: Template;
  toolkit: Toolkit;
  index?: FileIndex;
  columns: ColumnPlan[];
  /** For each key that fills a field, its place in `columns`. */
  positions: Map<string, number>;
  features: FeatureRule;
}

export function compilePlan(tableColumns: Column[], template: Template, toolkit: Toolkit, index?: FileIndex): Plan {
  const columns = planColumns(tableColumns, template, index);
  const positions = new Map(columns.flatMap(({ key, field }, at) => (field ? [[key, at] as const] : [])));
  return { template, toolkit, index, columns, positions, features: featureRule(template) };
}

/** One reading for each of the plan's columns. */
export function readRow(plan: Plan, row: Row): Reading[] {
  return plan.columns.map(({ slot, read, field }) => {
    const reading = read(cellText(row, slot));
    const note = noteOf(row, slot);
    return note ? withNote(reading, note, field) : reading;
  });
}

export const columnOf = (plan: Plan, key: string): ColumnPlan | undefined =>
  plan.columns[plan.positions.get(key) ?? -1];
export const readingOf = (plan: Plan, readings: Reading[], key: string): Reading | undefined =>
  readings[plan.positions.get(key) ?? -1];
export const isFilled = (plan: Plan, readings: Reading[], key: string): boolean =>
  readingOf(plan, readings, key)?.value !== undefined;
