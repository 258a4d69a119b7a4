import { createStore, del, get, set, values } from 'idb-keyval';
import { hasSameHeadings, SETUP_VERSION, suitsTable } from '../../core/intake/sources/setup';
import type { SavedSetup } from '../../worker/saved-setup';
import { confirm } from '../shared/confirm';
import { saveFile } from '../shared/save-file';
import { type BatchState, changesWork, EMPTY_BATCH, useBatch } from './batch';
import type { Api } from './bridge/connection';
import { useSession } from './session';
import { isOfExample } from './snapshot';
import { bridge, callWorker } from './worker';

/** A setup is made again once the user pauses, since that takes the worker a moment. */
const PAUSE_MS = 800;

let database: ReturnType<typeof createStore> | undefined;
const store = (): ReturnType<typeof createStore> => (database ??= createStore('smarttable-preflight-setups', 'setups'));

let timer: ReturnType<typeof setTimeout> | undefined;
let hasUnrememberedChange = false;
/** The setup that the open batch has made where there was none. Without a download, its name only stands in for the dataset's. */
let own: { name: string; isStandIn: boolean } | undefined;

export function cancelRemembering(): void {
  clearTimeout(timer);
  hasUnrememberedChange = false;
}

/** A blocked store has nothing to offer. The batch's own saving reports it. */
async function loadSetups(): Promise<void> {
  try {
    const setups = await values<SavedSetup>(store());
    useSession.setState({ setups: setups.sort((a, b) => b.savedAt - a.savedAt) });
  } catch {
    useSession.setState({ setups: [] });
  }
}

export const isUsable = ({ version }: SavedSetup): boolean => version <= SETUP_VERSION;

/** The remembered setup that suits the open batch, unless the one in use does, or it wants none. */
export function offeredSetup(
  setups: SavedSetup[],
  { files, draft: { table }, overview, declinesSetups }: BatchState,
): SavedSetup | undefined {
  if (declinesSetups || files.some(isOfExample)) return undefined;
  const fitting = setups.filter((setup) => isUsable(setup) && suitsTable(setup, table));
  const { dataset, setup: inUse } = overview?.sources ?? {};
  if (inUse?.suits) return undefined;
  const ofDataset = fitting.filter(({ name, furtherTo = name }) => furtherTo === dataset?.name);
  const choices = ofDataset.length > 0 ? ofDataset : fitting;
  return choices.find((setup) => hasSameHeadings(setup.headings, table)) ?? choices[0];
}

export const setupFileName = ({ name }: SavedSetup): string => `${name.replace(/[^\p{L}\p{N}_-]+/gu, '_')}.setup.json`;

const usableSetups = (): SavedSetup[] => useSession.getState().setups.filter(isUsable);

const currentSetup = (api: Api): Promise<SavedSetup> => api.setup(useBatch.getState().crateDetails, usableSetups());

/** For a batch that has just been restored: its setup knows the upload files of the weeks since. */
export const recallHandedOut = (api: Api): ReturnType<Api['recallHandedOut']> =>
  api.recallHandedOut(usableSetups(), EMPTY_BATCH.visibleRows);

/** For a task whose turn it is. */
export async function rememberSetupNow(): Promise<void> {
  if (!hasUnrememberedChange) return;
  cancelRemembering();
  const state = useBatch.getState();
  const { setups } = useSession.getState();
  const isUndecided = offeredSetup(setups, state) !== undefined && state.done.length === 0 && !state.draft.handedOut;
  const isMapped = state.overview?.columns.some(({ field }) => field);
  if (!isMapped || state.overview?.missing.includes('schema') || state.files.some(isOfExample) || isUndecided) return;
  try {
    const setup = await bridge.ask(currentSetup);
    const stored = await get<SavedSetup>(setup.name, store());
    if (stored && !isUsable(stored)) return;
    await set(setup.name, setup, store());
    // The open table's setup has got a better name.
    if (own?.isStandIn && own.name !== setup.name) await del(own.name, store());
    const isStandIn = !state.overview?.sources.dataset;
    own = setups.some(({ name }) => name === setup.name) ? undefined : { name: setup.name, isStandIn };
  } catch {
    // The batch's own saving tells the user of a store that is full or blocked.
  }
}

export const hasOwnSetup = (): boolean => own !== undefined;

export async function forgetOwnSetup(): Promise<void> {
  cancelRemembering();
  if (own) await del(own.name, store());
}

export async function forgetSetup({ name }: SavedSetup): Promise<void> {
  if (!(await confirm({ title: 'forgetSetupTitle', body: 'forgetSetupBody', action: 'forgetAction' }))) return;
  await del(name, store());
  await loadSetups();
}

export async function saveSetupFile(): Promise<void> {
  const setup = await callWorker(currentSetup);
  saveFile(setupFileName(setup), setup.file);
}

export function startRemembering(): void {
  void loadSetups();
  useBatch.subscribe((state, before) => {
    const isClosed = !state.overview && before.overview !== undefined;
    const isOtherTable = state.startTable !== before.startTable;
    if (isClosed) own = undefined;
    // Another table or sheet is another piece of work, and the last one's setup stays.
    if (isOtherTable && own) own.isStandIn = false;
    if (isClosed || isOtherTable) void loadSetups();
    if (!state.overview || !changesWork(state, before)) return;
    clearTimeout(timer);
    hasUnrememberedChange = true;
    // Once the upload files are saved, the tab may be closed at any moment.
    const pause = state.draft.handedOut === before.draft.handedOut ? PAUSE_MS : 0;
    timer = setTimeout(() => void bridge.inTurn(rememberSetupNow), pause);
  });
}
