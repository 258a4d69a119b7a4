// Likeness, which can only make a row unsure.
import { type EntryIndex, shortest } from './entry-index';
import {
  evidenceOfFile,
  evidenceOfFiles,
  evidenceOfValues,
  hasSameValue,
  haveSameContents,
  isNamedAlike,
  isNameOf,
} from './evidence';
import { isPending, type KnownEntry } from './known-entry';
import type { KnownFile, Measurement } from './measurement';
import type { Past } from './past';

type OwnFileTest = (file: KnownFile) => boolean;

/** So many equal values make a row without files like an entry of another name. */
const FEWEST_TELLING_VALUES = 3;

/** Other contents mean another measurement, unless the file that differs may not be the measurement itself. */
function mayBeDespiteContents(row: Measurement, entry: KnownEntry, isOwnFile: OwnFileTest): boolean {
  if (!isNamedAlike(row, entry)) return false;
  const hasGainedFile = entry.files.every((other) => row.files.some((file) => haveSameContents(file, other)));
  if (hasGainedFile) return true;
  const ofOwnFiles = row.files.filter(isOwnFile).map((file) => evidenceOfFile(file, entry));
  const hasItsFileNames = row.files.every((file) => entry.files.some((other) => isNameOf(file, other)));
  if (hasItsFileNames && ofOwnFiles.includes('same')) return true;
  const [ofFirst = 'same'] = ofOwnFiles;
  return evidenceOfValues(row, entry) !== 'other' && (ofFirst === 'same' || ofFirst === 'named');
}

function resembles(row: Measurement, entry: KnownEntry, index: EntryIndex, isOwnFile: OwnFileTest): boolean {
  const isNamed = isNamedAlike(row, entry);
  const hasValues = (): boolean => evidenceOfValues(row, entry) !== 'other';
  switch (evidenceOfFiles(row, entry)) {
    case 'same':
      return true;
    case 'other':
      return mayBeDespiteContents(row, entry, isOwnFile);
    case 'named':
      return isNamed || hasValues() || row.files.some((file) => index.withFileName(file).length === 1);
    case 'unnamed':
      return isNamed && hasValues();
    case 'unlisted':
      return isNamed || (hasRareValues(row, index) && hasValues());
  }
}

function hasRareValues(row: Measurement, index: EntryIndex): boolean {
  const filled = [...row.values.values()].filter(Boolean).length;
  return row.files.length === 0 && filled >= FEWEST_TELLING_VALUES && index.withValues(row).length === 1;
}

function candidatesFor(row: Measurement, index: EntryIndex, isOwnFile: OwnFileTest): Set<KnownEntry> {
  const incomparable = index.incomparableWith(row);
  const [first] = row.files;
  const own = row.files.filter(isOwnFile);
  return new Set([
    ...own.flatMap((file) => index.withContentsOf(file)),
    ...(own.length > 0 ? [] : shortest(index.withName(row), index.withValues(row))),
    ...index.withContents(row),
    ...(incomparable.length > 0 ? shortest(index.withName(row), incomparable) : []),
    ...(first && incomparable.length > 0 ? shortest(index.withFileName(first), incomparable) : []),
    ...(hasRareValues(row, index) ? index.withValues(row) : []),
  ]);
}

function distance(row: Measurement, entry: KnownEntry): number {
  const values = [...row.values.keys()].filter((key) => !hasSameValue(row, key, entry));
  const files = row.files.filter((file) => evidenceOfFile(file, entry) !== 'same');
  return values.length + files.length + Number(!isNamedAlike(row, entry));
}

/** Of the open entries that the row may be, the one that differs least from it. */
export function mostAlike(
  row: Measurement,
  index: EntryIndex,
  isOwnFile: OwnFileTest,
  isOpen: (entry: KnownEntry) => boolean,
): KnownEntry | undefined {
  let best: { entry: KnownEntry; distance: number } | undefined;
  for (const entry of candidatesFor(row, index, isOwnFile)) {
    if (!isOpen(entry) || !resembles(row, entry, index, isOwnFile)) continue;
    const own = distance(row, entry);
    if (!best || own < best.distance) best = { entry, distance: own };
  }
  return best?.entry;
}

/** An entry that has all the row's files, though it is another row's. The row may share a plate's file, or lack this week's. */
export function withItsFiles(
  row: Measurement,
  past: Past,
  mayBe: (entry: KnownEntry) => boolean,
): KnownEntry | undefined {
  return [past.downloaded, past.uploaded]
    .flatMap(({ index }) => index.withContents(row))
    .find((entry) => mayBe(entry) && !isPending(entry) && evidenceOfFiles(row, entry) === 'same');
}
