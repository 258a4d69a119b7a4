import type { Batch } from '../batch/batch';
import { baseName, readBytes, stemOf } from '../files/input-file';
import { type Setup, SETUP_FORMAT, SETUP_VERSION, setupTitle } from '../intake/sources/setup';
import { keptFile } from '../intake/sources/source';
import type { Edit } from '../table/edit';
import { logFileOf } from '../table/table';
import { applyHabits, habitsOf } from './habits';
import type { StepBuilder } from './step-builder';
import { typeAgain, typedRowsOf } from './typed-rows';

export interface SetupReport {
  name: string;
  release?: string;
  formValues: number;
  columns: number;
}

/** Does to the batch what its setup remembers. What the user has already set in this batch stays. */
export function applySetup(step: StepBuilder): SetupReport | undefined {
  const { inputs, draft } = step.batch;
  const { setup } = inputs.sources;
  if (!setup) return undefined;
  const { release: chosen, baseTexts = [] } = draft;
  const isPinnedNow =
    inputs.pins?.rdetoolkit !== undefined &&
    inputs.templateInputs.some(({ role, from }) => role === 'requirements' && from !== 'setup');
  const release = chosen === undefined && !isPinnedNow ? setup.release : undefined;
  const texts = setup.baseTexts.filter(([key]) => !baseTexts.some(([own]) => own === key));
  const settings: Edit = [];
  if (release !== undefined) settings.push({ kind: 'release', release });
  if (texts.length > 0) settings.push({ kind: 'base', texts: [...baseTexts, ...texts] });
  step.add(settings);
  const columns = applyHabits(step, setup);
  if (columns !== undefined) typeAgain(step, setup.typed);
  return { name: setupTitle(setup), release, formValues: texts.length, columns: columns ?? 0 };
}

/** The dataset's name, where a download or a setup gives it, and else the template's or the table's. */
export function setupName({ inputs: { sources, template }, table }: Batch): string {
  const { download, setup, repository } = sources;
  const ofRepository =
    repository && (repository.templates.length > 1 ? `${repository.name} / ${template ?? ''}` : repository.name);
  return download?.name ?? setup?.name ?? ofRepository ?? (table ? stemOf(logFileOf(table).name) : '');
}

/** The batch's setup. What the batch does not say is taken from the one that it uses. */
export async function setupOf(batch: Batch, crateDetails?: string): Promise<Setup> {
  const { inputs, draft, table, ids } = batch;
  const earlier = inputs.sources.setup;
  const files = await Promise.all(
    inputs.templateInputs.map(async ({ role, path, data, isSample }) => ({
      ...keptFile(role, baseName(path), await readBytes(data)),
      isSample,
    })),
  );
  const name = setupName(batch);
  const { columns, rules } = habitsOf(batch);
  return {
    format: SETUP_FORMAT,
    version: SETUP_VERSION,
    name,
    ids,
    release: draft.release,
    baseTexts: draft.baseTexts ?? [],
    sheet: table && columns !== earlier?.columns ? logFileOf(table).sheet : earlier?.sheet,
    columns,
    // Whoever gets the setup decides for themselves which rows wait, and what they know of an upload.
    rules: rules.filter(({ kind }) => kind !== 'registerOnce'),
    uploads: batch.uploads
      .filter(({ outcome }) => outcome !== 'failed')
      .map((upload) => ({ ...upload, outcome: undefined })),
    typed: typedRowsOf(batch),
    samples: batch.knownSamples.all,
    crateDetails: crateDetails ?? earlier?.crateDetails,
    templates: [{ name, files, program: inputs.program }],
  };
}
