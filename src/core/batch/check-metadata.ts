import { type Finding, finding } from '../findings/finding';
import type { JsonDocument } from '../json/document';
import { asText } from '../json/value';
import type { Field } from '../template/field';
import { hasType, ShapeChecker } from '../template/shape-checker';
import type { Template } from '../template/template';

const MOST_BYTES = 1024;
const ISO_DURATION = /^P(?=\d|T\d)(\d+[YMWD])*(T(?=\d)(\d+(\.\d+)?[HMS])+)?$/;
const ISO_DATE_TIME = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/i;
const utf8 = new TextEncoder();

export function checkMetadataText(value: string, field?: Field): Finding[] {
  const findings: Finding[] = [];
  const length = value.length * 3 > MOST_BYTES ? utf8.encode(value).length : 0;
  if (length > MOST_BYTES) findings.push(finding('too-many-bytes', { length, limit: MOST_BYTES }));
  if (field?.format === 'duration' && !ISO_DURATION.test(value))
    findings.push(finding('format-mismatch', { value, format: field.format }));
  return findings;
}

function checkAgainstDefinition(entry: ShapeChecker, { type, format, unit: defined = '', isVariable }: Field): void {
  const part = isVariable ? 'variable' : 'constant';
  if (entry.path[0] !== part) entry.report('metadata-misplaced', { name: entry.name, part });
  const value = entry.at('value');
  if (value.exists && !hasType(value.value, type)) value.report('template-type', { type });
  else if (format === 'date-time' && typeof value.value === 'string' && !ISO_DATE_TIME.test(value.value))
    value.report('template-type', { type: format });
  const unit = asText(entry.at('unit').value) ?? '';
  // A unit that starts with `$` names another key, whose value the structuring program fills in.
  if (unit !== defined && !defined.startsWith('$')) entry.at('unit').report('metadata-unit', { unit, defined });
}

/** A metadata.json, against its shape and the template's definitions. */
export function checkMetadataFile(document: JsonDocument, { fields, files }: Template): Finding[] {
  const root = new ShapeChecker(document);
  const checkEntry = (entry: ShapeChecker): void => {
    if (!entry.require('object')) return;
    const field = fields.get(`meta/${entry.name}`);
    const value = entry.at('value');
    if (value.value === undefined) value.report('template-missing', { name: 'value' });
    entry.at('unit').allow('string');
    for (const problem of typeof value.value === 'string' ? checkMetadataText(value.value, field) : []) {
      root.findings.push({
        ...problem,
        ...document.placeOf(value.path),
        isAdvisory: problem.code !== 'too-many-bytes',
      });
    }
    if (field) checkAgainstDefinition(entry.lenient, field);
    else if (files.metadataDef) entry.report('metadata-undeclared', { name: entry.name });
  };
  const checkSet = (set: ShapeChecker): void => {
    if (set.require('object')) set.children().forEach(checkEntry);
  };

  if (!root.require('object')) return root.findings;
  const misspelt = root.reportMisspelt(['constant', 'variable']);
  if (!misspelt.includes('constant')) checkSet(root.at('constant'));
  if (!misspelt.includes('variable') && root.at('variable').require('array'))
    root.at('variable').children().forEach(checkSet);
  return root.findings;
}
