import { strToU8 } from 'fflate';
import Papa from 'papaparse';
import { withoutControlCharacters } from '../text/blank';

/** A CSV that Excel opens as UTF-8 and in which nothing runs: a cell that could be a formula starts with an apostrophe. */
export function writeReport(lines: (string | number)[][]): Uint8Array<ArrayBuffer> {
  const cells = lines.map((line) => line.map((cell) => withoutControlCharacters(String(cell))));
  return strToU8(`\ufeff${Papa.unparse(cells, { quotes: true, escapeFormulae: /^\s*[=+\-@＝＋－＠]/ })}\r\n`);
}
