// The workbooks that RDE does not take: xls, xlsb, ods, and web pages under an Excel name. SheetJS reads them whole.

import { decodeHTML } from 'entities/decode';
import { strToU8, zipSync } from 'fflate';
import { read, utils, type WorkBook } from 'xlsx';
import type { Archive } from '../../archive/archive';
import { readStart } from '../../archive/entry-reader';
import { decodeAs } from '../../text/encoding';
import { escapeXml } from '../xlsx-parts';
import type { Book } from './book';
import { rowsOf } from './sheetjs-rows';

// cellStyles is what makes SheetJS report hidden rows.
const OPTIONS = { dense: true, cellNF: true, cellHTML: false, cellStyles: true };

/** SheetJS knows few named characters, and cuts a numbered one to 16 bits, so only those of markup are left to it. */
function withPlainCharacters(markup: string): string {
  return markup.replace(/&#?\w+;/g, (reference) => {
    const character = decodeHTML(reference);
    return /^[&<>]$/.test(character) ? escapeXml(character) : /^["'\0- ]$/.test(character) ? reference : character;
  });
}

function bookOf(book: WorkBook): Book {
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const read: Book['read'] = (name) => {
    const sheet = book.Sheets[name];
    // SheetJS leaves out a sheet that it cannot parse.
    if (!sheet) return Promise.reject(new Error('No such sheet'));
    return Promise.resolve({
      rows: rowsOf(sheet, date1904),
      hiddenRows: (sheet['!rows'] ?? []).flatMap((row, index) => (row.hidden ? index + 1 : [])),
      merges: (sheet['!merges'] ?? []).map((range) => utils.encode_range(range)),
      hasDisputedValues: false,
    });
  };
  return { isXlsx: false, sheets: book.SheetNames, read };
}

export const openXls = (bytes: Uint8Array): Book => bookOf(read(bytes, OPTIONS));

/** `raw` keeps a web page's cells as text, where SheetJS would guess at numbers and dates. */
export const openMarkup = (text: string): Book =>
  bookOf(read(withPlainCharacters(text), { ...OPTIONS, type: 'string', raw: true }));

/** Unpacks it here, which checks each part against its stated size and checksum. */
export async function openZipped({ files }: Archive): Promise<Book> {
  const parts: Record<string, Uint8Array> = {};
  for (const file of files) {
    const bytes = await readStart(file, file.size);
    parts[file.path] = file.path === 'content.xml' ? strToU8(withPlainCharacters(decodeAs(bytes, 'utf-8'))) : bytes;
  }
  return bookOf(read(zipSync(parts, { level: 0 }), OPTIONS));
}
