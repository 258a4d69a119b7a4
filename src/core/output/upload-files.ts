import { type Archive, type ArchiveFile, packedSize } from '../archive/archive';
import type { Batch } from '../batch/batch';
import { isFileLeftOut } from '../batch/left-out';
import { extensionOf, readBytes, stemOf } from '../files/input-file';
import type { SavedUpload } from '../intake/sources/saved-upload';
import type { Plan } from '../mapping/plan';
import { uploadContents } from '../past/record-upload';
import type { TableFormat } from '../table/table';
import { uploadName } from '../table/table-name';
import { runsAsFormula, writeTable } from '../table/write-table';
import { xlsxObstacle } from '../table/write-xlsx';
import { needsRepacking } from '../toolkit/judge-archive';
import { chosenRows, type Job, throttled } from './job';
import { uploadTableOf } from './upload-table';
import { type Sink, ZipWriter } from './zip-writer';

const COPY_BYTES = 1 << 22;

/** Display names, keys, then one line per tile. */
function canonicalRows(batch: Batch, validOnly: boolean): string[][] {
  const { columns, cellsOf } = uploadTableOf(batch);
  const lines = chosenRows(batch, validOnly).map(({ row }) => cellsOf(row));
  return [columns.map(({ label }) => label), columns.map(({ key }) => key), ...lines];
}

export interface CleanedFiles {
  format: TableFormat;
  /** A cell that Excel would run if the table were opened as CSV or TSV. */
  formulaCell?: string;
  /** A cell that xlsx cannot hold, and why. */
  unfitCell?: { value: string; obstacle: NonNullable<ReturnType<typeof xlsxObstacle>> };
  /** `isNew`: the user's own file will not do. */
  zips: { name: string; isNew: boolean; bytes: number }[];
}

function usualZipName({ name }: Archive, { toolkit }: Plan): string {
  if (extensionOf(name) !== 'zip') return `${name}.zip`;
  return toolkit.mayHave('needsLowerCaseZip') ? `${stemOf(name)}.zip` : name;
}

/** Two ZIPs from different folders can have one name, and the upload has only one folder. */
function zipNames(archives: Archive[], plan: Plan): string[] {
  const taken = new Set<string>();
  return archives.map((archive) => {
    const usual = usualZipName(archive, plan);
    let name = usual;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stemOf(usual)}_${copy}.zip`;
    taken.add(name.toLowerCase());
    return name;
  });
}

const uploadedFiles = ({ files }: Archive, batch: Batch): ArchiveFile[] =>
  files.filter((file) => !isFileLeftOut(batch, file));

function isRepacked(archive: Archive, batch: Batch): boolean {
  const isRespelt = batch.summary.repairs.repacks && archive.oddNames.length > 0;
  return needsRepacking(archive) || isRespelt || uploadedFiles(archive, batch).length < archive.files.length;
}

/** A ZIP all of whose files belong to rows that are left out is itself left out, and so is one that can no longer be read. */
export const uploadedArchives = (batch: Batch): Archive[] =>
  batch.archives.filter((archive) =>
    archive.files.length === 0 ? !archive.damage : uploadedFiles(archive, batch).length > 0,
  );

export const formatFor = (wanted: TableFormat, unfitCell: CleanedFiles['unfitCell']): TableFormat =>
  wanted === 'xlsx' && unfitCell ? 'csv' : wanted;

function planTable({ table }: Batch, rows: string[][]): Omit<CleanedFiles, 'zips'> {
  let formulaCell: string | undefined;
  let unfitCell: CleanedFiles['unfitCell'];
  for (const cells of rows) {
    for (const value of cells) {
      const obstacle = xlsxObstacle(value);
      if (obstacle) unfitCell ??= { value, obstacle };
      if (runsAsFormula(value)) formulaCell ??= value;
    }
  }
  const preferred = formulaCell === undefined ? (table?.origin.format ?? 'xlsx') : 'xlsx';
  return { format: formatFor(preferred, unfitCell), formulaCell, unfitCell };
}

export function cleanedFiles(batch: Batch): CleanedFiles {
  const archives = uploadedArchives(batch);
  const names = zipNames(archives, batch.plan);
  return {
    ...planTable(batch, canonicalRows(batch, false)),
    zips: archives.map((archive, at) => ({
      name: names[at] ?? '',
      bytes: packedSize(uploadedFiles(archive, batch)),
      isNew: isRepacked(archive, batch) || names[at] !== archive.name,
    })),
  };
}

export function uploadTable(
  batch: Batch,
  options: { format?: TableFormat; validOnly: boolean },
): { name: string; bytes: Uint8Array<ArrayBuffer> } {
  const rows = canonicalRows(batch, options.validOnly);
  const { format: planned, unfitCell } = planTable(batch, rows);
  const format = formatFor(options.format ?? planned, unfitCell);
  return { name: uploadName(batch.table?.origin.name ?? '', format), bytes: writeTable(rows, format) };
}

function reporting(sink: Sink, total: number, job: Job): Sink {
  const report = throttled(job);
  let written = 0;
  return async (chunk) => {
    written += chunk.length;
    await sink(chunk);
    await report(Math.min(1, written / (total + 1)));
  };
}

export async function writeZipOf(byPath: Map<string, ArchiveFile>, sink: Sink, job: Job = {}): Promise<void> {
  const zip = await ZipWriter.create(reporting(sink, packedSize([...byPath.values()]), job));
  for (const [path, file] of byPath) await zip.copyFile(path, file);
  await zip.finish();
}

/** The ZIP byte for byte or, where it has to be made, its usable files under their right names. */
export async function writeUploadZip(batch: Batch, archive: Archive, sink: Sink, job: Job = {}): Promise<void> {
  const { data } = archive;
  if (!data || isRepacked(archive, batch))
    return writeZipOf(new Map(uploadedFiles(archive, batch).map((file) => [file.path, file])), sink, job);
  const counted = reporting(sink, data.size, job);
  for (let at = 0; at < data.size; at += COPY_BYTES) await counted(await readBytes(data, at, at + COPY_BYTES));
}

/** What is kept of the upload files with these rows, once the user has saved them. */
export function recordOfUpload(batch: Batch, indices: number[]): Omit<SavedUpload, 'id' | 'savedAt'> {
  const { inputs, comparer, plan, table } = batch;
  const rows = indices.flatMap((index) => table?.rows[index] ?? []).map(comparer.measure);
  return {
    datasetId: inputs.datasetId,
    downloads: inputs.downloads.map(({ id }) => id),
    ...uploadContents(rows, plan),
  };
}
