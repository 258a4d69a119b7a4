// The headings of a log that has no mapping keys. Taking a measurement for a heading would lose it, so a second
// row counts only where its shape shows that it is one.
import { isBlank } from '../text/blank';
import { isKnownUnit } from '../text/units';
import type { Merge } from './merged-cells';
import { firstWide } from './sheet';
import { cellText, type Row } from './table';

const SEARCHED_ROWS = 20;
const IN_BRACKETS = /^[([（［](.*)[)\]）］]$/;
const NO_UNIT = /^([-–—ー]|units?|単位)$/i;
/** A number, a date, a file's name, or a name that ends in a number. */
const LIKE_DATA = /^[+-]?\.?\d|\.[a-z]\w{1,4}$|[-_]\d+$/i;

export interface PlainHeader {
  /** The index of its last row. */
  last: number;
  labels: string[];
}

const trimmed = (row: Row | undefined, width: number): string[] =>
  Array.from({ length: width }, (_, slot) => cellText(row, slot).trim());

const unitOf = (text: string): string => {
  const unit = IN_BRACKETS.exec(text)?.[1] ?? text;
  return NO_UNIT.test(unit) ? '' : unit;
};

function isUnitRow(cells: string[], below: string[][]): boolean {
  const isOverNumbers = (slot: number): boolean => below.some((row) => /^[+-]?\.?\d/.test(row[slot] ?? ''));
  const isUnit = (text: string, slot: number): boolean =>
    IN_BRACKETS.test(text) || (isOverNumbers(slot) && (isKnownUnit(text) || /^\D.*[/^²³%]/.test(text)));
  const filled = cells.flatMap((text, slot) => (unitOf(text) === '' ? [] : { text, slot }));
  return filled.length > 0 && filled.every(({ text, slot }) => isUnit(text, slot));
}

/** One heading of `upper` stands over several of `lower`, and another over none. */
function areGroupAndParts(upper: string[], lower: string[], isMerged: boolean): boolean {
  if (lower.some((text) => LIKE_DATA.test(text))) return false;
  const hasGroup = lower.some((text, slot) => text !== '' && upper[slot] === '' && Boolean(lower[slot - 1]));
  const hasTallHeading = upper.some((text, slot) => text !== '' && lower[slot] === '');
  const isSeveralGroups = upper.filter(Boolean).length > 1;
  return isSeveralGroups && hasGroup && (hasTallHeading || isMerged);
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
    const [upper, lower] = [start[top], start[top + 1]];
    if (!upper || !lower) return false;
    const spansBoth = merges.some((merge) => merge.top === top && merge.bottom > top);
    return (
      spansBoth ||
      areGroupAndParts(
        upper,
        lower,
        merges.some((merge) => merge.top === top),
      )
    );
  };
  const top = [widest - 1, widest].find(isPair);
  const names =
    top === undefined ? (rows[widest]?.cells ?? []) : joinedHeadings(start[top] ?? [], start[top + 1] ?? []);
  const last = top === undefined ? widest : top + 1;
  const units = start[last + 1] ?? [];
  if (!isUnitRow(units, start.slice(last + 2))) return { last, labels: names };
  const labels = units.map((text, slot) =>
    unitOf(text) ? `${names[slot] ?? ''} (${unitOf(text)})` : (names[slot] ?? ''),
  );
  return { last: last + 1, labels };
}
