import type { Role } from '../files/input-file';
import type { Severity } from '../findings/catalogue';
import { causeId, type Finding, isError, isRepaired, severityOf, toneBit, toneOf } from '../findings/finding';
import { type BatchParts, checkBatch, missingRoles } from './check-batch';
import type { Cause } from './ledger';

/** Findings with one cause. A problem that belongs to no row is a group of one. */
export interface Group {
  id: string;
  count: number;
  /** Its first finding. */
  first: Finding;
  isPerRow: boolean;
}

export interface Summary {
  tiles: number;
  validTiles: number;
  counts: Record<Severity, number>;
  /** How many of the `upload` findings the upload files cure. */
  repaired: number;
  missing: Role[];
  /** Worst first, and within a severity from the top of the table down. */
  groups: Group[];
  /** Per row: the tones of its own findings, as bits. */
  marks: Uint8Array;
  /** Per row: its tile's number from 1, or 0 where it makes none. */
  tileNumbers: Uint32Array;
  /** Per row: 1 where it makes a tile that no error touches. */
  isValid: Uint8Array;
  hasNewSamples: boolean;
}

const ERROR_BIT = toneBit('error');
const bitOf = (item: Finding): number => toneBit(toneOf(item));

/** The row's findings with their file and row number. */
export function rowFindings({ table, ledger }: BatchParts, index: number): Finding[] {
  return table
    ? ledger.findingsAt(index).map((item) => ({ ...item, file: table.origin.name, row: table.firstRow + index }))
    : [];
}

export function summarise(parts: BatchParts): Summary {
  const { ledger, plan, table } = parts;
  const { length } = ledger.records;
  const [marks, isValid, tileNumbers] = [new Uint8Array(length), new Uint8Array(length), new Uint32Array(length)];
  const missing = missingRoles(parts);
  const general = checkBatch(parts, missing);
  const spoilsEveryTile = general.some(isError);

  const tallies = new Map<Cause, { count: number; firstIndex: number; mark: number }>();
  let [tiles, validTiles, hasNewSamples] = [0, 0, false];
  ledger.records.forEach((record, index) => {
    let [tones, hasError] = [0, spoilsEveryTile];
    for (const cause of ledger.causesOf(record)) {
      let tally = tallies.get(cause);
      if (!tally) tallies.set(cause, (tally = { count: 0, firstIndex: index, mark: bitOf(cause.example) }));
      tally.count++;
      hasError ||= tally.mark === ERROR_BIT;
      if (!cause.isShared) tones |= tally.mark;
    }
    marks[index] = tones;
    hasNewSamples ||= record.sample === 'new';
    if (record.skip) return;
    tileNumbers[index] = ++tiles;
    if (!hasError) [isValid[index], validTiles] = [1, validTiles + 1];
  });

  const shared = [...tallies.keys()].filter(({ isShared }) => isShared).map(({ example }) => example);
  const idle = plan.columns.flatMap(({ whenFilled, whenEmpty }) =>
    whenFilled && whenEmpty && !shared.includes(whenFilled) ? whenEmpty : [],
  );
  const single = [...general, ...[...shared, ...idle].map((item) => ({ file: table?.origin.name, ...item }))];
  const groups: Group[] = single.map((first, at) => ({ id: `${at} ${first.code}`, count: 1, first, isPerRow: false }));
  const firstRows = new Map<number, Finding[]>();
  for (const [{ id, isShared }, { count, firstIndex }] of tallies) {
    if (isShared) continue;
    if (!firstRows.has(firstIndex)) firstRows.set(firstIndex, rowFindings(parts, firstIndex));
    const first = firstRows.get(firstIndex)?.find((item) => causeId(item) === id);
    if (first) groups.push({ id, count, first, isPerRow: true });
  }
  groups.sort((a, b) => bitOf(a.first) - bitOf(b.first));

  const total = (counts: (item: Finding) => boolean): number =>
    groups.reduce((sum, { first, count }) => sum + (counts(first) ? count : 0), 0);
  const ofSeverity = (severity: Severity): number => total((item) => severityOf(item) === severity);
  const counts = {
    error: ofSeverity('error'),
    upload: ofSeverity('upload'),
    warning: ofSeverity('warning'),
    note: ofSeverity('note'),
  };
  return {
    tiles,
    validTiles,
    counts,
    repaired: total(isRepaired),
    missing,
    groups,
    marks,
    tileNumbers,
    isValid,
    hasNewSamples,
  };
}
