import { Batch } from '../batch/batch';
import { isRegistered } from '../batch/proof/proof';
import { type InputFile, stemOf } from '../files/input-file';
import type { Rule } from '../findings/fix';
import { completePaths } from '../mapping/complete-paths';
import { columnOf } from '../mapping/plan';
import { spellingOf } from '../mapping/read-path';
import { uploadTableOf } from '../output/upload-table';
import type { Edit } from '../table/edit';
import { insertRows, markRows, withColumns } from '../table/edit-builders';
import { asRead } from '../table/merge/match-rows';
import { countConflicts, type MergeReport, mergeTables } from '../table/merge/merge-tables';
import type { MergeSetting } from '../table/merge/pair-tables';
import { readTable } from '../table/read-table';
import { remembering } from '../table/remembering';
import {
  areAlike,
  cellText,
  type Column,
  headingOf,
  headingsOf,
  logFileOf,
  type Row,
  type Table,
} from '../table/table';
import { isCopyOf, isSameFile, isWholeTableOf } from '../table/table-name';
import { DATA_NAME, fileField, type Label } from '../template/field';
import { targetOf } from '../template/keys';
import { compareNaturally } from '../text/natural-order';
import { StepBuilder } from './step-builder';

/** Gives the columns their keys, writes out shortened paths, and takes the data name from the column at `nameFrom`. */
export function mapColumns(batch: Batch, keys: string[], nameFrom?: number): Edit {
  const step = new StepBuilder(batch);
  // A heading that RDE does not know is kept as the key, which sends the column only to the row's CSV.
  const unmappedKey = ({ key, label }: Column): string => (targetOf(key).kind === 'none' && key) || label;
  const columns = (batch.table?.columns ?? []).map((column, at) => ({
    ...column,
    key: keys[at] || unmappedKey(column),
  }));
  step.add([{ kind: 'columns', columns }]);

  const rules: Rule[] = [];
  if (batch.table && completePaths(batch.table, batch.plan.index).length > 0) rules.push({ kind: 'completePaths' });
  const source = columns[nameFrom ?? -1];
  if (source) rules.push({ kind: 'parts', source: headingOf(source), separators: '', targets: [DATA_NAME] });
  step.applyRules(rules);
  step.add(remembering(batch.draft, rules));
  return step.edit;
}

/** A row at the end for each file that no row names, with the file's name as its data name. */
export function addUnusedFiles(batch: Batch, language: keyof Label): Edit {
  const {
    table,
    plan: { index, columns, template },
    ledger,
  } = batch;
  const unused =
    index?.files.filter((file) => ledger.files.isUnused(file)).sort((a, b) => compareNaturally(a.path, b.path)) ?? [];
  if (!table || !index || unused.length === 0) return [];
  const written = (at: number, key: string): string => table.columns[at]?.key ?? key;
  const fileKey = written(
    columns.findIndex(({ target }) => target.kind === 'file'),
    'inputdata1',
  );
  const nameKey = written(
    columns.findIndex(({ key }) => key === DATA_NAME),
    DATA_NAME,
  );
  const { edit, slots } = withColumns(table, [
    { key: fileKey, label: fileField(fileKey).label[language] },
    // A new column of names would leave the other rows' blank.
    ...(batch.plan.positions.has(DATA_NAME)
      ? [{ key: nameKey, label: template.fields.get(DATA_NAME)?.label[language] ?? '' }]
      : []),
  ]);
  const rows = unused.map((file) => {
    const texts = [spellingOf(file, index), stemOf(file.path)];
    return Array.from({ length: Math.max(...slots) + 1 }, (_, slot) => texts[slots.indexOf(slot)] ?? '');
  });
  return [...edit, ...insertRows(table.rows.findLastIndex(({ cells }) => cells.length > 0) + 1, rows)];
}

/** Reads those of the tables saved here of which `newer` can be a later state. They all have keys. */
export function savedLike({ table }: Batch, newer: Table, saved: InputFile[]): Promise<Table[]> {
  const { name } = newer.origin;
  const hasKeys = newer.columns.some(({ key }) => key !== '');
  const mayBeRenamed = hasKeys && table !== undefined && !isSameFile(logFileOf(table).name, name);
  const named = saved.filter(({ path }) => isSameFile(path, name));
  return Promise.all((named.length === 0 && mayBeRenamed ? saved : named).map((file) => readTable(file)));
}

