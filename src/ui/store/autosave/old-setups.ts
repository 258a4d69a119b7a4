// An earlier release remembered a setup beside each batch. None is written any more, but those that are there still open.
import { createStore, del, values } from 'idb-keyval';
import { type KnownLog, suitsTable } from '../../../core/intake/sources/setup';
import { isOfOtherDataset, parseSource, type Source } from '../../../core/intake/sources/source';
import type { Table } from '../../../core/table/table';

export interface OldSetup extends KnownLog {
  version: number;
  /** Its title, which is also its key in the store. */
  name: string;
  savedAt: number;
  file: Blob;
}

const store = createStore('smarttable-preflight-setups', 'setups');

/** Newest first. A blocked store has none. */
export async function listOldSetups(): Promise<OldSetup[]> {
  try {
    return (await values<OldSetup>(store)).sort((a, b) => b.savedAt - a.savedAt);
  } catch {
    return [];
  }
}

export const forgetOldSetup = ({ name }: OldSetup): Promise<void> => del(name, store);

/** For each setup of this table's log and dataset, the outlines of the rows that it had handed out. */
export async function handedOutBySetups(table: Table, datasetId?: string): Promise<string[][]> {
  const suiting = (await listOldSetups()).filter((setup) => suitsTable(setup, table));
  const setups = await Promise.all(
    suiting.map(async ({ file }) => (await parseSource(file)) as Source & { handedOut?: string[] }),
  );
  return setups.filter((setup) => !isOfOtherDataset(setup, { datasetId })).map(({ handedOut = [] }) => handedOut);
}
