import { strToU8 } from 'fflate';
import Papa from 'papaparse';
import type { TableFormat } from './table';
import { writeXlsx } from './write-xlsx';

/** Whether Excel, opening a CSV, would evaluate the cell. A plain signed number is safe. */
export const runsAsFormula = (text: string): boolean =>
  /^\s*[=+\-@]/.test(text) && !/^[+-](\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);

/** `rows` starts with the display names and the keys. Text formats get a BOM, without which Excel garbles UTF-8. */
export function writeTable(rows: string[][], format: TableFormat, typed = new Set<number>()): Uint8Array<ArrayBuffer> {
  if (format === 'xlsx') return writeXlsx({ Sheet1: rows }, typed);
  const options = { delimiter: format === 'tsv' ? '\t' : ',', newline: '\r\n' };
  const [labels = [], ...rest] = rows;
  // pandas misreads the display row when it starts with a bare separator and then breaks a line.
  const labelLine = Papa.unparse([labels], { ...options, quotes: labels.some((label) => label.includes('\n')) });
  return strToU8(`\ufeff${labelLine}\r\n${Papa.unparse(rest, options)}\r\n`);
}
