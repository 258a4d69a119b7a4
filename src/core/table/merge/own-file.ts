// An upload file or a whole table that was saved here is no newer log. The rows go on remembering the log, so that its next copy merges as before.
import { cellText, type Row, type Table, trimCells } from '../table';
import { NAME_PREFIX } from '../table-name';
import { isSame } from './merge-row';
import { inTheirOrder, isFilled, type MergeSetting, type Pairing } from './pair-tables';

export function isOwnFile(table: Table, newer: Table, pairing: Pairing, setting: MergeSetting): boolean {
  const { kind, ours, deleted, theirs, sharedSlots, partners, paired } = pairing;
  const { name } = newer.origin;

  const isWhole = kind === 'wholeTable';
  const isAsWritten = (row: Row): boolean => {
    const own = partners.get(row);
    if (!own || deleted.has(own)) return !isFilled(row) && isWhole;
    const cells = isWhole ? own.cells : setting.spelt(own);
    return sharedSlots.every((slot) => cellText(row, slot) === (cells[slot] ?? ''));
  };
  if (!(isWhole || name.startsWith(NAME_PREFIX)) || !theirs.every(isAsWritten)) return false;

  const absent = ours.filter((row) => !paired.has(row));
  if (kind === 'uploadFile') return absent.every(setting.mayBeOmitted);
  if (absent.length > 0) return false;
  // Under the table's own name, only a copy with our edits in it is that.
  return isWhole || name !== table.origin.name || (ours.some((row) => row.original) && !ours.some((row) => row.marks));
}

/** The rows take the file's spelling, and keep what it has no column for. */
export function rowsWithOwnFile(pairing: Pairing): Row[] {
  const respelt = (row: Row, own: Row = row): Row => {
    const width = Math.max(own.cells.length, row.cells.length);
    const cells = trimCells(
      Array.from({ length: width }, (_, slot) => cellText(pairing.slots.includes(slot) ? row : own, slot)),
    );
    const original = own.original ?? (isSame(own.cells, cells) ? undefined : own.cells);
    return { ...row, cells, original, inLog: own.inLog, marks: own.marks };
  };
  return inTheirOrder(pairing, { ofTheirs: respelt, ofOurs: (row) => row });
}
