import { type CellObject, read, SSF, utils, type WorkBook, type WorkSheet } from 'xlsx';
import { extensionOf, type InputFile } from '../../files/input-file';
import { isCompoundFile, isZip } from '../../files/signatures';
import { enforceLimit, finding, listSome, Refusal } from '../../findings/finding';
import { decodeAs } from '../../text/encoding';
import { findKeyRow, type Sheet } from '../sheet';
import { type CellNote, type Row, trimCells } from '../table';
import { someRows, type TableFacts } from '../table-facts';
import { formatOf, storedText } from './cell-text';
import { unpackWorkbook, type WorkbookPackage } from './other-book';

async function open(
  source: InputFile,
  bytes: Uint8Array,
): Promise<Omit<WorkbookPackage, 'bytes'> & { book: WorkBook }> {
  if (isCompoundFile(bytes) && decodeAs(bytes, 'utf-16le').includes('EncryptedPackage')) {
    throw new Refusal(finding('workbook-encrypted', {}));
  }
  try {
    const { bytes: unpacked, ...contents } = isZip(bytes)
      ? await unpackWorkbook(source)
      : { bytes, isXlsx: false, hasDisputedValues: false };
    // cellStyles is what makes SheetJS report hidden rows.
    const options = { dense: true, cellNF: true, cellText: false, cellHTML: false, cellStyles: true, sheetStubs: true };
    return { ...contents, book: read(unpacked, options) };
  } catch (failure) {
    if (failure instanceof Refusal && failure.finding.code === 'limit-exceeded') throw failure;
    throw new Refusal(
      finding(/password|encrypt/i.test(String(failure)) ? 'workbook-encrypted' : 'workbook-damaged', {}),
    );
  }
}

type CellGrid = ((CellObject | undefined)[] | undefined)[];
const gridOf = (sheet: WorkSheet | undefined): CellGrid => sheet?.['!data'] ?? [];

function shownNote(cell: CellObject, text: string, date1904: boolean): CellNote | undefined {
  if (typeof cell.v !== 'number' || cell.t !== 'n' || formatOf(cell) === 'General') return undefined;
  try {
    // The built-in short date follows the reader's locale; Japanese Excel shows it year first.
    const format = formatOf(cell).replace(/^m\/d\/yy\b/, 'yyyy/m/d');
    const shown = (SSF as { format: (format: string, value: number, options: object) => string })
      .format(format, cell.v, { date1904 })
      .trim();
    return shown === text ? undefined : { kind: 'shown', shown };
  } catch {
    return undefined;
  }
}

/** Only in xlsx can a formula that was never run be told from one that gave empty text. */
function rowsOf(grid: CellGrid, date1904: boolean, isXlsx: boolean): Row[] {
  return Array.from(grid, (cells = []) => {
    const row: Row = { cells: [] };
    cells.forEach((cell, slot) => {
      if (!cell) return;
      const isUnsaved = isXlsx && cell.f !== undefined && (cell.t === 'z' || cell.v === undefined);
      const text = isUnsaved ? `=${cell.f ?? ''}` : storedText(cell, date1904);
      if (text === '') return;
      enforceLimit('columns', slot + 1);
      while (row.cells.length < slot) row.cells.push('');
      row.cells.push(text);
      const note = isUnsaved ? ({ kind: 'formula' } as const) : shownNote(cell, text, date1904);
      if (note) (row.notes ??= {})[slot] = note;
    });
    trimCells(row.cells);
    return row;
  });
}

/** pandas fails on a key that is not text, confuses TRUE with 1 in one column, and keeps digits that a double loses. */
function confusesPandas(grid: CellGrid, keyRow: number): boolean {
  const booleanColumns = new Set<number>();
  const bitColumns = new Set<number>();
  let hasLongInteger = false;
  for (const cells of grid.slice(keyRow + 1)) {
    cells?.forEach((cell, slot) => {
      if (cell?.t === 'b') booleanColumns.add(slot);
      if (cell?.t !== 'n') return;
      if (cell.v === 0 || cell.v === 1) bitColumns.add(slot);
      hasLongInteger ||= Math.abs(Number(cell.v)) > Number.MAX_SAFE_INTEGER;
    });
  }
  const hasOddKey = grid[keyRow]?.some((cell) => cell && cell.t !== 's' && cell.t !== 'z') ?? false;
  return hasOddKey || [...booleanColumns].some((slot) => bitColumns.has(slot)) || hasLongInteger;
}

function layoutFacts(sheet: WorkSheet | undefined, rows: Row[], keyRow: number): TableFacts {
  const hidden = rows.flatMap((row, index) =>
    index > keyRow && row.cells.length > 0 && sheet?.['!rows']?.[index]?.hidden ? [index + 1] : [],
  );

  const merged = (sheet?.['!merges'] ?? [])
    .filter(({ e: end }) => end.r >= keyRow)
    .map((range) => utils.encode_range(range));
  return { hiddenRows: someRows(hidden), mergedRanges: listSome(merged) || undefined };
}

export async function readWorkbook(source: InputFile, bytes: Uint8Array, chosenSheet?: string): Promise<Sheet> {
  const { book, isXlsx, hasDisputedValues } = await open(source, bytes);
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  const sheets = book.SheetNames;
  const withKeys = sheets.filter(
    (name) => findKeyRow(rowsOf(gridOf(book.Sheets[name]).slice(0, 100), date1904, isXlsx)).keys > 0,
  );
  const name = chosenSheet ?? withKeys[0] ?? sheets[0];
  if (name === undefined) throw new Refusal(finding('workbook-damaged', {}));
  if (!sheets.includes(name))
    throw new Refusal(finding('sheet-unknown', { sheet: name, sheets: listSome(sheets, 20) }));
  // SheetJS leaves out a sheet that it cannot parse.
  if (!book.Sheets[name]) throw new Refusal(finding('workbook-damaged', {}));

  const grid = gridOf(book.Sheets[name]);
  const rows = rowsOf(grid, date1904, isXlsx);
  const keyRow = findKeyRow(rows).index;
  const facts: TableFacts = {
    ...layoutFacts(book.Sheets[name], rows, keyRow),
    otherSheets: listSome(withKeys.filter((other) => other !== name)) || undefined,
    isOtherWorkbook: !isXlsx && extensionOf(source.path) === 'xlsx',
    hasDisputedValues: isXlsx && (hasDisputedValues || confusesPandas(grid, keyRow)),
  };

  const lastFilled = rows.findLastIndex(({ cells }) => cells.length > 0);
  return {
    rows,
    origin: { format: 'xlsx', sheet: name, sheets, facts },
    isWritten: (index) => index <= lastFilled,
  };
}
