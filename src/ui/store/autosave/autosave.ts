import { create } from 'zustand';
import { baseName, isDataRole } from '../../../core/files/input-file';
import { headingOf, headingsOf, logFileOf, tableTitle } from '../../../core/table/table';
import { confirm } from '../../shared/confirm';
import { text } from '../../shared/language';
import { toast } from '../../shared/toast';
import { type BatchState, changesWork, EMPTY_BATCH, useBatch } from '../batch';
import { load } from '../loading';
import { type SaveStatus, useSession } from '../session';
import { isOfExample, newId } from '../snapshot';
import { bridge } from '../worker';
import {
  claimBatch,
  forgetBatch,
  FORMAT_VERSION,
  saveBatch,
  type SavedBatch,
  savedEdit,
  type SavedFiles,
} from './saved-batch';

const MOST_KEPT_BYTES = 100_000_000;
const MOST_KEPT_FILES = 2000;

const tab = newId();

interface Autosave {
  /** The stored batch that this tab writes, and the files that it holds. */
  stored?: { id: string; status: SaveStatus } & Pick<BatchState, 'files' | 'startTable' | 'savedTables'>;
  /** The write that is under way. It runs beside the queue, so that a long export never holds up saving. */
  saving?: Promise<void>;
  hasUnsavedChange?: boolean;
  isCopy?: boolean;
  hasAskedToPersist?: boolean;
}

const useAutosave = create<Autosave>(() => ({}));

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

async function write(state: BatchState, keepsData: boolean): Promise<SaveStatus> {
  const { files, startTable, savedTables, draft, done, crateDetails, includesCrate, overview } = state;
  const isLog = overview?.columns.some(({ field }) => field) && !files.some(isOfExample);
  const table = isLog ? draft.table : undefined;
  const { stored, isCopy } = useAutosave.getState();
  const id = stored?.id ?? newId();
  const title = draft.table ? tableTitle(draft.table.origin) : baseName(files[0]?.path ?? '');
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
    log: table && { ...logFileOf(table), headings: headingsOf(table), keys: table.columns.map(headingOf) },
    dataset: { id: overview?.sources.datasetId, name: overview?.sources.dataset?.name },
    isCopy,
    crateDetails,
    includesCrate,
  };
  const isWritten = await saveBatch(batch, unchanged ? undefined : filesToSave(state, keepsData), stored !== undefined);
  if (!isWritten) {
    useAutosave.setState({ stored: undefined, isCopy: true });
    toast(text('savedAsCopy'));
    return write(state, keepsData);
  }
  const written = unchanged ?? { id, files, startTable, savedTables, status: keepsData ? 'saved' : 'savedWithoutData' };
  useAutosave.setState({ stored: written });
  return written.status;
}

async function save(): Promise<void> {
  const state = useBatch.getState();
  useAutosave.setState({ hasUnsavedChange: false });
  if (!state.overview) return;
  const status = await write(state, true)
    .catch(() => write(state, false))
    .catch((failure: unknown) =>
      failure instanceof Error && failure.name === 'QuotaExceededError' ? 'full' : 'blocked',
    );
  if (!useAutosave.getState().hasUnsavedChange) useSession.setState({ saveStatus: status });
}

/** For a load that is about to leave the batch. */
async function finishSaving(): Promise<void> {
  await useAutosave.getState().saving;
  if (useAutosave.getState().hasUnsavedChange) await save();
}

async function saveUntilDone(): Promise<void> {
  while (useAutosave.getState().hasUnsavedChange && !useBatch.getState().isLoading) await save();
  useAutosave.setState({ saving: undefined });
}

/** Leaves the stored batch as it is. Whatever is open from now on is saved as another. */
export async function letGo(): Promise<void> {
  await finishSaving();
  useAutosave.setState({ stored: undefined, isCopy: undefined });
  useSession.setState({ saveStatus: undefined });
}

export const openBatchId = (): string | undefined => useAutosave.getState().stored?.id;

export const isUnsaved = (): boolean => ['full', 'blocked'].includes(useSession.getState().saveStatus ?? '');

function hasOwnWork(): boolean {
  const { done, crateDetails } = useBatch.getState();
  return done.length > 0 || crateDetails !== undefined;
}

/** Otherwise the browser may clear the work when the disk is short of room. Firefox asks the user, so this waits for real work. */
function askToPersist(): void {
  if (isSecureContext && !useAutosave.getState().hasAskedToPersist && 'storage' in navigator)
    navigator.storage.persist().catch(() => undefined);
  useAutosave.setState({ hasAskedToPersist: true });
}

/** Saves after every change, one write at a time. */
export function startAutosave(): void {
  useBatch.subscribe((state, before) => {
    if (!state.overview && before.overview) void letGo();
    if (!state.overview) return;
    if (changesWork(state, before)) useAutosave.setState({ hasUnsavedChange: true });
    const { hasUnsavedChange, saving } = useAutosave.getState();
    // A load may still fail, or move on to another batch.
    if (!hasUnsavedChange || state.isLoading) return;
    if (hasOwnWork()) askToPersist();
    if (!isUnsaved()) useSession.setState({ saveStatus: 'saving' });
    if (!saving) useAutosave.setState({ saving: Promise.resolve().then(saveUntilDone) });
  });
  addEventListener('beforeunload', (event) => {
    const { saving, hasUnsavedChange } = useAutosave.getState();
    if (hasOwnWork() && (isUnsaved() || saving || hasUnsavedChange)) event.preventDefault();
  });
}

/** Makes this tab the one that writes a stored batch, and gives it as it was stored. */
export async function takeOver(id: string): ReturnType<typeof claimBatch> {
  await finishSaving();
  return claimBatch(id, tab);
}

/** Shows a batch that was taken over, and goes on saving it under its own ID. */
export function goOnWith({ id, isCopy }: SavedBatch, state: BatchState): void {
  const { files, startTable, savedTables } = state;
  useAutosave.setState({ stored: { id, files, startTable, savedTables, status: 'saved' }, isCopy });
  useBatch.setState(state);
}

export const confirmForget = (): Promise<boolean> =>
  confirm({ title: 'forgetTitle', body: 'forgetBody', action: 'forgetAction' });

/** Leaves the batch, and with `forget` also deletes it from this browser. It takes its turn at once, so no later drop joins the batch. */
export function closeBatch({ forget }: { forget: boolean }): Promise<void> {
  return load(async () => {
    await finishSaving();
    const losesWork = forget || (isUnsaved() && hasOwnWork());
    if (losesWork && !(await confirmForget())) return;
    await bridge.ask((api) => api.open([], {}, []));
    // Only now, since the calls above can be cancelled.
    const id = openBatchId();
    if (forget && id !== undefined) await forgetBatch(id);

    useBatch.setState(EMPTY_BATCH);
  });
}
