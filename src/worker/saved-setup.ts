import { Batch } from '../core/batch/batch';
import { joinHandedOut } from '../core/batch/proof/proof';
import type { CrateDetails } from '../core/crate/details';
import { type KnownLog, knownLogOf } from '../core/intake/choose-sheet';
import { type Setup, setupKeys } from '../core/intake/sources/setup';
import { isOfOtherDataset, parseSource } from '../core/intake/sources/source';
import { setupOf } from '../core/steps/setup-steps';

/** A setup as the browser keeps it: its file, and what is needed to offer it. */
export interface SavedSetup extends KnownLog {
  version: number;
  name: string;
  savedAt: number;
  /** The headings of the tables that were saved from it. */
  keys?: string[];
  file: Blob;
}

export async function savedSetupOf(
  batch: Batch,
  name: string,
  details: CrateDetails | undefined,
  remembered: Blob | undefined,
): Promise<SavedSetup> {
  const earlier = remembered && ((await parseSource(remembered)) as Setup);
  const setup = { ...(await setupOf(batch, details && JSON.stringify(details), earlier)), name };
  const file = new Blob([JSON.stringify(setup, null, 1)]);
  return {
    version: setup.version,
    name,
    savedAt: Date.now(),
    ...knownLogOf(setup),
    keys: setupKeys(setup),
    file,
  };
}

/** The batch's rows handed out, with those of the weeks since, if there are any. */
export async function handedOutSince(batch: Batch, remembered: Blob): Promise<string[] | undefined> {
  const setup = (await parseSource(remembered)) as Setup;
  if (isOfOtherDataset(setup, batch.ids)) return undefined;
  const own = batch.handedOut;
  const joined = joinHandedOut(setup.handedOut, own);
  return joined.length > own.length ? joined : undefined;
}
