import { Batch } from '../core/batch/batch';
import { joinHandedOut } from '../core/past/proof';
import type { CrateDetails } from '../core/crate/details';
import { stemOf } from '../core/files/input-file';
import {
  hasSameHeadings,
  type KnownLog,
  knownLogOf,
  type Setup,
  setupTitle,
  suitsTable,
} from '../core/intake/sources/setup';
import { isOfOtherDataset, parseSource } from '../core/intake/sources/source';
import { setupName, setupOf } from '../core/steps/setup-steps';
import { logFileOf, type Table } from '../core/table/table';

/** A setup as the browser keeps it: its file, and what is needed to offer it. */
export interface SavedSetup extends KnownLog {
  version: number;
  /** Its title, which is also its key in the store. */
  name: string;
  /** For a further log, the name of the dataset's first setup. */
  furtherTo?: string;
  savedAt: number;
  file: Blob;
}

/** What tells a table from the other logs whose setups have this name. */
function logLabel(table: Table, name: string): string | undefined {
  const { name: fileName, sheet } = logFileOf(table);
  const hasOtherSheets = (table.origin.sheets?.length ?? 0) > 1;
  const parts = [stemOf(fileName) !== name && stemOf(fileName), hasOtherSheets && sheet];
  return parts.filter(Boolean).join(', ') || undefined;
}

/** The remembered setup that the batch carries on, if any, and the log under which the batch's is kept. */
async function placeAmong(remembered: SavedSetup[], batch: Batch): Promise<{ log?: string; earlier?: Setup }> {
  const { table } = batch;
  const name = setupName(batch);
  const inUse = batch.inputs.sources.setup;
  const ofDataset = remembered.filter((saved) => (saved.furtherTo ?? saved.name) === name);
  const isTaken = ofDataset.some((saved) => saved.name === name && saved.headings.length > 0);
  const log = table ? (isTaken ? logLabel(table, name) : undefined) : inUse?.log;

  // A log that is only like a remembered one is another, unless the user took that one's setup for it.
  const isOwn = (saved: SavedSetup): boolean =>
    (inUse !== undefined && saved.name === setupTitle(inUse)) ||
    hasSameHeadings(saved.headings, table) ||
    hasSameHeadings(saved.keys ?? [], table);
  const own =
    ofDataset.find((saved) => suitsTable(saved, table) && isOwn(saved)) ??
    ofDataset.find((saved) => saved.name === setupTitle({ name, log }));
  const earlier = own && ((await parseSource(own.file)) as Setup);
  return { log: earlier ? earlier.log : log, earlier };
}

export async function savedSetupOf(
  batch: Batch,
  details: CrateDetails | undefined,
  remembered: SavedSetup[],
): Promise<SavedSetup> {
  const { log, earlier } = await placeAmong(remembered, batch);
  const setup = { ...(await setupOf(batch, details && JSON.stringify(details), earlier)), log };
  return {
    version: setup.version,
    name: setupTitle(setup),
    furtherTo: log === undefined ? undefined : setup.name,
    savedAt: Date.now(),
    ...knownLogOf(setup),
    file: new Blob([JSON.stringify(setup, null, 1)]),
  };
}

/** The batch's rows handed out, with those of the weeks since, if there are any. */
export async function handedOutSince(batch: Batch, remembered: SavedSetup[]): Promise<string[] | undefined> {
  const { earlier } = await placeAmong(remembered, batch);
  if (!earlier || isOfOtherDataset(earlier, batch.ids)) return undefined;
  const own = batch.handedOut;
  const joined = joinHandedOut(earlier.handedOut, own);
  return joined.length > own.length ? joined : undefined;
}
