import Papa from 'papaparse';
import { withoutControlCharacters } from '../text/blank';

const LINES_IN_A_PART = 1000;

/** A CSV that Excel opens as UTF-8 and in which nothing runs: a cell that could be a formula starts with an apostrophe. */
export function* reportParts(lines: Iterable<(string | number)[]>): Generator<string> {
  const waiting: string[][] = [];
  const part = (): string =>
    `${Papa.unparse(waiting.splice(0), { quotes: true, escapeFormulae: /^\s*[=+\-@＝＋－＠]/ })}\r\n`;
  yield '\ufeff';
  for (const line of lines) {
    if (waiting.length === LINES_IN_A_PART) yield part();
    waiting.push(line.map((cell) => withoutControlCharacters(String(cell))));
  }
  yield part();
}