function mergeSettingOf(batch: Batch, deleted: Row[]): MergeSetting {
  const identitySlots = batch.plan.columns
    .filter(({ key, target }) => key === DATA_NAME || target.kind === 'file')
    .map(({ slot }) => slot);
  const { columns, sources, cellsOf } = uploadTableOf(batch);
  const spelt = (row: Row): string[] => {
    const own = [...row.cells];
    cellsOf(row).forEach((text, at) => {
      const slot = sources[at];
      if (slot !== undefined) own[slot] = text;
    });
    return own;
  };
  const addedText = (row: Row, key: string): string | undefined =>
    cellsOf(row)[columns.findIndex((column, at) => column.key === key && sources[at] === undefined)];
  return { deleted, identitySlots, spelt, addedText };
}

/** Merges a newer copy of the table, and does to its new rows what was done to the others. `saved` are the tables saved here that it may come from. */
export function mergeNewer(
  batch: Batch,
  newer: Table,
  deleted: Row[],
  saved: Table[] = [],
): { edit: Edit; report: MergeReport; mended: number } | undefined {
  const { table } = batch;
  if (!table) return undefined;
  const { table: merged, report, fresh } = mergeTables(table, newer, saved, mergeSettingOf(batch, deleted));
  const step = new StepBuilder(batch);
  step.add([{ kind: 'table', table: merged }]);
  step.applyRules(batch.draft.rules ?? [], fresh);
  const conflicts = countConflicts(batch.table ?? merged);
  return { edit: step.edit, report: { ...report, conflicts }, mended: step.mended };
}

/** Whether a dropped table is a later state of the open one, and not another table. */
export function isNewerCopy({ table }: Batch, dropped: Table): boolean {
  if (!table) return false;
  const headings = headingsOf(dropped);
  const sharesHeading = headings.some((heading) =>
    [...headingsOf(table), ...table.columns.map(headingOf)].includes(heading),
  );
  const { name } = logFileOf(table);
  // The log is no later state of a table that was saved from it, and would undo its edits.
  if (isWholeTableOf(dropped.origin.name, name)) return false;
  if (isCopyOf(name, dropped.origin.name) || isCopyOf(dropped.origin.name, name)) return sharesHeading;
  // Under another name, such as one with the date in it, it has most of our rows.
  const theirs = new Set(dropped.rows.map(({ cells }) => cells.join('\0')));
  const shared = table.rows.filter((row) => row.cells.length > 0 && theirs.has(asRead(row).join('\0'))).length;
  return areAlike(headingsOf(table), headings) && shared * 2 > table.rows.length;
}

/** Keeps the first row of each of these new samples, and leaves out the others until RDE has given the sample an ID. */
export function registerOnce({ table, ledger, draft }: Batch, names: string[]): Edit {
  const later = ledger.records.flatMap((record, index) => {
    const { sampleName } = record;
    return sampleName && sampleName.count > 1 && names.includes(sampleName.name) && sampleName.first !== record
      ? index
      : [];
  });
  return table
    ? [
        ...markRows(table, later, (marks) => ({ ...marks, leftOut: 'waiting' })),
        ...remembering(draft, [{ kind: 'link' }]),
      ]
    : [];
}

/** The user chose to register these rows' samples once, so the rows that have done that are not uploaded again. */
function leaveOutFirstRows({ table, plan, ledger, proof }: Batch, resumed: number[]): Edit {
  const slot = columnOf(plan, 'sample/names')?.slot ?? -1;
  const names = new Set(resumed.map((index) => cellText(table?.rows[index], slot)));
  const first = ledger.records.flatMap(({ sampleName }, index) =>
    sampleName && names.has(sampleName.name) && isRegistered(proof?.statuses.get(index)) ? index : [],
  );
  return table ? markRows(table, first, (marks) => ({ ...marks, leftOut: 'registered' })) : [];
}

/** What new files make possible: paths written out, samples linked, and the rows that waited for them brought back. */
export function followFiles(batch: Batch): { edit: Edit; resumed: number } {
  const step = new StepBuilder(batch);
  const isOfFiles = ({ kind }: Rule): boolean => kind === 'completePaths' || kind === 'link';
  const namesFolders = batch.table?.origin.facts.excelInvoice === 'folder';
  step.applyRules([
    ...(namesFolders ? [{ kind: 'completePaths' } as const] : []),
    ...(batch.draft.rules ?? []).filter(isOfFiles),
  ]);

  const resumed = step.edit.flatMap((change) => (change.kind === 'marks' ? change.marks.map(([index]) => index) : []));
  step.add(leaveOutFirstRows(batch, resumed));
  return { edit: step.edit, resumed: resumed.length };
}
