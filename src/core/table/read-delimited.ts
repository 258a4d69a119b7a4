import Papa from 'papaparse';
import { finding } from '../findings/finding';
import { enforceLimit, Refusal } from '../findings/refusal';
import { isBlank } from '../text/blank';
import { decodeStrictly, decodeText, type Encoding, firstNonAscii } from '../text/encoding';
import { placeAtOffset } from '../text/source-place';
import { findKeyRow, type Sheet } from './sheet';
import type { Row } from './table';
import { someRows, type TableFacts } from './table-facts';

const SEPARATORS = { ',': 'comma', '\t': 'tab', ';': 'semicolon', '|': 'bar' } as const;
type Separator = keyof typeof SEPARATORS;
const SNIFF_LENGTH = 1 << 16;
/** Excel can save every row of its grid, however few are filled. */
const MOST_LINES = 1_048_577;

function split(text: string, delimiter: Separator, mostRows: number): Row[] {
  return Papa.parse<string[]>(text, { delimiter, newline: '\n', preview: mostRows }).data.map((cells) => ({ cells }));
}

const sampleRows = (text: string, separator: Separator): Row[] =>
  split(text.slice(0, SNIFF_LENGTH).replace(/\r\n?/g, '\n'), separator, 100);

/** The separator that reveals the most mapping keys or, in a table with none, the most columns. */
export function sniffSeparator(text: string, expected: Separator = ','): { separator: Separator; keys: number } {
  const tried = [expected, ...(Object.keys(SEPARATORS) as Separator[])].map((separator) => {
    const rows = sampleRows(text, separator);
    const { index, keys } = findKeyRow(rows);
    return { separator, keys, width: rows[keys > 0 ? index : 0]?.cells.length ?? 0 };
  });
  return tried.reduce((best, next) => ((next.keys - best.keys || next.width - best.width) > 0 ? next : best));
}

/**
 * Settles the two things that CSV readers disagree on: line ends, and text after a closing quote.
 * pandas drops the quotes of `"Best" run`; they are kept here, as typed.
 */
function normalise(text: string, separator: Separator, facts: TableFacts): string {
  const quoted = new RegExp(`(?<![^${separator}\\r\\n])("[^"]*(?:""[^"]*)*)("?)([^${separator}\\r\\n]*)`, 'g');
  const requoted = text.replace(quoted, (field: string, body: string, close: string, after: string, offset: number) => {
    if (!close || (!isBlank(after) && /[\r\n]/.test(body))) {
      throw new Refusal(finding('quote-unclosed', {}, { source: placeAtOffset(text, offset) }));
    }
    // pandas also loses track of a quoted line break in the row that it skips, when that row starts with a separator.
    if (body.includes('\r') || (body.includes('\n') && offset === 1)) facts.hasOddLineEnds = true;
    if (!after) return field;
    facts.hasTextAfterQuote = true;
    return isBlank(after) ? body + close : `"${field.replaceAll('"', '""')}"`;
  });
  if (/\r(?!\n)/.test(text)) facts.hasOddLineEnds = true;

  return requoted.replace(/\r\n?/g, '\n');
}

/** Where every key follows a space, as in `a, b, c`, the space is part of the separator and of no cell. */
function withoutSeparatorPadding(text: string, separator: Separator, facts: TableFacts): string {
  const start = sampleRows(text, separator);
  const [, ...laterKeys] = start[findKeyRow(start).index]?.cells ?? [];
  if (laterKeys.length < 2 || !laterKeys.every((key) => key.startsWith(' '))) return text;
  facts.hasPaddedSeparators = true;
  const quotedOrPadding = new RegExp(`(?<![^${separator}\\r\\n]) ?("[^"]*(?:""[^"]*)*")|(?<=[${separator}]) `, 'g');
  return text.replace(quotedOrPadding, '$1');
}

function noteCells(
  row: Row,
  kind: 'beyondKeys' | 'undecodable',
  applies: (text: string, slot: number) => boolean,
): void {
  row.cells.forEach((text, slot) => {
    if (applies(text, slot)) row.notes = { ...row.notes, [slot]: { kind } };
  });
}

