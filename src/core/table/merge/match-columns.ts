import { fold } from '../../text/similar';
import { withoutUnit } from '../../text/units';
import { freeSlot, relabelled } from '../edit-builders';
import { anyHasKey, type Column, headingOf, isColumnEdited, type Table } from '../table';

export interface ColumnMatch {
  /** The merged table's. */
  columns: Column[];
  /** The newer copy's columns, each with the slot that it has in the merged table. */
  read: { column: Column; slot: number }[];
  added: string[];
  gone: string[];
}

/** Ways to recognise a column of the newer copy, surest first. Our own upload file has the keys that were given here. */
function partnersOf(ours: Table, theirs: Column[]): Map<Column, Column> {
  const asRead = ours.origin.columns ?? ours.columns;
  const isMapped = ({ slot, label }: Column): boolean =>
    ours.columns.some((column) => column.slot === slot && ![label, ''].includes(column.key));
  const tests: [Column[], (own: Column, other: Column) => boolean][] = [
    [asRead, (own, other) => own.key === other.key && own.label === other.label],
    [asRead, (own, other) => own.key !== '' && own.key === other.key],
    [ours.columns, (own, other) => own.key !== '' && own.key === other.key && own.label === other.label],
    [ours.columns, (own, other) => own.label !== '' && own.label === other.label],
    [ours.columns, (own, other) => own.key !== '' && own.key === other.key],
    [asRead, (own, other) => own.label !== '' && fold(own.label) === fold(other.label)],
    [asRead, (own, other) => own.label !== '' && withoutUnit(own.label) === withoutUnit(other.label)],
    // A mapped column that has only been given another heading.
    [
      asRead,
      (own, other) =>
        own.key === '' && other.key === '' && isMapped(own) && asRead.indexOf(own) === theirs.indexOf(other),
    ],
  ];
  const partners = new Map<Column, Column>();
  const taken = new Set<number>();
  for (const [candidates, isSame] of tests) {
    for (const other of theirs.filter((column) => !partners.has(column))) {
      const own = candidates.find((column) => !taken.has(column.slot) && isSame(column, other));
      if (own) partners.set(other, own);
      if (own) taken.add(own.slot);
    }
  }
  return partners;
}

/** Keeps the user's keys, names, order, and added and deleted columns. */
export function matchColumns(ours: Table, theirs: Table): ColumnMatch {
  const asRead = ours.origin.columns ?? ours.columns;
  const partners = partnersOf(ours, theirs.columns);
  let free = Math.max(freeSlot(ours), ...asRead.map(({ slot }) => slot + 1));
  const read = theirs.columns.map((column) => ({ column, slot: partners.get(column)?.slot ?? free++ }));

  const isGone = ({ slot }: Column): boolean =>
    asRead.some((column) => column.slot === slot) &&
    !read.some((each) => each.slot === slot) &&
    !isColumnEdited(ours, slot);
  const updated = (own: Column): Column => {
    const before = asRead.find(({ slot }) => slot === own.slot);
    const now = read.find(({ slot }) => slot === own.slot)?.column;
    const takesKey = now && now.key !== '' && now.key !== own.key && before?.key === own.key;
    const rekeyed = takesKey ? { ...own, key: now.key } : own;
    // A file that was saved here has the names that were given here.
    const isRelabelled =
      before && now && now.label !== before.label && now.label !== own.label && now.key === before.key;
    return isRelabelled ? relabelled(rekeyed, before.label, now) : rekeyed;
  };
  const isMapped = anyHasKey(ours.columns);
  const added = read
    .filter(({ column }) => !partners.has(column))
    .map(({ column, slot }) => ({ ...column, slot, key: isMapped ? headingOf(column) : column.key }));

  const columns = [...ours.columns.filter((column) => !isGone(column)).map(updated), ...added];
  // The same list spares the check of every unchanged row.
  const isSame = columns.length === ours.columns.length && columns.every((column, at) => column === ours.columns[at]);
  const nameOf = ({ label, key }: Column): string => label || key;
  return {
    columns: isSame ? ours.columns : columns,
    read,
    added: added.map(nameOf),
    gone: ours.columns.filter(isGone).map(nameOf),
  };
}
