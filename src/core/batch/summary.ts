import type { Role } from '../files/input-file';
import type { Severity } from '../findings/catalogue';
import {
  causeId,
  type Finding,
  isError,
  isRepaired,
  placed,
  type Repair,
  severityOf,
  toneBit,
  toneOf,
  warningId,
} from '../findings/finding';
import { isRowLeftOut } from '../table/table';
import { checkBatch, findingsForAuthor, missingRoles } from './check-batch';
import { checkConversionFor } from './check-conversion';
import type { Group } from './group';
import type { Ledger } from './ledger';
import { type Kind, olderGroups, type Reach, reachOf, repairsFor } from './other-releases';
import type { BatchParts } from './parts';
import { type RowTallies, type Tally, tallyRows } from './tally-rows';

export interface Summary {
  tiles: number;
  validTiles: number;
  counts: Record<Severity, number>;
  /** How many of the `upload` findings the upload files cure. */
  repaired: number;
  missing: Role[];
  /** Worst first, and within a severity from the top of the table down. */
  groups: Group[];
  forAuthor: Finding[];
  /** Per row: the tones of its own findings, as bits. */
  marks: Uint8Array;
  /** Per row: its tile's number from 1, or 0 where it makes none. */
  tileNumbers: Uint32Array;
  /** Per row: 1 where it makes a tile that no error touches. */
  isValid: Uint8Array;
  hasNewSamples: boolean;
  /** Rows are left out or cells derived, so that the user's own file is not what goes up. */
  isReworked: boolean;
  reach: Reach;
  repairs: Required<Repair>;
}

export const worstFirst = (groups: Group[]): Group[] =>
  groups.toSorted((a, b) => toneBit(toneOf(a.first)) - toneBit(toneOf(b.first)));

/** The row's findings on any release, with their file and row number. */
export function placedFindings({ table, ledger }: BatchParts, index: number): Finding[] {
  return table
    ? ledger.findingsAt(index).map((item) => placed(item, { file: table.origin.name, row: table.firstRow + index }))
    : [];
}

/** The row's findings for the template's toolkit. */
export const rowFindings = (parts: BatchParts, index: number): Finding[] =>
  placedFindings(parts, index).filter((item) => parts.ledger.holds(item));

/** The problems that rows share, and what is said of a column that no row has yet run into. */
function sharedFindings({ plan, table }: BatchParts, { byCause }: RowTallies): Finding[] {
  const shared = [...byCause.keys()].filter(({ isShared }) => isShared).map(({ example }) => example);
  const idle = plan.columns.flatMap(({ whenFilled, whenEmpty }) =>
    whenFilled && whenEmpty && !shared.includes(whenFilled) ? whenEmpty : [],
  );
  return [...shared, ...idle].map((item) => ({ file: table?.origin.name, ...item }));
}

function rowKinds(parts: BatchParts, { byCause }: RowTallies): (Required<Kind> & Tally)[] {
  const firstRows = new Map<number, Finding[]>();
  const own = [...byCause].filter(([{ isShared }]) => !isShared).sort(([, a], [, b]) => a.firstIndex - b.firstIndex);
  return own.map(([{ id, example }, tally]) => {
    const firstOf = (): Finding | undefined => {
      const findings = firstRows.get(tally.firstIndex) ?? placedFindings(parts, tally.firstIndex);
      firstRows.set(tally.firstIndex, findings);
      return findings.find((item) => causeId(item) === id);
    };
    return { ...tally, example, firstOf };
  });
}

export function countsOf(groups: Group[]): Pick<Summary, 'counts' | 'repaired'> {
  const total = (counts: (item: Finding) => boolean): number =>
    groups.reduce((sum, { first, count }) => sum + (counts(first) ? count : 0), 0);
  const of = (severity: Severity): number => total((item) => severityOf(item) === severity);
  return {
    counts: { error: of('error'), upload: of('upload'), warning: of('warning'), note: of('note') },
    repaired: total(isRepaired),
  };
}

function numberTiles(
  { records }: Ledger,
  isSpoilt: (index: number) => boolean,
): Pick<Summary, 'tiles' | 'validTiles' | 'tileNumbers' | 'isValid'> {
  const isValid = new Uint8Array(records.length);
  const tileNumbers = new Uint32Array(records.length);
  let tiles = 0;
  let validTiles = 0;
  records.forEach(({ skip }, index) => {
    if (skip) return;
    tileNumbers[index] = ++tiles;
    if (isSpoilt(index)) return;
    isValid[index] = 1;
    validTiles++;
  });
  return { tiles, validTiles, tileNumbers, isValid };
}

export function summarise(parts: BatchParts): Summary {
  const { ledger, versionFindings } = parts;
  const { toolkit } = parts.plan;
  const missing = missingRoles(parts);
  const forAuthor = findingsForAuthor(parts);
  const general = checkBatch(parts, missing, forAuthor);
  const tallies = tallyRows(ledger);
  const single = [...general, ...sharedFindings(parts, tallies)];
  const ofRows = rowKinds(parts, tallies);
  const kinds: Kind[] = [...single.map((example) => ({ example })), ...ofRows];
  const examples = kinds.map(({ example }) => example);

  const groups: Group[] = [...versionFindings, ...single.filter((item) => ledger.holds(item))].map((first, at) => ({
    id: `${at} ${first.code}`,
    count: 1,
    first,
    isPerRow: false,
  }));
  for (const { mark, count, firstOf } of ofRows) {
    const first = mark === 0 ? undefined : firstOf();
    if (first) groups.push({ id: causeId(first), count, first, isPerRow: true });
  }
  groups.push(
    ...olderGroups(kinds, tallies.cellsByQuirk, toolkit).filter(
      ({ first }) => !parts.acknowledged.includes(warningId(first) ?? ''),
    ),
  );
  for (const first of checkConversionFor(parts, groups))
    groups.push({ id: first.code, count: 1, first, isPerRow: false });

  const spoilsEveryTile = general.some((item) => isError(item) && toolkit.meets(item));
  return {
    ...numberTiles(ledger, (index) => spoilsEveryTile || tallies.hasError[index] === 1),
    ...countsOf(groups),
    missing,
    groups: worstFirst(groups),
    forAuthor: forAuthor.filter((item) => toolkit.meets(item)),
    marks: tallies.marks,
    hasNewSamples: ledger.records.some(({ sample }) => sample === 'new'),
    isReworked:
      ledger.records.some(isRowLeftOut) ||
      (parts.table !== parts.draft.table && Boolean(parts.table?.rows.some(({ given }) => given))),
    reach: reachOf(examples, toolkit, missing.length === 0),
    repairs: repairsFor(examples, toolkit),
  };
}
