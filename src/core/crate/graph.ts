import { CRATE_FILE } from '../intake/crate-signs';

export const SPECIFICATION = 'https://w3id.org/ro/crate/1.1';
export const CRATE_CONTEXT = `${SPECIFICATION}/context`;
export const ROOT_ID = './';

export type Properties = Record<string, unknown>;

export interface Entity {
  /** Its place in the graph. An `@id` can occur once for each context, so only this tells entities apart. */
  at: number;
  id: string;
  types: string[];
  /** The NII-DG schema that its `@context` selects. */
  schema?: string;
  properties: Properties;
}

export const contextOf = (schema: string): string =>
  `https://raw.githubusercontent.com/NII-DG/nii-dg/1.0.3/schema/context/${schema}.jsonld`;
export const isProperties = (value: unknown): value is Properties =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
export const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === undefined ? [] : [value];
export const textsOf = (value: unknown): string[] => listOf(value).filter((item) => typeof item === 'string');
export const hasScheme = (id: string): boolean => /^[a-z][a-z\d+.-]*:/i.test(id);
export const idIn = (value: unknown): string | undefined =>
  isProperties(value) && typeof value['@id'] === 'string' ? value['@id'] : undefined;
export const idsIn = (value: unknown): string[] => listOf(value).flatMap((item) => idIn(item) ?? []);
export const propertyOf = ({ properties }: Entity, name: string): unknown =>
  Object.hasOwn(properties, name) ? properties[name] : undefined;

/** Whether it is a file or a folder inside the crate. */
export const isLocal = ({ id, types }: Entity, type: 'File' | 'Dataset'): boolean =>
  types.includes(type) && id !== '' && !hasScheme(id) && !id.startsWith('#');

/** A short text for any value, which never looks deeper than one level. */
export function valueText(value: unknown): string {
  const scalar = (item: unknown): string =>
    idIn(item) ?? (typeof item === 'string' ? item : typeof item === 'object' && item ? '{…}' : JSON.stringify(item));
  return Array.isArray(value) ? `[${value.slice(0, 5).map(scalar).join(', ')}]` : scalar(value);
}

/** A path as an `@id`. Letters beyond ASCII stay as they are, as RO-Crate advises. */
export const idOfPath = (path: string): string =>
  path.replace(/[^\w\-./~!$&'()*+,;=@\u00a0-\uffff]|\s/g, encodeURIComponent);

export function pathOfId(id: string): string {
  const steps: string[] = [];
  for (const step of id.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  const path = steps.join('/');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** Equal for the spellings of one `@id`, like `./a b.txt` and `a%20b.txt`. */
export function plainId(id: string): string {
  if (hasScheme(id) || id.startsWith('#') || !/%|(^|\/)\.\.?(\/|$)/.test(id)) return id;
  const [, path = '', fragment = ''] = /^([^#]*)(.*)$/s.exec(id) ?? [];
  return (pathOfId(path).replaceAll('#', '%23') || ROOT_ID) + fragment;
}

/** A context is only ever read as a name. It is never fetched. */
function schemaOf(context: unknown): string | undefined {
  return textsOf(context)
    .flatMap((url) => /([^/]+)(?<!\/context)\.jsonld$/.exec(url.slice(-200))?.[1] ?? [])
    .at(-1);
}

/** A crate's entities, with the look-ups that its checks need. */
export class Graph {
  readonly entities: Entity[];
  readonly descriptor?: Entity;
  readonly root?: Entity;
  private readonly byId = new Map<string, Entity[]>();
  private readonly byKind = new Map<string, Entity[]>();

  constructor(readonly document: Properties) {
    this.entities = listOf(document['@graph']).map((item, at) => {
      const properties = isProperties(item) ? item : {};
      return {
        at,
        id: idIn(item) ?? '',
        types: textsOf(properties['@type']),
        schema: schemaOf(properties['@context']),
        properties,
      };
    });
    const file = (index: Map<string, Entity[]>, key: string, entity: Entity): unknown =>
      index.get(key)?.push(entity) ?? index.set(key, [entity]);
    for (const entity of this.entities) {
      file(this.byId, plainId(entity.id), entity);
      if (entity.schema) for (const type of entity.types) file(this.byKind, `${entity.schema} ${type}`, entity);
    }
    this.descriptor = this.withId(CRATE_FILE)[0] ?? this.withId(`${CRATE_FILE}ld`)[0];
    this.root = this.withId(idIn(this.descriptor?.properties.about) ?? ROOT_ID)[0];
  }

  withId(id: string): Entity[] {
    return this.byId.get(plainId(id)) ?? [];
  }

  /** The entities of a type in the same schema as `entity`. */
  siblings({ schema = '' }: Entity, type: string): Entity[] {
    return this.byKind.get(`${schema} ${type}`) ?? [];
  }
}
