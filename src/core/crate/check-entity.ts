import {
  type Condition,
  type EntityDefinition,
  holds,
  type PropertyDefinition,
  type Reporter,
  type ValueType,
} from './definition';
import { FORMATS } from './formats';
import { type Entity, type Graph, idIn, isProperties, listOf, type Properties, propertyOf, valueText } from './graph';

/** Types that stand for another. */
const SUBTYPES = new Map([
  ['Organization', ['HostingInstitution']],
  ['DataEntity', ['File', 'Dataset']],
]);

function typeText(type: ValueType): string {
  if (type.kind === 'text') return 'string';
  if (type.kind === 'list') return 'array';
  return type.kind === 'union' ? type.of.map(typeText).join(' / ') : type.kind;
}

function fits(value: unknown, type: ValueType): boolean {
  switch (type.kind) {
    case 'text':
      return typeof value === 'string';
    case 'integer':
      return Number.isInteger(value);
    case 'number':
    case 'boolean':
      return typeof value === type.kind;
    case 'object':
      return isProperties(value);
    case 'link':
      return idIn(value) !== undefined;
    case 'list':
      return Array.isArray(value);
    case 'union':
      return type.of.some((each) => fits(value, each));
    case 'choice':
    case 'any':
      return true;
  }
}

export const canLinkTo = (wanted: string, type: string): boolean =>
  type === wanted || SUBTYPES.get(wanted)?.includes(type) === true;

function checkValue(property: string, value: unknown, type: ValueType, report: Reporter, graph: Graph): void {
  const id = idIn(value) ?? '';
  if (!fits(value, type)) report(property, 'crate-type', { value: valueText(value), type: typeText(type) });
  else if (type.kind === 'union') {
    const members = type.of.filter((member) => fits(value, member));
    const passes = (member: ValueType): boolean => {
      let faults = 0;
      checkValue(property, value, member, () => faults++, graph);
      return faults === 0;
    };
    if (members[0] && !members.some(passes)) checkValue(property, value, members[0], report, graph);
  } else if (type.kind === 'list') for (const item of listOf(value)) checkValue(property, item, type.of, report, graph);
  else if (type.kind === 'text' && type.format && !FORMATS[type.format](valueText(value)))
    report(property, 'crate-format', { value: valueText(value), format: type.format });
  else if (type.kind === 'choice' && (isProperties(value) || !type.choices.includes(valueText(value))))
    report(property, 'crate-value', { value: valueText(value), allowed: type.choices.join(', ') });
  else if (type.kind === 'link') {
    const targets = graph.withId(id);
    const isRight = (target: Entity): boolean =>
      type.to === 'RootDataEntity'
        ? target === graph.root
        : (type.to.endsWith('Entity') && !SUBTYPES.has(type.to)) ||
          target.types.some((each) => canLinkTo(type.to, each));
    if (targets.length === 0) report(property, 'crate-link-broken', { id });
    else if (!targets.some(isRight)) report(property, 'crate-link-type', { id, type: type.to });
  }
}

const conditionText = ({ property, is }: Condition): string =>
  is ? `${property} = ${is.join(' / ')}` : `${property} ≠ []`;

/** Whether the entity must have the property, as its other values stand. */
export function isRequired(
  name: string,
  { required, unless, isShared }: PropertyDefinition,
  properties: Properties,
  plan: Properties = {},
): boolean {
  if (!required || (unless && properties[unless] !== undefined) || (isShared && plan[name] !== undefined)) return false;
  return required === true || holds(required, properties);
}

/** Both of NII-DG's stages: each property by itself, and then the rules. */
export function checkEntity(entity: Entity, definition: EntityDefinition, report: Reporter, graph: Graph): void {
  const { properties } = entity;
  const plan = graph.siblings(entity, 'DMPMetadata')[0]?.properties;
  for (const name of Object.keys(properties)) {
    if (!name.startsWith('@') && !Object.hasOwn(definition.properties, name))
      report(name, 'crate-unexpected', { type: `${entity.schema ?? ''}.${entity.types.join()}` });
  }
  for (const [name, property] of Object.entries(definition.properties)) {
    const value = propertyOf(entity, name);
    const { required, onlyWhen, unless } = property;
    if (value !== undefined) {
      checkValue(name, value, property.type, report, graph);
      if (onlyWhen && !holds(onlyWhen, properties))
        report(name, 'crate-only-when', { condition: conditionText(onlyWhen) });
    } else if (isRequired(name, property, properties, plan)) {
      if (unless) report(name, 'crate-required-either', { other: unless });
      else if (typeof required === 'object')
        report(name, 'crate-required-when', { condition: conditionText(required) });
      else report(name, 'crate-required', {});
    }
  }
  for (const rule of definition.rules) rule(entity, report, graph);
}
