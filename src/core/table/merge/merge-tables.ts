import { hasConflict, logFileOf, type Row, type Table } from '../table';
import { type MergedRows, mergeLog } from './merge-log';
import { isSame } from './merge-row';
import { isOwnFile, rowsWithOwnFile } from './own-file';
import { type MergeSetting, type Pairing, pairTables } from './pair-tables';

export interface MergeReport {
  added: number;
  changed: number;
  gone: number;
  /** The rows that stay, though a file that was saved here lacks them. */
  kept: number;
  conflicts: number;
  addedColumns: string[];
  goneColumns: string[];
}

export interface Merged extends Pick<MergedRows, 'fresh' | 'dropped'> {
  table: Table;
  report: Omit<MergeReport, 'conflicts'>;
}

function isAsFile(rows: Row[], { theirs, columnMatch: { columns, read } }: Pairing): boolean {
  return (
    rows.length === theirs.length &&
    rows.every((row, at) => !row.marks && isSame(row.cells, theirs[at]?.cells ?? [])) &&
    columns.length === read.length &&
    read.every(({ column, slot }, at) => columns[at]?.slot === slot && columns[at].key === column.key)
  );
}

/** A three-way merge of the table as it was read, as it has been edited here, and as its newer copy has it. */
export function mergeTables(ours: Table, newer: Table, setting: MergeSetting): Merged {
  const pairing = pairTables(ours, newer, setting);
  const { columns, read, added, gone } = pairing.columnMatch;
  const isUnchanged = isOwnFile(ours, newer, pairing, setting);

  const { rows, fresh, dropped, counts } = isUnchanged
    ? {
        rows: rowsWithOwnFile(pairing),
        fresh: new Map<Row, Row>(),
        dropped: [],
        counts: { added: 0, changed: 0, gone: 0 },
      }
    : mergeLog(pairing, setting);

  // Our own files have keys for headings, and the log's next copy will have its own again.
  const isOurs = isUnchanged || pairing.kind !== 'log';
  const readColumns = isOurs ? ours.origin.columns : read.map(({ column, slot }) => ({ ...column, slot }));
  const kept = isOurs ? pairing.ours.filter((row) => !pairing.paired.has(row)).length - counts.gone : 0;
  const log = isOurs ? logFileOf(ours) : undefined;
  const origin = { ...newer.origin, log, columns: readColumns, holdsEdits: !isAsFile(rows, pairing) };
  return {
    table: { origin, columns, rows, firstRow: newer.firstRow },
    report: { ...counts, kept, addedColumns: added, goneColumns: gone },
    fresh,
    dropped,
  };
}

export function countConflicts({ rows, columns }: Table): number {
  const inRow = (row: Row): number =>
    Number(row.marks?.isGone ?? row.marks?.isBack ?? false) +
    columns.filter(({ slot }) => hasConflict(row, slot)).length;
  return rows.reduce((sum, row) => (row.marks ? sum + inRow(row) : sum), 0);
}
