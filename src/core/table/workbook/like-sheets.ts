// A researcher may start a sheet each week, and only one is read.
import { createCRC32, type IHasher } from 'hash-wasm';
import { crcOf } from '../../archive/crc';
import { findKeyRow, firstWide } from '../sheet';
import { areAlike, type Row } from '../table';
import type { LikeSheet } from '../table-facts';

const filled = ({ cells }: Row): number => cells.filter(Boolean).length;

/** `start` is a sheet's first rows. */
function headingIndex(start: Row[]): number {
  const { index, keys } = findKeyRow(start);
  return keys > 0 ? index : firstWide(start.map(filled));
}

const headingsIn = (start: Row[]): string[] => start[headingIndex(start)]?.cells ?? [];

/** The same for the same rows in any order. */
function printOf(rows: Row[], crc: IHasher): string {
  const checksumOf = ({ cells }: Row): number => crcOf(crc.init().update(cells.join('\t').trimEnd()));
  return `${rows.length}:${rows.reduce((sum, row) => sum + checksumOf(row), 0)}`;
}

/** Those of `sheets` that have rows under headings like the ones in `start`. */
export async function likeSheetsAmong(
  sheets: { name: string; start: Row[] }[],
  start: Row[],
  rowsOf: (sheet: string) => Promise<Row[]>,
): Promise<LikeSheet[]> {
  const crc = await createCRC32();
  const found: LikeSheet[] = [];
  for (const sheet of sheets.filter((each) => areAlike(headingsIn(start), headingsIn(each.start)))) {
    const below = (await rowsOf(sheet.name)).slice(headingIndex(sheet.start) + 1).filter(filled);
    if (below.length > 0) found.push({ name: sheet.name, print: printOf(below, crc) });
  }
  return found;
}
