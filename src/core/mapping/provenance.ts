import { asList, asObject, displayText, isTruthy, type Json, type JsonObject, valueAt } from '../json/value';
import { isAttributeList, keyOfEntry } from '../template/keys';
import type { Template } from '../template/template';
import { columnOf, type Plan, readingOf } from './plan';
import type { Reading } from './reading';
import { isClearedForNewSample } from './sample';
import type { Tile } from './tile';

/** `generated`: made from other fields, like the sample's owner, an expanded data name or feature lines. */
export type Provenance = 'row' | 'inherited' | 'cleared' | 'removed' | 'generated';

export interface TileField {
  key: string;
  provenance: Provenance;
  value: string;
  /** The base invoice's value, where the tile loses it. */
  lost?: string;
  slot?: number;
}

const knownKeys = new Map<string, Map<string, string>>();

/** The same text object every time, which makes it several times quicker to look up in ten thousand tiles. */
function keyOf(section: string, name: string): string {
  const keys = knownKeys.get(section) ?? new Map<string, string>();
  const known = keys.get(name);
  if (known !== undefined) return known;
  const key = `${section}/${name}`;
  knownKeys.set(section, keys.set(name, key));
  return key;
}

/** An invoice's values by mapping key. */
export function valuesByKey(invoice: JsonObject): Map<string, Json> {
  const values = new Map<string, Json>();
  for (const [section, content] of invoice) {
    if (!(content instanceof Map)) values.set(section, content);
    for (const [name, value] of asObject(content) ?? []) {
      if (section !== 'sample' || !isAttributeList(name)) values.set(keyOf(section, name), value);
      else for (const entry of asList(value)) values.set(keyOfEntry(name, entry), valueAt(entry, 'value') ?? null);
    }
  }
  return values;
}

export function fieldText(key: string, value: Json | undefined): string {
  if (key === 'sample/names' && Array.isArray(value)) return value.map(displayText).join(', ');
  return value === undefined || value === null ? '' : displayText(value);
}

/** The base invoice's sample values that a new sample loses, unless its row gives its own. */
export function clearableValues({ base }: Template): Map<string, string> {
  const clearable = [...valuesByKey(base)].filter(([key, value]) => isClearedForNewSample(key) && isTruthy(value));
  return new Map(clearable.map(([key, value]) => [key, fieldText(key, value)]));
}

export function invoiceFields(plan: Plan, readings: Reading[], tile: Tile): TileField[] {
  const base = valuesByKey(plan.template.base);
  const values = valuesByKey(tile.invoice);
  return [...new Set([...base.keys(), ...values.keys()])].map((key) => {
    const [value, before] = [fieldText(key, values.get(key)), fieldText(key, base.get(key))];
    const own = readingOf(plan, readings, key)?.value;
    const common = { key, value, slot: columnOf(plan, key)?.slot };
    if (own !== undefined) return { ...common, provenance: fieldText(key, own) === value ? 'row' : 'generated' };
    if (!values.has(key)) return { ...common, provenance: 'removed', lost: before };
    if (tile.sample === 'new' && isClearedForNewSample(key)) return { ...common, provenance: 'cleared', lost: before };
    return { ...common, provenance: value === before ? 'inherited' : 'generated' };
  });
}

export function metadataTileFields(plan: Plan, { constants }: Tile): TileField[] {
  return [...(constants ?? [])].map(([name, entry]) => {
    const key = `meta/${name}`;
    return { key, provenance: 'row', value: fieldText(key, valueAt(entry, 'value')), slot: columnOf(plan, key)?.slot };
  });
}

/** An invoice's values and its constant metadata as text, by mapping key. */
export function tileTexts(invoice: JsonObject, constants?: JsonObject): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [key, value] of valuesByKey(invoice)) texts.set(key, fieldText(key, value));
  for (const [name, entry] of constants ?? []) texts.set(keyOf('meta', name), fieldText(name, valueAt(entry, 'value')));
  return texts;
}
