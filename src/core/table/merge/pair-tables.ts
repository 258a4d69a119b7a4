import { originalText, type Row, type Table } from '../table';
import { type ColumnMatch, matchColumns } from './match-columns';
import { asRead, RowMatcher } from './match-rows';
import { inOurSlots } from './merge-row';

export interface MergeSetting {
  /** The rows that the user has deleted here. */
  deleted: Row[];
  /** The slots of the data name and the files. */
  identitySlots: number[];
  /** The row with its derived cells. */
  shown: (row: Row) => Row;
  /** The user has worked on it here, and it has not gone up. */
  isOwed: (row: Row) => boolean;
  /** Its file has come with the newer copy, and has contents that no earlier file had. */
  hasNewFile: (row: Row) => boolean;
  /** What tells the row's first file from all others, wherever it lies and whatever it is called. */
  contentsOf: (row: Row) => string | undefined;
  /** A row's cells as the upload files spell them, by slot. */
  spelt: (row: Row) => string[];
  /** A row's cell in a column that the upload files add, if they add one with this key. */
  addedText: (row: Row, key: string) => string | undefined;
}

/** Which columns and rows of a newer copy are which of ours. */
export interface Pairing {
  columnMatch: ColumnMatch;
  /** Our rows, without the empty ones. */
  ours: Row[];
  deleted: Set<Row>;
  /** The copy's rows, with their cells in our slots. */
  theirs: Row[];
  /** The slots of the copy's columns, and of those among them that we had already. */
  slots: number[];
  sharedSlots: number[];
  /** For each of their rows that we know, ours or a deleted one. */
  partners: Map<Row, Row>;
  /** Our rows and deleted ones that have a partner. */
  paired: Set<Row>;
}

export const isFilled = ({ cells }: Row): boolean => cells.length > 0;
export const wasAddedHere = (row: Row): boolean => asRead(row).length === 0;

/** A row that came back and was deleted again is there twice. */
function lastOfEach(deleted: Row[], identitySlots: number[]): Row[] {
  const identityOf = (row: Row): string => identitySlots.map((slot) => originalText(row, slot)).join('');
  const last = new Map(deleted.map((row) => [identityOf(row), row]));
  return deleted.filter((row) => identityOf(row) === '' || last.get(identityOf(row)) === row);
}

export function pairTables(table: Table, newer: Table, setting: MergeSetting): Pairing {
  const { deleted, identitySlots, spelt, contentsOf } = setting;
  const columnMatch = matchColumns(table, newer);
  const theirs = inOurSlots(newer.rows, columnMatch);
  const slots = columnMatch.read.map(({ slot }) => slot);
  const known = new Set([...(table.origin.columns ?? []), ...table.columns].map(({ slot }) => slot));
  const sharedSlots = slots.filter((slot) => known.has(slot));
  const ours = table.rows.filter((row) => isFilled(row) || !wasAddedHere(row));

  const matcher = new RowMatcher(theirs.filter(isFilled), { slots: sharedSlots, identitySlots });
  matcher.pairEqual(ours, asRead);
  matcher.pairEqual(ours, ({ cells }) => cells);
  matcher.pairEqual(deleted, asRead);
  matcher.pairEqual(ours, spelt);
  matcher.pairChanged(ours);
  matcher.pairByContents(ours, contentsOf);
  matcher.pairChanged(lastOfEach(deleted, identitySlots));
  const { partners } = matcher;
  return {
    columnMatch,
    ours,
    deleted: new Set(deleted),
    theirs,
    slots,
    sharedSlots,
    partners,
    paired: new Set(partners.values()),
  };
}

interface RowChoices {
  /** What becomes of one of their rows. */
  ofTheirs: (row: Row, own: Row | undefined) => Row | undefined;
  /** What becomes of a row that only we have. */
  ofOurs: (row: Row) => Row | undefined;
}

/** The rows in the copy's order. One that only we have follows the row above it, or stays at the end. */
export function inTheirOrder({ ours, theirs, partners, paired }: Pairing, { ofTheirs, ofOurs }: RowChoices): Row[] {
  const lastPaired = ours.findLastIndex((row) => paired.has(row));
  const following = new Map<Row | 'top' | 'end', Row[]>();
  let above: Row | 'top' = 'top';
  ours.forEach((row, at) => {
    if (paired.has(row)) above = row;
    const kept = paired.has(row) ? undefined : ofOurs(row);
    if (!kept) return;
    const place = at > lastPaired ? 'end' : above;
    const rows = following.get(place) ?? [];
    rows.push(kept);
    following.set(place, rows);
  });

  const middle = theirs.flatMap((row) => {
    const own = partners.get(row);
    const merged = ofTheirs(row, own);
    return merged ? [merged, ...((own && following.get(own)) ?? [])] : [];
  });
  return [...(following.get('top') ?? []), ...middle, ...(following.get('end') ?? [])];
}
