import { join } from 'node:path';
import { Batch } from '../core/batch';
import { verdictOf } from '../core/checks/verdict';
import { isError, type Finding } from '../core/findings/finding';
import type { InputFile } from '../core/intake/input-file';
import { Intake } from '../core/intake/intake';
import { writeDivided } from '../core/output/divided';
import { planUpload, uploadTable, writeUploadZip } from '../core/output/upload-files';
import type { Sink } from '../core/output/zip-writer';
import { findingsReport } from '../i18n/report';
import { verdictText } from '../i18n/verdict';
import { filesAt, refuseToOverwrite, writeWhole } from './disk';
import type { Options } from './options';
import { printFindings } from './print';
import { CommandError, EXIT, say, type ExitCode } from './terminal';

interface Checked {
  batch: Batch;
  inputs: InputFile[];
}

type Output = [path: string, write: (sink: Sink) => Promise<void>];

/** Reads and checks the files, and prints what it finds. Gives nothing where a file is unusable. */
async function checkAndPrint(options: Options): Promise<Checked | undefined> {
  const inputs = await filesAt(options.paths);
  const intake = new Intake();
  const drop = await intake.read(inputs, options.reading);
  if (drop.findings.some(isError) || drop.accepted.every(({ role }) => role === 'zip' || role === 'data')) {
    await printFindings(0, drop.findings, options);
    if (drop.findings.some(isError)) return undefined;
    throw new CommandError('nothingUsable');
  }
  const batch = new Batch(await intake.inputsOf(drop.accepted), { table: drop.table });
  function* findings(): Generator<Finding> {
    yield* drop.findings;
    yield* batch.findings();
  }
  await printFindings(batch.summary.tiles, findings(), options);
  const { headline, detail } = verdictText(verdictOf(batch.summary, false), batch.summary, options.language);
  if (!options.json) console.log(detail ? `${headline} (${detail})` : headline);
  return { batch, inputs };
}

export async function check(options: Options): Promise<ExitCode> {
  const counts = (await checkAndPrint(options))?.batch.summary.counts;
  if (!counts) return EXIT.unusable;
  return counts.error + counts.upload > 0 ? EXIT.problems : EXIT.fine;
}

async function checkAndWrite(options: Options, outputsOf: (batch: Batch) => Output[]): Promise<ExitCode> {
  const checked = await checkAndPrint(options);
  if (!checked) return EXIT.unusable;
  const { batch, inputs } = checked;
  if (!batch.table) throw new CommandError('needsTable');
  const { counts, validTiles } = batch.summary;
  if (counts.error > 0 && !options.force && !(options.validOnly && validTiles > 0)) {
    console.error(say(options.validOnly ? 'noValidRows' : 'notWritten', options.language));
    return EXIT.problems;
  }
  const outputs = outputsOf(batch);
  for (const [path] of outputs) await refuseToOverwrite(path, inputs);
  for (const [path, write] of outputs) {
    await writeWhole(path, write);
    if (!options.json) console.log(say('wrote', options.language, { path }));
  }
  return EXIT.fine;
}

export function exportDivided(options: Options): Promise<ExitCode> {
  const { out, dialect, includeFiles, validOnly, language } = options;
  return checkAndWrite(options, (batch) => {
    const report = batch.summary.counts.error > 0 ? findingsReport(batch.findings(), language) : undefined;
    return [
      [out, (sink) => writeDivided(batch, { dialect, includeFiles, validOnly, isTableAsDropped: true, report }, sink)],
    ];
  });
}

export function clean(options: Options): Promise<ExitCode> {
  const { out, validOnly, language } = options;
  return checkAndWrite(options, (batch) => {
    const { format, formulaCell, zips } = planUpload(batch);
    if (!options.format && formulaCell !== undefined && format !== batch.table?.origin.format) {
      console.error(say('formulaCell', language, { value: formulaCell }));
    }
    const table = uploadTable(batch, { format: options.format ?? format, validOnly });
    const zipOutputs = batch.archives.map((archive, at): Output => [
      join(out, zips[at]?.name ?? ''),
      (sink) => writeUploadZip(archive, sink),
    ]);
    return [...zipOutputs, [join(out, table.name), (sink) => sink(table.bytes)]];
  });
}
