import { cellText, originalText, type Row } from '../table';
import { mergeRow } from './merge-row';
import { inTheirOrder, isFilled, type MergeSetting, type Pairing, wasAddedHere } from './pair-tables';

export interface MergedRows {
  rows: Row[];
  /** Those that are new or have changed. */
  fresh: Row[];
  counts: { added: number; changed: number; gone: number };
}

/** Merges row by row. `mayLack` tells the rows whose absence does not mean that they were deleted. */
export function mergeLog(pairing: Pairing, setting: MergeSetting, mayLack: (row: Row) => boolean): MergedRows {
  const deleted = new Set(setting.deleted);
  const fresh: Row[] = [];
  const counts = { added: 0, changed: 0, gone: 0 };

  const ofOurs = (row: Row): Row | undefined => {
    if (wasAddedHere(row) || mayLack(row)) return row;
    counts.gone++;
    const isUploaded = row.marks?.leftOut === 'registered' || row.marks?.leftOut === 'handedOut';
    return row.original && !isUploaded ? { ...row, marks: { isGone: true } } : undefined;
  };

  const mergedWith = (row: Row, own: Row): Row | undefined => {
    const hasChanged = pairing.sharedSlots.some((slot) => cellText(row, slot) !== originalText(own, slot));
    if (hasChanged) counts.changed++;
    if (!deleted.has(own)) return mergeRow(own, row, pairing.slots, setting);
    return hasChanged ? { ...row, marks: { isBack: true } } : undefined;
  };

  const ofTheirs = (row: Row, own: Row | undefined): Row | undefined => {
    if (!own && isFilled(row)) counts.added++;
    const merged = own ? mergedWith(row, own) : row;
    if (merged && merged !== own) fresh.push(merged);
    return merged;
  };

  return { rows: inTheirOrder(pairing, { ofTheirs, ofOurs }), fresh, counts };
}
