import { type ArchiveFile, checksumOf } from '../archive/archive';
import type { Batch } from '../batch/batch';
import type { InputFile } from '../files/input-file';
import { pathsMeant } from '../mapping/complete-paths';
import { readPath } from '../mapping/read-path';
import { uploadTableOf } from '../output/upload-table';
import { contentsKey } from '../past/entry-index';
import { asRead } from '../table/merge/match-rows';
import { type Merged, mergeTables } from '../table/merge/merge-tables';
import type { MergeSetting } from '../table/merge/pair-tables';
import { readTable } from '../table/read-table';
import { remembering } from '../table/remembering';
import { anyHasKey, areAlike, cellText, headingOf, headingsOf, logFileOf, type Row, type Table } from '../table/table';
import { isCopyOf, isSameFile, isWholeTableOf } from '../table/table-name';
import { DATA_NAME } from '../template/field';
import { typedCorrections } from './proposals';
import type { Earlier, EarlierRow } from './stale-edits';
import type { StepBuilder } from './step-builder';

/** Reads those of the tables saved here of which `newer` can be a later state. They all have keys. */
export function savedLike({ table }: Batch, newer: Table, saved: InputFile[]): Promise<Table[]> {
  const { name } = newer.origin;
  const mayBeRenamed = anyHasKey(newer.columns) && table !== undefined && !isSameFile(logFileOf(table).name, name);
  const named = saved.filter(({ path }) => isSameFile(path, name));
  return Promise.all((named.length === 0 && mayBeRenamed ? saved : named).map((file) => readTable(file)));
}

function firstFileOf({ plan: { columns, index } }: Batch, row: Row): ArchiveFile | undefined {
  const text = cellText(row, columns.find(({ target }) => target.kind === 'file')?.slot ?? -1);
  return index && text !== '' ? readPath(pathsMeant(text, index)[0] ?? text, index).file : undefined;
}

const printOfFile = ({ size, packing, modified }: ArchiveFile): string => [size, packing?.crc ?? modified].join();

/** The checksum of the row's first file, as it is at hand or else as it went up. */
function contentsOf(batch: Batch, row: Row, earlier?: EarlierRow): string | undefined {
  const source = firstFileOf(batch, row);
  const [file] = source
    ? [{ name: '', size: source.size, crc: checksumOf(source) }]
    : (earlier?.measurement.files ?? []);
  return file?.crc === undefined || file.size === 0 ? undefined : contentsKey(file);
}

function mergeSettingOf(batch: Batch, deleted: Row[], { rows: earlier, files }: Earlier): MergeSetting {
  const earlierFiles = files && new Set(files.map(printOfFile));
  const shown = (row: Row): Row => (row.given || !batch.deriver ? row : batch.deriver.row(row));
  const identitySlots = batch.plan.columns
    .filter(({ key, target }) => key === DATA_NAME || target.kind === 'file')
    .map(({ slot }) => slot);
  const { columns, sources, cellsOf } = uploadTableOf(batch);
  const spelt = (row: Row): string[] => {
    const own = [...row.cells];
    cellsOf(shown(row)).forEach((text, at) => {
      const slot = sources[at];
      if (slot !== undefined) own[slot] = text;
    });
    return own;
  };
  const addedText = (row: Row, key: string): string | undefined =>
    cellsOf(shown(row))[columns.findIndex((column, at) => column.key === key && sources[at] === undefined)];
  return {
    deleted,
    identitySlots,
    shown,
    isOwed: (row) => (earlier.has(row) ? earlier.get(row)?.entry === undefined : row.original !== undefined),
    hasNewFile: (row) => {
      const file = firstFileOf(batch, row);
      return file !== undefined && earlierFiles?.has(printOfFile(file)) === false;
    },
    contentsOf: (row) => contentsOf(batch, row, earlier.get(row)),
    spelt,
    addedText,
  };
}

/** A newer copy of the open table. */
export interface NewerCopy {
  table: Table;
  /** The rows that the user has deleted here. */
  deleted: Row[];
  /** The tables saved here that it may come from. */
  saved: Table[];
}

export function mergeNewer(
  step: StepBuilder,
  { table: newer, deleted, saved }: NewerCopy,
  earlier: Earlier,
): Merged | undefined {
  const { batch } = step;
  const { table } = batch.draft;
  if (!table) return undefined;
  const merged = mergeTables(table, newer, saved, mergeSettingOf(batch, deleted, earlier));
  step.add([...remembering(batch.draft, typedCorrections(batch)), { kind: 'table', table: merged.table }]);
  return merged;
}

/** Whether a dropped table is a later state of the open one, and not another table. */
export function isNewerCopy({ draft: { table } }: Batch, dropped: Table): boolean {
  if (!table) return false;
  const headings = headingsOf(dropped);
  const sharesHeading = headings.some((heading) =>
    [...headingsOf(table), ...table.columns.map(headingOf)].includes(heading),
  );
  const { name, sheet } = logFileOf(table);
  const isOtherSheet = sheet !== undefined && dropped.origin.sheet !== sheet && dropped.origin.sheets?.includes(sheet);
  if (isOtherSheet) return false;
  // The log is no later state of a table that was saved from it, and would undo its edits.
  if (isWholeTableOf(dropped.origin.name, name)) return false;
  if (isCopyOf(name, dropped.origin.name) || isCopyOf(dropped.origin.name, name)) return sharesHeading;
  // Under another name, such as one with the date in it, it has most of our rows.
  const theirs = new Set(dropped.rows.map(({ cells }) => cells.join('\0')));
  const shared = table.rows.filter((row) => row.cells.length > 0 && theirs.has(asRead(row).join('\0'))).length;
  return areAlike(headingsOf(table), headings) && shared * 2 > table.rows.length;
}
