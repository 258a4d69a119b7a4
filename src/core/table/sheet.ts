import { fold } from '../text/similar';
import type { Merge } from './merged-cells';
import type { Row, TableOrigin } from './table';

/** A file's cells before the header rows are told from the data. Row `n` of Excel is `rows[n - 1]`. */
export interface Sheet {
  rows: Row[];
  merges?: Merge[];
  origin: Omit<TableOrigin, 'name'>;
  /** Whether the file has this row, as opposed to a gap where it would be. */
  isWritten: (index: number) => boolean;
}

const HEADER_SEARCH_ROWS = 100;
const KEY_SHAPE = /^(basic|custom|sample|meta) ?[/\\] ?\S|^input ?data[ _-]?\d*$/;

const countKeys = (cells: readonly string[]): number =>
  cells.filter((cell) => KEY_SHAPE.test(fold(cell.slice(0, 200)))).length;

/** The row with the most mapping keys. `keys` is 0 where there is none. */
export function findKeyRow(rows: readonly Pick<Row, 'cells'>[]): { index: number; keys: number } {
  const counts = rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => countKeys(cells));
  const keys = Math.max(0, ...counts);
  // Some tables repeat the keys as display names.
  const repeated = counts[1] === keys && (counts[0] !== keys || rows[0]?.cells.join() === rows[1]?.cells.join());
  return { index: repeated ? 1 : counts.indexOf(keys), keys };
}

/** The index of the first that is over half as wide as the widest, or -1. Titles and cover sheets are narrower. */
export const firstWide = (widths: number[]): number => widths.findIndex((width) => width * 2 > Math.max(...widths));
