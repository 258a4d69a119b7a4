import { cellText, originalText, type Row } from '../table';
import { rememberingLog } from './log-baseline';
import { mergeRow } from './merge-row';
import { inTheirOrder, isFilled, type MergeSetting, type Pairing, wasAddedHere } from './pair-tables';

export interface MergedRows {
  rows: Row[];
  /** Those that are new or have changed, each with the row that it was before, if any. */
  fresh: Map<Row, Row | undefined>;
  /** Our rows that were deleted in a file saved here, and that the log still has. */
  dropped: Row[];
  counts: { added: number; changed: number; gone: number };
}

export function mergeLog(pairing: Pairing, setting: MergeSetting): MergedRows {
  const { kind, deleted } = pairing;
  const fresh: MergedRows['fresh'] = new Map();
  const dropped: Row[] = [];
  const counts = { added: 0, changed: 0, gone: 0 };

  const ofOurs = (row: Row): Row | undefined => {
    if (wasAddedHere(row) || (kind === 'uploadFile' && setting.mayBeOmitted(row))) return row;
    counts.gone++;
    const isUploaded = row.marks?.leftOut === 'registered' || row.marks?.leftOut === 'handedOut';
    if (row.original && !isUploaded) return { ...row, marks: { isGone: true } };
    if (kind !== 'log') dropped.push(row);
    return undefined;
  };

  const mergedWith = (row: Row, own: Row): Row | undefined => {
    const hasChanged = pairing.sharedSlots.some((slot) => cellText(row, slot) !== originalText(own, slot));
    if (hasChanged) counts.changed++;
    if (!deleted.has(own)) return mergeRow(own, row, pairing.slots, setting);
    return hasChanged ? { ...row, marks: { isBack: true } } : undefined;
  };

  const ofTheirs = (row: Row, own: Row | undefined): Row | undefined => {
    if (!own && isFilled(row)) counts.added++;
    const read = own ? mergedWith(row, own) : row;
    const merged = read && kind !== 'log' ? rememberingLog(read, own) : read;
    if (merged && merged !== own) fresh.set(merged, own);
    return merged;
  };

  return { rows: inTheirOrder(pairing, { ofTheirs, ofOurs }), fresh, dropped, counts };
}
