// A row of next week's sheet can have last week's name, and even its cells. What was typed for the earlier measurement stays with that.
import { Batch } from '../batch/batch';
import { evidenceOfFiles } from '../past/evidence';
import type { KnownEntry } from '../past/known-entry';
import type { Measurement } from '../past/measurement';
import type { MergedRows } from '../table/merge/merge-rows';
import { isFilled } from '../table/merge/pair-tables';
import { givenRow, originalText, type Row } from '../table/table';
import { StepBuilder } from './step-builder';

/** What was known of a row before a drop. */
export interface EarlierRow {
  measurement: Measurement;
  /** Where it had gone up. */
  entry?: KnownEntry;
}

/** By the draft's rows, for those that the user has edited. */
export function editedRowsOf({ table, comparer, comparison }: Batch): Map<Row, EarlierRow> {
  const edited = new Map<Row, EarlierRow>();
  table?.rows.forEach((row, index) => {
    const given = givenRow(row);
    const { entry, status } = comparison.rows.get(index) ?? {};
    if (given.original?.length)
      edited.set(given, { measurement: comparer.measure(row), entry: status === 'unsure' ? undefined : entry });
  });
  return edited;
}

/** Asks about each cell that was typed, as if the log had changed it too. */
function inDoubt(row: Row): Row {
  const typed = row.cells.flatMap((text, slot) => (text === originalText(row, slot) ? [] : [[slot, text] as const]));
  return { ...row, marks: { ...row.marks, conflicts: { ...row.marks?.conflicts, ...Object.fromEntries(typed) } } };
}

/**
 * A row that had gone up, and now has other files, loses its edits. Where only likeness says that it is another, they
 * are asked about. `fresh` are the rows that a merge has just changed, and gains those that lose their edits.
 */
export function dropStaleEdits(step: StepBuilder, earlier: Map<Row, EarlierRow>, fresh: MergedRows['fresh']): number {
  const { table, comparer, comparison, draft } = step.batch;
  if (!table || !draft.table || earlier.size === 0) return 0;
  const isNewSheet = draft.table.rows.every((row) => !isFilled(row) || fresh.has(row));
  let dropped = 0;
  const rows = table.rows.map((shown, index) => {
    const row = givenRow(shown);
    const before = earlier.get(fresh.get(row) ?? row);
    const { kind, status } = comparison.rows.get(index) ?? {};
    if (!before || !row.original || kind === 'registered' || status === 'saved') return row;
    const now = comparer.measure(shown);
    const files = evidenceOfFiles(now, before.entry ?? { files: before.measurement.files });
    if (before.entry && !kind && (files === 'other' || files === 'unnamed')) {
      const asInLog = { cells: row.original, notes: row.notes };
      fresh.set(asInLog, undefined);
      dropped++;
      return asInLog;
    }
    const mayBeOther = files === 'other' || (before.entry !== undefined && files !== 'same');
    return isNewSheet && mayBeOther ? inDoubt(row) : row;
  });
  if (rows.some((row, index) => row !== draft.table?.rows[index]))
    step.add([{ kind: 'table', table: { ...draft.table, rows } }]);
  return dropped;
}
