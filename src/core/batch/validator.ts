import { fullFormats } from 'ajv-formats/dist/formats.js';
import { Ajv2020, type AnySchemaObject, type ErrorObject } from 'ajv/dist/2020.js';
import { asObject, cloneObject, type Json, type JsonObject, toPlain, valueAt } from '../json/value';
import { BOUNDS, FIELD_TYPES, LENGTHS, URI } from '../template/field';
import { isAttributeList } from '../template/keys';
import { isUsablePattern } from '../template/python-pattern';
import { hasType } from '../template/shape-checker';
import { isUuid, LOWER_CASE_UUID, USER_ID_PATTERN } from '../text/named';
import { Patterns } from './pattern-guard';

export type Validator = (plain: unknown) => ErrorObject[];

const SAMPLE_ID_PATTERN = `^$|${LOWER_CASE_UUID.source}`;
export const INSTRUMENT_ID_PATTERN = '^$|^[0-9a-zA-Z]{8}(-[0-9a-zA-Z]{4}){3}-[0-9a-zA-Z]{12}$';

const text = { type: 'string' };
const userId = { type: 'string', pattern: USER_ID_PATTERN };

/** What RDE demands of every invoice, whatever its template. */
const STANDARD_SCHEMA = {
  required: ['datasetId', 'basic'],
  properties: {
    datasetId: text,
    basic: {
      required: ['dateSubmitted', 'dataOwnerId', 'dataName'],
      properties: {
        dateSubmitted: { type: 'string', if: { minLength: 1 }, then: { format: 'date' } },
        dataOwnerId: userId,
        instrumentId: { type: 'string', pattern: INSTRUMENT_ID_PATTERN },
        experimentId: text,
        description: text,
      },
    },
    sample: {
      properties: {
        sampleId: { type: 'string', pattern: SAMPLE_ID_PATTERN },
        names: { type: 'array' },
        ownerId: userId,
        composition: text,
        description: text,
        referenceUrl: { type: 'string', if: { minLength: 1 }, then: { format: 'uri' } },
      },
      // A sample is linked by its ID, or it is new and needs a name.
      if: { required: ['sampleId'], properties: { sampleId: { minLength: 1 } } },
      else: { required: ['names'] },
    },
  },
};

const FORMATS = {
  date: fullFormats.date,
  // RDE's times carry no zone, and Python takes one-digit parts.
  time: /^([01]?\d|2[0-3]):[0-5]?\d:[0-5]?\d$/,
  uri: URI,
  uuid: isUuid,
  markdown: true as const,
};

/** Keywords of other drafts, which ajv acts on and the toolkit's validator does not. */
const IGNORED_KEYWORDS = ['id', 'dependencies', '$recursiveRef', '$recursiveAnchor'];
/** The same, but ajv cannot be told to forget them. */
const STRIPPED_KEYWORDS = ['nullable', '$async'];

export function compileValidator(schema: AnySchemaObject, patterns = new Patterns()): Validator {
  const regExp = Object.assign((pattern: string) => patterns.compile(pattern), { code: 'pythonPattern' });
  const ajv = new Ajv2020({
    allErrors: true,
    verbose: true,
    messages: false,
    strict: false,
    meta: false,
    validateSchema: false,
    logger: false,
    formats: FORMATS,
    code: { regExp, optimize: false },
  });
  for (const keyword of IGNORED_KEYWORDS) ajv.removeKeyword(keyword);
  const validate = ajv.compile(schema);
  return (plain) => (validate(plain) ? [] : (validate.errors ?? []));
}

let standardValidator: Validator | undefined;
export const validateStandard: Validator = (plain) => (standardValidator ??= compileValidator(STANDARD_SCHEMA))(plain);

/** Drops the keywords that ajv could not compile. The template's own check reports them. */
function dropBrokenKeywords(field: JsonObject): void {
  const keepIf = (keyword: string, isSound: (value: Json | undefined) => boolean): boolean =>
    isSound(field.get(keyword)) || field.delete(keyword);
  for (const keyword of [...BOUNDS, ...LENGTHS]) keepIf(keyword, (value) => hasType(value, 'number'));
  keepIf('type', (value) => FIELD_TYPES.some((type) => type === value));
  keepIf('format', (value) => typeof value === 'string');
  keepIf('pattern', (value) => typeof value === 'string' && isUsablePattern(value));
  keepIf('enum', Array.isArray);
  // Field-level `required: true` is a common slip. It means nothing on a scalar.
  for (const keyword of ['required', ...STRIPPED_KEYWORDS]) field.delete(keyword);
  const choices = field.get('enum');
  if (Array.isArray(choices) && choices.length === 0 && field.delete('enum')) field.set('not', new Map());
}

/** RDE's schemas say draft 2020-12 but give `items` as a list, which that draft calls `prefixItems`. */
export function adaptSchema(schema: JsonObject): AnySchemaObject {
  const adapted = cloneObject(schema);
  for (const keyword of ['$schema', '$id', ...STRIPPED_KEYWORDS]) adapted.delete(keyword);
  for (const section of asObject(adapted.get('properties'))?.values() ?? []) {
    for (const keyword of STRIPPED_KEYWORDS) asObject(section)?.delete(keyword);
    for (const [name, definition] of asObject(valueAt(section, 'properties')) ?? []) {
      const field = asObject(definition);
      const items = field?.get('items');
      if (field && Array.isArray(items) && isAttributeList(name)) {
        field.delete('items');
        if (items.length > 0) field.set('prefixItems', items);
      } else if (field) dropBrokenKeywords(field);
    }
  }
  return toPlain(adapted) as AnySchemaObject;
}
