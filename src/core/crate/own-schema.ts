import { refuseAny } from '../findings/refusal';
import type { JsonDocument } from '../json/document';
import { asText, displayText } from '../json/value';
import { ShapeChecker } from '../template/shape-checker';
import {
  BOOLEAN,
  choice,
  entityOf,
  INTEGER,
  link,
  many,
  may,
  must,
  type PropertyDefinition,
  type Schema,
  TEXT,
  type ValueType,
} from './definition';

const NULL = choice('null');
const PLAIN_TYPES = new Map<string, ValueType>([
  ['str', TEXT],
  ['int', INTEGER],
  ['bool', BOOLEAN],
  ['float', { kind: 'number' }],
  ['Any', { kind: 'any' }],
  ['dict', { kind: 'object' }],
  ['list', many({ kind: 'any' })],
  ['None', NULL],
]);
const LONGEST_TYPE = 2000;

function splitArguments(text: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let part = '';
  for (const token of text.match(/"[^"]*"|'[^']*'|[^]/g) ?? []) {
    depth += Number(token === '[') - Number(token === ']');
    if (token === ',' && depth === 0) {
      parts.push(part);
      part = '';
    } else part += token;
  }
  return [...parts, part].map((each) => each.trim()).filter(Boolean);
}

/** A Python type annotation such as `List[Person]`, read as text and never run. */
function parseType(annotation: string): ValueType | undefined {
  const [, name, inner] = /^(\w+)(?:\[(.+)\])?$/s.exec(annotation.length > LONGEST_TYPE ? '' : annotation) ?? [];
  if (name === undefined) return undefined;
  if (inner === undefined) return PLAIN_TYPES.get(name) ?? link(name);
  const parts = splitArguments(inner);
  if (name === 'Literal')
    return choice(...parts.map((part) => (/^["']/.test(part) ? part.slice(1, -1) : part.toLowerCase())));
  const of = parts.flatMap((part) => parseType(part) ?? []);
  if (!of[0] || of.length < parts.length) return undefined;
  const byName: [string, ValueType][] = [
    ['list', many(of[0])],
    ['tuple', many({ kind: 'union', of })],
    ['dict', { kind: 'object' }],
    ['optional', { kind: 'union', of: [of[0], NULL] }],
    ['union', { kind: 'union', of }],
  ];
  return new Map(byName).get(name.toLowerCase());
}

function readProperty(property: ShapeChecker): [string, PropertyDefinition][] {
  const annotation = property.at('expected_type');
  if (!property.require('object') || !annotation.require('string')) return [];
  const type = parseType(asText(annotation.value)?.trim() ?? '');
  if (!type) annotation.report('crate-schema-type', { value: asText(annotation.value) ?? '' });
  // Any other wording is a condition in prose, which NII-DG does not enforce from the YAML either.
  return type
    ? [
        [
          property.name,
          /^(required\.?|true)$/i.test(displayText(property.at('required').value ?? '').trim())
            ? must(type)
            : may(type),
        ],
      ]
    : [];
}

/** A schema in NII-DG's YAML form. Throws a Refusal that places each mistake in it. */
export function readOwnSchema(document: JsonDocument): Schema {
  const root = new ShapeChecker(document);
  const types = (root.require('object') ? root.children() : []).flatMap((type) => {
    if (!type.require('object') || !type.at('props').require('object')) return [];
    return [[type.name, entityOf(Object.fromEntries(type.at('props').children().flatMap(readProperty)))] as const];
  });
  refuseAny(root.findings);
  return Object.fromEntries(types);
}
