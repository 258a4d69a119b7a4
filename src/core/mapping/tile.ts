import type { ArchiveFile } from '../archive/archive';
import { baseName } from '../files/input-file';
import { asText, cloneObject, type Json, jsonObject, type JsonObject, objectAt } from '../json/value';
import type { Dialect } from '../toolkit/dialect';
import { appendFeatures } from '../toolkit/features';
import { toolkitPath } from '../toolkit/file-index';
import type { ColumnPlan } from './column-plan';
import { expandMagic, type Expansion, MAGIC_VARIABLE } from './magic';
import { isFilled, type Plan } from './plan';
import type { Reading } from './reading';
import { clearSample, isClearedForNewSample, sampleKind, type SampleKind, setAttribute } from './sample';

export interface TileFile {
  slot: number;
  name: string;
  /** Absent where the ZIP is not loaded, or does not hold it. */
  source?: ArchiveFile;
}

export interface Tile {
  invoice: JsonObject;
  /** The `constant` part of metadata.json. A row with no `meta/` value gets no metadata.json. */
  constants?: JsonObject;
  files: TileFile[];
  sample?: SampleKind;
  /** How the magic variables in the data name fared, if it has any and they are switched on. */
  magic?: Expansion;
  toolkitDropsFeatures?: boolean;
}

export const metadataOf = ({ constants }: Tile): JsonObject | undefined =>
  constants && jsonObject({ constant: constants, variable: [] });

function applyCell(
  tile: Tile,
  { slot, key, target, field }: ColumnPlan,
  { value, text, file }: Reading,
  plan: Plan,
): void {
  if (value === undefined && tile.sample === 'new' && isClearedForNewSample(key)) return;
  switch (target.kind) {
    case 'basic':
    case 'custom':
    case 'sample': {
      const section = objectAt(tile.invoice, target.kind);
      if (value === undefined) section.delete(target.name);
      else section.set(target.name, key === 'sample/names' ? [value] : value);
      return;
    }
    case 'attribute':
      return setAttribute(objectAt(tile.invoice, 'sample'), target, value);
    case 'meta': {
      if (value === undefined || field !== plan.template.fields.get(key)) return;
      const entry = new Map<string, Json>().set('value', value);
      (tile.constants ??= new Map<string, Json>()).set(
        target.name,
        field?.unit ? entry.set('unit', field.unit) : entry,
      );
      return;
    }
    case 'file':
      if (value !== undefined) tile.files.push({ slot, name: baseName(file?.path ?? toolkitPath(text)), source: file });
  }
}

/** A copy of the base invoice with the row applied to it, column by column, in the toolkit's order of steps. */
export function buildTile(plan: Plan, readings: Reading[], dialect: Dialect): Tile {
  const { base, config } = plan.template;
  const tile: Tile = { invoice: cloneObject(base), files: [], sample: sampleKind(plan, readings) };
  const { invoice } = tile;
  if (tile.sample === 'new') clearSample(invoice, dialect);
  plan.columns.forEach((column, at) => {
    const reading = readings[at];
    if (reading) applyCell(tile, column, reading, plan);
  });

  const basic = objectAt(invoice, 'basic');
  const owner = basic.get('dataOwnerId');
  const takesOwner = tile.sample === 'new' || (tile.sample !== undefined && dialect.ownsEverySample);
  if (owner && takesOwner && !isFilled(plan, readings, 'sample/ownerId'))
    objectAt(invoice, 'sample').set('ownerId', owner);

  const dataName = asText(basic.get('dataName')) ?? '';
  if (config.magicVariable && MAGIC_VARIABLE.test(dataName)) {
    tile.magic = expandMagic(dataName, { fileName: tile.files[0]?.name, invoice, constants: tile.constants });
    if (tile.magic.kind === 'expanded') basic.set('dataName', tile.magic.name);
  }
  if (tile.constants) tile.toolkitDropsFeatures = appendFeatures(basic, tile.constants, plan.features, dialect);
  return tile;
}

/**
 * Whether the toolkit would give the tile another name than the preview. It expands nothing in a row without files,
 * and reads `${invoice:…}` from the base invoice or the last row's, not from the row's own.
 */
export function toolkitMisnames({ magic, files }: Tile, plan: Plan): boolean {
  if (magic?.kind !== 'expanded') return false;
  const variesByRow = (key: string): boolean =>
    plan.positions.has(key) || key === 'basic/dataName' || key === 'basic/description';
  return files.length === 0 || magic.invoiceKeys.some(variesByRow);
}

/** The tile that `save_table_file` gives the table itself, made from `source` as the toolkit makes it. */
export function tableTileInvoice(source: JsonObject, tableName: string): JsonObject {
  const invoice = cloneObject(source);
  objectAt(invoice, 'basic').set('dataName', tableName);
  return invoice;
}
