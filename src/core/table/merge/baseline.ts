// A three-way merge needs the rows as the newer copy's ancestor had them. That is the log, or a file that was saved here.
import { cellText, hasConflict, logFileOf, rivalText, type Row, type Table, trimCells } from '../table';
import { isSavedName } from '../table-name';
import { matchColumns } from './match-columns';
import { asRead } from './match-rows';
import { inOurSlots, isSame } from './merge-row';
import { isFilled, type MergeSetting, pairTables } from './pair-tables';

export interface Baseline {
  /** Our table, row for row, with each as an edit of the ancestor's. */
  table: Table;
  /** The ancestor's rows that we no longer have. */
  deleted: Row[];
  /** `unknown`: the copy is named like a file that was saved here, but none is at hand. */
  ancestor: 'log' | 'saved' | 'unknown';
}

/** The row as an edit of `original`. Its open conflicts stay as they are. */
function rebased(row: Row, original: string[]): Row {
  const slots = Object.keys(row.marks?.conflicts ?? {}).map(Number);
  const rivals = slots.filter((slot) => hasConflict(row, slot)).map((slot) => [slot, rivalText(row, slot)] as const);
  const marks = rivals.length > 0 ? { ...row.marks, rivals: Object.fromEntries(rivals) } : row.marks;
  return { ...row, original: isSame(original, row.cells) ? undefined : original, marks };
}

/** A row that was merged with a saved file, as an edit of the log again. With no `own` row, it is new to the log. */
export const asEditOfLog = (merged: Row, own: Row | undefined): Row => rebased(merged, own ? asRead(own) : []);

/** A cell that has not changed since the file was saved takes the file's spelling. */
function basedOnSaved(table: Table, saved: Table, setting: MergeSetting): Baseline {
  const { columnMatch, theirs, partners, slots, sharedSlots, deleted } = pairTables(table, saved, setting);
  const addedSlots = slots.filter((slot) => !sharedSlots.includes(slot));
  const written = new Map([...partners].map(([row, own]) => [own, row.cells]));

  const based = (row: Row): Row => {
    const original = written.get(row);
    if (!original) return rebased(row, []);
    const spelt = setting.spelt(row);
    const isAsSaved = (slot: number): boolean =>
      addedSlots.includes(slot) || (sharedSlots.includes(slot) && (spelt[slot] ?? '') === (original[slot] ?? ''));
    const cells = Array.from({ length: Math.max(row.cells.length, original.length) }, (_, slot) =>
      isAsSaved(slot) ? (original[slot] ?? '') : cellText(row, slot),
    );
    return rebased({ ...row, cells: trimCells(cells) }, original);
  };
  const isGone = (row: Row): boolean => {
    const own = partners.get(row);
    return own ? deleted.has(own) : isFilled(row);
  };

  const columns = [...table.columns, ...columnMatch.columns.filter(({ slot }) => addedSlots.includes(slot))];
  const origin = { ...table.origin, columns: columnMatch.read.map(({ column, slot }) => ({ ...column, slot })) };
  return {
    table: { ...table, origin, columns, rows: table.rows.map(based) },
    deleted: theirs.filter(isGone),
    ancestor: 'saved',
  };
}

/** How many lines only one of the two files has. */
function distance(table: Table, newer: Table): number {
  const match = matchColumns(table, newer);
  const lineOf = (cells: string[]): string => match.read.map(({ slot }) => cells[slot] ?? '').join('\0');
  const linesOf = (rows: Row[]): Set<string> =>
    new Set(
      rows
        .map(asRead)
        .filter(({ length }) => length > 0)
        .map(lineOf),
    );
  const [ours, theirs] = [linesOf(table.rows), linesOf(inOurSlots(newer.rows, match))];
  const shared = [...theirs].filter((line) => ours.has(line)).length;
  return ours.size + theirs.size - 2 * shared;
}

/** `saved` are the files of the copy's name that were saved here, newest first. The file most like the copy is its ancestor. */
export function baselineFor(table: Table, newer: Table, saved: Table[], setting: MergeSetting): Baseline {
  const mayBeLog = !isSavedName(logFileOf(table).name, newer.origin.name);
  const files = mayBeLog ? [table, ...saved] : saved;
  const distances = files.map((file) => (files.length > 1 ? distance(file, newer) : 0));
  const nearest = files[distances.indexOf(Math.min(...distances))];
  if (nearest && nearest !== table) return basedOnSaved(table, nearest, setting);
  return { table, deleted: setting.deleted, ancestor: nearest ? 'log' : 'unknown' };
}
