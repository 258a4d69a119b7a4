import { groupBy } from '../../text/group-by';
import { cellText, originalText, type Row } from '../table';

export interface Matching {
  /** The slots that both tables have. */
  slots: number[];
  /** Those of the data name and the files. */
  identitySlots: number[];
}

export const asRead = (row: Row): string[] => row.original ?? row.cells;

/** A running number says nothing of which row it is, since rows are renumbered. */
const isCounter = (text: string): boolean => /^\d{1,6}$/.test(text);

/** For each text that just one of `rows` has, that row. */
function onlyHolders(rows: Row[], textsOf: (row: Row) => string[]): Map<string, Row | undefined> {
  const holders = new Map<string, Row | undefined>();
  for (const row of rows)
    for (const text of new Set(textsOf(row))) holders.set(text, holders.has(text) ? undefined : row);
  return holders;
}

/** Pairs the rows of a newer copy with ours, by what they hold and never by where they are. */
export class RowMatcher {
  /** Our row for each of theirs. */
  readonly partners = new Map<Row, Row>();
  private readonly taken = new Set<Row>();

  constructor(
    private readonly theirs: Row[],
    private readonly matching: Matching,
  ) {}

  private get open(): Row[] {
    return this.theirs.filter((row) => !this.partners.has(row));
  }

  /** Pairs rows that are equal in every shared column. Rows that repeat pair in their order. */
  pairEqual(ours: Row[], cellsOf: (row: Row) => string[]): void {
    const { open } = this;
    if (open.length === 0) return;
    const keyOf = (cells: string[]): string => this.matching.slots.map((slot) => cells[slot] ?? '').join('\0');
    const free = ours.filter((row) => !this.taken.has(row)).reverse();
    const byCells = groupBy(free, (row) => keyOf(cellsOf(row)));
    for (const row of open) this.pair(row, byCells.get(keyOf(row.cells))?.pop());
  }

  /** Pairs changed rows that share a value which no other row has, the most alike first. */
  pairChanged(ours: Row[]): void {
    const { open } = this;
    if (open.length === 0 || ours.every((row) => this.taken.has(row))) return;
    const candidates: { row: Row; own: Row; score: number }[] = [];
    for (const slot of this.matching.slots) {
      const isIdentity = this.matching.identitySlots.includes(slot);
      const ourHolders = onlyHolders(ours, (row) => [originalText(row, slot), cellText(row, slot)]);
      const theirHolders = onlyHolders(this.theirs, (row) => [cellText(row, slot)]);
      for (const row of open) {
        const text = cellText(row, slot);
        const isTelling = text !== '' && theirHolders.get(text) === row && (isIdentity || !isCounter(text));
        const own = isTelling ? ourHolders.get(text) : undefined;
        const score = own && !this.taken.has(own) ? this.likeness(row, own, isIdentity) : 0;
        if (own && score > 0) candidates.push({ row, own, score });
      }
    }
    for (const { row, own } of candidates.sort((a, b) => b.score - a.score)) this.pair(row, own);
  }

  /** Pairs rows whose file was only renamed, where no other row has a file with its contents. */
  pairByContents(ours: Row[], contentsOf: (row: Row) => string | undefined): void {
    const { open } = this;
    if (open.length === 0 || ours.every((row) => this.taken.has(row))) return;
    const textsOf = (row: Row): string[] => [contentsOf(row) ?? ''];
    const ourHolders = onlyHolders(ours, textsOf);
    const theirHolders = onlyHolders(this.theirs, textsOf);
    for (const row of open) {
      const contents = contentsOf(row);
      if (contents !== undefined && theirHolders.get(contents) === row) this.pair(row, ourHolders.get(contents));
    }
  }

  private pair(row: Row, own: Row | undefined): void {
    if (!own || this.taken.has(own) || this.partners.has(row)) return;
    this.partners.set(row, own);
    this.taken.add(own);
  }

  /** 0 for rows that are not to be paired. A shared name or file outweighs all other cells. */
  private likeness(row: Row, own: Row, sharesIdentity: boolean): number {
    const { slots, identitySlots } = this.matching;
    const filled = slots.filter((slot) => cellText(row, slot) !== '' || originalText(own, slot) !== '');
    const equal = filled.filter((slot) => [originalText(own, slot), cellText(own, slot)].includes(cellText(row, slot)));
    if (sharesIdentity)
      return slots.length * equal.filter((slot) => identitySlots.includes(slot)).length + equal.length;
    // Another name or file makes it another measurement, however alike the rest is.
    const isOther = identitySlots.some(
      (slot) => originalText(own, slot) !== '' && filled.includes(slot) && !equal.includes(slot),
    );
    return !isOther && equal.length * 2 >= filled.length ? equal.length : 0;
  }
}
