import type { ArchiveFile } from '../archive/archive';
import type { Batch } from '../batch/batch';
import { readBytes, stemOf } from '../files/input-file';
import { CRATE_FILE } from '../intake/crate-signs';
import { asText, type JsonObject, valueAt, writeJson } from '../json/value';
import type { Reading } from '../mapping/reading';
import { metadataOf, tableTileInvoice } from '../mapping/tile';
import { uploadName } from '../table/table-name';
import type { DialectName } from '../toolkit/dialect';
import { fourDigits, layoutOf, ROOT, TILE_FOLDERS } from '../toolkit/layout';
import { isMissingValueWord } from '../toolkit/missing-values';
import { chosenRows, type Job, throttled } from './job';
import type { Manifest } from './manifest';
import { tileMaker } from './tile-maker';
import { uploadTable } from './upload-files';
import { type Sink, ZipWriter } from './zip-writer';

export interface ExportOptions {
  dialect: DialectName;
  includeFiles: boolean;
  validOnly: boolean;
  /** The table has not been edited, so its file can stand for it. */
  isTableAsDropped: boolean;
  /** The name under which the cleaned table is uploaded, where that is not the usual one. */
  cleanedName?: string;
  /** The findings report to put beside `data/`. */
  report?: Iterable<string>;
  manifest?: Manifest;
}

/** One line as pandas writes it. */
function csvLine(cells: string[]): string {
  const quoted = cells.map((text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text));
  return `${quoted.join(',') || '""'}\n`;
}

const csvText = ({ text }: Reading): string => (isMissingValueWord(text) ? '' : text);

interface TileContents {
  invoice: JsonObject;
  metadata?: JsonObject;
  files: Map<string, ArchiveFile | Uint8Array<ArrayBuffer>>;
}

const isUploadedAsDropped = ({ summary }: Batch, { isTableAsDropped }: ExportOptions): boolean =>
  isTableAsDropped && !summary.isReworked && summary.repaired === 0;

async function tableFileOf(batch: Batch, options: ExportOptions): Promise<Uint8Array<ArrayBuffer>> {
  const dropped = batch.inputs.files.find(({ role }) => role === 'table');
  return dropped && isUploadedAsDropped(batch, options)
    ? readBytes(dropped.data)
    : uploadTable(batch, { validOnly: options.validOnly }).bytes;
}

/** Writes the folders that RDE's toolkit would make of the batch, as a ZIP. */
export async function writeDivided(batch: Batch, options: ExportOptions, sink: Sink, job: Job = {}): Promise<void> {
  const { table, summary } = batch;
  if (!table) throw new Error('There is no table to export');
  const { dialect, plan, make } = tileMaker(batch, options.dialect);
  const { base, config } = plan.template;
  const layout = layoutOf(dialect, config, summary.tiles);
  const usualName = uploadName(table.origin.name, table.origin.format);
  const tableName = isUploadedAsDropped(batch, options) ? usualName : (options.cleanedName ?? usualName);
  const rows = chosenRows(batch, options.validOnly);
  const report = throttled(job);
  let done = 0;
  const zip = await ZipWriter.create(
    async (chunk) => {
      await sink(chunk);
      await report(done / rows.length);
    },
    { hashesFiles: options.manifest !== undefined },
  );

  const writeTile = async (
    folder: string,
    number: number,
    { invoice, metadata, files }: TileContents,
  ): Promise<void> => {
    options.manifest?.addTile(folder, asText(valueAt(invoice, 'basic', 'dataName')) ?? '', number);
    const rawFolders = options.includeFiles && files.size > 0 ? layout.rawFolders : [];
    for (const name of TILE_FOLDERS) {
      const isFilled = name === 'invoice' || (name === 'meta' && metadata) || rawFolders.includes(name);
      if (!isFilled) zip.addFolder(`${folder}/${name}`);
    }
    zip.addFile(`${folder}/invoice/invoice.json`, writeJson(invoice));
    if (metadata) zip.addFile(`${folder}/meta/metadata.json`, writeJson(metadata));
    for (const raw of rawFolders) {
      for (const [name, file] of files) {
        if (file instanceof Uint8Array) zip.addFile(`${folder}/${raw}/${name}`, file);
        else await zip.copyFile(`${folder}/${raw}/${name}`, file);
      }
    }
    await zip.drain();
  };

  const keyLine = csvLine(plan.columns.map(({ key }, at) => key || `Unnamed: ${at}`));
  let rootInvoice = base;
  for (const { row, number } of rows) {
    const { readings, tile } = make(row, number);
    const folder = layout.folderOf(number);
    const files = new Map(tile.files.flatMap(({ name, source }) => (source ? [[name, source] as const] : [])));
    await writeTile(folder, number, { invoice: tile.invoice, metadata: metadataOf(tile), files });
    const csvName = `f${stemOf(tableName)}_${fourDigits(number - 1 + dialect.firstCsvNumber)}.csv`;
    zip.addFile(`${ROOT}/temp/${csvName}`, keyLine + csvLine(readings.map(csvText)));
    if (folder === ROOT) rootInvoice = tile.invoice;
    done++;
  }

  if (layout.tableFolder) {
    const invoice = tableTileInvoice(config.keepsBaseInvoice ? base : rootInvoice, tableName);
    await writeTile(layout.tableFolder, 0, {
      invoice,
      files: new Map([[tableName, await tableFileOf(batch, options)]]),
    });
  } else if (!dialect.rowAtRoot) zip.addFile(`${ROOT}/invoice/invoice.json`, writeJson(base));
  if (options.report) await zip.addParts('findings.csv', options.report);
  if (options.manifest) {
    for (const folder of options.manifest.extraFolders) zip.addFolder(folder.slice(0, -1));
    await zip.addParts(CRATE_FILE, options.manifest.parts(zip.written));
  }
  await zip.finish();
}
