// The headings of a log that has no mapping keys. Taking a measurement for a heading would lose it, so a second
// row counts only where its shape shows that it is one.
import { isBlank } from '../text/blank';
import { isKnownUnit } from '../text/units';
import type { Merge } from './merged-cells';
import { firstWide } from './sheet';
import { cellText, type Row } from './table';

const SEARCHED_ROWS = 20;
const IN_BRACKETS = /^[([（［](.*)[)\]）］]$/;
const NO_UNIT = /^([-–—ー]|n\/a|units?|単位)$/i;
/** A number, a date, a file's name, or a name that ends in a number. */
const LIKE_DATA = /^[+-]?[\d.,:/ -]*\d$|\.[a-z]\w{2,4}$|[-_]\d+$/i;

const LIKE_NUMBER = /^[+-]?[\d.,]*\d(e[+-]?\d+)?$/i;

/** `first` and `last` are indices of rows. */
export interface PlainHeader {
  first: number;

  last: number;
  labels: string[];
}

const trimmed = (row: Row | undefined, width: number): string[] =>
  Array.from({ length: width }, (_, slot) => cellText(row, slot).trim());

const unitOf = (text: string): string => {
  const unit = IN_BRACKETS.exec(text)?.[1] ?? text;
  return NO_UNIT.test(unit) ? '' : unit;
};

const isOverNumbers = (below: string[][], slot: number): boolean =>
  below.some((row) => LIKE_NUMBER.test(row[slot] ?? ''));

/** Each of its texts stands over numbers, and one of them can only be a unit. */
function isUnitRow(cells: string[], below: string[][]): boolean {
  const filled = cells.flatMap((text, slot) => (unitOf(text) === '' ? [] : { text, slot }));
  const isSure = ({ text, slot }: { text: string; slot: number }): boolean =>
    isOverNumbers(below, slot) &&
    (IN_BRACKETS.test(text) || isKnownUnit(text) || /^[a-zμ]+\d?\/[a-zμ]+[\d²³]?$/i.test(text));
  const fits = ({ text, slot }: { text: string; slot: number }): boolean =>
    !LIKE_DATA.test(unitOf(text)) && (IN_BRACKETS.test(text) || isOverNumbers(below, slot));
  return filled.some(isSure) && filled.every(fits);
}

/** A heading of `upper` also stands over the next column, which is no column of occasional remarks. */
function areGroupAndParts(upper: string[], lower: string[], below: string[][]): boolean {
  const isMostlyFilled = (slot: number): boolean => below.filter((row) => row[slot]).length * 2 > below.length;
  const hasGroup = lower.some(
    (text, slot) => text !== '' && upper[slot] === '' && Boolean(lower[slot - 1]) && isMostlyFilled(slot),
  );
  const namesNumbers = lower.some((text, slot) => text !== '' && isOverNumbers(below, slot));
  return upper.filter(Boolean).length > 1 && hasGroup && namesNumbers;
}

function joinedHeadings(upper: string[], lower: string[]): string[] {
  let group = '';
  return lower.map((part, slot) => {
    const own = upper[slot] ?? '';
    if (own !== '' || part === '') group = own;
    return [group, part].filter(Boolean).join(' ');
  });
}

export function plainHeader(rows: Row[], width: number, merges: Merge[]): PlainHeader {
  const start = rows.slice(0, SEARCHED_ROWS).map((row) => trimmed(row, width));
  const widest = firstWide(
    rows.slice(0, SEARCHED_ROWS).map(({ cells }) => cells.filter((cell) => !isBlank(cell)).length),
  );
  const isPair = (top: number): boolean => {
    const upper = start[top];
    const lower = start[top + 1];
    if (!upper || !lower || lower.some((text) => LIKE_DATA.test(text))) return false;
    const below = start.slice(top + 2);
    const spansBoth = merges.some(
      (merge) => merge.top === top && merge.bottom === top + 1 && below.some((row) => row[merge.left]),
    );
    return spansBoth || areGroupAndParts(upper, lower, below);
  };
  const top = [widest - 1, widest].find(isPair);
  const names =
    top === undefined ? (rows[widest]?.cells ?? []) : joinedHeadings(start[top] ?? [], start[top + 1] ?? []);
  const last = top === undefined ? widest : top + 1;
  const units = start[last + 1] ?? [];
  if (!isUnitRow(units, start.slice(last + 2))) return { first: top ?? widest, last, labels: names };
  const labels = units.map((text, slot) =>
    unitOf(text) ? `${names[slot] ?? ''} (${unitOf(text)})` : (names[slot] ?? ''),
  );
  return { first: top ?? widest, last: last + 1, labels };
}
