// SheetJS misreads many ways of writing a sheet, so it is only ever given one: no prefixes, and no text, whose references,
// runs and escapes are resolved as the XML is read. It gets a thousand rows at a time, which also bounds its memory.

import { strToU8, zipSync } from 'fflate';
import { read } from 'xlsx';
import type { Row } from '../table';
import { escapeXml, SHEET_PART, SPREADSHEET_NAMESPACE, STRINGS_PART, STYLES_PART, xlsxSkeleton } from '../xlsx-parts';
import { rowsOf } from './sheetjs-rows';
import type { CellStyle, XlsxPackage } from './xlsx-package';

const FIRST_OWN_FORMAT = 164;

function stylesXml(styles: CellStyle[]): string {
  const formats = [...new Set(styles.flatMap(({ format }) => format ?? []))];
  const idOf = ({ format, formatId }: CellStyle): number => {
    if (format !== undefined) return FIRST_OWN_FORMAT + formats.indexOf(format);
    return formatId < FIRST_OWN_FORMAT ? formatId : 0;
  };
  const numFmts = formats.map(
    (format, at) =>
      `<numFmt numFmtId="${FIRST_OWN_FORMAT + at}" formatCode="${escapeXml(format).replaceAll('"', '&quot;')}"/>`,
  );
  const xfs = styles.map((style) => `<xf numFmtId="${idOf(style)}"/>`);
  return `<styleSheet ${SPREADSHEET_NAMESPACE}><numFmts>${numFmts.join('')}</numFmts><cellXfs>${xfs.join('')}</cellXfs></styleSheet>`;
}

/** Gives a function that has SheetJS read some rows' XML, numbered from 1. */
export function plainReader({ styles, date1904 }: XlsxPackage): (rowsXml: string) => Row[] {
  const fixed = Object.entries({
    ...xlsxSkeleton(['Sheet1']),
    [STYLES_PART]: stylesXml(styles),
    [STRINGS_PART]: `<sst ${SPREADSHEET_NAMESPACE}></sst>`,
  });
  const parts = Object.fromEntries(fixed.map(([path, xml]) => [path, strToU8(xml)]));
  return (rowsXml) => {
    const sheet = strToU8(`<worksheet ${SPREADSHEET_NAMESPACE}><sheetData>${rowsXml}</sheetData></worksheet>`);
    const bytes = zipSync({ ...parts, [SHEET_PART]: sheet }, { level: 0 });
    const book = read(bytes, {
      dense: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
      WTF: true,
    });
    return rowsOf(Object.values(book.Sheets)[0], date1904);
  };
}
