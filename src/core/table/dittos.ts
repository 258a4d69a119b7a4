import { isBlank } from '../text/blank';
import type { CellChange } from './edit';
import { cellText, type Row } from './table';

const SURE = /^[\s(（]*(〃|仝|々|同\s*[上前]|上記?[にと]同[じ様]|ditto|idem|(same )?as above)[\s.。)）]*$/i;
/** These are also inches, and spins. */
const DOUBTFUL = /^\s*(-?["″”“＂〝〟゛↑↓]-?|''|同|同じ|same|do\.)\s*$/i;

/** Whether the text says "as in the cell above". */
export function dittoKind(text: string): 'sure' | 'doubtful' | undefined {
  if (text.length > 16) return undefined;
  if (SURE.test(text)) return 'sure';
  return DOUBTFUL.test(text) ? 'doubtful' : undefined;
}

/** The text of the row above, for each ditto mark in the column that has one. */
export function dittoFills(rows: Row[], slot: number): CellChange[] {
  const fills: CellChange[] = [];
  let above = '';
  rows.forEach((row, index) => {
    const text = cellText(row, slot);
    if (row.cells.length === 0) return;
    if (!dittoKind(text)) above = text;
    else if (!isBlank(above)) fills.push([index, slot, above]);
  });
  return fills;
}
