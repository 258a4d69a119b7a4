import type { AmbiguousReading } from '../findings/fix';
import { serialText } from '../table/workbook/cell-text';

interface Day {
  /** `YYYY-MM-DD`, with a time after it if it came from a serial number. */
  iso: string;
  reading?: AmbiguousReading;
}

export interface DayReadings {
  /** Empty where the text is no date. */
  days: Day[];
  /** `toolkit`: the toolkit reads it the same. `preflight`: clear, but it fails there. `guess`: only the user knows. */
  certainty: 'toolkit' | 'preflight' | 'guess';
}

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
/** The year before each era's first. */
const ERAS: Record<string, number> = { 令和: 2018, r: 2018, 平成: 1988, h: 1988, 昭和: 1925, s: 1925 };

type Part = string | number | undefined;

function day(year: Part, month: Part, date: Part, reading?: AmbiguousReading): Day[] {
  const y = Number(year);
  const m = Number(month);
  const d = Number(date);
  const moment = new Date(Date.UTC(y, m - 1, d));
  const exists = y >= 1000 && y <= 9999 && moment.getUTCMonth() === m - 1 && moment.getUTCDate() === d;
  return exists ? [{ iso: moment.toISOString().slice(0, 10), reading }] : [];
}

function eitherOrder(year: Part, first: Part, second: Part): Day[] {
  const monthFirst = day(year, first, second, 'monthFirst');
  return Number(first) === Number(second) ? monthFirst : [...monthFirst, ...day(year, second, first, 'dayFirst')];
}

const fullYear = (year: Part): number => Number(year) + (Number(year) < 70 ? 2000 : 1900);
const monthNumber = (name: Part): number =>
  MONTHS.findIndex((month) => [month, month.slice(0, 3), month === 'september' && 'sept'].includes(String(name))) + 1;
const thisYear = (): number => new Date().getFullYear();

function named(year: Part, month: Part, date: Part): DayReadings {
  if (String(year).length === 4) return { days: day(year, monthNumber(month), date), certainty: 'toolkit' };
  const years = year === undefined ? [thisYear()] : [fullYear(year)];
  return { days: years.flatMap((full) => day(full, monthNumber(month), date)), certainty: 'guess' };
}

const FORMS: [RegExp, (parts: Part[]) => DayReadings][] = [
  [/^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/, ([y, , m, d]) => ({ days: day(y, m, d), certainty: 'toolkit' })],
  [/^(\d{4})(\d\d)(\d\d)$/, ([y, m, d]) => ({ days: day(y, m, d), certainty: 'toolkit' })],
  [
    /^(\d{4}) ?[-/.年 ] ?(\d\d?) ?[-/.月 ] ?(\d\d?) ?[日.]?$/,
    ([y, m, d]) => ({ days: day(y, m, d), certainty: 'preflight' }),
  ],
  [
    /^(令和|平成|昭和|[rhs]) ?(\d\d?|元) ?[-/.年] ?(\d\d?) ?[-/.月] ?(\d\d?) ?日?$/,
    ([era, y, m, d]) => ({
      days: day((ERAS[String(era)] ?? 0) + (y === '元' ? 1 : Number(y)), m, d),
      certainty: 'preflight',
    }),
  ],
  [
    /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/,
    ([a, , b, y]) => {
      const days = eitherOrder(y, a, b);
      return { days, certainty: days.length > 1 ? 'guess' : 'toolkit' };
    },
  ],
  [
    /^(\d\d?)[-/.年](\d\d?)[-/.月](\d\d?)日?$/,
    ([a, b, c]) => {
      const yearFirst = String(a).length === 2 ? day(fullYear(a), b, c, 'yearFirst') : [];
      const yearLast = String(c).length === 2 ? eitherOrder(fullYear(c), a, b) : [];
      return { days: [...yearFirst, ...yearLast], certainty: 'guess' };
    },
  ],
  [/^(\d\d?)月(\d\d?)日$/, ([m, d]) => ({ days: day(thisYear(), m, d), certainty: 'guess' })],
  [/^(\d\d?)[-/](\d\d?)$/, ([a, b]) => ({ days: eitherOrder(thisYear(), a, b), certainty: 'guess' })],
  [/^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?(?:,? (\d{4}|\d\d))?$/, ([m, d, y]) => named(y, m, d)],
  [/^(\d\d?)(?:st|nd|rd|th)? ([a-z]{3,9})(?:[.,]? (\d{4}|\d\d))?$/, ([d, m, y]) => named(y, m, d)],
  [/^(\d\d?)([-/])([a-z]{3,9})(?:\2(\d{4}|\d\d))?$/, ([d, , m, y]) => named(y, m, d)],
  [/^(\d{4})([-/ ])([a-z]{3,9})\2(\d\d?)$/, ([y, , m, d]) => named(y, m, d)],
  [/^(\d\d)(\d\d)(\d\d)$/, ([y, m, d]) => ({ days: day(fullYear(y), m, d), certainty: 'guess' })],
  [
    /^(\d{5}(?:\.\d+)?)$/,
    ([serial]) => ({ days: [{ iso: serialText(Number(serial), false)?.replace(' ', 'T') ?? '' }], certainty: 'guess' }),
  ],
];

/** `text` is lower-case, plain-width, and holds neither a time nor a weekday. */
export function parseDay(text: string): DayReadings {
  for (const [form, read] of FORMS) {
    const match = form.exec(text);
    if (match) return read(match.slice(1));
  }
  return { days: [], certainty: 'guess' };
}
