// A download has thousands of entries, so their JSON is flattened as `JSON.parse` gives it, without making Json of it first.
import { fromPlain } from '../../json/value';
import { fieldText, keyOf } from '../../mapping/invoice-values';
import { isAttributeList, keyOfEntry } from '../../template/keys';

type Members = Record<string, unknown>;

export const membersOf = (value: unknown): Members | undefined =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Members) : undefined;

/** In this range, JavaScript spells a number as Python does. */
const hasNoExponent = (number: number): boolean => Math.abs(number) >= 1e-4 && Math.abs(number) < 1e16;

function textOf(key: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (value === null) return '';
  return typeof value === 'number' && hasNoExponent(value) ? String(value) : fieldText(key, fromPlain(value));
}

/** Visits the values of an entry's invoice and of its constant metadata, by mapping key. */
export function forEachText(invoice: Members, metadata: unknown, visit: (key: string, text: string) => void): void {
  const add = (key: string, value: unknown): void => visit(key, textOf(key, value));
  for (const section in invoice) {
    const fields = membersOf(invoice[section]);
    if (!fields) add(section, invoice[section]);
    for (const name in fields) {
      const value = fields[name];
      if (section !== 'sample' || !isAttributeList(name)) add(keyOf(section, name), value);
      else if (Array.isArray(value))
        for (const attribute of value) add(keyOfEntry(name, fromPlain(attribute)), membersOf(attribute)?.value);
    }
  }
  const constants = membersOf(membersOf(metadata)?.constant);
  for (const name in constants) add(keyOf('meta', name), membersOf(constants[name])?.value);
}
