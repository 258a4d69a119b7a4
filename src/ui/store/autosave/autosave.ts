import { baseName, isDataRole } from '../../../core/files/input-file';
import { applyEdit, type Draft } from '../../../core/table/edit';
import type { Step } from '../../../core/table/history';
import type { TableOrigin } from '../../../core/table/table';
import { confirm } from '../../shared/confirm';
import { text } from '../../shared/language';
import { toast } from '../../shared/toast';
import { type BatchState, changesWork, EMPTY_BATCH, useBatch } from '../batch';
import { load } from '../loading';
import { type SaveStatus, useSession } from '../session';
import { cancelRemembering, forgetOwnSetup, hasOwnSetup, recallHandedOut, rememberSetupNow } from '../setups';
import { newId } from '../snapshot';
import { bridge } from '../worker';
import { parseSavedTable } from './migrations';
import {
  claimBatch,
  forgetBatch,
  FORMAT_VERSION,
  restoredEdit,
  saveBatch,
  savedEdit,
  type SavedFiles,
} from './saved-batch';

const MOST_KEPT_BYTES = 100_000_000;
const MOST_KEPT_FILES = 2000;

const tab = newId();
/** The stored batch that this tab writes, and the files that it holds. */
let stored: ({ id: string; status: SaveStatus } & Pick<BatchState, 'files' | 'startTable' | 'savedTables'>) | undefined;
/** The write that is under way. It runs beside the queue, so that a long export never holds up saving. */
let saving: Promise<void> | undefined;
let hasUnsavedChange = false;
let isCopy: boolean | undefined;

function filesToSave({ files, awaited, startTable, savedTables }: BatchState, keepsData: boolean): SavedFiles {
  let room = keepsData && files.length <= MOST_KEPT_FILES ? MOST_KEPT_BYTES : -1;
  const kept = files.map(({ data, otherwise, ...stub }) => {
    const isData = isDataRole(stub.role);
    if (isData && data.size > room) return stub;
    if (isData) room -= data.size;
    // The ZIP behind a source is not kept, so after a restore it stays a source.
    return { ...stub, data, otherwise: isData ? otherwise : undefined };
  });
  return { table: startTable, savedTables: keepsData ? savedTables : [], files: [...kept, ...awaited] };
}

const titleOf = ({ name, sheet = '', sheets = [] }: TableOrigin): string =>
  sheets.length > 1 ? `${name} (${sheet})` : name;

async function write(state: BatchState, keepsData: boolean): Promise<SaveStatus> {
  const { files, startTable, savedTables, draft, done, crateDetails, includesCrate } = state;
  const id = stored?.id ?? newId();
  const title = draft.table ? titleOf(draft.table.origin) : baseName(files[0]?.path ?? '');
  const unchanged =
    stored?.files === files && stored.startTable === startTable && stored.savedTables === savedTables
      ? stored
      : undefined;
  const batch = {
    version: FORMAT_VERSION,
    id,
    owner: tab,
    savedAt: Date.now(),
    title,
    edits: done.map(({ edit }) => savedEdit(edit)),
    handedOut: draft.handedOut,
    isCopy,
    crateDetails,
    includesCrate,
  };
  const isWritten = await saveBatch(batch, unchanged ? undefined : filesToSave(state, keepsData), stored !== undefined);
  if (!isWritten) {
    isCopy = true;
    stored = undefined;
    toast(text('savedAsCopy'));
    return write(state, keepsData);
  }
  stored = unchanged ?? { id, files, startTable, savedTables, status: keepsData ? 'saved' : 'savedWithoutData' };
  return stored.status;
}

async function save(): Promise<void> {
  const state = useBatch.getState();
  if (!state.overview) return;
  const status = await write(state, true)
    .catch(() => write(state, false))
    .catch((failure: unknown) =>
      failure instanceof Error && failure.name === 'QuotaExceededError' ? 'full' : 'blocked',
    );
  if (!hasUnsavedChange) useSession.setState({ saveStatus: status });
}

