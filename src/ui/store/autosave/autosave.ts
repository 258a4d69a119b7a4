import { create } from 'zustand';
import { baseName } from '../../../core/files/input-file';
import { applyEdit, type Draft } from '../../../core/table/edit';
import { confirm } from '../../shared/confirm';
import { text } from '../../shared/language';
import { toast } from '../../shared/toast';
import { type BatchState, EMPTY_BATCH, type Step, useBatch } from '../batch';
import { callWorker } from '../bridge/bridge';
import { load, newId } from '../loading';
import { parseSavedTable } from './migrations';
import { claimBatch, forgetBatch, FORMAT_VERSION, saveBatch, type SavedFiles } from './saved-batch';

const MOST_KEPT_BYTES = 100_000_000;
const MOST_KEPT_FILES = 2000;
const SAVED_PARTS = ['files', 'done', 'crateDetails', 'includesCrate'] as const;

/** `savedWithoutData`: the store had room for the work, but not for the data files. */
export type SaveStatus = 'saving' | 'saved' | 'savedWithoutData' | 'full' | 'blocked';
export const useAutosave = create<{ status?: SaveStatus }>(() => ({}));

const tab = newId();
/** The stored batch that this tab writes, and the files that it holds. */
let stored: { id: string; files: BatchState['files']; startTable?: Blob; status: SaveStatus } | undefined;
let turns: Promise<void> = Promise.resolve();
let isQueued = false;

function filesToSave({ files, awaited, startTable }: BatchState, keepsData: boolean): SavedFiles {
  let room = keepsData && files.length <= MOST_KEPT_FILES ? MOST_KEPT_BYTES : -1;
  const kept = files.map(({ data, ...stub }) => {
    const isData = stub.role === 'zip' || stub.role === 'data';
    if (isData && data.size > room) return stub;
    if (isData) room -= data.size;
    return { ...stub, data };
  });
  return { table: startTable, files: [...kept, ...awaited] };
}

async function write(state: BatchState, keepsData: boolean): Promise<SaveStatus> {
  const { files, startTable, draft, done, crateDetails, includesCrate } = state;
  const id = stored?.id ?? newId();
  const title = draft.table?.origin.name ?? baseName(files[0]?.path ?? '');
  const unchanged = stored?.files === files && stored.startTable === startTable ? stored : undefined;
  const batch = {
    version: FORMAT_VERSION,
    id,
    owner: tab,
    savedAt: Date.now(),
    title,
    edits: done.map(({ edit }) => edit),
    crateDetails,
    includesCrate,
  };
  const isWritten = await saveBatch(batch, unchanged ? undefined : filesToSave(state, keepsData), stored !== undefined);
  stored = isWritten
    ? (unchanged ?? { id, files, startTable, status: keepsData ? 'saved' : 'savedWithoutData' })
    : undefined;
  return stored?.status ?? write(state, keepsData);
}

async function save(): Promise<void> {
  const state = useBatch.getState();
  if (!state.overview) return;
  const status = await write(state, true)
    .catch(() => write(state, false))
    .catch((failure: unknown) =>
      failure instanceof Error && failure.name === 'QuotaExceededError' ? 'full' : 'blocked',
    );
  if (!isQueued) useAutosave.setState({ status });
}

const isUnsaved = ({ status }: { status?: SaveStatus }): boolean => status === 'full' || status === 'blocked';

function hasOwnWork(): boolean {
  const { done, crateDetails } = useBatch.getState();
  return done.length > 0 || crateDetails !== undefined;
}

/** Saves after every change, one write at a time. */
export function startAutosave(): void {
  useBatch.subscribe((state, before) => {
    if (!state.overview && before.overview) {
      turns = turns.then(() => {
        stored = undefined;
        useAutosave.setState({ status: undefined });
      });
    }
    if (!state.overview || isQueued || SAVED_PARTS.every((part) => state[part] === before[part])) return;
    isQueued = true;
    useAutosave.setState((autosave) => (isUnsaved(autosave) ? autosave : { status: 'saving' }));
    turns = turns.then(() => {
      isQueued = false;
      return save();
    });
  });
  addEventListener('beforeunload', (event) => {
    const autosave = useAutosave.getState();
    if (hasOwnWork() && (isUnsaved(autosave) || autosave.status === 'saving')) event.preventDefault();
  });
}

/** Opens a saved batch. Its edits are applied one by one, so they can still be undone. */
export function restoreBatch(id: string): Promise<void> {
  return load(async () => {
    await turns;
    const saved = await claimBatch(id, tab);
    if (!saved) {
      toast(text('savedBatchGone'));
      return;
    }
    let draft: Draft = { table: saved.table && parseSavedTable(await saved.table.text()) };
    const done = saved.edits.map((edit): Step => {
      const applied = applyEdit(draft, edit);
      draft = applied.draft;
      return { edit, undo: applied.undo };
    });
    const files = saved.files.flatMap(({ data, ...stub }) => (data ? { ...stub, data } : []));
    const checked = await callWorker((api) => api.open(files, draft, EMPTY_BATCH.visibleRows));
    stored = { id, files, startTable: saved.table, status: 'saved' };
    useBatch.setState({
      ...EMPTY_BATCH,
      ...checked,
      files,
      awaited: saved.files.filter(({ data }) => !data),
      startTable: saved.table,
      draft,
      crateDetails: saved.crateDetails,
      includesCrate: saved.includesCrate ?? false,
      done,
    });
  });
}

export const confirmForget = (): Promise<boolean> =>
  confirm({ title: 'forgetTitle', body: 'forgetBody', action: 'forgetAction' });

/** Leaves the batch, and with `forget` also deletes it from this browser. */
export async function closeBatch({ forget }: { forget: boolean }): Promise<void> {
  await turns;
  const losesWork = forget || (isUnsaved(useAutosave.getState()) && hasOwnWork());
  if (losesWork && !(await confirmForget())) return;
  await load(async () => {
    await turns;
    if (forget && stored) await forgetBatch(stored.id);
    await callWorker((api) => api.open([], {}, []));
    useBatch.setState(EMPTY_BATCH);
  });
}
