import { join } from 'node:path';
import type { Batch } from '../core/batch/batch';
import { countProblems } from '../core/batch/verdict';
import { NO_DETAILS } from '../core/crate/details';
import { CratePackager } from '../core/crate/package';
import { readDetails } from '../core/crate/read-details';
import type { BatchFile } from '../core/files/input-file';
import { type Finding, finding, isError } from '../core/findings/finding';
import type { Drop } from '../core/intake/intake';
import { writeDivided } from '../core/output/divided';
import type { Manifest } from '../core/output/manifest';
import { cleanedFiles, uploadedArchives, uploadTable, writeUploadZip } from '../core/output/upload-files';
import type { Sink } from '../core/output/zip-writer';
import { readTemplateFile } from '../core/template/template-file';
import { plannedSummary } from '../core/uploads/planned-summary';
import { asOneUpload } from '../core/uploads/upload-plan';
import { findingsReport } from '../i18n/report';
import { refuseToOverwrite, writeWhole } from './disk';
import { openBatch, type Opened } from './open-batch';
import type { Options } from './options';
import { batchHead, printFindings, printFormGuide, printReport } from './print';
import { CommandError, EXIT, type ExitCode, say } from './terminal';
import { leftOutFindings, passedOverFindings } from './unasked';

interface Checked extends Opened {
  manifest?: Manifest;
  hasBadDetails: boolean;
}

type Output = [path: string, write: (sink: Sink) => Promise<void>];

/** A file of details outranks those in a setup, which come under the setup's own path. */
function detailsAmong(files: BatchFile[]): BatchFile | undefined {
  const all = files.filter(({ role }) => role === 'crateDetails');
  return all.find(({ path }) => !files.some((file) => file.role === 'setup' && file.path === path)) ?? all[0];
}

async function packagerOf(batch: Batch, { accepted }: Drop): Promise<CratePackager> {
  const file = detailsAmong(accepted);
  return new CratePackager(file ? readDetails(await readTemplateFile(file)) : NO_DETAILS, batch);
}

function planHint(batch: Batch): Finding[] {
  const planned = plannedSummary(batch);
  const helps = countProblems(planned) < countProblems(batch.summary) && !planned.ways.includes('table');
  return helps ? [finding('plan-would-help', { count: planned.ways.length })] : [];
}

/** Reads and checks the files, and prints what it finds. Gives nothing where a file is unusable. */
async function checkAndPrint(options: Options): Promise<Checked | undefined> {
  const opened = await openBatch(options);
  if (!opened) return undefined;
  const { batch, drop } = opened;
  const packager = options.includesCrate ? await packagerOf(batch, drop) : undefined;
  const ofDetails = packager?.check().map((item) => ({ ...item, file: detailsAmong(drop.accepted)?.path })) ?? [];
  function* findings(): Generator<Finding> {
    yield* drop.findings;
    yield* ofDetails;
    yield* batch.findings();
    yield* passedOverFindings(batch);
    yield* leftOutFindings(batch);
    yield* planHint(batch);
  }
  const hasBadDetails = ofDetails.some(isError);
  if (hasBadDetails)
    await printFindings(batch.summary.tiles, findings(), options, batchHead(batch.summary.reach, 'problems'));
  else await printReport(opened, batch.summary, findings(), options);
  if (!options.json && batch.summary.groups.some(({ first }) => first.code === 'form-assumed'))
    printFormGuide(batch, asOneUpload(batch), options.language);
  return { ...opened, manifest: packager, hasBadDetails };
}

export async function check(options: Options): Promise<ExitCode> {
  const counts = (await checkAndPrint(options))?.batch.summary.counts;
  if (!counts) return EXIT.unusable;
  return counts.error + counts.upload > 0 ? EXIT.problems : EXIT.fine;
}

async function checkAndWrite(options: Options, outputsOf: (checked: Checked) => Output[]): Promise<ExitCode> {
  const checked = await checkAndPrint(options);
  if (!checked) return EXIT.unusable;
  const { batch, inputs } = checked;
  if (!batch.table) throw new CommandError('needsTable');
  const { counts, tiles, validTiles } = batch.summary;
  if (options.onlyNew && tiles === 0) return EXIT.problems;
  if (counts.error > 0 && !options.force && !(options.validOnly && validTiles > 0)) {
    console.error(say(options.validOnly ? 'noValidRows' : 'notWritten', options.language));
    return EXIT.problems;
  }
  if (checked.hasBadDetails) {
    console.error(say('badDetails', options.language));
    return EXIT.problems;
  }
  const outputs = outputsOf(checked);
  for (const [path] of outputs) await refuseToOverwrite(path, inputs);
  for (const [path, write] of outputs) {
    await writeWhole(path, write);
    if (!options.json) console.log(say('wrote', options.language, { path }));
  }
  return EXIT.fine;
}

export function exportDivided(options: Options): Promise<ExitCode> {
  const { out, dialect, includeFiles, validOnly, language } = options;
  return checkAndWrite(options, ({ batch, manifest, isEdited }) => {
    const report = batch.summary.counts.error > 0 ? findingsReport(batch.findings(), language) : undefined;
    return [
      [
        out,
        (sink) =>
          writeDivided(
            batch,
            { dialect, includeFiles, validOnly, isTableAsDropped: !isEdited, report, manifest },
            sink,
          ),
      ],
    ];
  });
}

export function clean(options: Options): Promise<ExitCode> {
  const { out, validOnly, language } = options;
  return checkAndWrite(options, ({ batch }) => {
    const { format, formulaCell, unfitCell, zips } = cleanedFiles(batch);
    if (unfitCell && (options.format ?? batch.table?.origin.format) === 'xlsx')
      console.error(say('unfitCell', language, unfitCell));
    if (!options.format && !unfitCell && formulaCell !== undefined && format !== batch.table?.origin.format) {
      console.error(say('formulaCell', language, { value: formulaCell }));
    }
    const table = uploadTable(batch, { format: options.format ?? format, validOnly });
    const zipOutputs = uploadedArchives(batch).map((archive, at): Output => [
      join(out, zips[at]?.name ?? ''),
      (sink) => writeUploadZip(batch, archive, sink),
    ]);
    return [...zipOutputs, [join(out, table.name), (sink) => sink(table.bytes)]];
  });
}
