import { isChemicalFormula } from '../text/chemical-formula';

const DAY_MS = 86_400_000;
const NUMBER = /^[+-]?(0|[1-9]\d*)(\.\d+)?$/;
const DAY = /^(\d{4})([-/])(\d\d?)\2(\d\d?)((?:[ T].*)?)$/;
/** The last number of a name, before any extension like `.dm3`. */
const NUMBERED = /^(.*?)(\d+)(\D*?(?:\.[a-z]\w*)?)$/is;

/** A cell as a number that can be counted on, and the way to write another like it. Cells of one `shape` make a series. */
interface Term {
  shape: string;
  value: number;
  write: (value: number) => string;
}

function dayTerm([, year, mark = '', month = '', day = '', time = '']: string[]): Term | undefined {
  const date = new Date(Date.UTC(Number(year), Number(month) - 1, Number(day)));
  if (date.getUTCMonth() + 1 !== Number(month)) return undefined;
  const width = mark === '-' || /^0/.test(month) || /^0/.test(day) ? 2 : Math.min(month.length, day.length);
  const write = (days: number): string => {
    const next = new Date(days * DAY_MS);
    const parts = [next.getUTCMonth() + 1, next.getUTCDate()].map((part) => String(part).padStart(width, '0'));
    return [next.getUTCFullYear(), ...parts].join(mark) + time;
  };
  return { shape: `day${time}`, value: date.getTime() / DAY_MS, write };
}

function termOf(text: string, decimals: number): Term | undefined {
  if (NUMBER.test(text))
    return { shape: 'number', value: Number(text), write: (value) => String(Number(value.toFixed(decimals))) };
  const day = DAY.exec(text);
  if (day) return dayTerm(day);
  const [, before, digits, after] = NUMBERED.exec(text) ?? [];
  if (digits === undefined || digits.length > 15) return undefined;
  const width = digits.startsWith('0') ? digits.length : 1;
  const write = (value: number): string =>
    `${before ?? ''}${String(Math.abs(Math.round(value))).padStart(width, '0')}${after ?? ''}`;
  return { shape: `name ${before ?? ''}\0${after ?? ''}`, value: Number(digits), write };
}

/**
 * Gives the text at any place of the series that `seeds` begin at place 0, as Excel's fill handle does. One plain number
 * or chemical formula is copied, and one date or numbered name counts up; `inverts` swaps the two. What is no even series repeats.
 */
export function seriesOf(seeds: string[], inverts = false): (place: number) => string {
  const repeat = (place: number): string => seeds.at(place % seeds.length) ?? '';
  const decimals = seeds.reduce(
    (most, text) => Math.max(most, Math.min(12, /\.(\d+)$/.exec(text)?.[1]?.length ?? 0)),
    0,
  );
  const terms = seeds.map((text) => termOf(text, decimals));
  const [first, second] = terms;
  if (!first || terms.some((term) => term?.shape !== first.shape)) return repeat;
  const copiesByDefault = !second && (first.shape === 'number' || isChemicalFormula(seeds[0] ?? ''));
  if (copiesByDefault !== inverts) return repeat;
  const step = second ? second.value - first.value : 1;
  const isEven = terms.every((term, at) => Math.abs((term?.value ?? NaN) - first.value - at * step) < 1e-9);
  return isEven ? (place) => first.write(first.value + place * step) : repeat;
}
