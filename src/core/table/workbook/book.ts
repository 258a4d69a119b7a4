import type { Row } from '../table';

/** One sheet's cells, as SheetJS read them, and what else the file says of them. */
export interface SheetCells {
  rows: Row[];
  hiddenRows: number[];
  /** In Excel's notation, like `A3:A5`. */
  merges: string[];
  /** Readers of workbooks disagree on one of its values. */
  hasDisputedValues: boolean;
}

/** A workbook of any kind. */
export interface Book {
  isXlsx: boolean;
  sheets: string[];
  hiddenSheets: string[];
  /** With `mostRows`, it may stop after so many. */
  read: (sheet: string, mostRows?: number) => Promise<SheetCells>;
  /** The first place in what has been read that is not of a shape known to open in every reader. */
  oddPart?: () => string | undefined;
}
