import { create } from 'zustand';
import type { CrateDetails } from '../../core/crate/details';
import type { BatchFile, InputFile } from '../../core/files/input-file';
import type { Finding } from '../../core/findings/finding';
import type { Draft, Edit } from '../../core/table/edit';
import type { Table } from '../../core/table/table';
import type { Overview, RowView } from '../../core/views/preview';

export type PageInput = InputFile & { data: Blob };
export type PageFile = BatchFile & PageInput;
export type FileStub = Omit<BatchFile, 'data'>;

export interface Step {
  edit: Edit;
  undo: Edit;
}

/** What the user gave and wrote, and the worker's latest view of it. */
export interface BatchState {
  files: PageFile[];
  /** Files of a restored batch that were too large to keep, and must be dropped again. */
  awaited: FileStub[];
  /** The table before any edit, as JSON. With the edits in `done` it makes `draft`. */
  startTable?: Blob;
  draft: Draft;
  done: Step[];
  undone: Step[];
  crateDetails?: CrateDetails;
  includesCrate: boolean;
  overview?: Overview;
  rowViews: Map<number, RowView>;
  visibleRows: number[];
  /** Why files of the last drop were not taken, or why an output failed. */
  notices: Finding[];
  /** The paths of the files that have changed on disk since they were dropped. */
  changed: string[];
  isLoading: boolean;
  /** Known once the files have been read and their rows are being checked. */
  loadProgress?: number;
}

export const EMPTY_BATCH: BatchState = {
  files: [],
  awaited: [],
  startTable: undefined,
  draft: {},
  done: [],
  undone: [],
  crateDetails: undefined,
  includesCrate: false,
  overview: undefined,
  rowViews: new Map(),
  visibleRows: Array.from({ length: 40 }, (_, index) => index),
  notices: [],
  changed: [],
  isLoading: false,
};

export const useBatch = create<BatchState>(() => EMPTY_BATCH);
export const currentTable = (): Table | undefined => useBatch.getState().draft.table;

export const changesTable = ({ edit }: Step): boolean => edit.some(({ kind }) => kind !== 'base' && kind !== 'release');

/** Whether the table differs from the file that was dropped, or was made here and has no file. */
export const isTableEdited = ({ done, draft, files }: BatchState): boolean =>
  done.some(changesTable) || (draft.table !== undefined && !files.some(({ role }) => role === 'table'));

export const showNotices = (notices: Finding[]): void => useBatch.setState({ notices });
export const setCrateDetails = (crateDetails: CrateDetails): void => useBatch.setState({ crateDetails });
export const setIncludesCrate = (includesCrate: boolean): void => useBatch.setState({ includesCrate });
