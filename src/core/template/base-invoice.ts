import { asObject, type Json, jsonObject, type JsonObject, valueAt } from '../json/value';
import { ATTRIBUTE_LISTS } from './keys';
import { schemaAttributes } from './read-fields';

/** With no schema, every section is assumed. */
export function hasSection(schema: Json | undefined, section: string): boolean {
  return schema === undefined || valueAt(schema, 'properties', section) instanceof Map;
}

function emptySample(schema: Json | undefined): JsonObject {
  const sample = jsonObject({ sampleId: '', names: [], composition: null, referenceUrl: null, description: null });
  for (const list of ATTRIBUTE_LISTS) {
    const entries = schemaAttributes(schema).filter((attribute) => attribute.list === list);
    sample.set(
      list,
      entries.map(({ classId, termId }) => jsonObject({ ...(classId && { classId }), termId, value: null })),
    );
  }
  return sample.set('ownerId', '');
}

/** The IDs that RDE's form sends for a dataset, as far as they are known. */
export interface FormIds {
  datasetId?: string;
  dataOwnerId?: string;
  instrumentId?: string;
  /** The form lists people and instruments by name. */
  ownerName?: string;
  instrumentName?: string;
}

/** What RDE's form would send if it were left at its defaults. */
export function deriveBaseInvoice(schema: Json | undefined, ids: FormIds = {}): JsonObject {
  const invoice = jsonObject({
    datasetId: ids.datasetId ?? '',
    basic: jsonObject({
      dateSubmitted: '',
      dataOwnerId: ids.dataOwnerId ?? '',
      dataName: '',
      instrumentId: ids.instrumentId ?? null,
      experimentId: null,
      description: null,
    }),
  });
  const fields = [...(asObject(valueAt(schema, 'properties', 'custom', 'properties')) ?? [])];
  const initial = (field: Json): Json => valueAt(field, 'const') ?? valueAt(field, 'default') ?? null;
  if (hasSection(schema, 'custom'))
    invoice.set('custom', new Map(fields.map(([name, field]) => [name, initial(field)])));
  if (hasSection(schema, 'sample')) invoice.set('sample', emptySample(schema));
  return invoice;
}
