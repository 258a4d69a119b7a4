import { type Archive, packedSize } from '../archive/archive';
import type { Batch } from '../batch/batch';
import { extensionOf, readBytes } from '../files/input-file';
import { asText, valueAt } from '../json/value';
import { readRow } from '../mapping/plan';
import { buildTile, toolkitMisnames } from '../mapping/tile';
import { type Row, type TableFormat, uploadName } from '../table/table';
import { runsAsFormula, writeTable } from '../table/write-table';
import { withoutControlCharacters } from '../text/blank';
import { DIALECTS } from '../toolkit/dialect';
import { needsRepacking } from '../toolkit/judge-archive';
import { chosenRows, type Job, throttled } from './job';
import { type Sink, ZipWriter } from './zip-writer';

const DATA_NAME = 'basic/dataName';
const COPY_BYTES = 1 << 22;

/** The table in the spelling that the toolkit reads as previewed: display names, keys, then one line per tile. */
function canonicalRows(batch: Batch, validOnly: boolean): string[][] {
  const { plan, table, summary } = batch;
  const labels = (table?.columns ?? []).map(({ label }) => label);
  const keys = plan.columns.map(({ key }) => key);
  const spellsOutNames = summary.groups.some(({ first }) => first.code === 'magic-misread');
  const namePosition = plan.positions.get(DATA_NAME) ?? keys.length;
  if (spellsOutNames) [labels[namePosition], keys[namePosition]] = [labels[namePosition] ?? DATA_NAME, DATA_NAME];

  const cellsOf = (row: Row): string[] => {
    const readings = readRow(plan, row);
    const cells = readings.map(({ text }) => text);
    const tile = spellsOutNames ? buildTile(plan, readings, DIALECTS.rdetoolkit) : undefined;
    if (tile && (toolkitMisnames(tile, plan) || !plan.positions.has(DATA_NAME))) {
      cells[namePosition] = asText(valueAt(tile.invoice, 'basic', 'dataName')) ?? '';
    }
    return cells;
  };
  return [
    labels.map(withoutControlCharacters),
    keys.map(withoutControlCharacters),
    ...chosenRows(batch, validOnly).map(({ row }) => cellsOf(row)),
  ];
}

export interface UploadPlan {
  format: TableFormat;
  /** A cell that Excel would run if the table were opened as CSV or TSV. */
  formulaCell?: string;
  /** `isNew`: the user's own file will not do. */
  zips: { name: string; isNew: boolean; bytes: number }[];
}

const zipName = ({ name }: Archive): string => (extensionOf(name) === 'zip' ? name : `${name}.zip`);

export function planUpload(batch: Batch): UploadPlan {
  let formulaCell: string | undefined;
  canonicalRows(batch, false).some((cells) => (formulaCell = cells.find(runsAsFormula)));
  return {
    format: formulaCell === undefined ? (batch.table?.origin.format ?? 'xlsx') : 'xlsx',
    formulaCell,
    zips: batch.archives.map((archive) => ({
      name: zipName(archive),
      bytes: packedSize(archive.files),
      isNew: needsRepacking(archive) || zipName(archive) !== archive.name,
    })),
  };
}

export function uploadTable(
  batch: Batch,
  options: { format?: TableFormat; validOnly: boolean },
): { name: string; bytes: Uint8Array<ArrayBuffer> } {
  const format = options.format ?? planUpload(batch).format;
  return {
    name: uploadName(batch.table?.origin.name ?? '', format),
    bytes: writeTable(canonicalRows(batch, options.validOnly), format),
  };
}

/** The ZIP byte for byte or, where it has to be made, its usable files under their right names. */
export async function writeUploadZip(archive: Archive, sink: Sink, job: Job = {}): Promise<void> {
  const { files } = archive;
  const uploadable = needsRepacking(archive) ? undefined : archive.data;
  const report = throttled(job);
  const total = uploadable?.size ?? packedSize(files) + 1;
  let written = 0;
  const counted: Sink = async (chunk) => {
    written += chunk.length;
    await sink(chunk);
    await report(Math.min(1, written / total));
  };
  if (uploadable) {
    for (let at = 0; at < total; at += COPY_BYTES) await counted(await readBytes(uploadable, at, at + COPY_BYTES));
    return;
  }
  const zip = await ZipWriter.create(counted);
  for (const file of files) await zip.copyFile(file.path, file);
  await zip.finish();
}
