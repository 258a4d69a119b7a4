import { create } from 'zustand';
import type { UploadFacts } from '../../core/intake/sources/stored-upload';
import type { Draft } from '../../core/table/edit';
import type { DialectName } from '../../core/toolkit/dialect';
import type { CrateReport } from '../../worker/crate-api';
import type { PageFile, PageInput } from './batch';

export const VIEWS = ['viewTable', 'viewSamples', 'viewFiles', 'viewTemplate', 'viewInvoice', 'viewCrate'] as const;
export type ViewName = (typeof VIEWS)[number];

export type DialogName =
  | 'invoices'
  | 'upload'
  | 'newTable'
  | 'mapColumns'
  | 'mapColumnsAgain'
  | 'release'
  | 'shortcuts'
  | 'files'
  | 'chooseTemplate'
  | 'fillFromNames'
  | 'guide';

/** `savedWithoutData`: the browser had room for the work, but not for the data files. */
export type SaveStatus = 'saving' | 'saved' | 'savedWithoutData' | 'full' | 'blocked';

/** A crate that is open for checking. It lies over the batch, which stays as it is. */
export interface CrateCheck {
  files?: PageInput[];
  report?: CrateReport;
  /** There while a check runs. Clearing it cancels the check. */
  progress?: number;
  /** Tells a cancelled check from the one that was started after it. */
  checkId?: string;
}

/** What is shown and what is under way. None of it is saved. */
export interface Session {
  view: ViewName;
  dialog?: DialogName;
  dialect: DialectName;
  includeFiles: boolean;
  /** The file being written. Clearing it cancels the work, and its ID tells it from a later one. */
  job?: { id: string; name: string; fraction: number };
  saveStatus?: SaveStatus;
  crate: CrateCheck;
  /** A copy of what the browser has stored, which stands in for that where it stores nothing. */
  uploadFacts: UploadFacts;
  /** The uploads that were saved from the batch as it still is. */
  justSaved?: {
    draft: Draft;
    files: PageFile[];
    uploads: { id: string; savedAt: number; validOnly: boolean; at: number }[];
  };
}

export const useSession = create<Session>(() => ({
  view: 'viewTable',
  dialect: 'documented',
  includeFiles: true,
  crate: {},
  uploadFacts: { uploads: [], outcomes: {} },
}));

export const showView = (view: ViewName): void => useSession.setState({ view });
export const openDialog = (dialog: DialogName): void => useSession.setState({ dialog });
export const closeDialog = (): void => useSession.setState({ dialog: undefined });
export const chooseExport = (choice: Partial<Pick<Session, 'dialect' | 'includeFiles'>>): void =>
  useSession.setState(choice);
