import { parse as parseToml, TomlError } from 'smol-toml';
import { isMap, isNode, isScalar, parseDocument } from 'yaml';
import { finding, type SourcePlace } from '../findings/finding';
import { LIMITS } from '../findings/limits';
import { enforceLimit, Refusal } from '../findings/refusal';
import { type JsonDocument, pointerOf } from '../json/document';
import { asList, asObject, displayText, type Json, JsonNumber, type JsonPath, valueAt } from '../json/value';
import { placeAtOffset } from '../text/source-place';
import { yamlOddities } from './yaml-oddities';

function toJson(value: unknown, depth = 0): Json {
  enforceLimit('depth', depth);
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? JsonNumber.parse(String(value)) : String(value);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.map((item) => toJson(item, depth + 1));
  if (typeof value !== 'object' || value === null) return null;
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return new Map(entries.map(([key, item]) => [String(key), toJson(item, depth + 1)]));
}

function syntaxRefusal(message: string, source: SourcePlace): Refusal {
  return new Refusal(finding('config-syntax', { reason: message.split('\n', 1)[0] ?? '' }, { source }));
}

function documentOf(value: Json, text: string, file: string, offsetOf: (path: JsonPath) => number): JsonDocument {
  return {
    value,
    placeOf: (path) => ({ file, source: { ...placeAtOffset(text, offsetOf(path)), path: pointerOf(path) } }),
  };
}

/** YAML 1.1 with repeated keys allowed, as PyYAML reads it. */
export function parseYaml(text: string, file: string): JsonDocument {
  const document = parseDocument(text.replace(/\r(?!\n)/g, '\n'), {
    version: '1.1',
    uniqueKeys: false,
    prettyErrors: false,
  });
  const error = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (error?.code === 'RESOURCE_EXHAUSTION') enforceLimit('depth', Infinity);
  if (error) throw syntaxRefusal(error.message, placeAtOffset(text, error.pos[0]));
  let plain: unknown;
  try {
    plain = document.toJS({ mapAsMap: true, maxAliasCount: LIMITS.aliases });
  } catch (failure) {
    if (/alias count/i.test(String(failure))) enforceLimit('aliases', Infinity);
    throw failure;
  }
  const offsetOf = (path: JsonPath): number => {
    if (path.length === 0) return 0;
    const parent: unknown = path.length === 1 ? document.contents : document.getIn(path.slice(0, -1), true);
    const key: unknown =
      isMap(parent) && parent.items.findLast((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key;
    return isNode(key) && key.range ? key.range[0] : offsetOf(path.slice(0, -1));
  };
  const oddities = yamlOddities(text, document).map(({ offset, problem }) => ({
    file,
    source: placeAtOffset(text, offset),
    problem,
  }));
  return { ...documentOf(toJson(plain), text, file, offsetOf), oddities };
}

function tomlValue(text: string): Json {
  try {
    return toJson(parseToml(text));
  } catch (failure) {
    if (!(failure instanceof TomlError)) throw failure;
    const linesAbove = text.split('\n').slice(0, failure.line - 1);
    const lineStart = linesAbove.reduce((length, line) => length + line.length + 1, 0);
    throw syntaxRefusal(failure.message, placeAtOffset(text, lineStart + failure.column - 1));
  }
}

/** The `[tool.rdetoolkit]` table of a pyproject.toml. */
export function parsePyproject(text: string, file: string): JsonDocument {
  const settings = valueAt(tomlValue(text), 'tool', 'rdetoolkit') ?? null;
  // The parser keeps no positions, so each name of the path is searched for after the one before.
  const offsetOf = (path: JsonPath): number =>
    ['rdetoolkit', ...path].reduce<number>((from, step) => Math.max(from, text.indexOf(String(step), from)), 0);
  return documentOf(settings, text, file, offsetOf);
}

/** For Poetry a bare version is an exact one, `^` keeps the major version, and `~` the minor one. */
function poetrySpecifier(wanted: string): string {
  return wanted
    .replace(/^(?=\d)/, '==')
    .replace(/^\^((\d+)[\d.]*)/, '>=$1,==$2.*')
    .replace(/^~((\d+(?:\.\d+)?)[\d.]*)/, '>=$1,==$2.*');
}

/** A pyproject.toml's dependencies, as lines of a requirements.txt. */
export function pyprojectRequirements(text: string): string[] {
  const project = tomlValue(text);
  const standard = asList(valueAt(project, 'project', 'dependencies')).map(displayText);
  const poetry = [...(asObject(valueAt(project, 'tool', 'poetry', 'dependencies')) ?? [])].map(([name, wanted]) => {
    return name + poetrySpecifier(displayText(valueAt(wanted, 'version') ?? wanted));
  });
  return [...standard, ...poetry];
}
