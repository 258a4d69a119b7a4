import type { NameEncoding } from '../../core/archive/name-encoding';
import { baseName, type InputFile } from '../../core/files/input-file';
import { type Finding, findingOfFailure } from '../../core/findings/finding';
import { LIMITS } from '../../core/findings/limits';
import type { DropOptions } from '../../core/intake/intake';
import { identityOf, mergeFiles } from '../../core/intake/merge-files';
import type { TableDesign } from '../../core/mapping/new-table';
import type { ReadOptions } from '../../core/table/table';
import { parseTableJson, type TableJson } from '../../core/table/table-json';
import { confirm, confirmDiscard } from '../shared/confirm';
import { text } from '../shared/language';
import { toast } from '../shared/toast';
import {
  changesTable,
  currentTable,
  EMPTY_BATCH,
  isTableEdited,
  type PageFile,
  type PageInput,
  useBatch,
} from './batch';
import { callWorker, stopWorker } from './bridge/bridge';
import { WorkerEnded } from './bridge/connection';
import { closeCrate, takeCrate } from './crate-check';
import { areFilesUnchanged, keepOriginal } from './originals';
import { verifyZips } from './verifying';

export interface DroppedFile {
  path: string;
  file: Blob;
  isExample?: boolean;
}

export interface AddOptions extends Pick<DropOptions, 'role'> {
  /** Gives way to a new file of its role, whatever that is named. */
  replacing?: PageFile;
  /** Unset where the files themselves are to tell. */
  isCrate?: boolean;
}

const SNAPSHOT_NAMES =
  /^[^/]*\.(json|ya?ml|toml|xls[xmb]?|ods|[ct]sv)$|(^|\/)(smart.?table|invoice|metadata|catalog|rdeconfig)[^/]*$/i;
/** The example's own upload files, dropped back in, are still the example. */
export const EXAMPLE_STEM = 'smarttable_anneal';
const EXAMPLE_MARK = 'example-';
const isOfExample = ({ id }: InputFile): boolean => id.startsWith(EXAMPLE_MARK);

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

async function snapshot({ path, file, isExample }: DroppedFile): Promise<PageInput> {
  const id = (isExample ? EXAMPLE_MARK : '') + newId();
  const isCopied = SNAPSHOT_NAMES.test(path) && file.size <= LIMITS.tableBytes / 4;
  const modified = file instanceof File ? file.lastModified : undefined;
  return { id, path, modified, data: await keepOriginal(id, file, isCopied) };
}

let loads: Promise<void> = Promise.resolve();

/** Changes of the batch's files take turns, so each builds on the one before. */
export function load(step: () => Promise<void>): Promise<void> {
  loads = loads.then(async () => {
    useBatch.setState({ isLoading: true, loadProgress: undefined });
    await step().catch((failure: unknown) => {
      if (failure instanceof WorkerEnded && failure.why.isCancelled) toast(text('loadCancelled'));
      else useBatch.setState({ notices: [findingOfFailure(failure)] });
      // The worker may have got further than the page, so a fresh one starts from what the page has.
      stopWorker();
    });
    if (useBatch.getState().changed.length > 0) await areFilesUnchanged();
    useBatch.setState({ isLoading: false });
    verifyZips();
  });
  return loads;
}

/** Checks `files` afresh. `replacement` is there when the table changes, and is empty when it goes. */
async function open(files: PageFile[], notices: Finding[], replacement?: { tableJson?: TableJson }): Promise<void> {
  const { draft, visibleRows, awaited, done } = useBatch.getState();
  const { tableJson } = replacement ?? {};
  if (files.length === 0 && !(replacement ? tableJson : draft.table)) {
    useBatch.setState({ ...EMPTY_BATCH, notices });
    return;
  }
  // The page takes in the table while the worker checks it.
  const parsing = tableJson && parseTableJson(tableJson);
  const checking = callWorker(async (api, isRetry) => {
    const table = replacement ? (!tableJson || isRetry ? await parsing : 'dropped') : 'current';
    return api.open(files, { ...draft, table }, replacement ? EMPTY_BATCH.visibleRows : visibleRows);
  });
  const [checked, table] = await Promise.all([checking, parsing]);
  const newTable = replacement && {
    draft: { ...draft, table },
    startTable: tableJson?.whole,
    done: done.filter((step) => !changesTable(step)),
    undone: [],
  };
  const present = new Set(files.map(identityOf));
  useBatch.setState({
    ...checked,
    ...newTable,
    files,
    notices,
    awaited: awaited.filter((stub) => !present.has(identityOf(stub))),
  });
}

const mayDiscardTable = async (): Promise<boolean> => !isTableEdited(useBatch.getState()) || confirmDiscard();

/** The details go into the form, and their file is not kept. Gives what is wrong with it. */
async function takeDetails(file: InputFile): Promise<Finding[]> {
  const crateDetails = await callWorker((api) => api.readDetails(file));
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
  const { accepted, findings, tableJson } = await callWorker((api) => api.read(inputs, { ...options, tableName }));
  const takesTable = tableJson !== undefined && (await mayDiscardTable());
  const taken = (accepted as PageFile[]).filter(({ role }) =>
    role === 'table' ? takesTable : role !== 'crateDetails',
  );
  for (const file of accepted) if (file.role === 'crateDetails') findings.push(...(await takeDetails(file)));
  useBatch.setState({ notices: findings });
  if (taken.length === 0) return;
  closeCrate();
  // The user's own table ends the example, whose ZIP and template would else be taken for theirs.
  const endsExample = taken.some(
    (file) => file.role === 'table' && !isOfExample(file) && !baseName(file.path).includes(EXAMPLE_STEM),
  );
  const givesWay = (file: PageFile): boolean =>
    (endsExample && isOfExample(file)) || (file === replacing && taken.some(({ role }) => role === file.role));
  const kept = useBatch.getState().files.filter((file) => !givesWay(file));
  await open(mergeFiles(kept, taken), findings, takesTable ? { tableJson } : undefined);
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
    open(
      useBatch.getState().files.map((file) => (file === zip ? { ...file, nameEncoding } : file)),
      [],
    ),
  );
}

export function startTable(design: TableDesign): Promise<void> {
  return load(async () => {
    if (!(await mayDiscardTable())) return;
    const tableJson = await callWorker((api) => api.newTable(design));
    await open(
      useBatch.getState().files.filter(({ role }) => role !== 'table'),
      [],
      { tableJson },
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
    await open(
      useBatch.getState().files.filter((file) => !gone.has(file)),
      [],
      removesTable ? {} : undefined,
    );
  });
}
