// With no template to go by, a column's own values say what it holds.
import { finding } from '../findings/finding';
import { cellText, type Row } from '../table/table';
import { isBlank } from '../text/blank';
import { fold, tidy } from '../text/similar';
import { isMissingValueWord } from '../toolkit/missing-values';
import type { ColumnPlan } from './column-plan';
import { parseDay } from './parse-day';
import { withFinding } from './reading';

const SAMPLED_ROWS = 500;
const FEWEST_ALIKE = 3;
const SHARE_ALIKE = 0.75;

const isNumber = (text: string): boolean => /^[+-]?(\d[\d,]*\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(tidy(text));

/** Whether the text is a day, with or without a time after it. */
export function isDay(text: string): boolean {
  const day = fold(text).replace(/[ t]\d\d?:\d\d.*$/, '');
  return !isNumber(day) && parseDay(day).days.length > 0;
}

const KINDS = { number: isNumber, date: isDay };

/** The column with a reader that warns of a value unlike most of the others, if most are of one kind. */
export function watchingOutliers(column: ColumnPlan, rows: Row[]): ColumnPlan {
  const { slot, target, read } = column;
  if (!['none', 'custom', 'meta'].includes(target.kind)) return column;
  const isValue = (text: string): boolean => !isBlank(text) && !isMissingValueWord(text);
  const cells = rows
    .slice(0, SAMPLED_ROWS)
    .map((row) => cellText(row, slot))
    .filter(isValue);
  const enough = Math.max(FEWEST_ALIKE, cells.length * SHARE_ALIKE);
  const [kind, isOfKind] = Object.entries(KINDS).find(([, test]) => cells.filter(test).length >= enough) ?? [];
  if (!kind || !isOfKind) return column;
  return {
    ...column,
    read: (text) =>
      isValue(text) && !isOfKind(text)
        ? withFinding(read(text), finding('value-stands-out', { value: text, kind }))
        : read(text),
  };
}
