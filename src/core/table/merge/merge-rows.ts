import { cellText, originalText, type Row, type Table } from '../table';
import { asEditOfLog, type Baseline } from './baseline';
import { mergeRow } from './merge-row';
import { inTheirOrder, isFilled, type MergeSetting, type Pairing, wasAddedHere } from './pair-tables';

export interface MergedRows {
  rows: Row[];
  /** Those that are new or have changed, each with the row that it was before, if any. */
  fresh: Map<Row, Row | undefined>;
  counts: { added: number; changed: number; gone: number };
}

/** `open` has our rows as they are, and `pairing` has them as edits of the baseline's. */
export function mergeRows(
  open: Table,
  { table, ancestor }: Baseline,
  pairing: Pairing,
  setting: MergeSetting,
): MergedRows {
  const openRows = new Map(ancestor === 'log' ? [] : table.rows.map((row, index) => [row, open.rows[index]]));
  const fresh: MergedRows['fresh'] = new Map();
  const counts = { added: 0, changed: 0, gone: 0 };

  const ofOurs = (based: Row): Row | undefined => {
    const row = openRows.get(based) ?? based;
    // An upload file may never have had the row.
    if (wasAddedHere(based) || ancestor === 'unknown') return row;
    counts.gone++;

    // The log still has a row that a saved file has lost, so that too is for the user to delete.
    return ancestor === 'saved' || setting.isOwed(row) ? { ...row, marks: { ...row.marks, isGone: true } } : undefined;
  };

  const mergedWith = (row: Row, own: Row): Row | undefined => {
    const hasChanged = pairing.sharedSlots.some((slot) => cellText(row, slot) !== originalText(own, slot));
    if (pairing.deleted.has(own))
      return hasChanged || setting.hasNewFile(row) ? { ...row, marks: { isBack: true } } : undefined;
    if (hasChanged) counts.changed++;
    return mergeRow(own, row, pairing.slots, setting.spelt);
  };

  // A file that goes back to the log's text may be older than it seems, and one with no saved state may be of any age.
  const isInDoubt = (own: Row, slot: number, text: string): boolean =>
    ancestor === 'saved'
      ? text === originalText(own, slot)
      : pairing.sharedSlots.includes(slot) && text !== (setting.spelt(own)[slot] ?? '');

  const ofTheirs = (row: Row, based: Row | undefined): Row | undefined => {
    if (!based && isFilled(row)) counts.added++;
    const merged = based ? mergedWith(row, based) : row;
    if (!merged) return undefined;
    const own = based && openRows.get(based);
    const kept = ancestor === 'log' ? merged : asEditOfLog(merged, own && setting.shown(own), isInDoubt);
    if (merged !== based) fresh.set(kept, own ?? based);
    return kept;
  };

  return { rows: inTheirOrder(pairing, { ofTheirs, ofOurs }), fresh, counts };
}
