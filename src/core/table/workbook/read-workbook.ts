import { readArchive } from '../../archive/archive';
import { unpackedSize } from '../../archive/verify';
import { extensionOf, type InputFile } from '../../files/input-file';
import { isCompoundFile, isZip } from '../../files/signatures';
import { finding, listSome } from '../../findings/finding';
import { enforceLimit, isLoadFailure, Refusal } from '../../findings/refusal';
import { decodeAs, decodeText } from '../../text/encoding';
import { findKeyRow, firstWide, type Sheet } from '../sheet';
import { cellText, type ReadOptions, type Row } from '../table';
import { someRows, type TableFacts } from '../table-facts';
import { slotOfAddress } from '../xlsx-parts';
import type { Book } from './book';
import { convertForm, isFormSheet } from './excel-invoice';
import { openXlsx } from './xlsx-sheet';

const UNREAD = /^xl\/(media|embeddings)\/|^Pictures\//;
const GLANCED_ROWS = 100;

async function openBook(source: InputFile, bytes: Uint8Array, options: ReadOptions): Promise<Book> {
  if (isCompoundFile(bytes)) {
    if (decodeAs(bytes, 'utf-16le').includes('EncryptedPackage')) throw new Error('encrypted');
    return (await import('./other-book')).openXls(bytes);
  }
  if (!isZip(bytes)) return (await import('./other-book')).openMarkup((await decodeText(bytes, options.encoding)).text);
  const whole = await readArchive(source);
  const archive = { ...whole, files: whole.files.filter(({ path }) => !UNREAD.test(path)) };
  enforceLimit('workbookBytes', unpackedSize(archive));
  return (await openXlsx(archive)) ?? (await import('./other-book')).openZipped(archive);
}

/** Tells the blank cells below a merged cell what it shows. */
function noteMerge(rows: Row[], range: string): void {
  const [, letters = '', top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(range) ?? [];
  const slot = slotOfAddress(letters);
  const text = cellText(rows[Number(top) - 1], slot);
  for (const [offset, row] of rows.slice(Number(top), Number(bottom)).entries()) {
    if (text === '' || cellText(row, slot) !== '' || row.cells.length === 0) continue;
    rows[Number(top) + offset] = { ...row, notes: { ...row.notes, [slot]: { kind: 'merged', text } } };
  }
}

async function sheetOf(book: Book, source: InputFile, chosen?: string): Promise<Sheet> {
  const { sheets } = book;
  const withKeys: string[] = [];
  const widths: number[] = [];
  for (const name of sheets.length > 1 ? sheets : []) {
    const start = await book.read(name, GLANCED_ROWS).catch(() => undefined);
    if (start && (isFormSheet(start.rows) || findKeyRow(start.rows).keys > 0)) withKeys.push(name);
    widths.push(
      Math.max(0, ...(start?.rows.slice(0, GLANCED_ROWS) ?? []).map(({ cells }) => cells.filter(Boolean).length)),
    );
  }
  const name = chosen ?? withKeys[0] ?? sheets[firstWide(widths)] ?? sheets[0];
  if (name === undefined) throw new Error('No sheet');
  if (!sheets.includes(name))
    throw new Refusal(finding('sheet-unknown', { sheet: name, sheets: listSome(sheets, 20) }));

  const { rows, hiddenRows, merges, hasDisputedValues } = await book.read(name);
  const keyRow = findKeyRow(rows).index + 1;
  const mergesBelow = merges.filter((range) => Number(/\d+$/.exec(range)?.[0]) >= keyRow);
  const facts: TableFacts = {
    hiddenRows: someRows(hiddenRows.filter((number) => number > keyRow && rows[number - 1]?.cells.length)),
    mergedRanges: listSome(mergesBelow) || undefined,
    otherSheets: listSome(withKeys.filter((other) => other !== name)) || undefined,
    isOtherWorkbook: !book.isXlsx && extensionOf(source.path) === 'xlsx',
    hasDisputedValues,
    oddPart: book.oddPart?.(),
  };
  const lastFilled = rows.findLastIndex(({ cells }) => cells.length > 0);
  const sheet: Sheet = {
    rows,
    origin: { format: 'xlsx', sheet: name, sheets, facts },
    isWritten: (index) => index <= lastFilled,
  };
  if (isFormSheet(rows)) return convertForm(book, sheet);
  for (const range of mergesBelow) noteMerge(rows, range);
  return sheet;
}

export async function readWorkbook(source: InputFile, bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  try {
    return await sheetOf(await openBook(source, bytes, options), source, options.sheet);
  } catch (failure) {
    if (isLoadFailure(failure) || (failure instanceof Refusal && !failure.finding.code.startsWith('zip-')))
      throw failure;
    throw new Refusal(
      finding(/password|encrypt/i.test(String(failure)) ? 'workbook-encrypted' : 'workbook-damaged', {}),
    );
  }
}
