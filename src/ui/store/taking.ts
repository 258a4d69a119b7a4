import { baseName, type BatchFile, type InputFile } from '../../core/files/input-file';
import type { Finding } from '../../core/findings/finding';
import type { Drop, DropOptions } from '../../core/intake/intake';
import { mergeFiles } from '../../core/intake/merge-files';
import { deletedRows, latestStates } from '../../core/table/history';
import { logFileOf, type ReadOptions } from '../../core/table/table';
import { isWholeTableOf } from '../../core/table/table-name';
import { confirm, confirmDiscard } from '../shared/confirm';
import { text } from '../shared/language';
import { toast } from '../shared/toast';
import {
  currentTable,
  isTableEdited,
  keepSavedTable,
  type PageFile,
  type PageInput,
  showNotices,
  useBatch,
} from './batch';
import { closeCrate, takeCrate } from './crate-check';
import { adoptEdit, openFiles, openWithTable } from './loading';
import { openDialog, useSession } from './session';
import { isExampleTable, isOfExample } from './snapshot';
import { bridge } from './worker';

export interface AddOptions extends Pick<DropOptions, 'role'> {
  /** Gives way to a new file of its role, whatever that is named. */
  replacing?: PageFile;
  /** Unset where the files themselves are to tell. */
  isCrate?: boolean;
}

export const mayDiscardTable = async (): Promise<boolean> => !isTableEdited(useBatch.getState()) || confirmDiscard();

function mayReplaceWith(accepted: BatchFile[]): Promise<boolean> {
  const logName = baseName(accepted.find(({ role }) => role === 'table')?.path ?? '');
  const table = currentTable();
  if (!table || !isWholeTableOf(logName, logFileOf(table).name)) return mayDiscardTable();
  return confirm({ title: 'discardTitle', body: 'backToLogBody', action: 'discardAction' });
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
function filesAfter(taken: PageFile[], replacing?: PageInput): PageFile[] {
  // The user's own table ends the example, whose ZIP and template would else be taken for theirs.
  const endsExample = taken.some(
    (file) => file.role === 'table' && !isOfExample(file) && !isExampleTable(baseName(file.path)),
  );
  const givesWay = (file: PageFile): boolean =>
    (endsExample && isOfExample(file)) ||
    (file === replacing && taken.some(({ role, id }) => role === file.role || id === file.id));
  return mergeFiles(
    useBatch.getState().files.filter((file) => !givesWay(file)),
    taken,
  );
}

/** Merges a newer copy, applies a setup, and does again what the new files make possible. */
async function follow(merged: PageFile[] | undefined, usesSetup: boolean): Promise<void> {
  const { draft, done, savedTables, visibleRows } = useBatch.getState();
  if (!merged && !usesSetup && !draft.rules && !draft.table?.origin.facts.excelInvoice) return;
  const merging = merged && { files: merged, deleted: deletedRows(done), savedTables: latestStates(savedTables, done) };
  const { merge, setup, resumed, ...made } = await bridge.ask((api) => api.follow({ merging, usesSetup }, visibleRows));
  const step = adoptEdit(made, merged && { files: merged });
  const copy = merged?.find(({ role }) => role === 'table');
  if (copy && currentTable()?.origin.log)
    keepSavedTable({ id: copy.id, path: baseName(copy.path), data: copy.data, isMerged: true });
  if (merge ?? setup ?? resumed > 0) useBatch.setState({ followed: { merge, setup, resumed, step } });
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

/** One drop, from its files to the checked batch. It runs in a turn of `load`. */
export async function take(
  inputs: PageInput[],
  { replacing, isCrate, ...options }: AddOptions & ReadOptions,
): Promise<void> {
  if (!replacing && !options.role && (await takeCrate(inputs, isCrate))) return;
  const table = replacing?.role === 'table' ? undefined : currentTable();
  const tableName = table && logFileOf(table).name;
  const isReread = options.encoding !== undefined || options.sheet !== undefined;
  const knownLogs = useSession.getState().setups.map(({ sheet, headings }) => ({ sheet, headings }));
  const drop = await bridge.ask((api) => api.read(inputs, { ...options, tableName, knownLogs }, !isReread));
  const { findings, tableJson, isNewerCopy } = drop;

  const replacesTable = tableJson !== undefined && (await mayReplaceWith(drop.accepted));
  const taken = (drop.accepted as PageFile[]).filter(({ role }) =>
    role === 'table' ? replacesTable || isNewerCopy : role !== 'crateDetails',
  );
  for (const file of drop.accepted) if (file.role === 'crateDetails') findings.push(...(await takeDetails(file)));
  showNotices(findings);
  if (!options.role || taken.length > 0) noteUnused(inputs, drop);
  if (taken.length === 0) return;

  closeCrate();
  const files = filesAfter(taken, replacing);
  const hasSetup = (among: PageFile[]): boolean => among.some(({ role }) => role === 'setup');
  if (replacesTable) {
    await openWithTable(files, tableJson);
    await follow(undefined, hasSetup(files));
  } else if (isNewerCopy && taken.length === 1) await follow(files, false);
  else {
    await openFiles(files);
    await follow(isNewerCopy ? useBatch.getState().files : undefined, hasSetup(taken));
  }

  const hasTemplates = useBatch.getState().overview?.groups.some(({ first }) => first.code === 'templates-several');
  if (hasTemplates && taken.some(({ role }) => role === 'repository')) openDialog('chooseTemplate');
}
