import { EXCEL_ERROR, isBlank } from '../text/blank';
import type { Encoding } from '../text/encoding';
import type { Named } from '../text/named';
import { withoutUnit } from '../text/units';
import type { TableFacts } from './table-facts';

export interface Column {
  /** Where this column's text is in each row's `cells`. It never changes, so column edits touch no row. */
  slot: number;
  label: string;
  key: string;
  /** What the file called it when it was mapped, until the user has said that it still means the same. */
  formerLabel?: string;
}

/** What the file said of a cell beyond its text. It holds until the cell is edited. */
export type CellNote =
  | { kind: 'shown'; shown: string }
  /** Two lone quotes have joined these lines into one row. */
  | { kind: 'holdsRows'; rows: string[][] }
  /** It lies under a merged cell, which shows this text. */
  | { kind: 'merged'; text: string }
  /** A reader of the sheet takes it for `meant`, since some of it is struck out or raised. */
  | { kind: 'struck' | 'power'; meant: string }
  | { kind: 'formula' | 'beyondKeys' | 'undecodable' };

/** What has been decided of a row, or is still to be. */
export interface RowMarks {
  /** By slot, a text that the user wants in place of the derived or the shown one, though it is what the cell held anyway. */
  kept?: Record<number, string | undefined>;
  /** By slot, a fix of a derived cell. It lasts while the same text is derived. */
  mended?: Record<number, { from: string; to: string } | undefined>;
  /** A newer copy of the table no longer has it, though it was edited here or is still in the log. */
  isGone?: boolean;
  /** It was deleted here, and a newer copy of the table has changed it. */
  isBack?: boolean;
  /** By slot, the text typed here in a cell that a newer copy changed too. The conflict lasts while the cell holds it. */
  conflicts?: Record<number, string | undefined>;
  /** By slot, the other side of a conflict, where that is not the cell as it was read. */
  rivals?: Record<number, string | undefined>;
}

export interface Row {
  /** By slot, without trailing empty cells. */
  cells: string[];
  /** The cells as they were read; present while an edit makes them differ. */
  original?: string[];
  notes?: Record<number, CellNote>;
  marks?: RowMarks;
  /** In a row with derived cells, which is never stored: the row as the log and the user gave it. */
  given?: Row;
}

export const givenRow = (row: Row): Row => row.given ?? row;

export const WORKBOOK_EXTENSIONS = ['xlsx', 'xlsm', 'xlsb', 'xls', 'ods'];
export const TABLE_FORMATS = ['xlsx', 'csv', 'tsv'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];
export const isTableFormat = (name: string): name is TableFormat => TABLE_FORMATS.some((format) => format === name);

export interface ReadOptions {
  encoding?: Encoding;
  sheet?: string;
}

export interface LogFile {
  name: string;
  sheet?: string;
}

/** How the table's file was read. */
export interface TableOrigin extends ReadOptions {
  name: string;
  /** The format that RDE takes which is closest to the file's. */
  format: TableFormat;
  sheets?: string[];
  /** The ID of the file that was read. */
  fileId?: string;
  /** The columns as the file has them, by which those of a newer copy are recognised. */
  columns?: Column[];
  /** It is a newer copy with earlier edits merged in, so it differs from its file. */
  holdsEdits?: boolean;
  /** The researcher's own file, where this one was saved here from it. */
  log?: LogFile;
  /** The ID of the saved state of which it is a later one. */
  savedId?: string;
  facts: TableFacts;
  /** The samples and the people that an ExcelInvoice workbook lists. */
  lists?: { samples: Named[]; users: Named[] };
}

export interface Table {
  origin: TableOrigin;
  columns: Column[];
  /** Every line below the keys, also empty ones and comments, so that row numbers stay Excel's. */
  rows: Row[];
  /** The number that Excel shows for `rows[0]`. */
  firstRow: number;
}

export const logFileOf = ({ origin }: Table): LogFile => origin.log ?? { name: origin.name, sheet: origin.sheet };

export const cellText = (row: Row | undefined, slot: number): string => row?.cells[slot] ?? '';
export const originalText = (row: Row, slot: number): string => (row.original ?? row.cells)[slot] ?? '';

export const areSameCells = (cells: string[], others: string[]): boolean =>
  cells.length === others.length && cells.every((text, slot) => text === others[slot]);

export const anyHasKey = (columns: Pick<Column, 'key'>[]): boolean => columns.some(({ key }) => key !== '');

export const isColumnEdited = ({ rows }: Table, slot: number): boolean =>
  rows.some((row) => cellText(row, slot) !== originalText(row, slot));

export function noteOf(row: Row, slot: number): CellNote | undefined {
  const note = row.notes?.[slot];
  const text = cellText(row, slot);
  return note && text === originalText(row, slot) && text !== row.marks?.kept?.[slot] ? note : undefined;
}

export function setText({ cells }: Row, slot: number, text: string): void {
  while (cells.length < slot) cells.push('');
  cells[slot] = text;
}

export function trimCells(cells: string[]): string[] {
  while (cells.at(-1) === '') cells.pop();
  return cells;
}

export const hasConflict = (row: Row, slot: number): boolean => row.marks?.conflicts?.[slot] === cellText(row, slot);

export const rivalText = (row: Row, slot: number): string => row.marks?.rivals?.[slot] ?? originalText(row, slot);

/** What a column is called in a file, and in a rule: its key or, with none, its display name. */
export const headingOf = ({ key, label }: Pick<Column, 'key' | 'label'>): string => key || label;

export const headingsOf = ({ origin, columns }: Table): string[] => (origin.columns ?? columns).map(headingOf);

/** Whether two tables have mostly the same headings, whatever their units. */
export function areAlike(headings: string[], others: string[]): boolean {
  const own = new Set(headings.map(withoutUnit));
  const theirs = new Set(others.map(withoutUnit));
  const shared = [...own].filter((heading) => heading !== '' && theirs.has(heading)).length;
  return shared > 0 && shared >= 0.7 * Math.max(own.size, theirs.size);
}

/** `registered`: RDE has it already. `waiting`: it goes up once RDE has given its new sample an ID. */
export type LeftOut = 'registered' | 'waiting';
export type Skip = 'empty' | 'comment' | LeftOut;

/** Why a row makes no tile, if it makes none. */
export function skipReason(row: Row, columns: readonly Pick<Column, 'slot'>[]): 'empty' | 'comment' | undefined {
  const firstFilled = columns.findIndex(({ slot }) => !isBlank(cellText(row, slot)));
  const column = columns[firstFilled];
  if (!column) return 'empty';
  const text = cellText(row, column.slot);
  if (firstFilled > 0 || !/^(#|```)/.test(text) || EXCEL_ERROR.test(text) || /^#\d/.test(text)) return undefined;
  return columns.every(({ slot }) => slot === column.slot || isBlank(cellText(row, slot))) ? 'comment' : undefined;
}

export const isRowLeftOut = (row?: { skip?: Skip }): boolean => row?.skip === 'registered' || row?.skip === 'waiting';

export const tableTitle = ({ name, sheet = '', sheets = [] }: TableOrigin): string =>
  sheets.length > 1 ? `${name} (${sheet})` : name;