/** A lone `"`, as in a ditto mark, opens a cell that the next one closes. What lies between may be whole rows. */
function noteSwallowedRows(row: Row, separator: Separator, width: number): void {
  const slot = row.cells.findIndex((text) => text.includes('\n') && text.includes(separator));
  if (slot < 0) return;
  const asTyped = row.cells.map((text, at) => (at === slot ? `"${text}"` : text)).join(separator);
  const rows = asTyped.split('\n').map((line) => line.split(separator));
  if (rows.every((cells) => cells.length === width)) row.notes = { ...row.notes, [slot]: { kind: 'holdsRows', rows } };
}

/** Deals with lines that have more or fewer fields than the key row. */
function squareUp(rows: Row[], separator: Separator, facts: TableFacts): void {
  const { index: keyRow, keys } = findKeyRow(rows);
  if (keys === 0) return;
  const width = rows[keyRow]?.cells.length ?? 0;
  const tooLong: number[] = [];
  rows.forEach((row, index) => {
    const { cells } = row;
    if (index > keyRow) noteSwallowedRows(row, separator, width);
    if (index <= keyRow || cells.length === width) return;
    if (cells[0]?.startsWith('# ')) row.cells = [cells.join(separator)];
    else if (cells.length > width) {
      tooLong.push(index + 1);
      noteCells(row, 'beyondKeys', (text, slot) => slot >= width && !isBlank(text));
    }
  });
  facts.longRows = someRows(tooLong);
}

/** Whether a line is just `""`, as opposed to a line inside a longer cell that looks so. */
function holdsQuotedEmptyLine(text: string, separator: Separator): boolean {
  if (!/^"[ \t]*"$/m.test(text)) return false;
  const quotedFields = new RegExp(`(?<![^${separator}\\n])"[^"]*(?:""[^"]*)*"`, 'g');
  return /(^|\n)""(\n|$)/.test(text.replace(quotedFields, (field) => (/^"[ \t]*"$/.test(field) ? '""' : 'text')));
}

export async function readDelimited(bytes: Uint8Array, extension: string, encoding?: Encoding): Promise<Sheet> {
  const decoded = await decodeText(bytes, encoding);
  // DOS programs end a file with Ctrl+Z.
  const text = decoded.text.endsWith('\x1a') ? decoded.text.slice(0, -1) : decoded.text;
  const facts: TableFacts = { guessedFrom: decoded.guessed ? firstNonAscii(text) : undefined };
  if (text !== decoded.text) facts.hasOddLineEnds = true;

  const expected = extension === 'tsv' ? '\t' : ',';
  const { separator } = sniffSeparator(text, expected);
  const isKnownExtension = extension === 'csv' || extension === 'tsv';
  if (isKnownExtension && separator !== expected) facts.otherSeparator = SEPARATORS[separator];

  const normalised = normalise(withoutSeparatorPadding(text, separator, facts), separator, facts);
  let separators = 0;
  for (let at = normalised.indexOf(separator); at >= 0; at = normalised.indexOf(separator, at + 1)) separators++;
  enforceLimit('cells', separators);
  const rows = split(normalised, separator, MOST_LINES + 1);
  if (rows.length > MOST_LINES) enforceLimit('rows', rows.length);

  // pandas skips a line of nothing but spaces; any other empty line becomes a tile.
  const isSkippedLine = rows.map(({ cells }) => cells.length === 1 && /^[ \t]*$/.test(cells[0] ?? ''));
  const hasQuotedEmptyLine = holdsQuotedEmptyLine(normalised, separator);
  squareUp(rows, separator, facts);
  if (text.includes('\ufffd') && decodeStrictly(bytes, 'utf-8') === undefined) {
    for (const row of rows) noteCells(row, 'undecodable', (cell) => cell.includes('\ufffd'));
    if (decoded.encoding === 'utf-8') facts.hasStrayBytes = true;
  }
  const format = isKnownExtension ? extension : separator === '\t' ? 'tsv' : 'csv';
  return {
    rows,
    origin: { format, encoding: decoded.encoding, facts },
    isWritten: (index) => !isSkippedLine[index] || hasQuotedEmptyLine,
  };
}
