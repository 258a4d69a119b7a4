import { createStore, promisifyRequest } from 'idb-keyval';
import type { CrateDetails } from '../../../core/crate/details';
import type { Edit } from '../../../core/table/edit';
import type { FileStub } from '../batch';

// The stored format, described in docs/architecture.md. A change to it, or to Table or Edit, needs a new version and a migration.
export const FORMAT_VERSION = 2;
const KEPT_UNEDITED = 3;

/** Small, and rewritten on every edit. */
export interface SavedBatch {
  version: number;
  id: string;
  /** The tab that may write it. Any other tab saves a copy instead. */
  owner: string;
  savedAt: number;
  title: string;
  edits: Edit[];
  crateDetails?: CrateDetails;
  includesCrate?: boolean;
}

/** Large, and rewritten only when the batch's files change. */
export interface SavedFiles {
  /** The Table before any edit, as JSON. */
  table?: Blob;
  /** `data` is absent for a file that was too large to keep. */
  files: (FileStub & { data?: Blob })[];
}

const BATCHES = 'batch:';
const FILES = 'files:';
let database: ReturnType<typeof createStore> | undefined;

/** Runs `work` as one transaction, and resolves once that is safely stored. */
async function transact<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  database ??= createStore('smarttable-preflight', 'autosave');
  return database(mode, async (store) => {
    const working = work(store).catch((failure: unknown) => {
      if (!store.transaction.error) store.transaction.abort();
      throw failure;
    });
    return (await Promise.all([working, promisifyRequest(store.transaction)]))[0];
  });
}

const read = <Value>(store: IDBObjectStore, key: string): Promise<Value | undefined> =>
  promisifyRequest(store.get(key) as IDBRequest<Value | undefined>);

async function allBatches(store: IDBObjectStore): Promise<SavedBatch[]> {
  const batches = await promisifyRequest(
    store.getAll(IDBKeyRange.bound(BATCHES, `${BATCHES}\uffff`)) as IDBRequest<SavedBatch[]>,
  );
  return batches.sort((a, b) => b.savedAt - a.savedAt);
}

function remove(store: IDBObjectStore, id: string): void {
  for (const prefix of [BATCHES, FILES]) store.delete(prefix + id);
}

/** Newest first. */
export const listBatches = (): Promise<SavedBatch[]> => transact('readonly', allBatches);

export const forgetBatch = (id: string): Promise<void> =>
  transact('readwrite', (store) => {
    remove(store, id);
    return Promise.resolve();
  });

/** Writes nothing, and answers false, if `mustExist` and the batch has meanwhile been forgotten or taken over by another tab. */
export function saveBatch(batch: SavedBatch, files: SavedFiles | undefined, mustExist: boolean): Promise<boolean> {
  return transact('readwrite', async (store) => {
    if (mustExist && (await read<SavedBatch>(store, BATCHES + batch.id))?.owner !== batch.owner) return false;
    if (!mustExist) {
      const unedited = (await allBatches(store)).filter(
        ({ edits, crateDetails, version }) => version <= FORMAT_VERSION && edits.length === 0 && !crateDetails,
      );
      for (const { id } of unedited.slice(KEPT_UNEDITED - 1)) remove(store, id);
    }
    if (files) store.put(files, FILES + batch.id);
    store.put(batch, BATCHES + batch.id);
    return true;
  });
}

/** Reads a batch, and makes `owner` the one tab that may write it. */
export function claimBatch(id: string, owner: string): Promise<(SavedBatch & SavedFiles) | undefined> {
  return transact('readwrite', async (store) => {
    const [batch, files] = await Promise.all([
      read<SavedBatch>(store, BATCHES + id),
      read<SavedFiles>(store, FILES + id),
    ]);
    if (!batch || !files) return undefined;
    store.put({ ...batch, owner }, BATCHES + id);
    return { ...batch, ...files };
  });
}
