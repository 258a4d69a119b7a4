import { type ArchiveFile, packedSize } from '../archive/archive';
import { EntryReader } from '../archive/entry-reader';
import type { Batch } from '../batch/batch';
import { stemOf } from '../files/input-file';
import type { Plan } from '../mapping/plan';
import type { Job } from '../output/job';
import {
  cleanedFiles,
  formatFor,
  uploadedArchives,
  uploadTable,
  writeUploadZip,
  writeZipOf,
} from '../output/upload-files';
import type { Sink } from '../output/zip-writer';
import { logFileOf, type TableFormat } from '../table/table';
import { NAME_PREFIX, uploadName } from '../table/table-name';
import { writeTable } from '../table/write-table';
import { withoutControlCharacters } from '../text/blank';
import type { PlannedUpload } from './upload-plan';
import { type UploadValues, uploadValuesOf } from './upload-values';
import { folderOfRow, writeWorkbook } from './write-workbook';

export interface PlannedFile {
  name: string;
  kind: 'table' | 'workbook' | 'zip' | 'data';
  /** About how large it is, where it can be large. */
  bytes: number;
  /** It is a ZIP of the user's, byte for byte. */
  isAsDropped?: boolean;
  write: (sink: Sink, job?: Job) => Promise<void>;
}

export interface FileOptions {
  format?: TableFormat;
  validOnly: boolean;
}

/** Room for the upload's number, and for what the toolkit adds to a table's name. */
const LONGEST_STEM = 60;

function ofTable(batch: Batch, options: FileOptions): PlannedFile[] {
  const { format, unfitCell, zips } = cleanedFiles(batch);
  const name = uploadName(batch.table?.origin.name ?? '', formatFor(options.format ?? format, unfitCell));
  const archives = uploadedArchives(batch);
  return [
    { name, kind: 'table', bytes: 0, write: (sink) => sink(uploadTable(batch, options).bytes) },
    ...zips.map(({ name: zipName, bytes, isNew }, at): PlannedFile => ({
      name: zipName,
      kind: 'zip',
      bytes,
      isAsDropped: !isNew,
      write: async (sink, job) => {
        const archive = archives[at];
        if (archive) await writeUploadZip(batch, archive, sink, job);
      },
    })),
  ];
}

/** The invoice's columns, and then those of the user's that the invoice does not hold: files, meta/ values and the rest. */
function tableLines({ columns, template }: Plan, { rows, keys, cellOf }: UploadValues): string[][] {
  const others = [...columns.entries()].filter(([, { target }]) => ['file', 'meta', 'none'].includes(target.kind));
  const labelOf = (key: string): string =>
    columns.find((column) => column.key === key)?.label ?? template.fields.get(key)?.label.ja ?? key;
  return [
    [...keys.map(labelOf), ...others.map(([, { label }]) => label)].map(withoutControlCharacters),
    [...keys, ...others.map(([, { key }]) => key)].map(withoutControlCharacters),
    ...rows.map((row) => [
      ...keys.map((key) => cellOf(row, key)),
      ...others.map(([at]) => row.readings[at]?.portableText ?? row.readings[at]?.text ?? ''),
    ]),
  ];
}

function zipOf(name: string, byPath: Map<string, ArchiveFile>): PlannedFile[] {
  const bytes = packedSize([...byPath.values()]);
  return byPath.size > 0 ? [{ name, kind: 'zip', bytes, write: (sink, job) => writeZipOf(byPath, sink, job) }] : [];
}

async function copyUnpacked(file: ArchiveFile, sink: Sink): Promise<void> {
  const ready: Uint8Array<ArrayBuffer>[] = [];
  const pass = async (): Promise<void> => {
    for (const bytes of ready.splice(0)) await sink(bytes);
  };
  await (await EntryReader.create()).read(file, { onUnpacked: (bytes) => ready.push(bytes.slice()), onPacked: pass });
  await pass();
}

/** The files of one of the plan's uploads. Where there are several, each file's name has its upload's number. */
export function plannedFiles(batch: Batch, uploads: PlannedUpload[], at: number, options: FileOptions): PlannedFile[] {
  const [upload, { table, plan }] = [uploads[at], batch];
  if (!upload || !table) return [];
  if (upload.way === 'table') return ofTable(batch, options);
  const values = uploadValuesOf(batch, upload);
  const logStem = stemOf(uploadName(logFileOf(table).name, 'xlsx')).slice(NAME_PREFIX.length);
  const stem = `${Array.from(logStem).slice(0, LONGEST_STEM).join('')}_${uploads.length > 1 ? `${at + 1}of${uploads.length}` : 'upload'}`;
  const files = values.rows.flatMap((row) =>
    row.tile.files.flatMap(({ name, source }) => (source ? { row, name, source } : [])),
  );
  if (upload.way === 'form') {
    const byName = new Map(files.map(({ name, source }) => [name, source]));
    return [...byName].map(([name, source]) => ({
      name,
      kind: 'data',
      bytes: source.size,
      write: (sink) => copyUnpacked(source, sink),
    }));
  }
  if (upload.way === 'workbook') {
    return [
      {
        name: `${stem}_excel_invoice.xlsx`,
        kind: 'workbook',
        bytes: 0,
        write: (sink) => sink(writeWorkbook(plan, values)),
      },
      ...zipOf(`${stem}.zip`, new Map(files.map(({ row, name, source }) => [`${folderOfRow(row)}/${name}`, source]))),
    ];
  }
  const cleaned = cleanedFiles(batch);
  const format = formatFor(options.format ?? cleaned.format, cleaned.unfitCell);
  return [
    {
      name: `${NAME_PREFIX}${stem}.${format}`,
      kind: 'table',
      bytes: 0,
      write: (sink) => sink(writeTable(tableLines(plan, values), format)),
    },
    ...zipOf(`${stem}.zip`, new Map(files.map(({ source }) => [source.path, source]))),
  ];
}
