import { areSameCells, hasConflict, logFileOf, type Row, type Table } from '../table';
import { baselineFor } from './baseline';
import { type MergedRows, mergeRows } from './merge-rows';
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

export interface Merged {
  table: Table;
  report: Omit<MergeReport, 'conflicts'>;
  fresh: MergedRows['fresh'];
}

function isAsFile(rows: Row[], { theirs, columnMatch: { columns, read } }: Pairing): boolean {
  return (
    rows.length === theirs.length &&
    rows.every((row, at) => !row.marks && areSameCells(row.cells, theirs[at]?.cells ?? [])) &&
    columns.length === read.length &&
    read.every(({ column, slot }, at) => columns[at]?.slot === slot && columns[at].key === column.key)
  );
}

/** A three-way merge of a newer copy, the file that it comes from, and the table as it has been edited here. */
export function mergeTables(ours: Table, newer: Table, saved: Table[], setting: MergeSetting): Merged {
  const baseline = baselineFor(ours, newer, saved, setting);
  const { ancestor, deleted } = baseline;
  const pairing = pairTables(baseline.table, newer, { ...setting, deleted });
  const { columns, read, added, gone } = pairing.columnMatch;
  const { rows, fresh, counts } = mergeRows(ours, baseline, pairing, setting);

  // Our own files have keys for headings, and the log's next copy will have its own again.
  const lineage =
    ancestor === 'log'
      ? { columns: read.map(({ column, slot }) => ({ ...column, slot })) }
      : { columns: ours.origin.columns, log: logFileOf(ours), savedId: baseline.savedId };
  const origin = { ...newer.origin, ...lineage, holdsEdits: !isAsFile(rows, pairing) };
  const kept = ancestor === 'log' ? 0 : pairing.ours.filter((row) => !pairing.paired.has(row)).length - counts.gone;
  return {
    table: { origin, columns, rows, firstRow: newer.firstRow },
    report: { ...counts, kept, addedColumns: added, goneColumns: gone },
    fresh,
  };
}

export function countConflicts({ rows, columns }: Table): number {
  const inRow = (row: Row): number =>
    Number(row.marks?.isGone ?? row.marks?.isBack ?? false) +
    columns.filter(({ slot }) => hasConflict(row, slot)).length;
  return rows.reduce((sum, row) => (row.marks ? sum + inRow(row) : sum), 0);
}
