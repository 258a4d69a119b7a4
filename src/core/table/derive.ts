// Cells that follow from others are never stored. The page and the worker each derive them from the same draft.
import { isBlank } from '../text/blank';
import { numberIn, partsOf } from './name-parts';
import { cellText, type Row, type Table, trimCells } from './table';

export interface PartsDerivation {
  source: number;
  separators: string;
  isPath: boolean;
  /** Where each part goes, if anywhere. */
  targets: ({ slot: number; isNumeric: boolean } | undefined)[];
}

/** The draft's rules, worked out for its columns, the template and the data files. */
export interface Derivation {
  /** Equal only for derivations that give the same cells. */
  id: string;
  /** The slots of the file columns, and the paths that each folder or short name in them stands for. */
  paths?: { slots: number[]; meant: Map<string, string[]> };
  parts: PartsDerivation[];
  links?: { nameSlot: number; idSlot: number; idsByName: Map<string, string> };
}

class RowDraft {
  cells: string[];

  constructor(private readonly row: Row) {
    this.cells = row.cells;
  }

  textAt(slot: number): string {
    return this.cells[slot] ?? '';
  }

  /** The user has typed there just what the log has, in place of what would be derived. */
  isKept(slot: number): boolean {
    return this.row.marks?.kept?.[slot] === cellText(this.row, slot);
  }

  isOpen(slot: number): boolean {
    return isBlank(this.textAt(slot)) && !this.isKept(slot);
  }

  set(slot: number, derived: string): void {
    const mended = this.row.marks?.mended?.[slot];
    const text = mended?.from === derived ? mended.to : derived;
    if (this.cells === this.row.cells) this.cells = [...this.cells];
    while (this.cells.length < slot) this.cells.push('');
    this.cells[slot] = text;
  }
}

/** Where a cell stands for several files, the others go into the row's empty file cells. */
function completePaths(draft: RowDraft, { slots, meant }: NonNullable<Derivation['paths']>): void {
  const written = slots.map((slot) => ({ slot, paths: meant.get(draft.textAt(slot)) ?? [] }));
  for (const { slot, paths } of written) {
    if (paths.length === 0 || draft.isKept(slot)) continue;
    const places = [slot, ...slots.filter((other) => isBlank(draft.textAt(other)))];
    if (places.length < paths.length) continue;
    paths.forEach((path, at) => {
      const place = places[at] ?? slot;
      if (!draft.isKept(place)) draft.set(place, path);
    });
  }
}

function fillFromParts(draft: RowDraft, { source, separators, isPath, targets }: PartsDerivation): void {
  const parts = partsOf(draft.textAt(source), separators, isPath);
  targets.forEach((target, at) => {
    const part = parts[at];
    if (target && part && draft.isOpen(target.slot)) draft.set(target.slot, target.isNumeric ? numberIn(part) : part);
  });
}

function link(draft: RowDraft, { nameSlot, idSlot, idsByName }: NonNullable<Derivation['links']>): void {
  const id = idsByName.get(draft.textAt(nameSlot));
  if (id !== undefined && draft.isOpen(idSlot)) draft.set(idSlot, id);
}

/** The row with its derived cells, or the row itself where it has none. */
export function deriveRow(row: Row, { paths, parts, links }: Derivation): Row {
  const draft = new RowDraft(row);
  if (paths) completePaths(draft, paths);
  for (const rule of parts) fillFromParts(draft, rule);
  if (links) link(draft, links);
  if (draft.cells === row.cells) return row;
  return { ...row, cells: trimCells(draft.cells), original: row.original ?? row.cells, given: row };
}

/** Derives each row once, so that a row that no edit has touched keeps its identity. */
export class Deriver {
  private readonly rows = new WeakMap<Row, Row>();
  private last?: { given: Table; shown: Table };

  constructor(readonly derivation: Derivation) {}

  row(given: Row): Row {
    let row = this.rows.get(given);
    if (!row) this.rows.set(given, (row = deriveRow(given, this.derivation)));
    return row;
  }

  table(given: Table): Table {
    const { paths, parts, links } = this.derivation;
    if (!paths && !links && parts.length === 0) return given;
    if (this.last?.given !== given)
      this.last = { given, shown: { ...given, rows: given.rows.map((row) => this.row(row)) } };
    return this.last.shown;
  }
}
