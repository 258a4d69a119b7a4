import type { Code, ParamsOf } from '../findings/catalogue';
import type { Format } from './formats';
import { type Entity, type Graph, listOf, type Properties } from './graph';

export type ValueType =
  | { kind: 'text'; format?: Format }
  | { kind: 'integer' | 'number' | 'boolean' | 'object' | 'any' }
  | { kind: 'choice'; choices: string[] }
  | { kind: 'link'; to: string }
  | { kind: 'list'; of: ValueType }
  | { kind: 'union'; of: ValueType[] };

/** Holds where `property` has one of the values in `is` or, without `is`, is there and not an empty list. */
export interface Condition {
  property: string;
  is?: string[];
}

export interface PropertyDefinition {
  type: ValueType;
  required?: true | Condition;
  /** Another property that can stand in for a required one. */
  unless?: string;
  /** The DMP's metadata can give it once for all entries. */
  isShared?: boolean;
  onlyWhen?: Condition;
}

export type Reporter = <C extends Code>(property: string, code: C, params: ParamsOf<C>) => void;

/** A check that takes more than one property, or more than one entity. */
export type Rule = (entity: Entity, report: Reporter, graph: Graph) => void;

export interface EntityDefinition {
  properties: Record<string, PropertyDefinition>;
  rules: Rule[];
}

/** By entity type. */
export type Schema = Record<string, EntityDefinition>;

export const TEXT: ValueType = { kind: 'text' };
export const INTEGER: ValueType = { kind: 'integer' };
export const BOOLEAN: ValueType = { kind: 'boolean' };
export const formatted = (format: Format): ValueType => ({ kind: 'text', format });
export const choice = (...choices: string[]): ValueType => ({ kind: 'choice', choices });
export const link = (to: string): ValueType => ({ kind: 'link', to });
export const many = (of: ValueType): ValueType => ({ kind: 'list', of });

export const must = (type: ValueType): PropertyDefinition => ({ type, required: true });
export const may = (type: ValueType): PropertyDefinition => ({ type });
export const when = (required: Condition, type: ValueType): PropertyDefinition => ({ type, required });
export const entityOf = (properties: EntityDefinition['properties'], ...rules: Rule[]): EntityDefinition => ({
  properties,
  rules,
});

export function holds({ property, is }: Condition, properties: Properties): boolean {
  return is ? is.some((value) => value === properties[property]) : listOf(properties[property]).length > 0;
}
