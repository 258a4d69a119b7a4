import { isBlank } from '../text/blank';
import { cellText, type Row } from './table';

const BINS = 16;
const MOST_VALUES = 7;
const RAREST_VALUES = 2;

export interface Distribution {
  blanks: number;
  /** For a column of many different numbers. `others` counts its cells that are no number. */
  histogram?: { min: number; max: number; bins: number[]; others: number };
  /** The commonest values and then the rarest, where slips tend to be. */
  values: [text: string, count: number][];
  distinct: number;
}

export function distributionOf(rows: Row[], slot: number, isNumeric: boolean): Distribution {
  const counts = new Map<string, number>();
  let blanks = 0;
  for (const row of rows) {
    const text = cellText(row, slot);
    if (isBlank(text)) blanks++;
    else counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const byCount = [...counts].sort((a, b) => b[1] - a[1]);
  const values = byCount.toSpliced(MOST_VALUES - RAREST_VALUES, Math.max(0, byCount.length - MOST_VALUES));
  const numbers = isNumeric
    ? byCount.flatMap(([text, count]) => (Number.isFinite(Number(text)) ? { value: Number(text), count } : []))
    : [];
  const min = numbers.reduce((least, { value }) => Math.min(least, value), Infinity);
  const max = numbers.reduce((most, { value }) => Math.max(most, value), -Infinity);
  if (numbers.length < 4 || min === max) return { blanks, values, distinct: counts.size };

  const bins = Array<number>(BINS).fill(0);
  let others = rows.length - blanks;
  for (const { value, count } of numbers) {
    const bin = Math.min(BINS - 1, Math.floor(((value - min) / (max - min)) * BINS));
    bins[bin] = (bins[bin] ?? 0) + count;
    others -= count;
  }
  return { blanks, values, distinct: counts.size, histogram: { min, max, bins, others } };
}
