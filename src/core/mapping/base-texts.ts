import { parseJson } from '../json/document';
import { cloneObject, type JsonObject, objectAt, writeJson } from '../json/value';
import type { BaseTexts } from '../table/edit';
import type { Field } from '../template/field';
import { targetOf } from '../template/keys';
import type { Template } from '../template/template';
import { fieldText, valuesByKey } from './invoice-values';
import { cellReader } from './read-cell';
import { setAttribute } from './sample';

function setField(invoice: JsonObject, field: Field, text: string): void {
  const target = targetOf(field.key);
  // RDE's form is no table: `NA` in a text box is just text.
  const isPlainText = field.type === 'string' && !field.format;
  const value = (isPlainText && text !== '' ? text : cellReader(field)(text).value) ?? null;
  if (target.kind === 'attribute') setAttribute(objectAt(invoice, 'sample'), target, value);
  else if (field.key === 'sample/names') objectAt(invoice, 'sample').set('names', value === null ? [] : [value]);
  else if ('name' in target)
    objectAt(invoice, target.kind).set(target.name, value ?? (field.key === 'basic/dateSubmitted' ? '' : null));
}

/** The template with the user's text typed over its base invoice. */
export function withBaseTexts(template: Template, texts: BaseTexts = []): Template {
  const before = valuesByKey(template.base);
  const base = cloneObject(template.base);
  const editedKeys: string[] = [];
  for (const [key, text] of texts) {
    const field = template.fields.get(key);
    if (!field || text === fieldText(key, before.get(key))) continue;
    setField(base, field, text);
    editedKeys.push(key);
  }
  if (editedKeys.length === 0) return template;
  // Findings then point into the invoice as it would be downloaded.
  const { invoice } = template.files;
  const text = writeJson(base);
  const edited = invoice && { ...invoice, ...parseJson(text, invoice.name), text };
  return { ...template, base, editedKeys, files: { ...template.files, invoice: edited } };
}
