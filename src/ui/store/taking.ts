import { baseName, type InputFile, isDataRole, isSourceRole, isTemplateRole } from '../../core/files/input-file';
import type { Finding } from '../../core/findings/finding';
import type { Drop, DropOptions } from '../../core/intake/intake';
import { identityOf, mergeFiles, swapRole } from '../../core/intake/merge-files';
import { type Habits, SETUP_VERSION, setupFileName } from '../../core/intake/sources/setup';
import { deletedRows, latestStates } from '../../core/table/history';
import { anyHasKey, areAlike, logFileOf, type ReadOptions, tableTitle } from '../../core/table/table';
import { isWholeTableOf } from '../../core/table/table-name';
import type { Read } from '../../worker/answers';
import { confirm, confirmDiscard } from '../shared/confirm';
import { text } from '../shared/language';
import { toast } from '../shared/toast';
import { isUnsaved, letGo } from './autosave/autosave';
import { batchOfLog, openSaved, usableBatches } from './autosave/continue';
import { listOldSetups, type OldSetup } from './autosave/old-setups';
import { type Claimed, saveBatch, type SavedBatch } from './autosave/saved-batch';
import {
  type BatchState,
  currentTable,
  dismissFollowed,
  EMPTY_BATCH,
  isTableEdited,
  keepSavedTable,
  type PageFile,
  type PageInput,
  rowsToUpload,
  showNotices,
  useBatch,
} from './batch';
import { closeCrate, takeCrate } from './crate-check';
import { adoptEdit, load, openFiles, openWithTable } from './loading';
import { offerNextDialog } from './next-dialog';
import { isOnDisk } from './originals';
import { isExampleTable, isOfExample, newId } from './snapshot';
import { takeInUploads } from './uploads';
import { bridge } from './worker';

export interface AddOptions extends Pick<DropOptions, 'role'> {
  /** Gives way to a new file of its role, whatever that is named. */
  replacing?: PageFile;
  /** Unset where the files themselves are to tell. */
  isCrate?: boolean;
  /** Saved work is not brought back, even for a log that it knows. */
  isAfresh?: boolean;
}

export const mayDiscardTable = async (): Promise<boolean> => !isTableEdited(useBatch.getState()) || confirmDiscard();

/** Another log or sheet is another piece of work, and the open one stays saved. Only what would be lost is asked about. */
async function leaveTableFor({ log }: Read): Promise<boolean> {
  const table = currentTable();
  if (!table || !log) return true;
  const open = logFileOf(table);
  if (isWholeTableOf(log.name, open.name))
    return confirm({ title: 'discardTitle', body: 'backToLogBody', action: 'discardAction' });
  // Nothing has been done with a sheet that was never mapped.
  if (!anyHasKey(table.columns) && !isTableEdited(useBatch.getState())) return true;
  const isSameSheet = log.name === open.name && log.sheet === open.sheet;
  if (isSameSheet || isUnsaved()) return mayDiscardTable();
  if (isTableEdited(useBatch.getState())) toast(text('staysSaved', { name: open.name }));
  await letGo();
  return true;
}

/** The details go into the form, and their file is not kept. Gives what is wrong with it. */
async function takeDetails(file: InputFile): Promise<Finding[]> {
  const crateDetails = await bridge.ask((api) => api.readDetails(file));
  if (Array.isArray(crateDetails)) return crateDetails;
  const mayReplace =
    JSON.stringify(useBatch.getState().crateDetails ?? crateDetails) === JSON.stringify(crateDetails) ||
    (await confirm({ title: 'replaceDetailsTitle', body: 'replaceDetailsBody', action: 'replace' }));
  if (mayReplace) {
    useBatch.setState({ crateDetails });
    toast(text('detailsLoaded', { name: file.path }));
  }
  return [];
}

/** The batch's files once `taken` have joined them. */
function filesAfter(taken: PageFile[], isOutdated: (file: PageFile) => boolean, replacing?: PageInput): PageFile[] {
  // The user's own table ends the example, whose ZIP and template would else be taken for theirs.
  const endsExample = taken.some(
    (file) => file.role === 'table' && !isOfExample(file) && !isExampleTable(baseName(file.path)),
  );
  const givesWay = (file: PageFile): boolean =>
    isOutdated(file) ||
    (endsExample && isOfExample(file)) ||
    (file === replacing && taken.some(({ role, id }) => role === file.role || id === file.id));
  return mergeFiles(
    useBatch.getState().files.filter((file) => !givesWay(file)),
    taken,
  );
}

