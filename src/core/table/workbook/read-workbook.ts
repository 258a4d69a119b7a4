import { readArchive } from '../../archive/archive';
import { unpackedSize } from '../../archive/verify';
import { extensionOf, type InputFile } from '../../files/input-file';
import { isCompoundFile, isZip } from '../../files/signatures';
import { finding, listSome } from '../../findings/finding';
import { enforceLimit, ignoreBrokenFile, isLoadFailure, Refusal } from '../../findings/refusal';
import { decodeAs, decodeText } from '../../text/encoding';
import { mergeOf } from '../merged-cells';
import { findKeyRow, firstWide, type Sheet } from '../sheet';
import type { ReadOptions, Row } from '../table';
import { someRows, type TableFacts } from '../table-facts';
import type { Book } from './book';
import { convertForm, isFormSheet } from './excel-invoice';
import { likeSheetsAmong } from './like-sheets';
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

interface Glance {
  name: string;
  isHidden: boolean;
  hasKeys: boolean;
  width: number;
  start: Row[];
}

async function glanceAt(book: Book, name: string): Promise<Glance> {
  const start = book.sheets.length > 1 ? await book.read(name, GLANCED_ROWS).catch(() => undefined) : undefined;
  const rows = start?.rows.slice(0, GLANCED_ROWS) ?? [];
  return {
    name,
    isHidden: book.hiddenSheets.includes(name),
    hasKeys: isFormSheet(rows) || findKeyRow(rows).keys > 0,
    width: Math.max(0, ...rows.map(({ cells }) => cells.filter(Boolean).length)),
    start: rows,
  };
}

/** A hidden sheet is the table only where no other has mapping keys. */
function likeliestSheet(glances: Glance[]): Glance | undefined {
  const visible = glances.filter(({ isHidden }) => !isHidden);
  const withKeys = [...visible, ...glances].find(({ hasKeys }) => hasKeys);
  return withKeys ?? visible[firstWide(visible.map(({ width }) => width))] ?? glances[0];
}

async function sheetOf(book: Book, source: InputFile, chosen?: string): Promise<Sheet> {
  const { sheets } = book;
  const glances: Glance[] = [];
  for (const name of sheets) glances.push(await glanceAt(book, name));
  const name = chosen ?? likeliestSheet(glances)?.name;
  if (name === undefined) throw new Error('No sheet');
  if (!sheets.includes(name))
    throw new Refusal(finding('sheet-unknown', { sheet: name, sheets: listSome(sheets, 20) }));

  const { rows, hiddenRows, merges, hasDisputedValues } = await book.read(name);
  const keyRow = findKeyRow(rows).index + 1;
  const others = glances.filter((other) => other.hasKeys && other.name !== name);
  const facts: TableFacts = {
    hiddenRows: someRows(hiddenRows.filter((number) => number > keyRow && rows[number - 1]?.cells.length)),
    otherSheets: listSome(others.map((other) => other.name)) || undefined,
    isHiddenSheet: chosen === undefined && book.hiddenSheets.includes(name),
    isOtherWorkbook: !book.isXlsx && extensionOf(source.path) === 'xlsx',
    hasDisputedValues,
    oddPart: book.oddPart?.(),
  };
  const rowsOf = async (sheet: string): Promise<Row[]> =>
    sheet === name ? rows : ((await book.read(sheet).catch(ignoreBrokenFile))?.rows ?? []);
  const start = rows.slice(0, GLANCED_ROWS);
  const visible = glances
    .filter(({ isHidden }) => !isHidden)
    .map((each) => (each.name === name ? { ...each, start } : each));
  facts.likeSheets = await likeSheetsAmong(visible, start, rowsOf);
  const lastFilled = rows.findLastIndex(({ cells }) => cells.length > 0);
  const sheet: Sheet = {
    rows,
    merges: merges.flatMap((range) => mergeOf(range) ?? []),
    origin: { format: 'xlsx', sheet: name, sheets, facts },
    isWritten: (index) => index <= lastFilled,
  };
  return isFormSheet(rows) ? convertForm(book, sheet, source.path) : sheet;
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
