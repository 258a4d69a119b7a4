import { Batch } from '../batch/batch';
import { joinHandedOut } from '../past/proof';
import { baseName, readBytes, stemOf } from '../files/input-file';
import {
  type Setup,
  SETUP_FORMAT,
  SETUP_VERSION,
  type SetupColumn,
  setupHeadings,
  setupKeys,
  setupTitle,
} from '../intake/sources/setup';
import { isOfOtherDataset, keptFile } from '../intake/sources/source';
import type { Edit } from '../table/edit';
import { freeSlot } from '../table/edit-builders';
import { joinRules, remembering } from '../table/remembering';
import {
  anyHasKey,
  areAlike,
  type Column,
  headingOf,
  headingsOf,
  isColumnEdited,
  logFileOf,
  type Table,
} from '../table/table';
import { distinctById } from '../text/named';
import { StepBuilder } from './step-builder';

export interface SetupReport {
  name: string;
  release?: string;
  formValues: number;
  columns: number;
  mended: number;
}

const isSavedFrom = (table: Table, setup: Setup): boolean =>
  !areAlike(setupHeadings(setup), headingsOf(table)) && areAlike(setupKeys(setup), headingsOf(table));

/** A column keeps a key that the user has given it here, or that the setup does not know. */
function mappedColumns(table: Table, setup: Setup): Column[] | undefined {
  if (isSavedFrom(table, setup)) return table.columns;
  if (!areAlike(setupHeadings(setup), headingsOf(table))) return undefined;
  const open = setup.columns.filter(({ heading }) => heading !== undefined);
  const isMapped = anyHasKey(open);
  const kept = table.columns.flatMap((column) => {
    const read = table.origin.columns?.find(({ slot }) => slot === column.slot) ?? column;
    const at = open.findIndex(({ heading }) => heading === headingOf(read));
    const [known] = at < 0 ? [] : open.splice(at, 1);
    if (column.key !== read.key && column.key !== headingOf(read)) return column;
    if (!known) return { ...column, key: isMapped ? headingOf(column) : column.key };
    if (known.isDeleted) return isColumnEdited(table, column.slot) ? column : [];
    return { ...column, label: known.label, key: known.key || column.key };
  });
  const added = setup.columns.filter(
    ({ heading, key }) => heading === undefined && key !== '' && !kept.some((own) => own.key === key),
  );
  const free = freeSlot(table);
  return [...kept, ...added.map(({ label, key }, at) => ({ slot: free + at, label, key }))];
}

/** Does to the batch what its setup remembers. What the user has already set in this batch stays. */
export function applySetup(batch: Batch): { edit: Edit; report: SetupReport } | undefined {
  const { setup } = batch.inputs.sources;
  if (!setup) return undefined;
  const { table, release: chosen, baseTexts = [] } = batch.draft;
  const isPinnedNow =
    batch.inputs.pins?.rdetoolkit !== undefined &&
    batch.inputs.templateInputs.some(({ role, from }) => role === 'requirements' && from !== 'setup');
  const release = chosen === undefined && !isPinnedNow ? setup.release : undefined;
  const texts = setup.baseTexts.filter(([key]) => !baseTexts.some(([own]) => own === key));
  const columns = table && mappedColumns(table, setup);
  const isAsBefore = ({ slot, key, label }: Column): boolean =>
    table?.columns.some((own) => own.slot === slot && own.key === key && own.label === label) === true;
  const changedColumns = columns?.filter((column) => !isAsBefore(column)).length ?? 0;

  const settings: Edit = [];
  if (release !== undefined) settings.push({ kind: 'release', release });
  if (texts.length > 0) settings.push({ kind: 'base', texts: [...baseTexts, ...texts] });
  if (columns && (changedColumns > 0 || columns.length !== table.columns.length))
    settings.push({ kind: 'columns', columns });
  const step = new StepBuilder(batch);
  step.add([...settings, ...(columns ? remembering(batch.draft, setup.rules) : [])]);
  if (columns) step.applyRules(setup.rules);
  return {
    edit: step.edit,
    report: {
      name: setupTitle(setup),
      release,
      formValues: texts.length,
      columns: changedColumns,
      mended: step.mended,
    },
  };
}

function setupColumns({ origin, columns }: Table, earlier: SetupColumn[]): SetupColumn[] {
  const read = origin.columns ?? columns;
  const absent = earlier.filter(({ heading }) => heading !== undefined && !read.map(headingOf).includes(heading));
  const deleted = read.filter(({ slot }) => !columns.some((column) => column.slot === slot));
  return [
    ...columns.map(({ slot, label, key }) => {
      const own = read.find((column) => column.slot === slot);
      return { heading: own && headingOf(own), label, key };
    }),
    ...deleted.map((column) => ({ heading: headingOf(column), label: column.label, key: column.key, isDeleted: true })),
    ...absent.map((column) => ({ ...column, isAbsent: true })),
  ];
}

/** The dataset's name, where a download or a setup gives it, and else the template's or the table's. */
export function setupName({ inputs: { sources, template }, table }: Batch): string {
  const { download, setup, repository } = sources;
  const ofRepository =
    repository && (repository.templates.length > 1 ? `${repository.name} / ${template ?? ''}` : repository.name);
  return download?.name ?? setup?.name ?? ofRepository ?? (table ? stemOf(logFileOf(table).name) : '');
}

/** The batch's setup. What the batch does not say is taken from `earlier`, the one remembered under its name. */
export async function setupOf(batch: Batch, crateDetails: string | undefined, remembered?: Setup): Promise<Setup> {
  const { inputs, draft, table, plan, ids } = batch;
  const earlier = isOfOtherDataset(remembered, ids) ? undefined : (remembered ?? inputs.sources.setup);
  // With its setup in use, the batch has all of that, and what it lacks the user has undone.
  const inUse = inputs.sources.setup;
  const unused = inUse && inUse.log === earlier?.log ? undefined : earlier;
  const own = await Promise.all(
    inputs.templateInputs.map(async ({ role, path, data, isSample }) => ({
      ...keptFile(role, baseName(path), await readBytes(data)),
      isSample,
    })),
  );
  const isFromDownload = inputs.templateInputs.every(({ from }) => from === 'download');
  const older = isFromDownload
    ? (earlier?.templates[0]?.files ?? []).filter(({ role }) => !own.some((file) => file.role === role))
    : [];
  const isMapped = table !== undefined && plan.positions.size > 0;
  const name = setupName(batch);
  // An upload file that is opened by itself must not take the place of the log that it was made from.
  const keepsColumns = !isMapped || (earlier !== undefined && isSavedFrom(table, earlier));
  return {
    format: SETUP_FORMAT,
    version: SETUP_VERSION,
    name,
    ids: ids ?? earlier?.ids,
    release: draft.release ?? unused?.release,
    baseTexts: draft.baseTexts ?? unused?.baseTexts ?? [],
    sheet: keepsColumns ? earlier?.sheet : logFileOf(table).sheet,
    columns: keepsColumns ? (earlier?.columns ?? []) : setupColumns(table, earlier?.columns ?? []),
    rules: isMapped ? joinRules(unused?.rules ?? [], draft.rules ?? []) : (earlier?.rules ?? []),
    samples: distinctById([...(earlier?.samples ?? []), ...batch.knownSamples.all]),
    handedOut: joinHandedOut(earlier?.handedOut, batch.handedOut),
    crateDetails: crateDetails ?? earlier?.crateDetails,
    templates: [{ name, files: [...own, ...older] }],
  };
}
