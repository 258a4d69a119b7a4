import { toneBit, toneOf } from '../findings/finding';
import type { Cause, Ledger } from './ledger';

export interface Tally {
  count: number;
  firstIndex: number;
  /** The bit of its tone, or 0 where it does not hold for the template's toolkit. */
  mark: number;
}

export interface RowTallies {
  byCause: Map<Cause, Tally>;
  /** How many cells each quirk of an older release would touch. */
  cellsByQuirk: Map<string, number>;
  /** Per row: the tones of its own findings, as bits. */
  marks: Uint8Array;
  /** Per row: 1 where an error of its own, or one that it runs into, touches it. */
  hasError: Uint8Array;
}

const ERROR_BIT = toneBit('error');

/** Goes through the ledger once. Rows of one shape share their list of causes, which is then gone through once for all. */
export function tallyRows(ledger: Ledger, hiddenIds = new Set<string>()): RowTallies {
  const { length } = ledger.records;
  const tallies: RowTallies = {
    byCause: new Map(),
    cellsByQuirk: new Map(),
    marks: new Uint8Array(length),
    hasError: new Uint8Array(length),
  };
  const { byCause, cellsByQuirk, marks, hasError } = tallies;

  /** Gives the tones of the causes that are a row's own. */
  const add = (causes: Cause[], firstIndex: number, rows: number): number => {
    let tones = 0;
    causes.forEach((cause, at) => {
      const { example, isLive, isShared, olderQuirk } = cause;
      let tally = byCause.get(cause);
      if (!tally)
        byCause.set(
          cause,
          (tally = { count: 0, firstIndex, mark: isLive && !hiddenIds.has(cause.id) ? toneBit(toneOf(example)) : 0 }),
        );
      tally.count += rows;
      if (tally.mark === ERROR_BIT) hasError[firstIndex] = 1;
      if (!isShared) tones |= tally.mark;
      // A cell can have a finding for each part of a quirk's range, and counts once.
      const isNewCell =
        olderQuirk &&
        !isShared &&
        causes.findIndex((other) => other.olderQuirk === olderQuirk && other.example.column === example.column) === at;
      if (isNewCell) cellsByQuirk.set(olderQuirk, (cellsByQuirk.get(olderQuirk) ?? 0) + rows);
    });
    return tones;
  };

  const shapes = new Map<Cause[], { firstIndex: number; rows: number; tones: number }>();
  ledger.records.forEach((record, index) => {
    const own = ledger.causesOf(record);
    if (own.length > 0) marks[index] = add(own, index, 1);
    if (!record.shape) return;
    const causes = ledger.shapeCausesOf(record);
    const shape = shapes.get(causes);
    if (shape) shape.rows++;
    else shapes.set(causes, { firstIndex: index, rows: 1, tones: 0 });
  });
  for (const [causes, shape] of shapes) shape.tones = add(causes, shape.firstIndex, shape.rows);
  if ([...shapes.values()].some(({ tones }) => tones !== 0))
    ledger.records.forEach((record, index) => {
      marks[index] = (marks[index] ?? 0) | (shapes.get(ledger.shapeCausesOf(record))?.tones ?? 0);
    });
  return tallies;
}
