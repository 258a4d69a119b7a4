import { asList, asObject, isNothing, type Json, type JsonObject, objectAt, valueAt } from '../json/value';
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
  // A release that clears nothing leaves the empty fields as they are.
  const clear = (holder: JsonObject | undefined, name: string, cleared: Json): void => {
    if (!dialect.follows('keepsFormSample') || !isNothing(holder?.get(name))) holder?.set(name, cleared);
  };
  for (const name of CLEARED_NAMES) clear(sample, name, name === 'sampleId' ? dialect.newSampleId : null);
  for (const list of ATTRIBUTE_LISTS)
    for (const entry of asList(sample.get(list))) clear(asObject(entry), 'value', null);
}

const isEntryOf =
  ({ classId, termId }: AttributeId) =>
  (entry: Json): boolean =>
    valueAt(entry, 'termId') === termId && (classId === undefined || valueAt(entry, 'classId') === classId);

export const attributeEntry = (sample: Json | undefined, id: AttributeId): JsonObject | undefined =>
  asObject(asList(valueAt(sample, id.list)).find(isEntryOf(id)));

/** Sets an attribute's value, appending its entry if need be. With no value, removes the entry. */
export function setAttribute(sample: JsonObject, id: AttributeId, value: Json | undefined): void {
  const { list, classId, termId } = id;
  const isIt = isEntryOf(id);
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
