import { asList, asObject, asText, displayText, isTruthy, type Json, valueAt } from '../json/value';
import { BOUNDS, type Field, type Label, LENGTHS } from './field';
import { ATTRIBUTE_LISTS, type AttributeId, attributeKey } from './keys';
import { attributeLabel } from './terms';

const optionalText = (value: Json | undefined): string | undefined =>
  value === undefined || value === null ? undefined : displayText(value);
const optionalTexts = (list: Json | undefined): string[] | undefined =>
  Array.isArray(list) ? list.map(displayText) : undefined;

function labelOf(value: Json | undefined, fallback: string): Label {
  const ja = asText(valueAt(value, 'ja'));
  const en = asText(valueAt(value, 'en'));
  return { ja: ja ?? en ?? fallback, en: en ?? ja ?? fallback };
}

/** The fields of a schema's `custom` or `catalog` section, in schema order. */
export function sectionFields(schema: Json | undefined, section: string): Field[] {
  const required = asList(valueAt(schema, 'properties', section, 'required'));
  return [...(asObject(valueAt(schema, 'properties', section, 'properties')) ?? [])].map(([name, definition]) => {
    const text = (...path: string[]): string | undefined => optionalText(valueAt(definition, ...path));
    const constant = text('const');
    const isTextarea = text('options', 'widget') === 'textarea' || text('options', 'format') === 'textarea';
    const constraints = [...BOUNDS, ...LENGTHS, 'pattern'].flatMap((keyword) =>
      text(keyword) === undefined ? [] : [[keyword, text(keyword)] as const],
    );
    return {
      key: `${section}/${name}`,
      label: labelOf(valueAt(definition, 'label'), name),
      type: text('type') ?? 'string',
      format: text('format'),
      unit: text('options', 'unit'),
      required: required.includes(name),
      choices: constant === undefined ? optionalTexts(valueAt(definition, 'enum')) : [constant],
      isConstant: constant !== undefined,
      default: text('default'),
      constraints: Object.fromEntries(constraints),
      description: text('description'),
      examples: optionalTexts(valueAt(definition, 'examples')),
      placeholder: labelOf(valueAt(definition, 'options', 'placeholder'), ''),
      hasOptions: valueAt(definition, 'options') instanceof Map,
      textareaRows: isTextarea ? Number(text('options', 'rows')) || 3 : undefined,
    };
  });
}

/** The attributes that the schema lists, in the order in which it demands them. */
export function schemaAttributes(schema: Json | undefined): (AttributeId & { required: boolean })[] {
  return ATTRIBUTE_LISTS.flatMap((list) =>
    asList(valueAt(schema, 'properties', 'sample', 'properties', list, 'items')).map((item) => {
      const id = (name: string): string | undefined => asText(valueAt(item, 'properties', name, 'const'));
      const classId = list === 'specificAttributes' ? id('classId') : undefined;
      return {
        list,
        classId,
        termId: id('termId') ?? '',
        required: asList(valueAt(item, 'required')).includes('value'),
      };
    }),
  );
}

export function attributeField(id: AttributeId & { required?: boolean }): Field {
  const label = attributeLabel(id.termId, id.classId) ?? { ja: id.termId, en: id.termId };
  return { key: attributeKey(id), label, type: 'string', required: id.required };
}

export function metadataFields(definitions: Json | undefined): Field[] {
  return [...(asObject(definitions) ?? [])].flatMap(([name, definition]) => {
    if (!(definition instanceof Map)) return [];
    const text = (...path: string[]): string | undefined => asText(valueAt(definition, ...path)) || undefined;
    const type = text('schema', 'type');
    return {
      key: `meta/${name}`,
      label: labelOf(definition.get('name'), name),
      type: type ?? 'string',
      // The toolkit looks at the format only where there is a type.
      format: type && text('schema', 'format'),
      unit: text('unit'),
      description: text('description'),
      isVariable: isTruthy(definition.get('variable')),
      isFeature: isTruthy(definition.get('_feature')),
    };
  });
}
