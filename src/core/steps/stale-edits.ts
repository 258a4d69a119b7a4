// A row of next week's sheet can have last week's name, and even its cells. What was typed for the earlier measurement stays with that.
import type { ArchiveFile } from '../archive/archive';
import type { Batch } from '../batch/batch';
import { samplesRegisteredOnce, unusedFiles } from '../batch/left-out';
import { baseName } from '../files/input-file';
import { columnOf } from '../mapping/plan';
import { isInRde } from '../past/comparison';
import { evidenceOfFiles } from '../past/evidence';
import type { KnownEntry } from '../past/known-entry';
import type { Measurement } from '../past/measurement';
import type { MergedRows } from '../table/merge/merge-rows';
import { isFilled } from '../table/merge/pair-tables';
import { cellText, givenRow, originalText, type Row } from '../table/table';
import { SAMPLE_NAME } from '../template/field';
import type { StepBuilder } from './step-builder';

/** What was known of a row before a drop. */
export interface EarlierRow {
  measurement: Measurement;
  /** Where it had gone up. */
  entry?: KnownEntry;
}

/** What was known before a drop. */
export interface Earlier {
  /** By the draft's rows, for those that the user has edited, or has had wait for their sample's ID. */
  rows: Map<Row, EarlierRow>;
  files?: ArchiveFile[];
}

export function earlierOf({ table, draft, plan, comparer, comparison }: Batch): Earlier {
  const rows = new Map<Row, EarlierRow>();
  const once = samplesRegisteredOnce(draft.rules);
  const sampleSlot = columnOf(plan, SAMPLE_NAME)?.slot ?? -1;
  table?.rows.forEach((row, index) => {
    const given = givenRow(row);
    const { entry, status } = comparison.rows.get(index) ?? {};
    if (given.original?.length || once.has(cellText(row, sampleSlot)))
      rows.set(given, { measurement: comparer.measure(row), entry: status === 'unsure' ? undefined : entry });
  });
  return { rows, files: plan.index?.files };
}

/** The names of the files that have come, and that no row could be for but one whose path was typed. */
function unclaimedFileNames(batch: Batch, earlierFiles: ArchiveFile[] = []): Set<string> {
  const known = new Set(earlierFiles.map(({ path }) => path));
  const names = new Set(
    unusedFiles(batch)
      .filter(({ path }) => !known.has(path))
      .map(({ path }) => baseName(path)),
  );
  for (const [index, { files }] of names.size > 0 ? batch.comparer.measureAll(batch.table?.rows ?? []) : [])
    if (!isInRde(batch.comparison.rows.get(index))) for (const { name } of files) names.delete(name);
  return names;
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
export function dropStaleEdits(
  step: StepBuilder,
  { rows: earlier, files: earlierFiles }: Earlier,
  fresh: MergedRows['fresh'],
): number {
  const { table, comparer, comparison, draft } = step.batch;
  if (!table || !draft.table || earlier.size === 0) return 0;
  const isNewSheet = draft.table.rows.every((row) => !isFilled(row) || fresh.has(row));
  const unclaimed = unclaimedFileNames(step.batch, earlierFiles);
  let dropped = 0;
  const rows = table.rows.map((shown, index) => {
    const row = givenRow(shown);
    const before = earlier.get(fresh.get(row) ?? row);
    const { kind, status } = comparison.rows.get(index) ?? {};
    if (!before || !row.original) return row;
    const now = comparer.measure(shown);
    // A path that was picked says which file it was that week, and makes the row look like that week's entry.
    const hasStalePick = now.files.some(
      ({ name, slot = -1 }) => unclaimed.has(name) && cellText(row, slot) !== originalText(row, slot),
    );
    if (!hasStalePick && (kind === 'registered' || status === 'saved')) return row;
    const files = evidenceOfFiles(now, before.entry ?? { files: before.measurement.files });
    if (before.entry && (hasStalePick || (!kind && (files === 'other' || files === 'unnamed')))) {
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
