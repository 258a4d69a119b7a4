import { join } from 'node:path';
import type { Batch } from '../core/batch/batch';
import { countProblems } from '../core/batch/verdict';
import { baseName, type InputFile, readBytes } from '../core/files/input-file';
import type { Finding } from '../core/findings/finding';
import { inputOfKept } from '../core/intake/sources/source';
import { writeJson } from '../core/json/value';
import { plannedFiles } from '../core/uploads/planned-files';
import { plannedSummary } from '../core/uploads/planned-summary';
import { type PlannedUpload, uploadPlanOf } from '../core/uploads/upload-plan';
import { formOf } from '../core/uploads/upload-values';
import { rowCountsOf } from '../core/views/next-step';
import { type Output, writeFolders } from './disk';
import { openBatch, type Opened } from './open-batch';
import type { Options } from './options';
import { printFormGuide, printReport } from './print';
import { CommandError, EXIT, type ExitCode, say } from './terminal';
import { leftOutFindings, passedOverFindings } from './unasked';

const SUPPORT_NAMES = { schema: 'invoice.schema.json', metadataDef: 'metadata-def.json' };

const textOutput = (path: string, text: string): Output => [path, (sink) => sink(new TextEncoder().encode(text))];

/** The template's files, under the names by which the toolkit knows them, and what else its program reads. */
function supportOutputs({ batch, inputs }: Opened): Output[] {
  const { templateInputs, sources, template } = batch.inputs;
  const kept = sources.repository?.templates.find(({ name }) => name === template)?.support?.map(inputOfKept);
  const beside = kept ?? inputs.filter(({ path }) => /(^|\/)tasksupport\/[^/]+$/.test(path));
  const byName = new Map<string, InputFile>(beside.map((file) => [baseName(file.path), file]));
  for (const file of templateInputs) {
    if (file.role === 'schema' || file.role === 'metadataDef') byName.set(SUPPORT_NAMES[file.role], file);
    if (file.role === 'config') byName.set(file.path.endsWith('.toml') ? 'pyproject.toml' : 'rdeconfig.yaml', file);
  }
  const outputs = [...byName].map(([name, { data }]): Output => [
    join('tasksupport', name),
    async (sink) => sink(await readBytes(data)),
  ]);
  return byName.has(SUPPORT_NAMES.metadataDef)
    ? outputs
    : [...outputs, textOutput(join('tasksupport', SUPPORT_NAMES.metadataDef), '{}')];
}

/** RDE's job folder for one upload. */
function jobOutputs(opened: Opened, uploads: PlannedUpload[], upload: PlannedUpload, options: Options): Output[] {
  const files = plannedFiles(opened.batch, uploads, uploads.indexOf(upload), options);
  const outputs: Output[] = [
    ['inputdata'],
    ...files.map(({ name, write }): Output => [join('inputdata', name), write]),
    textOutput(join('invoice', 'invoice.json'), writeJson(formOf(opened.batch, upload))),
    ...supportOutputs(opened),
  ];
  return outputs.map(([path, write]) => [join('data', path), write]);
}

function* plannedFindings({ batch, drop }: Opened, validOnly: boolean): Generator<Finding> {
  const { avoids, findings } = uploadPlanOf(batch, validOnly);
  yield* drop.findings;
  yield* findings;
  for (const item of batch.findings()) if (!avoids(item)) yield item;
  yield* passedOverFindings(batch);
  yield* leftOutFindings(batch);
}

const uploadsJson = ({ table }: Batch, uploads: PlannedUpload[]): object[] =>
  uploads.map(({ way, rows }, at) => ({
    folder: `upload-${at + 1}`,
    mode: way === 'workbook' ? 'excel-invoice' : way === 'form' ? 'form' : 'smarttable',
    rows: rows.map((index) => (table?.firstRow ?? 0) + index),
  }));

export async function plan(options: Options): Promise<ExitCode> {
  const opened = await openBatch(options);
  if (!opened) return EXIT.unusable;
  const { batch } = opened;
  if (!batch.table) throw new CommandError('needsTable');
  const { validOnly, force, language } = options;
  const summary = plannedSummary(batch, validOnly);
  const problems = countProblems(summary) + summary.missing.length;
  const isWritable = force || problems === (validOnly ? summary.counts.error : 0);
  const uploads = isWritable ? uploadPlanOf(batch, validOnly).uploads : [];
  const folders = new Map(
    uploads.map((upload, at) => [`upload-${at + 1}`, jobOutputs(opened, uploads, upload, options)]),
  );
  await writeFolders(options.out, folders);
  await printReport(opened, summary, plannedFindings(opened, validOnly), options, {
    uploads: uploadsJson(batch, uploads),
  });
  for (const [at, upload] of options.json ? [] : uploads.entries()) {
    console.log(`\n${say('wrote', language, { path: join(options.out, `upload-${at + 1}`) })}`);
    printFormGuide(batch, upload, language);
  }
  if (uploads.length === 0 && summary.tiles > 0) console.error(say('noPlan', language));
  const { waiting, unsure, saved } = rowCountsOf(batch);
  return uploads.length > 0 && problems + waiting + unsure + saved === 0 ? EXIT.fine : EXIT.problems;
}
