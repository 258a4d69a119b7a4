const SHORT_DECIMAL = /^[1-9]\d*(\.\d*[1-9])?$/;
const [ZERO, POINT] = [0x30, 0x2e];
/** Few enough that the digits make an exact double, and that Python spells the number with no exponent. */
const LONGEST_SHORT_DECIMAL = 15;

/** A number that keeps Python's distinction between `25` and `25.0`, and every digit of a long integer. */
export class JsonNumber {
  private constructor(
    readonly text: string,
    readonly value: number,
  ) {}

  /** From digits that are spelt as Python would, like `25` or `3.14`. Most cells are, and a browser is slow to parse or print a double. */
  static ofShortDecimal(literal: string): JsonNumber | undefined {
    if (literal.length > LONGEST_SHORT_DECIMAL || !SHORT_DECIMAL.test(literal)) return undefined;
    let digits = 0;
    let scale = 0;
    for (let at = 0; at < literal.length; at++) {
      const code = literal.charCodeAt(at);
      if (code === POINT) scale = 1;
      else {
        digits = digits * 10 + (code - ZERO);
        scale *= 10;
      }
    }
    return new JsonNumber(literal, digits / (scale || 1));
  }

  /** From plain ASCII such as `-007`, `.5` or `1e3`. */
  static parse(literal: string): JsonNumber {
    const short = JsonNumber.ofShortDecimal(literal);
    if (short) return short;
    const value = Number(literal);
    if (/[.eE]/.test(literal)) return new JsonNumber(pythonFloat(value), value);
    return new JsonNumber(Number.isSafeInteger(value) ? String(value) : BigInt(literal).toString(), value);
  }
}

/** Objects are Maps: they keep the order of keys like "10", and `__proto__` is a key like any other. */
export type JsonObject = Map<string, Json>;
export type Json = null | boolean | string | JsonNumber | Json[] | JsonObject;
export type JsonPath = (string | number)[];

/** Python's `repr` of a float. */
export function pythonFloat(value: number): string {
  if (Object.is(value, -0)) return '-0.0';
  const size = Math.abs(value);
  if (size >= 1e16 || (size > 0 && size < 1e-4)) return value.toExponential().replace(/(?<=e[+-])\d$/, '0$&');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** Python's `str` of a scalar; lists and objects are given as one line of JSON. */
export function pythonText(value: Json): string {
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  return displayText(value);
}

export function displayText(value: Json): string {
  if (value instanceof JsonNumber) return value.text;
  return typeof value === 'string' ? value : writeJson(value).replace(/,\n */g, ', ').replace(/\n */g, '');
}

/** Python's truth value. */
export function isTruthy(value: Json | undefined): boolean {
  if (value instanceof JsonNumber) return value.value !== 0;
  if (value instanceof Map) return value.size > 0;
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

/** Whether it says nothing. RDE shows null, empty text and an empty list alike. */
export const isNothing = (value: Json | undefined): boolean =>
  value === undefined || value === null || value === '' || (Array.isArray(value) && value.length === 0);

export const asObject = (value: Json | undefined): JsonObject | undefined => (value instanceof Map ? value : undefined);
export const asList = (value: Json | undefined): Json[] => (Array.isArray(value) ? value : []);
export const asText = (value: Json | undefined): string | undefined => (typeof value === 'string' ? value : undefined);

export function valueAt(root: Json | undefined, ...path: JsonPath): Json | undefined {
  let value = root;
  for (const step of path) value = Array.isArray(value) ? value[Number(step)] : asObject(value)?.get(String(step));
  return value;
}

/** The object under `key`, made if it is not there. */
export function objectAt(parent: JsonObject, key: string): JsonObject {
  const child = asObject(parent.get(key)) ?? new Map<string, Json>();
  parent.set(key, child);
  return child;
}

export const jsonObject = (entries: Record<string, Json>): JsonObject => new Map(Object.entries(entries));

export function cloneObject(source: JsonObject): JsonObject {
  const copy: JsonObject = new Map();
  source.forEach((value, key) => copy.set(key, clone(value)));
  return copy;
}

function clone(value: Json): Json {
  if (value instanceof Map) return cloneObject(value);
  return Array.isArray(value) ? value.map(clone) : value;
}

/** An object made from this inherits nothing, `__proto__` included, and is faster than one with no prototype. */
const NO_MEMBERS = Object.create(null) as object;

/** Ordinary values for ajv. Nulls are left out, as RDE leaves them out before it validates. */
export function toPlain(value: Json): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (value instanceof JsonNumber) return value.value;
  if (Array.isArray(value)) return value.filter((item) => item !== null).map(toPlain);
  const plain = Object.create(NO_MEMBERS) as Record<string, unknown>;
  value.forEach((item, key) => {
    if (item !== null) plain[key] = toPlain(item);
  });
  return plain;
}

/** Most text needs no escape, and `JSON.stringify` is slow to find that out. */
const quoted = (text: string): string =>
  /[^ !#-[\]-\ud7ff\ue000-\uffff]/.test(text) ? JSON.stringify(text) : `"${text}"`;

/** The same text as Python's `json.dumps(value, indent=4, ensure_ascii=False)`. */
export function writeJson(value: Json, indent = '\n'): string {
  if (typeof value === 'string') return quoted(value);
  if (value === null || typeof value === 'boolean') return String(value);
  if (value instanceof JsonNumber) return value.text;
  const inner = `${indent}    `;
  let body = '';
  if (Array.isArray(value)) {
    for (const item of value) body += (body && ',') + inner + writeJson(item, inner);
    return body ? `[${body}${indent}]` : '[]';
  }
  value.forEach((item, key) => {
    body += `${body && ','}${inner}${quoted(key)}: ${writeJson(item, inner)}`;
  });
  return body ? `{${body}${indent}}` : '{}';
}

/** What `JSON.parse` gave, as Json. */
export function fromPlain(value: unknown): Json {
  if (typeof value === 'number') return JsonNumber.parse(String(value));
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (Array.isArray(value)) return value.map(fromPlain);
  if (typeof value !== 'object' || value === null) return null;
  const object: JsonObject = new Map();
  for (const name in value) object.set(name, fromPlain((value as Record<string, unknown>)[name]));
  return object;
}

/** Of a type that a JSON schema names. */
export const isNumericType = (type: string | undefined): boolean => type === 'number' || type === 'integer';
