import { asList, asObject, type Json, type JsonObject, objectAt, valueAt } from '../json/value';
import { ATTRIBUTE_LISTS, type AttributeId } from '../template/keys';
import type { Dialect } from '../toolkit/dialect';
import { isFilled, type Plan } from './plan';
import type { Reading } from './reading';

export type SampleKind = 'new' | 'linked' | 'inherited';

const CLEARED_NAMES = ['sampleId', 'description', 'composition', 'referenceUrl'];

/** Whether the new-sample rule empties the field with this key. A blank cell then keeps it, empty. */
export const isClearedForNewSample = (key: string): boolean =>
  /^sample\/(general|specific)Attributes\./.test(key) || CLEARED_NAMES.some((name) => key === `sample/${name}`);

export function sampleKind(plan: Plan, readings: Reading[]): SampleKind | undefined {
  if (!plan.template.hasSample) return undefined;
  if (isFilled(plan, readings, 'sample/sampleId')) return 'linked';
  return isFilled(plan, readings, 'sample/names') ? 'new' : 'inherited';
}

export function clearSample(invoice: JsonObject, dialect: Dialect): void {
  const sample = objectAt(invoice, 'sample');
  for (const name of CLEARED_NAMES) sample.set(name, name === 'sampleId' ? dialect.newSampleId : null);
  for (const list of ATTRIBUTE_LISTS) for (const entry of asList(sample.get(list))) asObject(entry)?.set('value', null);
}

/** Sets an attribute's value, appending its entry if need be. With no value, removes the entry. */
export function setAttribute(
  sample: JsonObject,
  { list, classId, termId }: AttributeId,
  value: Json | undefined,
): void {
  const isIt = (entry: Json): boolean =>
    valueAt(entry, 'termId') === termId && (classId === undefined || valueAt(entry, 'classId') === classId);
  const entries = asList(sample.get(list));
  const entry = asObject(entries.find(isIt));
  if (value === undefined)
    sample.set(
      list,
      entries.filter((each) => !isIt(each)),
    );
  else if (entry) entry.set('value', value);
  else {
    const added: JsonObject = new Map(classId === undefined ? [] : [['classId', classId]]);
    sample.set(list, [...entries, added.set('termId', termId).set('value', value)]);
  }
}
