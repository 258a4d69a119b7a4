import { type Finding, finding, listSome } from '../findings/finding';
import { CRATE_FILE } from '../intake/crate-signs';
import { checkEntity } from './check-entity';
import type { Reporter, Rule, Schema } from './definition';
import { FORMATS, isIsoDate } from './formats';
import {
  CRATE_CONTEXT,
  type Entity,
  type Graph,
  hasScheme,
  idIn,
  idsIn,
  isLocal,
  isProperties,
  listOf,
  plainId,
  ROOT_ID,
  textsOf,
  valueText,
} from './graph';
import { SCHEMAS } from './schemas';

export type Schemas = Map<string, Schema>;
export const BUILT_IN_SCHEMAS: Schemas = new Map(Object.entries(SCHEMAS));

export function reporterFor({ id, at }: Entity, findings: Finding[]): Reporter {
  return (property, code, params) => void findings.push(finding(code, params, { entity: id, entityAt: at, property }));
}

/** What RO-Crate 1.1 demands of the document as a whole. */
export function checkDocument({ document, descriptor, root }: Graph): Finding[] {
  const findings: Finding[] = [];
  const context = document['@context'];
  if (!textsOf(context).some((url) => /^https?:\/\/w3id\.org\/ro\/crate\/[^/]+\/context/.test(url))) {
    findings.push(
      finding('crate-value', { value: valueText(context ?? ''), allowed: CRATE_CONTEXT }, { property: '@context' }),
    );
  }
  if (!descriptor) findings.push(finding('crate-entity-missing', { type: CRATE_FILE }, { property: '@graph' }));
  if (!root) findings.push(finding('crate-entity-missing', { type: `Dataset ${ROOT_ID}` }, { property: '@graph' }));
  return findings;
}

function requireType({ types }: Entity, type: string, report: Reporter): void {
  if (!types.includes(type)) report('@type', 'crate-value', { value: types.join(', '), allowed: type });
}

const checkDescriptor: Rule = (descriptor, report) => {
  const { about, conformsTo } = descriptor.properties;
  requireType(descriptor, 'CreativeWork', report);
  if (idIn(about) === undefined) report('about', 'crate-required', {});
  if (conformsTo === undefined) report('conformsTo', 'crate-incomplete', {});
};

const checkRoot: Rule = (root, report) => {
  const { datePublished: date } = root.properties;
  requireType(root, 'Dataset', report);
  if (!root.id.endsWith('/') && !hasScheme(root.id))
    report('@id', 'crate-format', { value: root.id, format: 'folderPath' });
  if (date === undefined) report('datePublished', 'crate-required', {});
  else if (typeof date !== 'string' || !(isIsoDate(date) || /^\d{4}(-\d\d)?$/.test(date)))
    report('datePublished', 'crate-format', { value: valueText(date), format: 'isoDate' });
  // RO-Crate demands these too, but NII-DG writes and accepts crates without them.
  for (const name of ['name', 'description', 'license'])
    if (root.properties[name] === undefined) report(name, 'crate-incomplete', {});
};

/** In an ordinary entity a link to the web needs no entity, but one inside the crate does. */
const checkPlainEntity: Rule = ({ id: own, types, properties }, report, graph) => {
  if (types.includes('File') && !FORMATS.filePath(own))
    report('@id', 'crate-format', { value: own, format: 'filePath' });
  for (const [property, value] of Object.entries(properties)) {
    for (const item of property.startsWith('@') ? [] : listOf(value)) {
      const id = idIn(item);
      if (
        isProperties(item) &&
        !('@value' in item || '@list' in item) &&
        (id === undefined || Object.keys(item).length > 1)
      )
        report(property, 'crate-nested', {});
      else if (id !== undefined && !hasScheme(id) && graph.withId(id).length === 0)
        report(property, 'crate-link-broken', { id });
    }
  }
};

function partsOfRoot(graph: Graph): Set<string> {
  const parts = new Set(graph.root ? [plainId(graph.root.id)] : []);
  for (const id of parts)
    for (const { properties } of graph.withId(id))
      for (const part of idsIn(properties.hasPart)) parts.add(plainId(part));
  return parts;
}

/** Gives a function that checks one entity of the graph. */
export function entityChecker(graph: Graph, schemas: Schemas): (entity: Entity) => Finding[] {
  const parts = partsOfRoot(graph);
  return (entity) => {
    const { id, types, schema: name } = entity;
    const findings: Finding[] = [];
    const report = reporterFor(entity, findings);
    const schema = schemas.get(name ?? '');
    const type = types.find((each) => schema && Object.hasOwn(schema, each)) ?? '';
    const definition = schema?.[type];

    if (types.length === 0) report('@type', 'crate-required', {});
    if (id === '' && !definition) report('@id', 'crate-required', {});
    if (id !== '' && graph.withId(id).find((other) => other.schema === name) !== entity)
      report('@id', 'crate-duplicate', {});
    if (entity === graph.descriptor) checkDescriptor(entity, report, graph);
    if (entity === graph.root) checkRoot(entity, report, graph);
    const isData = isLocal(entity, 'File') || isLocal(entity, 'Dataset');
    if (isData && graph.root && !parts.has(plainId(id)) && !parts.has(plainId(id.replace(/#.*/s, ''))))
      report('@id', 'crate-unlinked', {});

    if (definition) checkEntity(entity, definition, report, graph);
    else if (schema && types.length > 0)
      report('@type', 'crate-value', { value: types.join(', '), allowed: listSome(Object.keys(schema), 10) });
    else checkPlainEntity(entity, report, graph);
    if (name !== undefined && !schema) report('@context', 'crate-schema-unknown', { name });
    return findings;
  };
}
