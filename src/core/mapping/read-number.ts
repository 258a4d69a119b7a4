import { cellFixes, finding, type Finding } from '../findings/finding';
import { JsonNumber } from '../json/value';
import type { Field } from '../template/field';
import { plainDashes, tidy } from '../text/similar';
import { unitKey } from '../text/units';
import { leadingNumber, plainNumber, wholeNumber } from '../toolkit/casting';
import { withoutQuirk, withQuirk } from '../toolkit/quirks';
import { invalid, misspelling, type Reading } from './reading';

const SI_EXPONENTS: Record<string, number> = {
  T: 12,
  G: 9,
  M: 6,
  k: 3,
  h: 2,
  '': 0,
  c: -2,
  m: -3,
  μ: -6,
  u: -6,
  n: -9,
  p: -12,
};

/** The plain spellings that digits with separators can stand for: two for `1,500`, one for `2,5` and `1,234.5`. */
function plainDigits(digits: string): string[] {
  if (!/[, '’_]|\..*\./.test(digits)) return [digits];
  const grouped = /^[1-9]\d{0,2}([,. '’_])\d{3}(?:\1\d{3})*(?:(?!\1)[.,](\d+))?$/.exec(digits);
  const asGrouped = grouped && digits.replaceAll(grouped[1] ?? '', '').replace(',', '.');
  const asDecimalComma = /^\d+,\d+$/.test(digits) ? digits.replace(',', '.') : null;
  return [asGrouped, asDecimalComma].filter((reading) => reading !== null);
}

interface Written {
  readings: JsonNumber[];
  /** What follows the number. */
  rest: string;
}

function splitNumber(text: string): Written | undefined {
  // Superscripts are marked first, or `10³` would fold into `103`.
  const plain = plainDashes(tidy(text.replace(/(?<=\d)[⁻⁺]?[⁰¹²³⁴-⁹]+/g, '^$&')));
  const match = /^([+-]?) ?([.,]?\d(?:[\d.,'’_]| (?=\d{3}))*)(?:(?:[eE]| ?[x×*] ?10\^)([+-]?\d+))?(.*)$/s.exec(plain);
  if (!match) return undefined;
  const [, sign = '', digits = '', exponent, rest = ''] = match;
  const readings = plainDigits(digits).flatMap(
    (body) => plainNumber(`${sign}${body}${exponent === undefined ? '' : `e${exponent}`}`) ?? [],
  );
  return { readings, rest: rest.trim() };
}

function fitType(number: JsonNumber, field: Field): JsonNumber | undefined {
  if (field.type !== 'integer' || !/[.e]/.test(number.text)) return number;
  return Number.isSafeInteger(number.value) ? JsonNumber.parse(String(number.value)) : undefined;
}

/** `15 mV` in `kV`, where the two units differ by an SI prefix. */
function converted(number: JsonNumber, from: string, to: string): JsonNumber | undefined {
  for (const base of [to, to.slice(1)]) {
    if (!base || !from.endsWith(base) || /\d/.test(base)) continue;
    const [fromExponent, toExponent] = [from, to].map((unit) => SI_EXPONENTS[unit.slice(0, -base.length)]);
    if (typeof fromExponent !== 'number' || typeof toExponent !== 'number') continue;
    return plainNumber(String(Number((number.value * 10 ** (fromExponent - toExponent)).toPrecision(12))));
  }
  return undefined;
}

/** `newer` and `older` are what a toolkit makes of the text without and with `takesLeadingNumber`. */
function readingOfMeant(text: string, value: JsonNumber, newer?: JsonNumber, older?: JsonNumber): Reading {
  const problems = (registered?: JsonNumber): Finding[] =>
    registered?.text === value.text ? [] : [misspelling(text, value.text, registered?.text)];
  const findings =
    newer?.text === older?.text
      ? problems(newer)
      : [
          ...problems(newer).map((item) => withoutQuirk(item, 'takesLeadingNumber')),
          ...problems(older).map((item) => withQuirk(item, 'takesLeadingNumber')),
        ];
  if (findings.length === 0) return { value, text };
  return { value, text: newer?.text === value.text ? text : value.text, portableText: value.text, findings };
}

export function readNumber(text: string, field: Field): Reading {
  const plain = plainNumber(text);
  if (plain && fitType(plain, field) === plain) return { value: plain, text };

  const registered = field.key.startsWith('meta/') ? leadingNumber(text, field) : wholeNumber(text, field);
  const { readings = [], rest = '' } = splitNumber(text) ?? {};
  const fixesOf = (numbers: (JsonNumber | undefined)[]): ReturnType<typeof cellFixes> =>
    cellFixes(...numbers.map((number) => number && fitType(number, field)?.text));
  const [first] = readings;
  const hasOwnUnit = rest === '' || unitKey(rest) === unitKey(field.unit ?? '');
  if (hasOwnUnit && readings.length > 1) {
    const fixes = (['thousands', 'decimal'] as const).flatMap((reading, at) =>
      fixesOf([readings[at]]).fixes.map((fix) => ({ ...fix, reading })),
    );
    return invalid(text, finding('number-ambiguous', { value: text }, { fixes }));
  }

  const meant = first && hasOwnUnit ? fitType(first, field) : undefined;
  if (meant) return readingOfMeant(text, meant, registered, leadingNumber(text, field));

  const inOwnUnit =
    first && readings.length === 1 ? converted(first, unitKey(rest), unitKey(field.unit ?? '')) : undefined;
  // Dropping another unit, or the rest of a range, would change the value.
  const canDropRest = !field.unit && !/^[\d^/:~-]/.test(rest);
  const isOnlyWords = !/\d/.test(tidy(text));
  const leavingBlank = { fixes: [{ kind: 'setCell', text: '', drops: text } as const] };
  const numberFixes = canDropRest
    ? { fixes: fixesOf(readings).fixes.map((fix) => ({ ...fix, drops: rest })) }
    : fixesOf([inOwnUnit]);
  const fixes = isOnlyWords ? leavingBlank : numberFixes;
  const overflows = field.key.startsWith('meta/') && field.type === 'number' && /^\s*[+-]?\.?\d/.test(text);
  if (registered ?? overflows)
    return invalid(text, finding('number-cut', { value: text, registered: registered?.text ?? 'Infinity' }, fixes));
  return invalid(text, finding(field.type === 'integer' ? 'not-an-integer' : 'not-a-number', { value: text }, fixes));
}