/** Merges a newer copy, applies a setup, and does again what the new files make possible. */
async function followUpDrop(merged: PageFile[] | undefined, usesSetup: boolean, habits?: Habits): Promise<void> {
  const { draft, done, savedTables, visibleRows } = useBatch.getState();
  if (!merged && !usesSetup && !habits && done.length === 0 && !draft.table?.origin.facts.excelInvoice) return;
  const merging = merged && { files: merged, deleted: deletedRows(done), savedTables: latestStates(savedTables, done) };
  const { merge, setup, mended, reset, ...made } = await bridge.ask((api) =>
    api.followUpDrop({ merging, usesSetup, habits }, visibleRows),
  );
  const step = adoptEdit(made, merged && { files: merged });
  const copy = merged?.find(({ role }) => role === 'table');
  if (copy && currentTable()?.origin.log)
    keepSavedTable({ id: copy.id, path: baseName(copy.path), data: copy.data, isMerged: true });
  useBatch.setState({ followed: { merge, setup, mended, reset, step } });
}

/** Keeps what the drop left unused at hand, so that the user can say what it is. */
function noteUnused(inputs: PageInput[], { accepted, findings, mayBeTable }: Omit<Drop, 'table'>): void {
  const used = new Set(accepted.map(({ id }) => id));
  const named = new Set([...findings.map(({ file }) => file), ...mayBeTable.map(({ path }) => path)]);
  const unused = inputs.filter(({ id, path }) => !used.has(id) && (named.has(path) || named.has(baseName(path))));
  const dropped = new Set(inputs.map(({ path }) => path));
  useBatch.setState(({ setAside }) => ({
    setAside: [...setAside.filter(({ path }) => !dropped.has(path)), ...unused],
    mayBeTable: inputs.filter(({ id }) => mayBeTable.some((file) => file.id === id)),
  }));
}

function readDrop(inputs: PageInput[], options: DropOptions, replacing?: PageFile): Promise<Read> {
  const table = replacing?.role === 'table' ? undefined : currentTable();
  const isReread = replacing !== undefined && (options.encoding !== undefined || options.sheet !== undefined);
  return bridge.ask((api) => api.read(inputs, { ...options, tableName: table && logFileOf(table).name }, !isReread));
}

/** Puts the saved batch back as it was, and opens the dropped files by themselves. */
function startAfresh({ batch, files }: Claimed, inputs: PageInput[]): Promise<void> {
  return load(async () => {
    await letGo();
    await saveBatch(batch, files, false);
    await bridge.ask((api) => api.open([], {}, []));
    useBatch.setState({ ...EMPTY_BATCH, isLoading: true });
    await takeInDrop(inputs, { isAfresh: true });
  });
}

/** Opens the saved work of the dropped log, if it has any. Gives the drop as it is for that work, with the files that had come before it. */
async function continueWork(batches: SavedBatch[], inputs: PageInput[], drop: Read, sheet?: string): Promise<Read> {
  const { files: before, draft, done, overview } = useBatch.getState();
  const tableFile = drop.accepted.find(({ role }) => role === 'table') as PageFile | undefined;
  const isOwnWork = drop.isNewerCopy || (draft.table ? isUnsaved() : done.length > 0);
  if (!tableFile || isOwnWork || isOfExample(tableFile)) return drop;
  const batch = await batchOfLog(
    batches,
    { ...drop, accepted: [...(draft.table ? [] : before), ...drop.accepted] },
    sheet,
  );
  const isSameDataset = batch?.dataset?.id === overview?.sources.datasetId;
  const claimed = batch && (await openSaved(batch.id));
  if (!claimed) return drop;
  const { title, savedAt } = claimed.batch;
  // Another sheet of the open workbook may need the data that is open, but keeps its own files of those names.
  const restored = new Set(useBatch.getState().files.map(identityOf));
  const goesAlong = (file: PageFile): boolean =>
    file.role === 'download'
      ? isSameDataset
      : sheet !== undefined && isDataRole(file.role) && !restored.has(identityOf(file));
  const earlier = draft.table ? before.filter(goesAlong) : before;
  const wholeFiles = (draft.table ? [] : before).map((file) =>
    isSourceRole(file.role) && file.otherwise ? swapRole(file) : file,
  );
  useBatch.setState({
    continued: { title, savedAt, startAfresh: () => startAfresh(claimed, [...wholeFiles, ...inputs]) },
  });
  const { isNewerCopy, tableJson, habits, log } = await readDrop([tableFile], {
    role: 'table',
    knownLogs: batch.log && [batch.log],
    sheet,
  });
  return { ...drop, accepted: [...earlier, ...drop.accepted], isNewerCopy, tableJson, habits, log };
}

