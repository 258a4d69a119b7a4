import { create } from 'zustand';
import type { Finding } from '../../core/findings/finding';
import type { BatchFile, InputFile } from '../../core/intake/input-file';
import type { Overview, RowView } from '../../core/preview';
import type { Draft, Edit } from '../../core/table/edit';

export type PageInput = InputFile & { data: Blob };
export type PageFile = BatchFile & PageInput;

/** What the user gave and wrote, and the worker's latest view of it. */
export interface BatchState {
  files: PageFile[];
  draft: Draft;
  undoStack: Edit[];
  redoStack: Edit[];
  overview?: Overview;
  rowViews: Map<number, RowView>;
  visibleRows: number[];
  /** Why files of the last drop were not taken, or why an output failed. */
  notices: Finding[];
  isLoading: boolean;
}

export const EMPTY_BATCH: BatchState = {
  files: [],
  draft: {},
  undoStack: [],
  redoStack: [],
  overview: undefined,
  rowViews: new Map(),
  visibleRows: Array.from({ length: 40 }, (_, index) => index),
  notices: [],
  isLoading: false,
};

export const useBatch = create<BatchState>(() => EMPTY_BATCH);

/** Whether the table differs from the file that was dropped. */
export const isTableEdited = ({ undoStack }: BatchState): boolean => undoStack.length > 0;
