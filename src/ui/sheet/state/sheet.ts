import { create } from 'zustand';
import { type Tone, TONES } from '../../../core/findings/finding';

/** A place in the view. The header is row -1. */
export interface Position {
  row: number;
  column: number;
}

export interface Editor {
  text: string;
  /** As in Excel: after typing straight into a cell the arrows leave it, and after F2 they move the caret. */
  arrowsLeave: boolean;
}

export interface ColumnFilter {
  text: string;
  isExact: boolean;
}

/** What the grid shows, and in which order. The table, and so the order of its tiles, is not touched. */
export interface View {
  sort?: { slot: number; isDescending: boolean };
  filters: Record<number, ColumnFilter | undefined>;
  onlyProblems: boolean;
  /** The severities that the problems list, the strip and "next problem" take in. */
  tones: readonly Tone[];
}

/** Where the user is in the table, and what is open over it. */
export interface SheetState extends View {
  active: Position;
  /** The far corner of the selection, which is `active` itself for one cell. */
  corner: Position;
  /** Whole rows or columns are selected, and the view is not to jump to their far end. */
  holdsView?: boolean;
  /** The ranges that were selected before, with Ctrl held. */
  earlierRanges: Range[];
  editor?: Editor;
  /** How many of the shown columns stay in view. */
  frozen: number;
  /** The IDs of the columns that are not shown. */
  hidden: string[];
  /** Where the view is sorted or filtered, the table's row index for each row of the view. */
  order?: number[];
  /** Counts the times that the active cell was asked to take the keyboard. */
  focusRequests: number;
  /** `fixes` shows only the active cell's fixes; `all` adds the editing commands. */
  cellMenu?: 'fixes' | 'all';
  /** The column whose settings are open. */
  columnSlot?: number;
  /** Counts the requests to find, so that a repeated Ctrl+F goes back to the box. */
  findRequests: number;
  /** What the find bar is looking for, so that the grid can mark it. */
  pattern?: RegExp;
}

export const START = { row: 0, column: 0 };
export const WHOLE_TABLE = { sort: undefined, filters: {}, onlyProblems: false };

export const useSheet = create<SheetState>(() => ({
  ...WHOLE_TABLE,
  tones: TONES,
  active: START,
  corner: START,
  earlierRanges: [],
  frozen: 1,
  hidden: [],
  focusRequests: 0,
  findRequests: 0,
}));

export const openFind = (): void => useSheet.setState(({ findRequests }) => ({ findRequests: findRequests + 1 }));

export interface Range {
  top: number;
  bottom: number;
  left: number;
  right: number;
}
