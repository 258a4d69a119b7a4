// The evidence by which a row is an entry. Likeness is none: see resemble.ts.
import { groupBy } from '../text/group-by';
import { contentsKey, type EntryIndex, shortest } from './entry-index';
import {
  evidenceOfFiles,
  evidenceOfValues,
  hasLongerName,
  hasSameName,
  hasSameSample,
  hasSameValue,
  isNamedAlike,
} from './evidence';
import type { KnownEntry } from './known-entry';
import { type KnownFile, type Measurement, printOf } from './measurement';

interface Way {
  find: (row: Measurement, index: EntryIndex) => KnownEntry[];
  /** Something differs, so it identifies only where there is just one row and one entry that it could mean. */
  isPartial?: boolean;
  needsOwnFile?: boolean;
}

/** A list of a few entries is not worth narrowing further. */
const FEW = 4;

const narrowed = (list: KnownEntry[], others: () => KnownEntry[][]): KnownEntry[] =>
  list.length > FEW ? shortest(list, ...others()) : list;

const hasSameContents = (row: Measurement, entry: KnownEntry): boolean => evidenceOfFiles(row, entry) === 'same';
const hasSameValues = (row: Measurement, entry: KnownEntry): boolean => evidenceOfValues(row, entry) === 'same';

/** Another sample under other conditions may well share a file, and is no correction. */
function differsThroughout(row: Measurement, entry: KnownEntry): boolean {
  const conditions = [...row.values].filter(([key, text]) => text !== '' && !key.startsWith('sample/'));
  return !hasSameSample(row, entry) && conditions.some(([key]) => !hasSameValue(row, key, entry));
}

function withContentsAndName(row: Measurement, index: EntryIndex): KnownEntry[] {
  return narrowed(index.withContents(row), () => [index.withName(row)]).filter(
    (entry) => isNamedAlike(row, entry) && hasSameContents(row, entry) && !differsThroughout(row, entry),
  );
}

function withAllButContents(row: Measurement, index: EntryIndex): KnownEntry[] {
  const incomparable = index.incomparableWith(row);
  if (incomparable.length === 0 || row.files.some(({ isAmbiguous }) => isAmbiguous)) return [];
  const others = (): KnownEntry[][] => [incomparable, index.withFileNames(row), index.withValues(row)];
  return narrowed(index.withName(row), others).filter(
    (entry) =>
      !entry.isUnassigned && ['named', 'unlisted'].includes(evidenceOfFiles(row, entry)) && hasSameValues(row, entry),
  );
}

/** Surest first. */
const WAYS: Way[] = [
  // Its files' contents, its name and its values.
  {
    find: (row, index) =>
      narrowed(index.withContents(row), () => [index.withName(row), index.withValues(row)]).filter(
        (entry) => hasSameName(row, entry) && hasSameContents(row, entry) && hasSameValues(row, entry),
      ),
  },
  // Its contents and its name: a value was corrected afterwards.
  { find: withContentsAndName, isPartial: true },
  // Its contents and its values: the template renamed it. Another row may share a file, such as a well of a plate.
  {
    find: (row, index) => {
      const entries = index.withContents(row).filter((entry) => hasSameContents(row, entry));
      const fits = (entry: KnownEntry): boolean =>
        (entry.uploadedName ?? row.name) === row.name && evidenceOfValues(row, entry) !== 'other';
      return entries.every(fits) ? entries : [];
    },
    isPartial: true,
    needsOwnFile: true,
  },
  // With no contents to compare: its name, its files' names and its values.
  { find: (row, index) => withAllButContents(row, index).filter((entry) => hasSameName(row, entry)) },
  {
    find: (row, index) =>
      withAllButContents(row, index).filter(
        (entry) => hasLongerName(row, entry) && evidenceOfFiles(row, entry) === 'named',
      ),
  },
  // Its files are no longer at hand to derive paths and names from, and its cells are those that were uploaded.
  {
    find: (row, index) =>
      row.files.length > 0 && row.files.every(({ size, isAmbiguous }) => size === undefined && !isAmbiguous)
        ? index.withWritten(row)
        : [],
  },
];

export interface Identified {
  entries: Map<Measurement, KnownEntry>;
  /** Further entries that are just like a row's own. */
  spare: Map<Measurement, KnownEntry[]>;
  /** The rows that the evidence fits, though there are too few entries for all that it fits. */
  contested: Map<Measurement, KnownEntry>;
  /** The entries that are some row's, spare ones too. */
  taken: Set<KnownEntry>;
}

