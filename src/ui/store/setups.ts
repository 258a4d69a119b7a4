import { createStore, del, get, set, values } from 'idb-keyval';
import { stemOf } from '../../core/files/input-file';
import { SETUP_VERSION } from '../../core/intake/sources/setup';
import { areAlike, headingsOf, logFileOf, type Table } from '../../core/table/table';
import { isCopyOf } from '../../core/table/table-name';
import type { SavedSetup } from '../../worker/saved-setup';
import { confirm } from '../shared/confirm';
import { saveFile } from '../shared/save-file';
import { type BatchState, changesWork, currentTable, EMPTY_BATCH, useBatch } from './batch';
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
let own: { name: string; standsInFor?: string } | undefined;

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

function suits({ headings, keys = [] }: SavedSetup, table: Table | undefined): boolean {
  return table !== undefined && [headings, keys].some((known) => areAlike(known, headingsOf(table)));
}

/** A dataset's further logs have their setups under its name and their own. */
const isNamedAfter = ({ name }: SavedSetup, usual?: string): boolean =>
  usual !== undefined && (name === usual || name.startsWith(`${usual} (`));

/** The remembered setup that suits the open batch, unless it has one or wants none. */
export function offeredSetup(
  setups: SavedSetup[],
  { files, draft: { table }, overview, declinesSetups }: BatchState,
): SavedSetup | undefined {
  if (declinesSetups || files.some((file) => file.role === 'setup' || isOfExample(file))) return undefined;
  const fitting = setups.filter((setup) => isUsable(setup) && suits(setup, table));
  return fitting.find((setup) => isNamedAfter(setup, overview?.sources.dataset?.name)) ?? fitting[0];
}

export const setupFileName = ({ name }: SavedSetup): string => `${name.replace(/[^\p{L}\p{N}_-]+/gu, '_')}.setup.json`;

/** The name under which the open batch's setup is kept, and the one that is there. */
async function placeOfSetup(api: Api): Promise<{ name: string; earlier?: SavedSetup }> {
  const usual = await api.setupName();
  const table = currentTable();
  const named = useSession.getState().setups.filter((setup) => isUsable(setup) && isNamedAfter(setup, usual));
  const suiting = named.find((setup) => suits(setup, table));
  if (suiting) return { name: suiting.name, earlier: suiting };
  const logName = table && stemOf(logFileOf(table).name);
  const isTaken = named.some(({ name, headings }) => name === usual && headings.length > 0);
  const name = isTaken && logName !== undefined && logName !== usual ? `${usual} (${logName})` : usual;
  return { name, earlier: named.find((setup) => setup.name === name) };
}

async function currentSetup(api: Api): Promise<SavedSetup> {
  const { name, earlier } = await placeOfSetup(api);
  return api.setup(name, useBatch.getState().crateDetails, earlier?.file);
}

/** For a batch that has just been restored: its setup knows the upload files of the weeks since. */
export async function recallHandedOut(api: Api): ReturnType<Api['recallHandedOut']> {
  const { earlier } = await placeOfSetup(api);
  return earlier && api.recallHandedOut(earlier.file, EMPTY_BATCH.visibleRows);
}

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
    const tableName = state.draft.table?.origin.name ?? '';
    // The same table's setup has got a better name. Another table's is another piece of work, and stays.
    if (own && own.name !== setup.name && isCopyOf(own.standsInFor, tableName)) await del(own.name, store());
    const standsInFor = state.overview?.sources.dataset ? undefined : tableName;
    own = setups.some(({ name }) => name === setup.name) ? undefined : { name: setup.name, standsInFor };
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
    if (isClosed) own = undefined;
    if (isClosed || state.startTable !== before.startTable) void loadSetups();
    if (!state.overview || !changesWork(state, before)) return;
    clearTimeout(timer);
    hasUnrememberedChange = true;
    // Once the upload files are saved, the tab may be closed at any moment.
    const pause = state.draft.handedOut === before.draft.handedOut ? PAUSE_MS : 0;
    timer = setTimeout(() => void bridge.inTurn(rememberSetupNow), pause);
  });
}