/** The setup that an earlier release remembered for the dropped log, where nothing else is known of it. */
async function oldSetupFor({ log, accepted, isNewerCopy, habits }: Read): Promise<OldSetup | undefined> {
  const hasSetup = [...useBatch.getState().files, ...accepted].some(({ role }) => role === 'setup');
  if (!log || hasSetup || isNewerCopy || habits || accepted.some(isOfExample)) return undefined;
  return (await listOldSetups()).find(
    ({ version, headings }) => version <= SETUP_VERSION && areAlike(headings, log.headings),
  );
}

export const inputOfOldSetup = ({ name, file }: OldSetup): PageInput => ({
  id: newId(),
  path: setupFileName(name),
  data: file,
});

/** A sheet of the same workbook has a banner of its own. */
function rowsLeftBehind({ log }: Read): BatchState['leftBehind'] {
  const state = useBatch.getState();
  const { table } = state.draft;
  const count = rowsToUpload(state);
  if (!table || count === 0 || log?.name === logFileOf(table).name) return undefined;
  return { name: tableTitle(table.origin), count };
}

/** One drop, from its files to the checked batch. It runs in a turn of `load`. */
export async function takeInDrop(
  inputs: PageInput[],
  { replacing, isCrate, isAfresh, ...options }: AddOptions & ReadOptions,
): Promise<void> {
  if (!replacing && !options.role && (await takeCrate(inputs, isCrate))) return;

  dismissFollowed();
  await takeInUploads();
  const mayContinue = !isAfresh && (!replacing || options.sheet !== undefined);
  const batches = mayContinue ? await usableBatches() : [];
  const knownLogs = [
    ...batches.flatMap(({ log }) => log ?? []),
    ...(await listOldSetups()).map(({ sheet, headings }) => ({ sheet, headings })),
  ];
  const drop = await continueWork(
    batches,
    inputs,
    await readDrop(inputs, { ...options, knownLogs }, replacing),
    options.sheet,
  );
  const oldSetup = mayContinue ? await oldSetupFor(drop) : undefined;
  const { findings, tableJson, isNewerCopy, habits } = drop;

  const replacesTable = tableJson !== undefined && (await leaveTableFor(drop));
  const taken = (drop.accepted as PageFile[]).filter(({ role }) =>
    role === 'table' ? replacesTable || isNewerCopy : role !== 'crateDetails',
  );
  for (const file of drop.accepted) if (file.role === 'crateDetails') findings.push(...(await takeDetails(file)));
  showNotices(findings);
  if (!options.role || taken.length > 0) noteUnused(inputs, drop);
  if (taken.length === 0) return;

  closeCrate();
  const hadTemplate = useBatch.getState().overview?.missing.includes('schema') === false;
  const leftBehind = habits && rowsLeftBehind(drop);
  const isContinued = useBatch.getState().continued !== undefined;
  const bringsTemplate = isContinued && taken.some(({ role }) => role === 'schema');
  // The data that came back with saved work is an earlier sheet's, and its template gives way to a dropped one as a whole.
  const isOutdated = (file: PageFile): boolean =>
    (habits !== undefined && isDataRole(file.role) && !isOnDisk(file)) || (bringsTemplate && isTemplateRole(file.role));
  if (isContinued || habits) useBatch.setState({ awaited: [] });
  const files = filesAfter(taken, isOutdated, replacing);
  const hasSetup = (among: PageFile[]): boolean => among.some(({ role }) => role === 'setup');
  if (replacesTable) {
    await openWithTable(files, tableJson);
    await followUpDrop(undefined, hasSetup(habits ? taken : files), habits);
  } else if (isNewerCopy && taken.length === 1) await followUpDrop(files, false);
  else {
    await openFiles(files);
    await followUpDrop(isNewerCopy ? useBatch.getState().files : undefined, hasSetup(taken));
  }
  useBatch.setState({ leftBehind });
  if (oldSetup && replacesTable) await takeInDrop([inputOfOldSetup(oldSetup)], { role: 'setup' });
  if (taken.some(({ role }) => role === 'table' || role === 'download'))
    useBatch.setState(({ arrivals }) => ({ arrivals: arrivals + 1 }));
  await offerNextDialog(taken, hadTemplate);
}
