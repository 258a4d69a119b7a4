// A three-way merge needs the rows as the newer copy's ancestor had them. That is the log, or a file that was saved here.
import {
  areSameCells,
  cellText,
  type Column,
  givenRow,
  hasConflict,
  logFileOf,
  originalText,
  rivalText,
  type Row,
  type Table,
  trimCells,
} from '../table';
import { isSavedName } from '../table-name';
import { matchColumns } from './match-columns';
import { asRead } from './match-rows';
import { inOurSlots } from './merge-row';
import { isFilled, type MergeSetting, pairTables } from './pair-tables';

export interface Baseline {
  /** Our table, row for row, with each as an edit of the ancestor's. */
  table: Table;
  /** The ancestor's rows that we no longer have. */
  deleted: Row[];
  /** `unknown`: the copy is named like a file that was saved here, but none is at hand. */
  ancestor: 'log' | 'saved' | 'unknown';
  /** The ID of the saved file. */
  savedId?: string;
}

/** The row as an edit of `original`. Its open conflicts stay as they are. */
function rebased(row: Row, original: string[]): Row {
  const slots = Object.keys(row.marks?.conflicts ?? {}).map(Number);
  const rivals = slots.filter((slot) => hasConflict(row, slot)).map((slot) => [slot, rivalText(row, slot)] as const);
  const marks = rivals.length > 0 ? { ...row.marks, rivals: Object.fromEntries(rivals) } : row.marks;
  return { ...row, original: areSameCells(original, row.cells) ? undefined : original, marks };
}

/**
 * A row that was merged with a saved file, as an edit of the log again. With no `own` row, it is new to the log.
 * A change that `isInDoubt` becomes a conflict. A cell that still has its derived text is derived again.
 */
export function asEditOfLog(
  merged: Row,
  shown: Row | undefined,
  isInDoubt: (own: Row, slot: number, text: string) => boolean,
): Row {
  if (!shown) return rebased(merged, []);
  const own = givenRow(shown);
  const row = rebased(merged, asRead(own));
  const cells = Array.from({ length: Math.max(own.cells.length, row.cells.length) }, (_, slot) => cellText(row, slot));
  let marks = own.marks?.isGone ? { ...row.marks, isGone: true } : row.marks;
  cells.forEach((text, slot) => {
    const mine = cellText(own, slot);
    if (text === cellText(shown, slot)) cells[slot] = mine;
    if (text === mine || text === cellText(shown, slot) || !isInDoubt(own, slot, text)) return;
    cells[slot] = mine;
    marks = { ...marks, conflicts: { ...marks?.conflicts, [slot]: mine }, rivals: { ...marks?.rivals, [slot]: text } };
  });
  trimCells(cells);
  return {
    ...row,
    given: undefined,
    cells,
    original: areSameCells(asRead(own), cells) ? undefined : asRead(own),
    marks,
  };
}

/** A cell that has not changed since the file was saved takes the file's spelling. */
function basedOnSaved(table: Table, saved: Table, setting: MergeSetting): Baseline {
  const { columnMatch, theirs, partners, sharedSlots, deleted } = pairTables(table, saved, setting);
  const written = new Map([...partners].map(([row, own]) => [own, row.cells]));
  // Any other column that only the file has was deleted here since, or has gone out of date.
  const isStillAdded = ({ slot, key }: Column): boolean =>
    !table.columns.some((column) => column.slot === slot) &&
    [...written].every(([row, cells]) => setting.addedText(row, key) === (cells[slot] ?? ''));
  const added = columnMatch.columns.filter(isStillAdded);

  const based = (row: Row): Row => {
    const original = written.get(row);
    if (!original) return rebased(row, []);
    const spelt = setting.spelt(row);
    const isAsSaved = (slot: number): boolean =>
      added.some((column) => column.slot === slot) ||
      (sharedSlots.includes(slot) && (spelt[slot] ?? '') === (original[slot] ?? ''));
    const cells = Array.from({ length: Math.max(row.cells.length, original.length) }, (_, slot) =>
      isAsSaved(slot) ? (original[slot] ?? '') : cellText(row, slot),
    );
    return rebased({ ...row, cells: trimCells(cells) }, original);
  };
  const isGone = (row: Row): boolean => {
    const own = partners.get(row);
    return own ? deleted.has(own) : isFilled(row);
  };

  const columns = [...table.columns, ...added];
  const origin = { ...table.origin, columns: columnMatch.read.map(({ column, slot }) => ({ ...column, slot })) };
  return {
    table: { ...table, origin, columns, rows: table.rows.map(based) },
    deleted: theirs.filter(isGone),
    ancestor: 'saved',
    savedId: saved.origin.fileId,
  };
}

/** How many cells only one of the two files has, column by column. */
function distance(table: Table, newer: Table): number {
  const match = matchColumns(table, newer);
  const theirs = inOurSlots(newer.rows, match);
  let unshared = 0;
  for (const { slot } of match.read) {
    const surplus = new Map<string, number>();
    const count = (text: string, step: number): void => void surplus.set(text, (surplus.get(text) ?? 0) + step);
    for (const row of table.rows) count(originalText(row, slot), 1);
    for (const row of theirs) count(cellText(row, slot), -1);
    for (const [text, more] of surplus) if (text !== '') unshared += Math.abs(more);
  }
  return unshared;
}

/** `saved` are the tables saved here that the copy may come from, newest first. The file most like the copy is its ancestor. */
export function baselineFor(table: Table, newer: Table, saved: Table[], setting: MergeSetting): Baseline {
  const mayBeLog = !isSavedName(logFileOf(table).name, newer.origin.name);
  const files = mayBeLog ? [table, ...saved] : saved;
  const distances = files.map((file) => (files.length > 1 ? distance(file, newer) : 0));
  const nearest = files[distances.indexOf(Math.min(...distances))];
  if (nearest === table) return { table, deleted: setting.deleted, ancestor: 'log' };
  // A saved file has the derived cells too.
  const shown = { ...table, rows: table.rows.map(setting.shown) };
  return nearest
    ? basedOnSaved(shown, nearest, setting)
    : { table: shown, deleted: setting.deleted, ancestor: 'unknown' };
}
