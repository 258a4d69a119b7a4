import { type Finding, finding } from '../../findings/finding';
import type { JsonDocument } from '../../json/document';
import { asList, asText } from '../../json/value';
import { ATTRIBUTE_LISTS } from '../../template/keys';
import { ShapeChecker } from '../../template/shape-checker';
import { withQuirk } from '../quirks';
import { checkField } from './check-field';

function requireNames(list: ShapeChecker, allowed: string[]): void {
  if (list.require('array')) for (const item of list.children()) item.requireOneOf(...allowed);
}

function checkSectionHead(section: ShapeChecker): boolean {
  if (!section.require('object')) return false;
  section.at('type').requireOneOf('object');
  section.at('label').requireLabel();
  return section.at('properties').require('object');
}

export function checkFieldSection(section: ShapeChecker): void {
  if (!checkSectionHead(section)) return;
  for (const name of section.at('required').require('array') ? section.at('required').children() : []) {
    const key = asText(name.value) ?? '';
    if (name.require('string') && section.at('properties', key).value === undefined)
      name.report('template-required-unknown', { name: key });
  }
  section.at('properties').children().forEach(checkField);
}

function checkAttributeList(list: ShapeChecker): void {
  if (list.value === undefined || !list.require('object')) return;
  list.at('type').requireOneOf('array');
  if (!list.at('items').require('array')) return;
  const ids = list.name === 'generalAttributes' ? ['termId'] : ['classId', 'termId'];
  const seen = new Set<string>();
  for (const item of list.at('items').children()) {
    if (!item.require('object')) continue;
    item.at('type').requireOneOf('object');
    requireNames(item.at('required'), [...ids, 'value']);
    if (!item.at('properties').require('object')) continue;
    for (const id of ids)
      if (item.at('properties', id).require('object')) item.at('properties', id, 'const').require('string');
    const name = ids.map((id) => asText(item.at('properties', id, 'const').value)).join('.');
    if (seen.has(name)) item.report('template-attribute-repeated', { name });
    seen.add(name);
  }
}

function checkSampleSection(section: ShapeChecker): void {
  if (!checkSectionHead(section)) return;
  if (section.at('required').value !== undefined) requireNames(section.at('required'), ['names', 'sampleId']);
  section.at('properties').lenient.reportMisspelt(ATTRIBUTE_LISTS);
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
  root.at('properties').lenient.reportMisspelt(['custom', 'sample']);
  if (root.at('properties', 'sample').exists) return root.findings;
  const noSample = finding('template-no-sample', {}, document.placeOf(['properties']));
  return [...root.findings, withQuirk(noSample, 'addsSampleSection')];
}