/** Gives a function that tells whether no other of `rows` has a file with these contents. */
export function ownFileTest(rows: Measurement[]): (file: KnownFile) => boolean {
  let users: Map<string, unknown[]> | undefined;
  const keyOf = (file: KnownFile): string => (file.crc === undefined ? file.name : contentsKey(file));
  return (file) => {
    users ??= groupBy(
      rows.flatMap(({ files }) => files),
      keyOf,
    );
    return users.get(keyOf(file))?.length === 1;
  };
}

/** What a retry leaves: RDE dates each entry, and gives each new sample an ID of its own. */
export function retryKey({ name, values, files }: KnownEntry): string {
  const own = Object.entries(values).filter(
    ([key, text]) => text !== undefined && key !== 'basic/dateSubmitted' && key !== 'sample/sampleId',
  );
  return JSON.stringify([name, files.map((file) => `${file.name} ${contentsKey(file)}`).sort(), own.sort()]);
}

const haveOneKey = <Item>(items: Item[], keyOf: (item: Item) => string): boolean =>
  items.length === 1 || new Set(items.map(keyOf)).size === 1;

/** Finds the entries of rows. It remembers which entries fit each row, since an edit leaves most rows as they were. */
export class Identifier {
  private readonly fitting = WAYS.map(() => new WeakMap<Measurement, KnownEntry[]>());

  constructor(readonly index: EntryIndex) {}

  /** Each entry serves one row. Which rows get one does not depend on the order of either. */
  identify(
    rows: Measurement[],
    isOwnFile: (file: KnownFile) => boolean,
    mayBe: (entry: KnownEntry) => boolean,
  ): Identified {
    const found: Identified = { entries: new Map(), spare: new Map(), contested: new Map(), taken: new Set() };
    const isOpen = (entry: KnownEntry): boolean => mayBe(entry) && !found.taken.has(entry);
    let open = this.index.all.length > 0 ? rows : [];

    WAYS.forEach((way, at) => {
      const entriesOf = (row: Measurement): KnownEntry[] => this.entriesFitting(row, way, at);
      const asking = way.needsOwnFile ? open.filter(({ files }) => files.some(isOwnFile)) : open;
      for (const [first, rivals] of groupBy(asking, (row) => entriesOf(row).find(isOpen))) {
        if (!first) continue;
        if (way.isPartial) givePartial(found, rivals, (row) => entriesOf(row).filter(mayBe));
        else giveExact(found, rivals, first, (row) => entriesOf(row).filter(isOpen));
      }
      open = open.filter((row) => !found.entries.has(row) && !found.contested.has(row));
    });
    return found;
  }

  private entriesFitting(row: Measurement, way: Way, at: number): KnownEntry[] {
    const known = this.fitting[at]?.get(row);
    if (known) return known;
    const entries = way.find(row, this.index);
    this.fitting[at]?.set(row, entries);
    return entries;
  }
}

type EntriesOf = (row: Measurement) => KnownEntry[];

function give(found: Identified, row: Measurement, entry: KnownEntry): void {
  found.entries.set(row, entry);
  found.taken.add(entry);
}

function giveSpare(found: Identified, row: Measurement, entries: KnownEntry[]): void {
  if (entries.length > 0) found.spare.set(row, entries);
  for (const entry of entries) found.taken.add(entry);
}

function givePartial(found: Identified, [row, ...rivals]: Measurement[], entriesOf: EntriesOf): void {
  if (!row || rivals.length > 0) return;
  const entries = entriesOf(row);
  const [entry, ...spare] = entries;
  if (!entry || entries.some((each) => found.taken.has(each)) || !haveOneKey(entries, retryKey)) return;
  give(found, row, entry);
  giveSpare(found, row, spare);
}

/** With too few entries, nothing tells which rows they are, unless the rows would all register the same. */
function giveExact(found: Identified, rivals: Measurement[], first: KnownEntry, openEntriesOf: EntriesOf): void {
  const isSettled = rivals.every((row) => openEntriesOf(row).length >= rivals.length) || haveOneKey(rivals, printOf);
  for (const row of rivals) {
    const [entry] = isSettled ? openEntriesOf(row) : [];
    if (entry) give(found, row, entry);
    else found.contested.set(row, first);
  }
  for (const row of isSettled ? rivals : []) giveSpare(found, row, openEntriesOf(row));
}
