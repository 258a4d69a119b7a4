// The entities that come from the details, as opposed to those of files and folders.
import { CRATE_FILE } from '../intake/crate-signs';
import { type CrateDetails, PROFILES } from './details';
import {
  definitionOf,
  entityTypes,
  fixedValue,
  formOf,
  hasEntries,
  LICENSES,
  planType,
  PROJECT_FORM,
  propertiesOf,
  schemaFor,
  typedId,
} from './forms';
import { contextOf, idIn, idsIn, type Properties, ROOT_ID, SPECIFICATION } from './graph';

const NO_LICENSE = 'No licence is stated. Ask the owner of the data before you reuse it.';

/** `subject` names the part of the form that an entity came from. */
export interface Described {
  subject: string;
  properties: Properties;
}

export const entryId = (number: number): string => `#dmp:${number}`;
export const entityIn = (schema: string, type: string, id: string, rest: Properties): Properties => ({
  '@id': id,
  '@type': type,
  '@context': contextOf(schema),
  ...rest,
});
const linkTo = (id: string): Properties => ({ '@id': id });

function planEntities({ profile, plan, entries }: CrateDetails): Described[] {
  const type = planType(profile);
  if (!type) return [];
  const own = hasEntries(profile) ? entries : [];
  const fixed = Object.entries(definitionOf(profile, type)).flatMap(([name, property]) =>
    fixedValue(property) ? [[name, fixedValue(property)] as const] : [],
  );
  const parts = hasEntries(profile) && { hasPart: own.map((_, at) => linkTo(entryId(at + 1))) };
  return [
    {
      subject: 'plan',
      properties: entityIn(profile, type, '', {
        ...Object.fromEntries(fixed),
        about: linkTo(ROOT_ID),
        ...propertiesOf(plan, formOf(profile, type)),
        ...parts,
      }),
    },
    ...own.map((entry, at) => ({
      subject: `entries ${at}`,
      properties: entityIn(profile, 'DMP', entryId(at + 1), {
        dataNumber: at + 1,
        ...propertiesOf(entry, formOf(profile, 'DMP')),
      }),
    })),
  ];
}

function contextEntities({ profile, entities }: CrateDetails): Described[] {
  return entities.flatMap((values, at) => {
    const type = values['@type'] ?? '';
    // A hosting institution is an organisation too, so one entity serves for both.
    if (
      type === 'Organization' &&
      entities.some(
        (other) =>
          other['@type'] === 'HostingInstitution' && typedId(other) !== '' && typedId(other) === typedId(values),
      )
    )
      return [];
    // What only another profile can use is kept in the details, and left out of the crate.
    if (!entityTypes(profile).includes(type) && PROFILES.some((other) => entityTypes(other).includes(type))) return [];
    return {
      subject: `entities ${at}`,
      properties: entityIn(
        schemaFor(profile, type),
        type,
        typedId(values),
        propertiesOf(values, formOf(profile, type)),
      ),
    };
  });
}

/** The descriptor and the root come first. `parts` are the `@id`s of the crate's files and folders. */
export function describeProject(
  details: CrateDetails,
  defaults: { name: string; description: string },
  parts: string[],
): Described[] {
  const project = propertiesOf(details.project, PROJECT_FORM);
  const own = [...planEntities(details), ...contextEntities(details)];
  const all = own.map(({ properties }) => properties);
  const used = [project, ...all].flatMap(({ license }) => idsIn(license));
  const licenses = [...LICENSES].filter(([id]) => used.includes(id) && !all.some((entity) => idIn(entity) === id));
  const author = all.filter((entity) => entity['@type'] === 'Person').map((person) => linkTo(idIn(person) ?? ''));
  const funder = all.find((entity) => entity['@type'] === 'DMPMetadata')?.funder;
  const root = {
    '@id': ROOT_ID,
    '@type': 'Dataset',
    ...defaults,
    license: NO_LICENSE,
    ...project,
    datePublished: new Date().toISOString().replace(/\.\d+/, ''),
    ...(author.length > 0 && { author }),
    ...(funder !== undefined && { funder }),
    hasPart: parts.map(linkTo),
  };
  return [
    {
      subject: 'project',
      properties: {
        '@id': CRATE_FILE,
        '@type': 'CreativeWork',
        conformsTo: linkTo(SPECIFICATION),
        about: linkTo(ROOT_ID),
      },
    },
    { subject: 'project', properties: root },
    ...own,
    ...licenses.map(([id, name]) => ({ subject: 'project', properties: entityIn('base', 'License', id, { name }) })),
  ];
}
