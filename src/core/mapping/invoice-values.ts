import { asList, asObject, displayText, type Json, type JsonObject, valueAt } from '../json/value';
import { isAttributeList, keyOfEntry } from '../template/keys';

const knownKeys = new Map<string, Map<string, string>>();

/** The same text object every time, which makes it several times quicker to look up in ten thousand tiles. */
export function keyOf(section: string, name: string): string {
  const keys = knownKeys.get(section) ?? new Map<string, string>();
  const known = keys.get(name);
  if (known !== undefined) return known;
  const key = `${section}/${name}`;
  knownKeys.set(section, keys.set(name, key));
  return key;
}

function forEachValue(invoice: JsonObject, visit: (key: string, value: Json) => void): void {
  invoice.forEach((content, section) => {
    if (!(content instanceof Map)) visit(section, content);
    asObject(content)?.forEach((value, name) => {
      if (section !== 'sample' || !isAttributeList(name)) visit(keyOf(section, name), value);
      else for (const entry of asList(value)) visit(keyOfEntry(name, entry), valueAt(entry, 'value') ?? null);
    });
  });
}

/** An invoice's values by mapping key. */
export function valuesByKey(invoice: JsonObject): Map<string, Json> {
  const values = new Map<string, Json>();
  forEachValue(invoice, (key, value) => values.set(key, value));
  return values;
}

export function fieldText(key: string, value: Json | undefined): string {
  if (key === 'sample/names' && Array.isArray(value)) return value.map(displayText).join(', ');
  return value === undefined || value === null ? '' : displayText(value);
}

/** An invoice's values as text, by mapping key. */
export function tileTexts(invoice: JsonObject): Map<string, string> {
  const texts = new Map<string, string>();
  forEachValue(invoice, (key, value) => texts.set(key, fieldText(key, value)));
  return texts;
}
