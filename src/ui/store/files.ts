import { baseName, type BatchFile, isSourceRole, type Role } from '../../core/files/input-file';
import { listSome } from '../../core/findings/finding';
import { mergeFiles } from '../../core/intake/merge-files';
import type { TableDesign } from '../../core/mapping/new-table';
import type { ReadOptions } from '../../core/table/table';
import { text } from '../shared/language';
import { toast } from '../shared/toast';
import type { OldSetup } from './autosave/old-setups';
import { type LooseFile, type PageFile, showNotices, useBatch } from './batch';
import { load, openFiles, openWithTable } from './loading';
import { keepOriginal } from './originals';
import { openDialog } from './session';
import { type DroppedFile, snapshot } from './snapshot';
import { type AddOptions, inputOfOldSetup, mayDiscardTable, takeInDrop } from './taking';
import { bridge } from './worker';

export function addFiles(dropped: DroppedFile[] | Promise<DroppedFile[]>, options: AddOptions = {}): Promise<void> {
  return load(async () => takeInDrop(await Promise.all((await dropped).map(snapshot)), options));
}

/** Reads the table's file again, in another encoding or from another sheet. */
export function rereadTable(file: PageFile, options: ReadOptions): Promise<void> {
  return load(() => takeInDrop([{ ...file, path: baseName(file.path) }], { ...options, replacing: file }));
}

export function changeFile(file: PageFile, change: Pick<BatchFile, 'nameEncoding' | 'template'>): Promise<void> {
  return load(() =>
    openFiles(useBatch.getState().files.map((each) => (each === file ? { ...file, ...change } : each))),
  );
}

export function startTable(design: TableDesign): Promise<void> {
  return load(async () => {
    if (!(await mayDiscardTable())) return;
    const tableJson = await bridge.ask((api) => api.newTable(design));
    showNotices([]);
    await openWithTable(
      useBatch.getState().files.filter(({ role }) => role !== 'table'),
      tableJson,
    );
    // Its files' names often hold the values that the rows still lack.
    if (design.grouping !== 'none' && useBatch.getState().overview?.counts.error) openDialog('fillFromNames');
  });
}

async function remove(unwanted: PageFile[], removesTable: boolean): Promise<boolean> {
  if (removesTable && !(await mayDiscardTable())) return false;
  const gone = new Set(unwanted);
  const { files, setAside } = useBatch.getState();
  const kept = files.filter((file) => !gone.has(file));
  useBatch.setState({ notices: [], mayBeTable: [], setAside: [...setAside, ...unwanted] });
  await (removesTable ? openWithTable(kept) : openFiles(kept));
  return true;
}

/** Puts removed files back in the roles that they had. */
function putBack(removed: PageFile[]): Promise<void> {
  return load(async () => {
    const back = new Set(removed.map(({ id }) => id));
    useBatch.setState(({ setAside }) => ({ setAside: setAside.filter((file) => !back.has(file.id)) }));
    const table = removed.find(({ role }) => role === 'table');
    if (table) await takeInDrop([table], { role: 'table' });
    else await openFiles(mergeFiles(useBatch.getState().files, removed));
  });
}

/** A table made here has no file to name, so `removesTable` says that it goes. */
export function removeFiles(
  unwanted: PageFile[],
  removesTable = unwanted.some(({ role }) => role === 'table'),
): Promise<void> {
  return load(async () => {
    if (!(await remove(unwanted, removesTable)) || unwanted.length === 0) return;
    const names = listSome(
      unwanted.map(({ path }) => baseName(path)),
      2,
    );
    toast(text('removedFiles', { names }), { label: text('putBack'), run: () => void putBack(unwanted) });
  });
}

/** Takes a file, in use or set aside, for what the user says it is. Where it is not that, nothing changes. */
export function chooseRole(file: LooseFile, role: Role): Promise<void> {
  const used = useBatch.getState().files.find(({ id }) => id === file.id);
  if (file.role === role && !used) return putBack([{ ...file, role }]);
  return load(async () => {
    const { id, path, modified } = file;
    const known = used ?? file;
    const whole = (isSourceRole(known.role) && known.otherwise?.data) || known.data;
    if (used?.role === 'table' && !(await remove([used], true))) return;
    // Like any table, it is copied, since Excel may save over it.
    const data = role === 'table' && whole instanceof File ? await keepOriginal(id, whole, true) : whole;
    await takeInDrop([{ id, path, modified, data }], { role, replacing: used });
  });
}

export const continueOldSetup = (setup: OldSetup): Promise<void> =>
  load(() => takeInDrop([inputOfOldSetup(setup)], { role: 'setup' }));
