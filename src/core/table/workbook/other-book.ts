// The workbooks that RDE does not take: xls, xlsb, ods, and web pages under an Excel name. SheetJS reads them whole.

import { decodeHTML } from 'entities/decode';
import { strToU8, type Zippable, zipSync } from 'fflate';
import { read, utils, type WorkBook } from 'xlsx';
import type { Archive } from '../../archive/archive';
import { readStart } from '../../archive/entry-reader';
import { EXCEL_ERROR } from '../../text/blank';
import { decodeAs } from '../../text/encoding';
import { setText } from '../table';
import { escapeXml } from '../xlsx-parts';
import type { Book, SheetCells } from './book';
import { noteLooks } from './looks';
import { takeMarkedLooks, withMarkedLooks } from './markup-looks';
import { type OdsSheet, odsSheets } from './ods-looks';
import { rowsOf } from './sheetjs-rows';
import { xlsLooks } from './xls-looks';

// cellStyles is what makes SheetJS report hidden rows.
const OPTIONS = { dense: true, cellNF: true, cellHTML: false, cellStyles: true };

/** SheetJS knows few named characters, and cuts a numbered one to 16 bits, so only those of markup are left to it. */
function withPlainCharacters(markup: string): string {
  return markup.replace(/&#?\w+;/g, (reference) => {
    const character = decodeHTML(reference);
    return /^[&<>]$/.test(character) ? escapeXml(character) : /^["'\0- ]$/.test(character) ? reference : character;
  });
}

/** `complete` adds what SheetJS passes over to a sheet that it has read. */
function bookOf(book: WorkBook, complete: (cells: SheetCells, name: string) => void): Book {
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const read: Book['read'] = (name) => {
    const sheet = book.Sheets[name];
    // SheetJS leaves out a sheet that it cannot parse.
    if (!sheet) return Promise.reject(new Error('No such sheet'));
    const cells = {
      rows: rowsOf(sheet, date1904),
      hiddenRows: (sheet['!rows'] ?? []).flatMap((row, index) => (row.hidden ? index + 1 : [])),
      merges: (sheet['!merges'] ?? []).map((range) => utils.encode_range(range)),
      hasDisputedValues: false,
    };
    complete(cells, name);
    return Promise.resolve(cells);
  };
  const hiddenSheets = book.SheetNames.filter((_, at) => book.Workbook?.Sheets?.[at]?.Hidden);
  return { isXlsx: false, sheets: book.SheetNames, hiddenSheets, read };
}

export function openXls(bytes: Uint8Array): Book {
  const book = read(bytes, OPTIONS);
  const looks = xlsLooks(bytes);
  return bookOf(book, ({ rows }, name) => {
    for (const cell of looks[book.SheetNames.indexOf(name)] ?? []) noteLooks(rows, cell);
  });
}

export function openMarkup(text: string): Book {
  // `raw` keeps a web page's cells as text, where SheetJS would guess at numbers and dates.
  const book = read(withMarkedLooks(withPlainCharacters(text)), { ...OPTIONS, type: 'string', raw: true });
  return bookOf(book, ({ rows }) => takeMarkedLooks(rows));
}

function completeOds(cells: SheetCells, { hiddenRows, looks, errors }: OdsSheet): void {
  cells.hiddenRows = hiddenRows;
  for (const { index, slot, text } of errors) {
    const row = cells.rows[index];
    if (row) setText(row, slot, EXCEL_ERROR.test(text) ? text : '#VALUE!');
  }
  for (const cell of looks) noteLooks(cells.rows, cell);
}

/** An ods or xlsb file. It is unpacked here, which checks each part against its stated size and checksum. */
export async function openZipped({ files }: Archive): Promise<Book> {
  const parts: Record<string, Uint8Array | undefined> = {};
  for (const file of files) parts[file.path] = await readStart(file, file.size);
  const [styles = '', content] = ['styles.xml', 'content.xml'].map(
    (path) => parts[path] && decodeAs(parts[path], 'utf-8'),
  );
  const plain = content === undefined ? {} : { 'content.xml': strToU8(withPlainCharacters(content)) };
  const sheets = content === undefined ? [] : odsSheets([styles, content]);
  const book = bookOf(read(zipSync({ ...parts, ...plain } as Zippable, { level: 0 }), OPTIONS), (cells, name) => {
    const sheet = sheets.find((each) => each.name === name);
    if (sheet) completeOds(cells, sheet);
  });
  return {
    ...book,
    hiddenSheets: [...book.hiddenSheets, ...sheets.flatMap(({ name, isHidden }) => (isHidden ? name : []))],
  };
}
