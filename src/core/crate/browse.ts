// What the page gets to see of a crate.
import { type Entity, type Graph, idsIn, listOf, valueText } from './graph';

const MOST_LISTED = 200;

export type EntityName = Pick<Entity, 'at' | 'id' | 'types' | 'schema'>;

export interface EntityView extends EntityName {
  /** A value that links to entities has their places. One `@id` can be several, each in its own context. */
  properties: { name: string; values: { text: string; targets: EntityName[] }[]; more: number }[];
  linkedFrom: (EntityName & { property: string })[];
}

const nameOf = ({ at, id, types, schema }: Entity): EntityName => ({ at, id, types, schema });

export function findEntities({ entities }: Graph, query: string): { found: EntityName[]; count: number } {
  const wanted = query.toLowerCase();
  const matches = entities.filter(({ id, types, schema = '' }) =>
    `${id} ${schema}.${types.join()}`.toLowerCase().includes(wanted),
  );
  return { found: matches.slice(0, MOST_LISTED).map(nameOf), count: matches.length };
}

export function entityView(graph: Graph, at: number): EntityView | undefined {
  const entity = graph.entities[at];
  if (!entity) return undefined;
  const linkedFrom: EntityView['linkedFrom'] = [];
  for (const other of graph.entities) {
    for (const [property, value] of linkedFrom.length < MOST_LISTED ? Object.entries(other.properties) : []) {
      if (idsIn(value).includes(entity.id)) linkedFrom.push({ ...nameOf(other), property });
    }
  }
  const properties = Object.entries(entity.properties).map(([name, value]) => ({
    name,
    values: listOf(value)
      .slice(0, MOST_LISTED)
      .map((item) => ({ text: valueText(item), targets: idsIn(item).flatMap((id) => graph.withId(id).map(nameOf)) })),
    more: Math.max(0, listOf(value).length - MOST_LISTED),
  }));
  return { ...nameOf(entity), properties, linkedFrom };
}
