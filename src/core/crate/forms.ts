// Which properties the user fills in, and how what is typed becomes an entity's properties.
import { link, may, type PropertyDefinition, TEXT, type ValueType } from './definition';
import type { Profile, Values } from './details';
import { isIsoDate, momentOf } from './formats';
import type { Properties } from './graph';
import { SCHEMAS } from './schemas';

export type FormDefinition = Record<string, PropertyDefinition>;

export const LICENSES = new Map([
  ['https://creativecommons.org/licenses/by/4.0/', 'CC BY 4.0'],
  ['https://creativecommons.org/licenses/by-sa/4.0/', 'CC BY-SA 4.0'],
  ['https://creativecommons.org/licenses/by-nc/4.0/', 'CC BY-NC 4.0'],
  ['https://creativecommons.org/publicdomain/zero/1.0/', 'CC0 1.0'],
]);

export const PROJECT_FORM: FormDefinition = { name: may(TEXT), license: may(link('License')), description: may(TEXT) };

export const hasEntries = (profile: Profile): boolean => 'DMP' in SCHEMAS[profile];
export const planType = (profile: Profile): string | undefined =>
  ['DMPMetadata', 'GinMonitoring'].find((type) => type in SCHEMAS[profile]);

/** The profile's own definition of a type, or else the common one. */
export const schemaFor = (profile: Profile, type: string): Profile =>
  Object.hasOwn(SCHEMAS[profile], type) ? profile : 'base';

export function definitionOf(profile: Profile, type = ''): FormDefinition {
  const schema = SCHEMAS[schemaFor(profile, type)];
  return (Object.hasOwn(schema, type) && schema[type]?.properties) || {};
}

/** The one value that a property can have, if it has no other. */
export const fixedValue = ({ type }: PropertyDefinition): string | undefined =>
  type.kind === 'choice' && type.choices.length === 1 ? type.choices[0] : undefined;

/** A type's properties, without those that packaging fills in. */
export function formOf(profile: Profile, type = ''): FormDefinition {
  const derived = ['about', 'hasPart', 'dataNumber', ...(type === 'DMP' || type === 'ContactPoint' ? ['@id'] : [])];
  return Object.fromEntries(
    Object.entries(definitionOf(profile, type)).filter(
      ([name, property]) => !derived.includes(name) && !fixedValue(property),
    ),
  );
}

export function linkTarget(type: ValueType): string | undefined {
  return type.kind === 'link' ? type.to : type.kind === 'list' ? linkTarget(type.of) : undefined;
}

/** The types of entity that something in the profile can link to. */
export function entityTypes(profile: Profile): string[] {
  const forms = [formOf(profile, planType(profile)), formOf(profile, 'DMP')];
  const linked = forms.flatMap((form) => Object.values(form).flatMap(({ type }) => linkTarget(type) ?? []));
  return [...new Set(['Person', 'Organization', 'HostingInstitution', 'License', ...linked])];
}

/** The `@id` by which the details link to an entity. */
export function typedId(values: Values): string {
  const { email = '', telephone = '' } = values;
  if (values['@type'] !== 'ContactPoint') return values['@id']?.trim() ?? '';
  return email.trim() ? `#mailto:${email.trim()}` : telephone.trim() && `#callto:${telephone.trim()}`;
}

export const linesOf = (text = ''): string[] =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);

/** NII-DG's code refuses every valid ORCID under https. The http form names the same record, and passes. */
const packagedId = (id: string): string =>
  id.replace(/^(?:https:\/\/orcid\.org\/)?((\d{4}-){3}\d{3}[\dX])$/, 'http://orcid.org/$1');

function packagedValue(text: string, type: ValueType): unknown {
  if (type.kind === 'list') return linesOf(text).map((line) => packagedValue(line, type.of));
  if (type.kind === 'link') return { '@id': packagedId(text) };
  if (type.kind === 'boolean') return text === 'true' || (text === 'false' ? false : text);
  const format = type.kind === 'text' ? type.format : undefined;
  // NII-DG's code takes a date only with a time in UTC, to the second.
  if (format === 'isoDate' && isIsoDate(text)) return new Date(momentOf(text)).toISOString().replace(/\.\d+/, '');
  return format === 'personUrl' ? packagedId(text) : text;
}

export function propertiesOf(values: Values, form: FormDefinition): Properties {
  const filled = Object.entries(form).flatMap(([name, { type }]) => {
    const text = values[name]?.trim();
    return text ? [[name, packagedValue(text, type)] as const] : [];
  });
  return Object.fromEntries(filled);
}
