import { JsonNumber } from '../json/value';
import { type Field, isDateFormat } from '../template/field';
import { tidy } from '../text/similar';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
export function plainNumber(literal: string): JsonNumber | undefined {
  const isFinite =
    PLAIN.test(literal) && ((literal.length < 300 && !/e/i.test(literal)) || Number.isFinite(Number(literal)));
  return isFinite ? JsonNumber.parse(literal) : undefined;
}

/** In `custom/` the toolkit calls Python's `int` and `float`. In `meta/` it takes the leading number and drops the rest. */
export function toolkitNumber(text: string, field: Field): JsonNumber | undefined {
  const literal = field.key.startsWith('meta/')
    ? (/^[+-]?\d*\.?\d*([eE][+-]?\d+)?/.exec(text.trim())?.[0] ?? '')
    : text
        .trim()
        .replace(/[０-９]/g, tidy)
        .replace(/(?<=\d)_(?=\d)/g, '');
  return text.includes('\ufeff') || (field.type === 'integer' && /[.eE]/.test(literal))
    ? undefined
    : plainNumber(literal);
}

/** The toolkit hands every formatted text to its date parser, and has no cast for a list. */
export function isUnsupported({ key, type, format }: Field): boolean {
  if (type === 'string') return format !== undefined && !isDateFormat(format);
  return key.startsWith('meta/') && !['integer', 'number', 'boolean'].includes(type);
}
