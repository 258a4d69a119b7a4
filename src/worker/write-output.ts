import type { Batch } from '../core/batch/batch';
import type { CrateDetails } from '../core/crate/details';
import type { CratePackager } from '../core/crate/package';
import { type Finding, finding } from '../core/findings/finding';
import { findingOfFailure, isLoadFailure, Refusal } from '../core/findings/refusal';
import { newWorkbook, type TableDesign } from '../core/mapping/new-table';
import { type ExportOptions, writeDivided } from '../core/output/divided';
import type { Job } from '../core/output/job';
import { writeWholeTable } from '../core/output/whole-table';
import type { Sink } from '../core/output/zip-writer';
import type { TableFormat } from '../core/table/table';
import { type FileOptions, plannedFiles } from '../core/uploads/planned-files';
import { uploadPlanOf } from '../core/uploads/upload-plan';
import type { Language } from '../i18n/format';
import { cancellable, type GoOn } from './cancellable';

/** What to write: the divided output, one of the upload files, the whole table, a new one, or the findings report. */
export type Output =
  | ({ kind: 'divided'; language: Language; crateDetails?: CrateDetails } & Omit<ExportOptions, 'report' | 'manifest'>)
  | ({ kind: 'upload'; upload: number; file: number } & FileOptions)
  | { kind: 'wholeTable'; format: TableFormat }
  | { kind: 'newTable'; design: TableDesign }
  | { kind: 'report'; language: Language };

/** There is no `blob` where the output went straight to its file. */
export type Written = { blob?: Blob } | { failure: Finding } | { isCancelled: true };

export async function packagerOf(details: CrateDetails, batch: Batch): Promise<CratePackager> {
  return new (await import('../core/crate/package')).CratePackager(details, batch);
}

async function reportOf(batch: Batch, language: Language): Promise<Iterable<string>> {
  return (await import('../i18n/report')).findingsReport(batch.findings(), language);
}

async function writeTo(sink: Sink, batch: Batch, output: Output, job: Job): Promise<void> {
  switch (output.kind) {
    case 'divided': {
      // With nothing left to upload, the invoices are wanted for the record.
      const shown = batch.summary.tiles === 0 ? batch.withEveryRow() : batch;
      const report = shown.summary.counts.error > 0 ? await reportOf(shown, output.language) : undefined;
      const manifest = output.crateDetails && (await packagerOf(output.crateDetails, shown));
      return writeDivided(shown, { ...output, report, manifest }, sink, job);
    }
    case 'upload': {
      const { uploads } = uploadPlanOf(batch, output.validOnly);
      return plannedFiles(batch, uploads, output.upload, output)[output.file]?.write(sink, job);
    }
    case 'wholeTable':
      return batch.table && sink(writeWholeTable(batch.table, batch.plan, output.format));
    case 'newTable':
      return sink(newWorkbook(output.design, batch.plan));

    case 'report':
      for (const part of await reportOf(batch, output.language)) await sink(new TextEncoder().encode(part));
  }
}

async function writeBlob(write: (sink: Sink) => Promise<void>): Promise<Written> {
  // Small Blobs, unlike arrays, are the browser's to move to disk.
  const parts: Blob[] = [];
  await write((chunk) => Promise.resolve(void parts.push(new Blob([chunk]))));
  const blob = new Blob(parts);
  // A browser that ran out of room says so only when the Blob is read.
  await blob.slice(-1).arrayBuffer();
  return { blob };
}

/** The browser writes to a hidden file, and puts that in the target's place only on `close`. */
async function writeFile(write: (sink: Sink) => Promise<void>, target: FileSystemFileHandle): Promise<Written> {
  const stream = await target.createWritable();
  try {
    await write((chunk) => stream.write(chunk));
    await stream.close();
    return {};
  } catch (failure) {
    await stream.abort().catch(() => undefined);
    throw failure;
  }
}

export async function writeOutput(
  batch: Batch,
  output: Output,
  goOn: GoOn,
  target?: FileSystemFileHandle,
): Promise<Written> {
  const writing = cancellable(goOn, (job) => {
    const write = (sink: Sink): Promise<void> => writeTo(sink, batch, output, job);
    return target ? writeFile(write, target) : writeBlob(write);
  });
  const failed = (failure: unknown): Written => ({
    failure:
      failure instanceof Refusal || isLoadFailure(failure)
        ? findingOfFailure(failure)
        : finding('output-failed', { reason: String(failure) }),
  });
  return (await writing.catch(failed)) ?? { isCancelled: true };
}
