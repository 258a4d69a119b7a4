import { asList, asObject, displayText, type Json, type JsonObject, valueAt } from '../json/value';
import { isAttributeList, keyOfEntry } from '../template/keys';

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

/** An invoice's values and its constant metadata as text, by mapping key. */
export function tileTexts(invoice: JsonObject, constants?: JsonObject): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [key, value] of valuesByKey(invoice)) texts.set(key, fieldText(key, value));
  for (const [name, entry] of constants ?? []) texts.set(keyOf('meta', name), fieldText(name, valueAt(entry, 'value')));
  return texts;
}
