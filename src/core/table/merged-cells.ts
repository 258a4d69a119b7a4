import { listSome } from '../findings/finding';
import { cellText, type Column, type Row } from './table';
import { slotOfAddress } from './xlsx-parts';

/** `top` and `bottom` are indices of the sheet's rows, and `left` and `right` slots. */
export interface Merge {
  range: string;
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** `range` is in Excel's notation, like `A3:A5`. */
export function mergeOf(range: string): Merge | undefined {
  const [, left, top, right, bottom] = /^([A-Z]+)(\d+):([A-Z]+)(\d+)$/.exec(range) ?? [];
  if (left === undefined || right === undefined) return undefined;
  return {
    range,
    top: Number(top) - 1,
    bottom: Number(bottom) - 1,
    left: slotOfAddress(left),
    right: slotOfAddress(right),
  };
}

/** Tells the blank cells below a merged cell what it shows. */
function noteMerge(rows: Row[], { top, bottom, left: slot }: Merge): void {
  const text = cellText(rows[top], slot);
  for (const row of rows.slice(top + 1, bottom + 1)) {
    if (text !== '' && cellText(row, slot) === '' && row.cells.length > 0)
      row.notes = { ...row.notes, [slot]: { kind: 'merged', text } };
  }
}

/** Notes the merges among the data, which starts at `rows[first]`, and lists them. Titles and headings are no data. */
export function noteMerges(rows: Row[], first: number, columns: Column[], merges: Merge[]): string | undefined {
  const named = columns.filter(({ key, label }) => key !== '' || label !== '');
  const inData = merges.filter(
    ({ top, left, right }) =>
      top >= first && top < rows.length && named.some(({ slot }) => slot >= left && slot <= right),
  );
  for (const merge of inData) noteMerge(rows, merge);
  return listSome(inData.map(({ range }) => range)) || undefined;
}
