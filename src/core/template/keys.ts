import { asText, type Json, valueAt } from '../json/value';

export const ATTRIBUTE_LISTS = ['generalAttributes', 'specificAttributes'] as const;
export type AttributeList = (typeof ATTRIBUTE_LISTS)[number];
export const isAttributeList = (name: unknown): name is AttributeList => ATTRIBUTE_LISTS.some((list) => list === name);

export interface AttributeId {
  list: AttributeList;
  classId?: string;
  termId: string;
}

/** Where a mapping key sends its cells. */
export type Target =
  | { kind: 'basic' | 'custom' | 'sample' | 'meta'; name: string }
  | ({ kind: 'attribute' } & AttributeId)
  | { kind: 'file' }
  | { kind: 'malformed' }
  | { kind: 'none' };

/**
 * A second key for the sample's ID, since the toolkit deletes the prefix twice. It spares a new sample's blank
 * `sample/sampleId` cell but not this one, which is the only way to take that ID out.
 */
export const SAMPLE_ID_ALIAS = 'sample/sample/sampleId';

export function targetOf(key: string): Target {
  if (key === SAMPLE_ID_ALIAS) return { kind: 'sample', name: 'sampleId' };
  if (key.startsWith('inputdata')) return { kind: 'file' };
  const [, kind, name = ''] = /^(basic|custom|sample|meta)\/(.*)$/s.exec(key) ?? [];
  if (kind !== 'basic' && kind !== 'custom' && kind !== 'sample' && kind !== 'meta') return { kind: 'none' };
  // The toolkit deletes every occurrence of the prefix, not only the first.
  if (name === '' || (kind !== 'meta' && name.includes(`${kind}/`))) return { kind: 'malformed' };
  const [list, first, ...rest] = name.split('.');
  if (kind !== 'sample' || !isAttributeList(list)) return { kind, name };
  if (list === 'generalAttributes' && first) return { kind: 'attribute', list, termId: [first, ...rest].join('.') };
  return first && rest[0] ? { kind: 'attribute', list, classId: first, termId: rest.join('.') } : { kind: 'malformed' };
}

export function attributeKey({ list, classId, termId }: AttributeId): string {
  return `sample/${list}.${list === 'specificAttributes' ? `${classId ?? ''}.` : ''}${termId}`;
}

/** The mapping key of an entry in one of an invoice's attribute lists. */
export function keyOfEntry(list: AttributeList, entry: Json | undefined): string {
  return attributeKey({
    list,
    classId: asText(valueAt(entry, 'classId')),
    termId: asText(valueAt(entry, 'termId')) ?? '',
  });
}
