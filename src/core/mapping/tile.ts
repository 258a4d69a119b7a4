import type { ArchiveFile } from '../archive/archive';
import { baseName } from '../files/input-file';
import {
  asObject,
  asText,
  cloneObject,
  isNothing,
  type Json,
  jsonObject,
  type JsonObject,
  objectAt,
} from '../json/value';
import { cellText, type Row } from '../table/table';
import type { Target } from '../template/keys';
import type { Dialect } from '../toolkit/dialect';
import { appendFeatures } from '../toolkit/features';
import { toolkitPath } from '../toolkit/file-index';
import type { ColumnPlan } from './column-plan';
import { expandMagic, type Expansion, MAGIC_VARIABLE } from './magic';
import { isFilled, type Plan } from './plan';
import type { Reading } from './reading';
import {
  attributeEntry,
  clearSample,
  isClearedForNewSample,
  sampleKind,
  type SampleKind,
  setAttribute,
} from './sample';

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
  /** The description before any feature lines. */
  ownDescription?: Json;
  toolkitDropsFeatures?: boolean;
}

export const metadataOf = ({ constants }: Tile): JsonObject | undefined =>
  constants && jsonObject({ constant: constants, variable: [] });

export const tileFile = (slot: number, { text, file }: Reading): TileFile => ({
  slot,
  name: baseName(file?.path ?? toolkitPath(text)),
  source: file,
});

/** The row's files, without the rest of its tile. */
export function filesOfRow({ columns }: Plan, row: Row): TileFile[] {
  return columns.flatMap(({ slot, target, read }) => {
    const reading = target.kind === 'file' ? read(cellText(row, slot)) : undefined;
    return reading?.value === undefined ? [] : tileFile(slot, reading);
  });
}

/** For a release in which a blank cell removes nothing: the field stays, but with no value. */
function emptyInPlace(invoice: JsonObject, target: Target): void {
  const empty = (holder: JsonObject | undefined, name: string): void => {
    if (!isNothing(holder?.get(name))) holder?.set(name, null);
  };
  if (target.kind === 'attribute') empty(attributeEntry(invoice.get('sample'), target), 'value');
  else if ('name' in target) empty(asObject(invoice.get(target.kind)), target.name);
}

function applyCell(
  tile: Tile,
  { slot, key, target, field }: ColumnPlan,
  reading: Reading,
  plan: Plan,
  dialect: Dialect,
): void {
  const { value } = reading;
  if (value === undefined && dialect.follows('blankKeepsValue')) return emptyInPlace(tile.invoice, target);
  const staysCleared = tile.sample === 'new' && !dialect.follows('keepsFormSample');
  if (value === undefined && staysCleared && isClearedForNewSample(key)) return;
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
      if (value !== undefined) tile.files.push(tileFile(slot, reading));
  }
}

/** A copy of the base invoice with the row applied to it, column by column, in the toolkit's order of steps. */
export function buildTile(plan: Plan, readings: Reading[], dialect: Dialect, base = plan.template.base): Tile {
  const { config } = plan.template;
  const tile: Tile = { invoice: cloneObject(base), files: [], sample: sampleKind(plan, readings) };
  const { invoice } = tile;
  if (tile.sample === 'new') clearSample(invoice, dialect);
  plan.columns.forEach((column, at) => {
    const reading = readings[at];
    if (reading) applyCell(tile, column, reading, plan, dialect);
  });

  const basic = objectAt(invoice, 'basic');
  const owner = basic.get('dataOwnerId');
  const takesOwner = tile.sample === 'new' || (tile.sample !== undefined && dialect.ownsEverySample);
  if (owner && takesOwner && !isFilled(plan, readings, 'sample/ownerId'))
    objectAt(invoice, 'sample').set('ownerId', owner);

  const dataName = asText(basic.get('dataName')) ?? '';
  const hasVariables = config.magicVariable || (plan.toolkit.readsFlatConfig && config.flat.magicVariable);
  if (hasVariables && MAGIC_VARIABLE.test(dataName)) {
    tile.magic = expandMagic(dataName, { fileName: tile.files[0]?.name, invoice, constants: tile.constants });
    if (tile.magic.kind === 'expanded') basic.set('dataName', tile.magic.name);
  }
  tile.ownDescription = basic.get('description');
  if (tile.constants) tile.toolkitDropsFeatures = appendFeatures(basic, tile.constants, plan.features, dialect);
  return tile;
}

/** The tile that `save_table_file` gives the table itself, made from `source` as the toolkit makes it. */
export function tableTileInvoice(source: JsonObject, tableName: string): JsonObject {
  const invoice = cloneObject(source);
  objectAt(invoice, 'basic').set('dataName', tableName);
  return invoice;
}
