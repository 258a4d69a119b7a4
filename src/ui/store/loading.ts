import { findingOfFailure, type Finding } from '../../core/findings/finding';
import { baseName } from '../../core/intake/input-file';
import { mergeFiles } from '../../core/intake/merge-files';
import { LIMITS } from '../../core/limits';
import type { ReadOptions, Table } from '../../core/table/table';
import { confirmDiscard } from '../shared/confirm';
import { EMPTY_BATCH, isTableEdited, useBatch, type PageFile, type PageInput } from './batch';
import { callWorker } from './bridge';

export interface DroppedFile {
  path: string;
  file: Blob;
}

const SNAPSHOT_EXTENSIONS = /\.(json|ya?ml|toml|xls[xmb]?|ods)$|(^|\/)smart.?table[^/]*$/i;
const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

/** A dropped file becomes unreadable once Excel saves over it, so tables and template files are copied at once. */
async function snapshot({ path, file }: DroppedFile): Promise<PageInput> {
  const isCopied = SNAPSHOT_EXTENSIONS.test(path) && file.size <= LIMITS.tableBytes;
  return {
    id: newId(),
    path,
    data: isCopied
      ? await file.arrayBuffer().then(
          (bytes) => new Blob([bytes]),
          () => file,
        )
      : file,
  };
}

let loads: Promise<void> = Promise.resolve();

/** Drops take turns, so each builds on the one before. */
function load(step: () => Promise<void>): Promise<void> {
  loads = loads.then(async () => {
    useBatch.setState({ isLoading: true });
    await step().catch((failure: unknown) => useBatch.setState({ notices: [findingOfFailure(failure)] }));
    useBatch.setState({ isLoading: false });
  });
  return loads;
}

/** Checks `files` afresh. `replacement` is the new table, where the table changes. */
async function open(files: PageFile[], notices: Finding[], replacement?: { table?: Table }): Promise<void> {
  const { draft, visibleRows } = useBatch.getState();
  const next = { ...draft, ...replacement };
  if (files.length === 0 && !next.table) {
    useBatch.setState({ ...EMPTY_BATCH, notices });
    return;
  }
  const source = replacement ? replacement.table && 'dropped' : 'current';
  const checked = await callWorker((api) =>
    api.open(files, source, replacement ? EMPTY_BATCH.visibleRows : visibleRows),
  );
  useBatch.setState({ ...checked, files, notices, draft: next, ...(replacement && { undoStack: [], redoStack: [] }) });
}

const mayDiscardTable = async (): Promise<boolean> => !isTableEdited(useBatch.getState()) || confirmDiscard();

async function take(
  inputs: PageInput[],
  { options, replacing }: { options?: ReadOptions; replacing?: PageFile },
): Promise<void> {
  const { accepted, findings, tableJson } = await callWorker((api) => api.read(inputs, options));
  const takesTable = tableJson !== undefined && (await mayDiscardTable());
  const taken = (accepted as PageFile[]).filter(({ role }) => role !== 'table' || takesTable);
  useBatch.setState({ notices: findings });
  if (taken.length === 0) return;
  const kept = useBatch
    .getState()
    .files.filter((file) => file !== replacing || !taken.some(({ role }) => role === file.role));
  await open(mergeFiles(kept, taken), findings, takesTable ? { table: JSON.parse(tableJson) as Table } : undefined);
}

export function addFiles(dropped: DroppedFile[] | Promise<DroppedFile[]>, replacing?: PageFile): Promise<void> {
  return load(async () => take(await Promise.all((await dropped).map(snapshot)), { replacing }));
}

/** Reads the table's file again, in another encoding or from another sheet. */
export function rereadTable(file: PageFile, options: ReadOptions): Promise<void> {
  return load(() => take([{ ...file, path: baseName(file.path) }], { options }));
}

export function removeFile(file: PageFile): Promise<void> {
  return load(async () => {
    if (file.role === 'table' && !(await mayDiscardTable())) return;
    const files = useBatch.getState().files.filter((other) => other !== file);
    await open(files, [], file.role === 'table' ? { table: undefined } : undefined);
  });
}