async function saveUntilDone(): Promise<void> {
  while (hasUnsavedChange) {
    hasUnsavedChange = false;
    await save();
  }
  saving = undefined;
}

async function letGo(): Promise<void> {
  await saving;
  stored = isCopy = undefined;
  useSession.setState({ saveStatus: undefined });
}

const isUnsaved = (): boolean => ['full', 'blocked'].includes(useSession.getState().saveStatus ?? '');

function hasOwnWork(): boolean {
  const { done, crateDetails } = useBatch.getState();
  return done.length > 0 || crateDetails !== undefined;
}

let hasAskedToPersist = false;

/** Otherwise the browser may clear the work when the disk is short of room. Firefox asks the user, so this waits for real work. */
function askToPersist(): void {
  if (isSecureContext && !hasAskedToPersist && 'storage' in navigator)
    navigator.storage.persist().catch(() => undefined);
  hasAskedToPersist = true;
}

/** Saves after every change, one write at a time. */
export function startAutosave(): void {
  useBatch.subscribe((state, before) => {
    if (!state.overview && before.overview) void letGo();
    if (!state.overview || !changesWork(state, before)) return;
    hasUnsavedChange = true;
    if (hasOwnWork()) askToPersist();
    if (!isUnsaved()) useSession.setState({ saveStatus: 'saving' });
    saving ??= Promise.resolve().then(saveUntilDone);
  });
  addEventListener('beforeunload', (event) => {
    if (hasOwnWork() && (isUnsaved() || saving)) event.preventDefault();
  });
}

/** Opens a saved batch. Its edits are applied one by one, so they can still be undone. */
export function restoreBatch(id: string): Promise<void> {
  return load(async () => {
    await saving;
    const saved = await claimBatch(id, tab);
    if (!saved) {
      toast(text('savedBatchGone'));
      return;
    }
    let draft: Draft = { table: saved.table && parseSavedTable(await saved.table.text()), handedOut: saved.handedOut };
    const done = (await Promise.all(saved.edits.map(restoredEdit))).map((edit): Step => {
      const applied = applyEdit(draft, edit);
      draft = applied.draft;
      return { edit, undo: applied.undo };
    });
    const files = saved.files.flatMap(({ data, ...stub }) => (data ? { ...stub, data } : []));
    const { overview, rowViews, handedOut } = await bridge.ask(async (api) => {
      const opened = await api.open(files, draft, EMPTY_BATCH.visibleRows);
      return (await recallHandedOut(api)) ?? { ...opened, handedOut: draft.handedOut };
    });
    const { savedTables = [] } = saved;
    stored = { id, files, startTable: saved.table, savedTables, status: 'saved' };
    isCopy = saved.isCopy;
    useBatch.setState({
      ...EMPTY_BATCH,
      overview,
      rowViews,
      declinesSetups: true,
      files,
      awaited: saved.files.filter(({ data }) => !data),
      startTable: saved.table,
      savedTables,
      draft: { ...draft, handedOut },
      crateDetails: saved.crateDetails,
      includesCrate: saved.includesCrate,
      done,
    });
    // A look at an old batch must not take the setup back to that week.
    cancelRemembering();
  });
}

export const confirmForget = (body: 'forgetBody' | 'forgetWithSetupBody' = 'forgetBody'): Promise<boolean> =>
  confirm({ title: 'forgetTitle', body, action: 'forgetAction' });

/** Leaves the batch, and with `forget` also deletes it from this browser. It takes its turn at once, so no later drop joins the batch. */
export function closeBatch({ forget }: { forget: boolean }): Promise<void> {
  return load(async () => {
    await saving;
    const losesWork = forget || (isUnsaved() && hasOwnWork());
    if (losesWork && !(await confirmForget(forget && hasOwnSetup() ? 'forgetWithSetupBody' : 'forgetBody'))) return;
    if (!forget) await rememberSetupNow();
    await bridge.ask((api) => api.open([], {}, []));
    // Only now, since the calls above can be cancelled.
    if (forget && stored) await forgetBatch(stored.id);
    if (forget) await forgetOwnSetup();
    useBatch.setState(EMPTY_BATCH);
  });
}
