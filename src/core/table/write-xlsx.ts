import { strToU8, Zip, ZipDeflate } from 'fflate';
import { joinBytes } from '../files/input-file';
import { withoutControlCharacters } from '../text/blank';
import { hasEscape } from './workbook/rich-text';
import {
  columnLetters,
  escapeXml,
  sheetPart,
  SPREADSHEET_NAMESPACE,
  STRINGS_PART,
  STYLES_PART,
  xlsxSkeleton,
} from './xlsx-parts';

// Written by hand because SheetJS's open edition can neither freeze rows nor give a column the text format.

const CHUNK_ROWS = 500;
const HEADER_ROWS = 2;
const GENERAL_STYLE = 0;
const TEXT_STYLE = 1;
const HEADER_STYLE = 2;
const DATE_STYLE = 3;

const STYLES =
  `<styleSheet ${SPREADSHEET_NAMESPACE}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
  '<cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>' +
  '<xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/>' +
  '<xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>' +
  '<xf numFmtId="14" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const MOST_CELL_LENGTH = 32_767;

/** Why no xlsx file can hold the text so that Excel and openpyxl both read it back, if none can. */
export function xlsxObstacle(text: string): 'tooLongForXlsx' | 'escapesForXlsx' | undefined {
  if (text.length > MOST_CELL_LENGTH) return 'tooLongForXlsx';
  return hasEscape(text) && text.includes('x005F_') ? 'escapesForXlsx' : undefined;
}

/**
 * Excel would read `_x0010_` as a character, unless its first `_` is itself escaped. openpyxl takes that escape off
 * again only in a shared string, so such text goes into `shared`.
 */
function contentXml(written: string, shared: string[]): string {
  const text = withoutControlCharacters(written);
  const element = (body: string): string =>
    `<t${/\s/.test(body) ? ' xml:space="preserve"' : ''}>${escapeXml(body)}</t>`;
  if (!hasEscape(text)) return `t="inlineStr"><is>${element(text)}</is>`;
  return `t="s"><v>${shared.push(element(text.replace(/_(?=x[\dA-Fa-f]{4}_)/g, '_x005F_'))) - 1}</v>`;
}

/** Whether Excel shows the number as this very text, and Python spells it so. */
const isPlainNumber = (text: string): boolean =>
  text.length <= 10 && String(Number(text)) === text && /^-?\d+(\.\d+)?$/.test(text) && !/^-?0\.0000/.test(text);

const EXCEL_EPOCH = Date.UTC(1899, 11, 30);
const DAY_MS = 86_400_000;

/** The cell's attributes and value as Excel's own number or date, where that is read back as the same text. */
function typedXml(text: string): string | undefined {
  if (isPlainNumber(text)) return `><v>${text}</v>`;
  const day = /^((?:19[1-9]|2\d\d)\d-\d\d-\d\d) 00:00:00$/.exec(text)?.[1];
  const date = new Date(day ?? NaN);
  const isDate = !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === day;
  return isDate ? ` s="${DATE_STYLE}"><v>${(date.getTime() - EXCEL_EPOCH) / DAY_MS}</v>` : undefined;
}

function rowXml(cells: string[], number: number, typed: Set<number>, shared: string[]): string {
  const cellXml = (text: string, at: number): string => {
    if (text === '') return '';
    const address = `${columnLetters(at)}${number}`;
    const isHeader = number <= HEADER_ROWS;
    const value = !isHeader && typed.has(at) ? typedXml(text) : undefined;
    if (value !== undefined) return `<c r="${address}"${value}</c>`;
    return `<c r="${address}" s="${isHeader ? HEADER_STYLE : TEXT_STYLE}" ${contentXml(text, shared)}</c>`;
  };
  return `<row r="${number}">${cells.map(cellXml).join('')}</row>`;
}

function columnsXml(rows: string[][], typed: Set<number>): string {
  const shownWidth = (text = ''): number => text.length + (text.match(/[^\0-\xff]/g)?.length ?? 0);
  const columns = (rows[0] ?? []).map((_, at) => {
    const width = Math.min(48, Math.max(10, ...rows.slice(0, 50).map((cells) => shownWidth(cells[at]) + 2)));
    return `<col min="${at + 1}" max="${at + 1}" width="${width}" style="${typed.has(at) ? GENERAL_STYLE : TEXT_STYLE}" customWidth="1"/>`;
  });
  return columns.length > 0 ? `<cols>${columns.join('')}</cols>` : '';
}

/** A workbook with no formula. But for numbers and dates in the `typed` columns, every cell is text, and stays so when typed over. */
export function writeXlsx(sheets: Record<string, string[][]>, typed = new Set<number>()): Uint8Array<ArrayBuffer> {
  const pane = `<pane ySplit="${HEADER_ROWS}" topLeftCell="A${HEADER_ROWS + 1}" activePane="bottomLeft" state="frozen"/>`;
  const chunks: Uint8Array[] = [];
  const zip = new Zip((failure, chunk) => {
    if (failure) throw failure;
    chunks.push(chunk);
  });
  const begin = (name: string, xml: string, isWhole: boolean): ZipDeflate => {
    const part = new ZipDeflate(name, { level: 3 });
    zip.add(part);
    part.push(strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${xml}`), isWhole);
    return part;
  };
  for (const [name, xml] of Object.entries({ ...xlsxSkeleton(Object.keys(sheets)), [STYLES_PART]: STYLES }))
    begin(name, xml, true);
  const shared: string[] = [];
  Object.values(sheets).forEach((rows, place) => {
    const sheet = begin(
      sheetPart(place),
      `<worksheet ${SPREADSHEET_NAMESPACE}><sheetViews><sheetView workbookViewId="0">${pane}</sheetView></sheetViews>${columnsXml(rows, typed)}<sheetData>`,
      false,
    );
    // A long table's XML would be too long for one string.
    for (let start = 0; start < rows.length; start += CHUNK_ROWS) {
      const lines = rows
        .slice(start, start + CHUNK_ROWS)
        .map((cells, at) => rowXml(cells, start + at + 1, typed, shared));
      sheet.push(strToU8(lines.join('')));
    }
    sheet.push(strToU8('</sheetData></worksheet>'), true);
  });
  begin(STRINGS_PART, `<sst ${SPREADSHEET_NAMESPACE}>${shared.map((xml) => `<si>${xml}</si>`).join('')}</sst>`, true);
  zip.end();
  return joinBytes(chunks);
}
