import { strToU8, zipSync } from 'fflate';
import { readArchive } from '../../archive/archive';
import { readStart } from '../../archive/entry-reader';
import type { InputFile } from '../../files/input-file';
import { enforceLimit } from '../../findings/finding';
import { decodeAs } from '../../text/encoding';

export interface WorkbookPackage {
  /** What SheetJS is to read. */
  bytes: Uint8Array;
  isXlsx: boolean;
  /** It holds values that SheetJS and openpyxl read differently. */
  hasDisputedValues: boolean;
}

/** `_x000D_` escapes, which openpyxl leaves as they are; ISO date cells; and Japanese built-in date formats, which it takes for numbers. */
const DISPUTED_XML = /_x[0-9A-Fa-f]{4}_|\r(?<!>\r(?=\n\s*(<|$)))|&#(13|xD);| t="d"/;
const JAPANESE_DATE_STYLE = /<xf [^>]*numFmtId="(2[7-9]|3[0-6]|5[0-8])"/;
const SHEET = /^xl\/worksheets\/[^/]*\.xml$/;
const UNREAD = /^xl\/(media|embeddings)\/|^Pictures\//;

/** SheetJS makes an object of every formatted empty cell, and of every cell under a hyperlink. There can be millions. */
function withoutEmptyCells(xml: string, prefix: string): string {
  const dataEnd = xml.lastIndexOf(`</${prefix}sheetData>`);
  const links = /<(\w+:)?hyperlinks[^]*hyperlinks>/;
  if (dataEnd < 0) return xml.replace(links, '');
  const startsValue = (at: number): boolean =>
    /^(v|f|is)[ >/]/.test(xml.slice(at + 1 + prefix.length, at + 4 + prefix.length));
  let lastValue = dataEnd;
  while (lastValue > 0 && !startsValue(lastValue)) lastValue = xml.lastIndexOf('<', lastValue - 1);
  const rowEnd =
    lastValue > 0 ? xml.indexOf('>', xml.indexOf(`</${prefix}row>`, lastValue)) + 1 : xml.indexOf(`<${prefix}row`);
  const tail = xml.slice(dataEnd);
  const isTrimmed = rowEnd > Math.max(0, lastValue) && dataEnd - rowEnd > 1000;
  return isTrimmed || links.test(tail) ? xml.slice(0, isTrimmed ? rowEnd : dataEnd) + tail.replace(links, '') : xml;
}

function countCells(xml: string, prefix: string): number {
  const opening = `<${prefix}c`;
  let count = 0;
  for (let at = xml.indexOf(opening); at >= 0; at = xml.indexOf(opening, at + 2)) count++;
  return count;
}

/** Unpacks a zipped workbook within the limits, checking each part against its stated size and checksum. */
export async function unpackWorkbook(source: InputFile): Promise<WorkbookPackage> {
  const files = (await readArchive(source)).files.filter(({ path }) => !UNREAD.test(path));
  enforceLimit(
    'workbookBytes',
    files.reduce((total, { size }) => total + size, 0),
  );
  const parts = new Map<string, Uint8Array>();
  let [hasDisputedValues, cells] = [false, 0];
  for (const file of files) {
    const { path } = file;
    const bytes = await readStart(file, file.size);
    const xml = SHEET.test(path) || /^xl\/(styles|sharedStrings)\.xml$/.test(path) ? decodeAs(bytes, 'utf-8') : '';
    // Some writers put a namespace prefix on every tag.
    const prefix = /<(\w+:)worksheet/.exec(xml.slice(0, 1000))?.[1] ?? '';
    const trimmed = SHEET.test(path) ? withoutEmptyCells(xml, prefix) : xml;
    if (SHEET.test(path)) enforceLimit('workbookCells', (cells += countCells(trimmed, prefix)));
    hasDisputedValues ||= (path === 'xl/styles.xml' ? JAPANESE_DATE_STYLE : DISPUTED_XML).test(trimmed);
    parts.set(path, trimmed.length === xml.length ? bytes : strToU8(trimmed));
  }
  return {
    bytes: zipSync(Object.fromEntries(parts), { level: 0 }),
    isXlsx: parts.has('xl/workbook.xml'),
    hasDisputedValues,
  };
}
