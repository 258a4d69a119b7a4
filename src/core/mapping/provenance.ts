import { isTruthy, valueAt } from '../json/value';
import type { Template } from '../template/template';
import { fieldText, valuesByKey } from './invoice-values';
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

/** The base invoice's sample values that a new sample loses, unless its row gives its own. */
export function clearableValues({ base }: Template): Map<string, string> {
  const clearable = [...valuesByKey(base)].filter(([key, value]) => isClearedForNewSample(key) && isTruthy(value));
  return new Map(clearable.map(([key, value]) => [key, fieldText(key, value)]));
}

export function invoiceFields(plan: Plan, readings: Reading[], tile: Tile): TileField[] {
  const base = valuesByKey(plan.template.base);
  const values = valuesByKey(tile.invoice);
  return [...new Set([...base.keys(), ...values.keys()])].map((key) => {
    const value = fieldText(key, values.get(key));
    const before = fieldText(key, base.get(key));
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
