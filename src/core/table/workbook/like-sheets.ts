// A researcher may start a sheet each week, and only one is read.
import { findKeyRow, firstWide } from '../sheet';
import { areAlike, type Row } from '../table';
import type { TableFacts } from '../table-facts';

const filled = ({ cells }: Row): number => cells.filter(Boolean).length;

/** `start` is a sheet's first rows. */
function headingIndex(start: Row[]): number {
  const { index, keys } = findKeyRow(start);
  return keys > 0 ? index : firstWide(start.map(filled));
}

const headingsIn = (start: Row[]): string[] => start[headingIndex(start)]?.cells ?? [];

/** Of the `sheets` whose headings are like those in `start`, how many cells each has below them. */
export async function likeSheetsAmong(
  sheets: { name: string; start: Row[] }[],
  start: Row[],
  rowsOf: (name: string) => Promise<Row[]>,
): Promise<TableFacts['likeSheets']> {
  const counts: TableFacts['likeSheets'] = [];
  for (const sheet of sheets.filter((each) => areAlike(headingsIn(start), headingsIn(each.start)))) {
    const below = (await rowsOf(sheet.name)).slice(headingIndex(sheet.start) + 1);
    counts.push({ name: sheet.name, cells: below.reduce((sum, row) => sum + filled(row), 0) });
  }
  return counts.length > 1 ? counts : undefined;
}
