import type { TemplateRole } from '../files/input-file';
import { asList, asObject, asText, type JsonObject, valueAt } from '../json/value';
import { deriveBaseInvoice, type FormIds, hasSection } from './base-invoice';
import { type Config, configOf } from './config';
import { BASIC_FIELDS, type Field, SAMPLE_FIELDS } from './field';
import { ATTRIBUTE_LISTS } from './keys';
import { attributeField, metadataFields, schemaAttributes, sectionFields } from './read-fields';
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

export function buildTemplate(files: TemplateFiles, ids?: FormIds): Template {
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
    base: asObject(invoice?.value) ?? deriveBaseInvoice(schema?.value, ids),
    editedKeys: [],
    config: configOf(config?.value),
    hasCustom: hasSection(schema?.value, 'custom'),
    hasSample,
    fields: new Map(fields.map((field) => [field.key, field])),
  };
}
