import { createStore, promisifyRequest } from 'idb-keyval';

const database = createStore('smarttable-preflight', 'autosave');

/** Runs `work` as one transaction, and resolves once that is safely stored. */
export async function transact<Result>(
  mode: IDBTransactionMode,
  work: (store: IDBObjectStore) => Promise<Result>,
): Promise<Result> {
  return database(mode, async (store) => {
    const working = work(store).catch((failure: unknown) => {
      if (!store.transaction.error) store.transaction.abort();
      throw failure;
    });
    return (await Promise.all([working, promisifyRequest(store.transaction)]))[0];
  });
}

export const readRecord = <Value>(store: IDBObjectStore, key: string): Promise<Value | undefined> =>
  promisifyRequest(store.get(key) as IDBRequest<Value | undefined>);

export const readRecords = <Value>(store: IDBObjectStore, prefix: string): Promise<Value[]> =>
  promisifyRequest(store.getAll(IDBKeyRange.bound(prefix, `${prefix}\uffff`)) as IDBRequest<Value[]>);

export const putRecord = (key: string, value: unknown): Promise<unknown> =>
  transact('readwrite', (store) => promisifyRequest(store.put(value, key)));
