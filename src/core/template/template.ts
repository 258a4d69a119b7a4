import type { Finding } from '../findings/finding';
import type { TemplateRole } from '../intake/input-file';
import { asList, asObject, asText, valueAt, type JsonObject } from '../json/value';
import { deriveBaseInvoice, hasSection } from './base-invoice';
import { checkMetadataDef } from './check-metadata-def';
import { checkInvoiceSchema } from './check-schema';
import { checkConfig, configOf, type Config } from './config';
import { BASIC_FIELDS, SAMPLE_FIELDS, type Field } from './field';
import { ATTRIBUTE_LISTS } from './keys';
import { attributeField, metadataFields, schemaAttributes, sectionFields } from './read-fields';
import { ShapeChecker } from './shape-checker';
import type { TemplateFile } from './template-file';

export type TemplateFiles = Partial<Record<TemplateRole, TemplateFile>>;

/** Whatever part of a dataset template the user has, with the gaps filled in. */
export interface Template {
  files: TemplateFiles;
  base: JsonObject;
  /** The mapping keys of the base invoice's values that the user has changed. */
  editedKeys: string[];
  config: Config;
  hasCustom: boolean;
  hasSample: boolean;
  /** By mapping key, in the order of RDE's form. */
  fields: Map<string, Field>;
  findings: Finding[];
}

/** Problems of the base invoice that no row can cure. Its values are checked as part of each tile. */
function checkBaseShape(invoice: TemplateFile, schema?: TemplateFile): Finding[] {
  const root = new ShapeChecker(invoice);
  if (!root.require('object')) return root.findings;
  root.at('basic').require('object');
  const allowed = ['datasetId', 'basic', ...asList(valueAt(schema?.value, 'required'))];
  for (const section of root.children()) {
    if (schema && section.exists && !allowed.includes(section.name))
      section.report('base-extra-section', { section: section.name });
  }
  for (const name of ['custom', 'sample']) {
    if (root.at(name).value === null && allowed.includes(name))
      root.at(name).report('base-section-missing', { section: name });
    else root.at(name).allow('object');
  }
  for (const list of ATTRIBUTE_LISTS.map((name) => root.at('sample', name))) {
    if (list.allow('array')) for (const entry of list.children()) entry.require('object');
  }
  return root.findings;
}

function sampleFields({ schema, invoice }: TemplateFiles): Field[] {
  const required = asList(valueAt(schema?.value, 'properties', 'sample', 'required')).map(
    (name) => `sample/${asText(name) ?? ''}`,
  );
  const inBase = ATTRIBUTE_LISTS.flatMap((list) =>
    asList(valueAt(invoice?.value, 'sample', list)).map((entry) => ({
      list,
      classId: asText(valueAt(entry, 'classId')),
      termId: asText(valueAt(entry, 'termId')) ?? '',
    })),
  );
  const declared = schemaAttributes(schema?.value).map(attributeField);
  const undeclared = inBase.map(attributeField).filter(({ key }) => !declared.some((field) => field.key === key));
  return [
    ...SAMPLE_FIELDS.map((field) => ({ ...field, required: required.includes(field.key) })),
    ...declared,
    ...undeclared,
  ];
}

export function buildTemplate(files: TemplateFiles): Template {
  const { schema, invoice, metadataDef, config } = files;
  const hasSample = hasSection(schema?.value, 'sample');
  const fields = [
    ...BASIC_FIELDS,
    ...sectionFields(schema?.value, 'custom'),
    ...(hasSample ? sampleFields(files) : []),
    ...metadataFields(metadataDef?.value),
  ];
  return {
    files,
    base: asObject(invoice?.value) ?? deriveBaseInvoice(schema?.value),
    editedKeys: [],
    config: configOf(config?.value),
    hasCustom: hasSection(schema?.value, 'custom'),
    hasSample,
    fields: new Map(fields.map((field) => [field.key, field])),
    findings: [
      ...[schema, invoice, metadataDef, config].flatMap((file) => file?.findings ?? []),
      ...(schema ? checkInvoiceSchema(schema) : []),
      ...(invoice ? checkBaseShape(invoice, schema) : []),
      ...(metadataDef ? checkMetadataDef(metadataDef) : []),
      ...(config ? checkConfig(config) : []),
    ],
  };
}
