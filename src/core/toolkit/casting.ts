import { JsonNumber } from '../json/value';
import { type Field, isDateFormat } from '../template/field';
import { isBlank, withoutControlCharacters } from '../text/blank';
import { tidy } from '../text/similar';
import { isMissingValueWord } from './missing-values';

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
export function plainNumber(literal: string): JsonNumber | undefined {
  const short = JsonNumber.ofShortDecimal(literal);
  if (short) return short;
  const isFinite =
    PLAIN.test(literal) && ((literal.length < 300 && !/e/i.test(literal)) || Number.isFinite(Number(literal)));
  return isFinite ? JsonNumber.parse(literal) : undefined;
}

function cast(literal: string, text: string, { type }: Field): JsonNumber | undefined {
  return text.includes('\ufeff') || (type === 'integer' && /[.eE]/.test(literal)) ? undefined : plainNumber(literal);
}

/** The toolkit's cast for `meta/`, which takes the leading number and drops the rest. */
export function leadingNumber(text: string, field: Field): JsonNumber | undefined {
  return cast(/^[+-]?\d*\.?\d*([eE][+-]?\d+)?/.exec(text.trim())?.[0] ?? '', text, field);
}

/** The toolkit's cast for `custom/`: Python's `int` and `float`, on the whole text. */
export function wholeNumber(text: string, field: Field): JsonNumber | undefined {
  const narrow = text.trim().replace(/[０-９]/g, tidy);
  return cast(narrow.replace(/(?<=\d)_(?=\d)/g, ''), text, field);
}

/** Whether the text is read back from a cell as it is. */
export const fitsInCell = (text: string): boolean =>
  !isBlank(text) && !isMissingValueWord(text) && withoutControlCharacters(text) === text;

/**
 * Whether a search of the whole schema for this field's name ends at another object, so that its cells are not cast.
 * `earlier` are the fields before it.
 */
export function isMistakenForOther({ key, type, format }: Field, earlier: Field[]): boolean {
  const name = key.slice('custom/'.length);
  const isShadowed =
    ['properties', 'label'].includes(name) ||
    (['options', 'placeholder'].includes(name) && earlier.some(({ hasOptions }) => hasOptions));
  return name === 'custom' || (isShadowed && (type !== 'string' || format !== undefined));
}

/** The toolkit hands every formatted text to its date parser, and has no cast for a list. */
export function isUnsupported({ key, type, format }: Field): boolean {
  if (type === 'string') return format !== undefined && !isDateFormat(format);
  return key.startsWith('meta/') && !['integer', 'number', 'boolean'].includes(type);
}
