import { create } from 'zustand';
import type { CrateDetails } from '../../core/crate/details';
import type { BatchFile, InputFile } from '../../core/files/input-file';
import type { Finding } from '../../core/findings/finding';
import type { Followed } from '../../core/steps/follow-drop';
import { type Derivation, Deriver } from '../../core/table/derive';
import type { Draft } from '../../core/table/edit';
import { differsFromFile, type SavedState, type Step } from '../../core/table/history';
import type { Table } from '../../core/table/table';
import type { Overview, RowView } from '../../core/views/preview';

export type PageInput = InputFile & { data: Blob };
export type PageFile = BatchFile & PageInput & { otherwise?: { data: Blob } };
/** A file that may have had a role. */
export type LooseFile = PageInput & Partial<Pick<PageFile, 'role' | 'otherwise'>>;
export type SavedTable = PageInput & SavedState;
export type FileStub = Omit<BatchFile, 'data' | 'otherwise'>;

/** What the user gave and wrote, and the worker's latest view of it. */
export interface BatchState {
  files: PageFile[];
  /** Files of a restored batch that were too large to keep, and must be dropped again. */
  awaited: FileStub[];
  /** Files that were dropped and are not in use: those that were not recognised, and those that the user removed. */
  setAside: LooseFile[];
  /** Spreadsheets of which the user may have meant one as the table. */
  mayBeTable: PageInput[];
  /** What the last drop did to the table, and the step that undoes it. */
  followed?: Omit<Followed, 'edit'> & { step?: Step };
  /** The last sheet, where this one has taken its place before all its rows had gone up. */
  leftBehind?: { name: string; count: number };
  /** Counts the times that the grid is to go to the first row of the upload. */
  arrivals: number;
  /** The last drop has brought back saved work. */
  continued?: { title: string; savedAt: number; startAfresh: () => Promise<void> };
  /** The table before any edit, as JSON. With the edits in `done` it makes `draft`. */
  startTable?: Blob;
  /** The last upload tables and whole tables that were saved from it, newest first, to tell what Excel changes in them. */
  savedTables: SavedTable[];
  draft: Draft;
  done: Step[];
  undone: Step[];
  crateDetails?: CrateDetails;
  /** Until the user says, the download has the crate once its details are finished. */
  includesCrate?: boolean;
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
  setAside: [],
  mayBeTable: [],
  followed: undefined,
  leftBehind: undefined,
  arrivals: 0,
  continued: undefined,
  startTable: undefined,
  savedTables: [],
  draft: {},
  done: [],
  undone: [],
  crateDetails: undefined,
  includesCrate: undefined,
  overview: undefined,
  rowViews: new Map(),
  visibleRows: Array.from({ length: 40 }, (_, index) => index),
  notices: [],
  changed: [],
  isLoading: false,
};

export const useBatch = create<BatchState>(() => EMPTY_BATCH);
const derivers = new WeakMap<Derivation, Deriver>();

/** The draft's table with its derived cells, which is what the user sees. */
export function shownTable({ draft: { table }, overview }: BatchState): Table | undefined {
  const derivation = overview?.derivation;
  if (!table || !derivation) return table;
  const deriver = derivers.get(derivation) ?? new Deriver(derivation);
  derivers.set(derivation, deriver);
  return deriver.table(table);
}

export const currentTable = (): Table | undefined => shownTable(useBatch.getState());

/** Whether the table differs from the file that was dropped, or was made here and has no file. */
export const isTableEdited = ({ done, draft, files }: BatchState): boolean =>
  draft.table !== undefined && differsFromFile(draft.table, done, files.find(({ role }) => role === 'table')?.id);

const KEPT_SAVED_TABLES = 6;

export const keepSavedTable = (table: SavedTable): void =>
  useBatch.setState(({ savedTables }) => ({ savedTables: [table, ...savedTables].slice(0, KEPT_SAVED_TABLES) }));

export const showNotices = (notices: Finding[]): void => useBatch.setState({ notices });
export const setCrateDetails = (crateDetails: CrateDetails): void => useBatch.setState({ crateDetails });
export const setIncludesCrate = (includesCrate: boolean): void => useBatch.setState({ includesCrate });
export const dismissFollowed = (): void =>
  useBatch.setState({ followed: undefined, continued: undefined, leftBehind: undefined });
export const dismissTableQuestion = (): void => useBatch.setState({ mayBeTable: [] });

/** How many of the open sheet's rows are in no upload, as far as is known. */
export const rowsToUpload = ({ overview }: BatchState): number =>
  overview ? overview.tiles - overview.past.saved + overview.past.waiting : 0;

const KEPT_PARTS = ['files', 'savedTables', 'done', 'crateDetails', 'includesCrate'] as const;

/** Whether there is something new to save. */
export const changesWork = (state: BatchState, before: BatchState): boolean =>
  KEPT_PARTS.some((part) => state[part] !== before[part]);
