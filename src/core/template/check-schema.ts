import type { Finding } from '../findings/finding';
import type { JsonDocument } from '../json/document';
import { asList, asText, isTruthy, JsonNumber } from '../json/value';
import { BOUNDS, LENGTHS } from './field';
import { ATTRIBUTE_LISTS } from './keys';
import { isUsablePattern } from './python-pattern';
import { hasType, ShapeChecker } from './shape-checker';

const FIELD_TYPES = ['boolean', 'integer', 'number', 'string'];
const FORMATS = ['date', 'time', 'uri', 'uuid', 'markdown'];

function checkLimit(limit: ShapeChecker, type: string, suits: boolean): void {
  const { value, name: keyword } = limit;
  if (value === undefined) return;
  if (!(value instanceof JsonNumber)) limit.report('template-unusable', { keyword });
  else if (!suits && isTruthy(value)) limit.report('template-keyword', { keyword, type });
  else if (!Number.isInteger(value.value)) limit.report('template-fraction', { keyword, value: value.text });
}

function requireScalar(item: ShapeChecker, type: string): void {
  if (!FIELD_TYPES.some((scalar) => hasType(item.value, scalar))) item.report('template-type', { type });
}

function checkField(field: ShapeChecker): void {
  if (!field.require('object')) return;
  field.at('label').requireLabel();
  if (!field.at('type').requireOneOf(...FIELD_TYPES)) return;
  const type = asText(field.at('type').value) ?? '';
  field.at('description').allow('string');
  if (field.at('format').exists) field.at('format').requireOneOf(...FORMATS);
  if (field.at('default').exists) requireScalar(field.at('default'), type);
  for (const list of [field.at('enum'), field.at('examples')]) {
    if (list.allow('array')) for (const item of list.children()) requireScalar(item, type);
  }
  for (const keyword of BOUNDS) checkLimit(field.at(keyword), type, type === 'integer' || type === 'number');
  for (const keyword of LENGTHS) checkLimit(field.at(keyword), type, type === 'string');
  // The toolkit's model takes null for these, and its validator then trips over it.
  for (const keyword of ['const', 'enum', 'pattern']) {
    if (field.at(keyword).value === null) field.at(keyword).report('template-unusable', { keyword });
  }
  if (field.at('const').exists && !hasType(field.at('const').value, 'string'))
    field.at('const').report('template-const', {});
  const pattern = field.at('pattern');
  if (pattern.allow('string') && typeof pattern.value === 'string' && !isUsablePattern(pattern.value)) {
    pattern.report('template-pattern', { pattern: pattern.value });
  }
}

function requireNames(list: ShapeChecker, allowed: string[]): void {
  if (list.require('array')) for (const item of list.children()) item.requireOneOf(...allowed);
}

function checkSectionHead(section: ShapeChecker): boolean {
  if (!section.require('object')) return false;
  section.at('type').requireOneOf('object');
  section.at('label').requireLabel();
  return section.at('properties').require('object');
}

function checkFieldSection(section: ShapeChecker): void {
  if (!checkSectionHead(section)) return;
  if (section.at('required').require('array'))
    for (const name of section.at('required').children()) name.require('string');
  section.at('properties').children().forEach(checkField);
}

function checkAttributeList(list: ShapeChecker): void {
  if (list.value === undefined || !list.require('object')) return;
  list.at('type').requireOneOf('array');
  if (!list.at('items').require('array')) return;
  const ids = list.name === 'generalAttributes' ? ['termId'] : ['classId', 'termId'];
  for (const item of list.at('items').children()) {
    if (!item.require('object')) continue;
    item.at('type').requireOneOf('object');
    requireNames(item.at('required'), [...ids, 'value']);
    if (!item.at('properties').require('object')) continue;
    for (const id of ids)
      if (item.at('properties', id).require('object')) item.at('properties', id, 'const').require('string');
  }
}

function checkSampleSection(section: ShapeChecker): void {
  if (!checkSectionHead(section)) return;
  if (section.at('required').value !== undefined) requireNames(section.at('required'), ['names', 'sampleId']);
  for (const list of ATTRIBUTE_LISTS) checkAttributeList(section.at('properties', list));
}

export function checkInvoiceSchema(document: JsonDocument): Finding[] {
  const root = new ShapeChecker(document);
  if (!root.require('object') || !root.at('properties').require('object')) return root.findings;
  for (const keyword of ['$schema', '$id'])
    if (root.at(keyword).value !== undefined) root.at(keyword).require('string');
  root.at('description').allow('string');
  if (root.at('type').value !== undefined) root.at('type').requireOneOf('object');
  if (root.at('required').exists) requireNames(root.at('required'), ['custom', 'sample']);

  for (const [name, check] of [
    ['custom', checkFieldSection],
    ['sample', checkSampleSection],
  ] as const) {
    const section = root.at('properties', name);
    if (section.exists) check(section);
    const isRequired = asList(root.at('required').value).includes(name);
    if (section.exists !== isRequired)
      (isRequired ? root.at('required') : section).report('template-section', { section: name });
  }
  if (!root.at('properties', 'sample').exists) root.at('properties').report('template-no-sample', {});
  return root.findings;
}
