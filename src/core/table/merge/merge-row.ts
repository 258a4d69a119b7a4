import { areSameCells, cellText, hasConflict, originalText, rivalText, type Row, trimCells } from '../table';
import type { ColumnMatch } from './match-columns';
import { asRead } from './match-rows';

/** The newer copy's rows, with their cells in our slots. */
export function inOurSlots(rows: Row[], { read }: ColumnMatch): Row[] {
  if (read.every(({ column, slot }) => column.slot === slot)) return rows;
  const width = Math.max(...read.map(({ slot }) => slot + 1));
  return rows.map((row) => {
    const moved: Row = { cells: Array<string>(width).fill('') };
    for (const { column, slot } of read) {
      const note = row.notes?.[column.slot];
      moved.cells[slot] = cellText(row, column.slot);
      if (note) moved.notes = { ...moved.notes, [slot]: note };
    }
    trimCells(moved.cells);
    return moved;
  });
}

/** Whether their change of a cell can stand, since ours is none in meaning or the same. */
function givesWay(own: Row, theirs: Row, slot: number, spelt: (row: Row) => string[]): boolean {
  const mine = cellText(own, slot);
  if (mine === originalText(own, slot) || mine === cellText(theirs, slot)) return true;
  const meant = spelt(own)[slot] ?? '';
  return [theirs, { cells: asRead(own) }].some((row) => meant === (spelt(row)[slot] ?? ''));
}

/** Merges one row cell by cell. Where both sides have changed a cell, ours stays and is marked. */
export function mergeRow(own: Row, theirs: Row, slots: number[], spelt: (row: Row) => string[]): Row {
  const changed = slots.filter((slot) => cellText(theirs, slot) !== originalText(own, slot));
  if (changed.length === 0 && !own.marks?.isGone && JSON.stringify(own.notes) === JSON.stringify(theirs.notes))
    return own;

  const width = Math.max(own.cells.length, theirs.cells.length);
  const cells = Array.from({ length: width }, (_, slot) => cellText(own, slot));
  const conflicts: Record<number, string> = {};
  const rivals: Record<number, string> = {};
  cells.forEach((mine, slot) => {
    if (!changed.includes(slot)) {
      if (hasConflict(own, slot)) [conflicts[slot], rivals[slot]] = [mine, rivalText(own, slot)];
    } else if (givesWay(own, theirs, slot, spelt)) cells[slot] = cellText(theirs, slot);
    else conflicts[slot] = mine;
  });
  const row: Row = { ...theirs, cells: trimCells(cells) };
  if (!areSameCells(row.cells, theirs.cells)) row.original = theirs.cells;
  const { kept, mended } = own.marks ?? {};
  if (kept ?? mended) row.marks = { kept, mended };
  if (Object.keys(conflicts).length > 0) row.marks = { ...row.marks, conflicts, rivals };
  if (own.marks?.isBack) row.marks = { ...row.marks, isBack: true };
  return row;
}
