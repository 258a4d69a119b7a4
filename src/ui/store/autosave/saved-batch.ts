import type { CrateDetails } from '../../../core/crate/details';
import { type KnownLog, migratedRules } from '../../../core/intake/sources/setup';
import { belongsTo, type StoredUpload } from '../../../core/intake/sources/stored-upload';
import type { Change, Edit } from '../../../core/table/edit';
import type { LogFile, Table } from '../../../core/table/table';
import type { FileStub, PageFile, SavedTable } from '../batch';
import { readRecord, readRecords, transact } from './database';
import { parseSavedTable } from './migrations';
import { removeUploads } from './saved-uploads';

// The stored format, described in docs/architecture.md. Table and Edit are part of it.
export const FORMAT_VERSION = 3;
const KEPT_UNEDITED = 3;

/** A merged table is kept as JSON in a Blob, which is not copied again with every later edit. */
export type SavedEdit = (Change | { kind: 'table'; json: Blob })[];

/** Small, and rewritten on every edit. */
export interface SavedBatch {
  version: number;
  id: string;
  /** The tab that may write it. Any other tab saves a copy instead. */
  owner: string;
  savedAt: number;
  title: string;
  edits: SavedEdit[];
  /** By these a dropped log is known for this batch's. */
  log?: KnownLog & LogFile;
  dataset?: { id?: string; name?: string };
  /** Up to version 2: the outlines of the rows of earlier upload files. */
  handedOut?: string[];
  /** Another tab had taken the batch over, so this tab went on in a copy. */
  isCopy?: boolean;
  crateDetails?: CrateDetails;
  includesCrate?: boolean;
}

/** Large, and rewritten only when the batch's files change. */
export interface SavedFiles {
  /** The Table before any edit, as JSON. */
  table?: Blob;
  savedTables?: SavedTable[];
  /** `data` is absent for a file that was too large to keep. */
  files: (FileStub & Partial<Pick<PageFile, 'data' | 'otherwise'>>)[];
}

export interface Claimed {
  batch: SavedBatch;
  files: SavedFiles;
}

const BATCHES = 'batch:';
const FILES = 'files:';

async function allBatches(store: IDBObjectStore): Promise<SavedBatch[]> {
  const batches = await readRecords<SavedBatch>(store, BATCHES);
  return batches.sort((a, b) => b.savedAt - a.savedAt);
}

function remove(store: IDBObjectStore, id: string): void {
  for (const prefix of [BATCHES, FILES]) store.delete(prefix + id);
}

/** Newest first. */
export const listBatches = (): Promise<SavedBatch[]> => transact('readonly', allBatches);

/** The uploads that were made from it go too, unless another batch still needs them. */
export const forgetBatch = (id: string): Promise<void> =>
  transact('readwrite', async (store) => {
    const batches = await allBatches(store);
    const usersOf = (upload: StoredUpload): SavedBatch[] =>
      batches.filter(({ dataset, log }) => belongsTo(upload, dataset?.id, log?.headings ?? []));
    await removeUploads(
      store,
      (upload) =>
        usersOf(upload)
          .map((batch) => batch.id)
          .join() === id,
    );
    remove(store, id);
  });

export const readSavedFiles = (id: string): Promise<SavedFiles | undefined> =>
  transact('readonly', (store) => readRecord<SavedFiles>(store, FILES + id));

/** Writes nothing, and answers false, if `mustExist` and the batch has meanwhile been forgotten or taken over by another tab. */
export function saveBatch(batch: SavedBatch, files: SavedFiles | undefined, mustExist: boolean): Promise<boolean> {
  return transact('readwrite', async (store) => {
    if (mustExist && (await readRecord<SavedBatch>(store, BATCHES + batch.id))?.owner !== batch.owner) return false;
    if (!mustExist) {
      const unedited = (await allBatches(store)).filter(
        ({ edits, crateDetails, handedOut, version }) =>
          version <= FORMAT_VERSION && edits.length === 0 && !crateDetails && !handedOut,
      );
      for (const { id } of unedited.slice(KEPT_UNEDITED - 1)) remove(store, id);
    }
    if (files) store.put(files, FILES + batch.id);
    store.put(batch, BATCHES + batch.id);
    return true;
  });
}

/** Reads a batch, and makes `owner` the one tab that may write it. */
export function claimBatch(id: string, owner: string): Promise<Claimed | undefined> {
  return transact('readwrite', async (store) => {
    const batch = await readRecord<SavedBatch>(store, BATCHES + id);
    const files = await readRecord<SavedFiles>(store, FILES + id);
    if (!batch || !files) return undefined;
    store.put({ ...batch, owner }, BATCHES + id);
    return { batch, files };
  });
}

const tableBlobs = new WeakMap<Table, Blob>();

export function savedEdit(edit: Edit): SavedEdit {
  return edit.map((change) => {
    if (change.kind !== 'table') return change;
    const json = tableBlobs.get(change.table) ?? new Blob([JSON.stringify(change.table)]);
    tableBlobs.set(change.table, json);
    return { kind: 'table', json };
  });
}

export function restoredEdit(edit: SavedEdit): Promise<Edit> {
  const restored = async (change: SavedEdit[number]): Promise<Change> => {
    if (change.kind === 'rules') return { kind: 'rules', rules: change.rules && migratedRules(change.rules) };
    return 'json' in change ? { kind: 'table', table: parseSavedTable(await change.json.text()) } : change;
  };
  return Promise.all(edit.map(restored));
}
