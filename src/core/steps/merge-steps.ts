import { Batch } from '../batch/batch';
import type { InputFile } from '../files/input-file';
import { uploadTableOf } from '../output/upload-table';
import type { Edit } from '../table/edit';
import { asRead } from '../table/merge/match-rows';
import { countConflicts, type MergeReport, mergeTables } from '../table/merge/merge-tables';
import type { MergeSetting } from '../table/merge/pair-tables';
import { readTable } from '../table/read-table';
import { anyHasKey, areAlike, headingOf, headingsOf, logFileOf, type Row, type Table } from '../table/table';
import { isCopyOf, isSameFile, isWholeTableOf } from '../table/table-name';
import { DATA_NAME } from '../template/field';
import { StepBuilder } from './step-builder';

/** Reads those of the tables saved here of which `newer` can be a later state. They all have keys. */
export function savedLike({ table }: Batch, newer: Table, saved: InputFile[]): Promise<Table[]> {
  const { name } = newer.origin;
  const mayBeRenamed = anyHasKey(newer.columns) && table !== undefined && !isSameFile(logFileOf(table).name, name);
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
