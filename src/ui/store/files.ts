import type { NameEncoding } from '../../core/archive/name-encoding';
import { baseName, type InputFile } from '../../core/files/input-file';
import type { Finding } from '../../core/findings/finding';
import type { DropOptions } from '../../core/intake/intake';
import { mergeFiles } from '../../core/intake/merge-files';
import type { TableDesign } from '../../core/mapping/new-table';
import type { ReadOptions } from '../../core/table/table';
import { confirm, confirmDiscard } from '../shared/confirm';
import { text } from '../shared/language';
import { toast } from '../shared/toast';
import { currentTable, isTableEdited, type PageFile, type PageInput, showNotices, useBatch } from './batch';
import { closeCrate, takeCrate } from './crate-check';
import { load, openFiles, openWithTable } from './loading';
import { type DroppedFile, EXAMPLE_STEM, isOfExample, snapshot } from './snapshot';
import { bridge } from './worker';

export interface AddOptions extends Pick<DropOptions, 'role'> {
  /** Gives way to a new file of its role, whatever that is named. */
  replacing?: PageFile;
  /** Unset where the files themselves are to tell. */
  isCrate?: boolean;
}

const mayDiscardTable = async (): Promise<boolean> => !isTableEdited(useBatch.getState()) || confirmDiscard();

/** The details go into the form, and their file is not kept. Gives what is wrong with it. */
async function takeDetails(file: InputFile): Promise<Finding[]> {
  const crateDetails = await bridge.ask((api) => api.readDetails(file));
  if (Array.isArray(crateDetails)) return crateDetails;
  const mayReplace =
    !useBatch.getState().crateDetails ||
    (await confirm({ title: 'replaceDetailsTitle', body: 'replaceDetailsBody', action: 'replace' }));
  if (mayReplace) {
    useBatch.setState({ crateDetails, includesCrate: true });
    toast(text('detailsLoaded', { name: file.path }));
  }
  return [];
}

async function take(inputs: PageInput[], { replacing, isCrate, ...options }: AddOptions & ReadOptions): Promise<void> {
  if (!replacing && !options.role && (await takeCrate(inputs, isCrate))) return;
  const tableName = replacing?.role === 'table' ? undefined : currentTable()?.origin.name;
  const { accepted, findings, tableJson } = await bridge.ask((api) => api.read(inputs, { ...options, tableName }));
  const takesTable = tableJson !== undefined && (await mayDiscardTable());
  const taken = (accepted as PageFile[]).filter(({ role }) =>
    role === 'table' ? takesTable : role !== 'crateDetails',
  );
  for (const file of accepted) if (file.role === 'crateDetails') findings.push(...(await takeDetails(file)));
  showNotices(findings);
  if (taken.length === 0) return;
  closeCrate();
  // The user's own table ends the example, whose ZIP and template would else be taken for theirs.
  const endsExample = taken.some(
    (file) => file.role === 'table' && !isOfExample(file) && !baseName(file.path).includes(EXAMPLE_STEM),
  );
  const givesWay = (file: PageFile): boolean =>
    (endsExample && isOfExample(file)) || (file === replacing && taken.some(({ role }) => role === file.role));
  const kept = useBatch.getState().files.filter((file) => !givesWay(file));
  const files = mergeFiles(kept, taken);
  await (takesTable ? openWithTable(files, tableJson) : openFiles(files));
}

export function addFiles(dropped: DroppedFile[] | Promise<DroppedFile[]>, options: AddOptions = {}): Promise<void> {
  return load(async () => take(await Promise.all((await dropped).map(snapshot)), options));
}

/** Reads the table's file again, in another encoding or from another sheet. */
export function rereadTable(file: PageFile, options: ReadOptions): Promise<void> {
  return load(() => take([{ ...file, path: baseName(file.path) }], { ...options, replacing: file }));
}

export function setNameEncoding(zip: PageFile, nameEncoding: NameEncoding): Promise<void> {
  return load(() =>
    openFiles(useBatch.getState().files.map((file) => (file === zip ? { ...file, nameEncoding } : file))),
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
  });
}

/** A table made here has no file to name, so `removesTable` says that it goes. */
export function removeFiles(
  unwanted: PageFile[],
  removesTable = unwanted.some(({ role }) => role === 'table'),
): Promise<void> {
  return load(async () => {
    if (removesTable && !(await mayDiscardTable())) return;
    const gone = new Set(unwanted);
    const files = useBatch.getState().files.filter((file) => !gone.has(file));
    showNotices([]);
    await (removesTable ? openWithTable(files) : openFiles(files));
  });
}
