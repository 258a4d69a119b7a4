// One upload's table and form, written from the previewed tiles, so that no value is left to a release's habits.
import type { Batch } from '../batch/batch';
import { cloneObject, type Json, type JsonObject, objectAt, valueAt } from '../json/value';
import { fieldText, valuesByKey } from '../mapping/invoice-values';
import { type Plan, readRow } from '../mapping/plan';
import type { Reading } from '../mapping/reading';
import { setAttribute } from '../mapping/sample';
import { buildTile, type Tile } from '../mapping/tile';
import { DATA_NAME, DESCRIPTION, SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { ATTRIBUTE_LISTS, SAMPLE_ID_ALIAS, targetOf } from '../template/keys';
import { CHECKED_DIALECT } from '../toolkit/dialect';
import { equalKeysOf, formDateKeysOf, formOnlyKeys } from './row-kinds';
import { attributeKeysOf } from './share-table';
import type { PlannedUpload } from './upload-plan';

export interface PreviewedRow {
  /** As Excel shows it. */
  number: number;
  readings: Reading[];
  tile: Tile;
  /** Its invoice's values, by mapping key, with the description as it is before any feature lines. */
  values: Map<string, Json>;
}

export interface UploadValues {
  rows: PreviewedRow[];
  /** The invoice that RDE's form is to send. */
  form: JsonObject;
  /** The invoice's keys that get a column. */
  keys: string[];
  /** Those whose value in the form does not matter. */
  replaced: Set<string>;
  /** The text of one row in one of those columns. */
  cellOf: (row: PreviewedRow, key: string) => string;
}

const textOf = ({ values }: PreviewedRow, key: string): string => fieldText(key, values.get(key));

function previewedRows({ plan, table }: Batch, indices: number[]): PreviewedRow[] {
  return indices.map((index) => {
    const readings = readRow(plan, table?.rows[index] ?? { cells: [] });
    const tile = buildTile(plan, readings, CHECKED_DIALECT);
    const values = valuesByKey(tile.invoice).set(DESCRIPTION, tile.ownDescription ?? null);
    return { number: (table?.firstRow ?? 0) + index, readings, tile, values };
  });
}

function setValue(form: JsonObject, key: string, value: Json): void {
  const target = targetOf(key);
  const empty = key === SAMPLE_NAME ? [] : key === 'basic/dateSubmitted' ? '' : null;
  if (target.kind === 'attribute') setAttribute(objectAt(form, 'sample'), target, value);
  else if ('name' in target) objectAt(form, target.kind).set(target.name, value ?? empty);
}

/** The base invoice with every part that a cell can be written into. A new sample has no ID, and not an empty one. */
function wholeForm(plan: Plan): JsonObject {
  const { base, hasCustom, hasSample } = plan.template;
  const form = cloneObject(base);
  if (hasCustom) objectAt(form, 'custom');
  if (!hasSample) return form;
  const values = valuesByKey(base);
  const sample = objectAt(form, 'sample');
  for (const list of ATTRIBUTE_LISTS) if (sample.get(list) === null) sample.set(list, []);
  for (const key of attributeKeysOf(plan).flat()) if (!values.has(key)) setValue(form, key, null);
  if (sample.get('sampleId') === '') sample.set('sampleId', null);
  return form;
}

function invoiceKeysOf(form: JsonObject, rows: PreviewedRow[]): string[] {
  const keys = new Set([DATA_NAME, ...valuesByKey(form).keys()]);
  for (const { values } of rows) for (const key of values.keys()) keys.add(key);
  return [...keys].filter((key) => targetOf(key).kind !== 'none');
}

/** Columns that a release needs though they say nothing new. */
function neededColumns(plan: Plan, rows: PreviewedRow[], mixed: Set<string>): string[] {
  const { toolkit, template, features } = plan;
  // A blank cell removes its attribute, so all the later ones have to go too.
  const tails = attributeKeysOf(plan).flatMap((keys) => {
    const first = keys.findIndex((key) => mixed.has(key));
    return first < 0 || toolkit.has('blankKeepsValue') ? [] : keys.slice(first);
  });
  const isDescribed = features.lines.length > 0 && rows.some((row) => textOf(row, DESCRIPTION) !== '');
  return [...tails, ...(template.config.saveTableFile ? [DATA_NAME] : []), ...(isDescribed ? [DESCRIPTION] : [])];
}

function forTable(plan: Plan, rows: PreviewedRow[]): UploadValues {
  const form = wholeForm(plan);
  const all = invoiceKeysOf(form, rows);
  const inForm = formOnlyKeys(plan);
  const isSpoken = (row: PreviewedRow, key: string): boolean =>
    textOf(row, key) !== '' &&
    !inForm.includes(key) &&
    !(row.values.get(key) === false && plan.toolkit.has('readsAnyTextAsTrue'));
  const mixed = new Set<string>();
  const replaced = new Set<string>();
  for (const key of all) {
    const silent = rows.find((row) => !isSpoken(row, key));
    if (silent) setValue(form, key, textOf(silent, key) === '' ? null : (silent.values.get(key) ?? null));
    if (silent && rows.some((row) => isSpoken(row, key))) mixed.add(key);
    const isSameInForm = (row: PreviewedRow): boolean =>
      textOf(row, key) === fieldText(key, valueAt(form, ...key.split('/')));
    if (!silent && (plan.positions.has(key) || (targetOf(key).kind !== 'attribute' && !rows.every(isSameInForm))))
      replaced.add(key);
  }
  const needed = neededColumns(plan, rows, mixed);
  const keys = all.filter((key) => mixed.has(key) || replaced.has(key) || needed.includes(key));
  const sendsEmptyId = plan.toolkit.has('sendsEmptySampleId') && rows.some(({ tile }) => tile.sample === 'new');
  const cellOf: UploadValues['cellOf'] = (row, key) => {
    const own = key === SAMPLE_ID_ALIAS ? SAMPLE_ID : key;
    return isSpoken(row, own) ? textOf(row, own) : '';
  };
  return { rows, form, keys: sendsEmptyId ? [...keys, SAMPLE_ID_ALIAS] : keys, replaced, cellOf };
}

/** The workbook wipes every field of the form but these. */
const KEPT_BY_WORKBOOK = ['basic/dateSubmitted', 'basic/instrumentId', SAMPLE_NAME];
/** Any date will do where a program only looks whether the form has one. */
const STAND_IN_DATE = '2000-01-01';

function forWorkbook(plan: Plan, rows: PreviewedRow[]): UploadValues {
  const form = wholeForm(plan);
  const all = invoiceKeysOf(form, rows);
  const firstValue = (key: string): Json => rows.find((row) => textOf(row, key) !== '')?.values.get(key) ?? null;
  const emptied = KEPT_BY_WORKBOOK.filter((key) => all.includes(key) && rows.some((row) => textOf(row, key) === ''));
  const date = formDateKeysOf(plan);
  for (const key of emptied) setValue(form, key, null);
  for (const key of equalKeysOf(plan)) setValue(form, key, firstValue(key));
  for (const key of date) setValue(form, key, firstValue(key) ?? STAND_IN_DATE);
  const mattering = [...emptied, ...equalKeysOf(plan), ...date];
  const keys = all.filter((key) => key === DATA_NAME || firstValue(key) !== null);
  return { rows, form, keys, replaced: new Set(all.filter((key) => !mattering.includes(key))), cellOf: textOf };
}

function forForm(plan: Plan, rows: PreviewedRow[]): UploadValues {
  const form = wholeForm(plan);
  for (const row of rows)
    for (const key of invoiceKeysOf(form, rows))
      setValue(form, key, textOf(row, key) === '' ? null : (row.values.get(key) ?? null));
  return { rows, form, keys: [], replaced: new Set(), cellOf: textOf };
}

/** For any way but the table as it stands. */
export function uploadValuesOf(batch: Batch, { way, rows: indices }: PlannedUpload): UploadValues {
  const rows = previewedRows(batch, indices);
  if (way === 'workbook') return forWorkbook(batch.plan, rows);
  return way === 'form' ? forForm(batch.plan, rows) : forTable(batch.plan, rows);
}

/** The invoice that RDE's form is to send for the upload. */
export function formOf(batch: Batch, upload: PlannedUpload): JsonObject {
  if (upload.way !== 'table') return uploadValuesOf(batch, upload).form;
  const { base, files } = batch.plan.template;
  return files.invoice ? base : wholeForm(batch.plan);
}
