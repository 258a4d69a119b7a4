import type { SavedUpload, UploadedRow } from '../intake/sources/saved-upload';
import { EntryIndex } from './entry-index';
import { type Identified, Identifier, ownFileTest } from './identify';
import { hasChecksums, type KnownEntry } from './known-entry';
import type { Measurement } from './measurement';

function measurementOf({ keys }: SavedUpload, { name, values, files, written }: UploadedRow): Measurement {
  return { name, files, written, values: new Map(keys.map((key, at) => [key, values[at] ?? ''])) };
}

function entryOfUpload(upload: SavedUpload, { name, values, files, written }: Measurement): KnownEntry {
  const filled = Object.fromEntries([...values].filter(([, text]) => text !== ''));
  return { name, uploadedName: name, values: filled, files, written, upload, sources: [upload.id] };
}

/** An entry learns from its row what the download does not show, such as the contents of files that it withholds. */
function learn(entry: KnownEntry, { name, upload, written, sources, files }: KnownEntry): void {
  Object.assign(entry, { uploadedName: name, upload, written, sources: [...entry.sources, ...sources] });
  if (!hasChecksums(entry) && files.some(({ size }) => size !== undefined)) entry.files = files;
  else entry.files = entry.files.map((file) => ({ ...file, path: files.find((own) => own.name === file.name)?.path }));
}

const entriesIn = ({ entries, spare, contested }: Identified): KnownEntry[] => [
  ...entries.values(),
  ...contested.values(),
  ...[...spare.values()].flat(),
];

/** Finds the rows of the uploads among the entries, oldest first, and gives the rows that are not there. */
export function settleUploads(entries: KnownEntry[], uploads: SavedUpload[]): KnownEntry[] {
  const identifier = new Identifier(new EntryIndex(entries));
  const rowsOfEntries = new Map<KnownEntry, KnownEntry>();
  const unsettled: KnownEntry[] = [];
  const fitting = new Set<KnownEntry>();
  const disputed = new Set<KnownEntry>();

  for (const upload of uploads.toSorted((a, b) => a.savedAt - b.savedAt)) {
    const rows = upload.rows.map((row) => measurementOf(upload, row));
    const isOwnFile = ownFileTest(rows);
    const isLater = (entry: KnownEntry): boolean => !entry.sources.some((id) => upload.downloads.includes(id));
    const found = identifier.identify(rows, isOwnFile, (entry) => isLater(entry) && !rowsOfEntries.has(entry));
    const lacking = rows.filter((row) => !found.entries.has(row));
    for (const [row, entry] of found.entries) rowsOfEntries.set(entry, entryOfUpload(upload, row));
    for (const row of lacking) unsettled.push(entryOfUpload(upload, row));
    for (const entry of entriesIn(found)) fitting.add(entry);
    if (upload.outcome !== 'wentThrough') continue;
    // More rows have gone up than there are entries like them, and without checksums nothing says whose those are.
    for (const row of lacking) {
      const alike = identifier.identify([row], isOwnFile, (entry) => isLater(entry) && !hasChecksums(entry));
      for (const entry of row.files.length > 0 ? entriesIn(alike) : []) disputed.add(entry);
    }
  }

  for (const entry of new Set([...fitting, ...disputed])) {
    const row = rowsOfEntries.get(entry);
    if (row && !disputed.has(entry)) learn(entry, row);
    else entry.isUnassigned = true;
    if (row && disputed.has(entry)) unsettled.push(row);
  }
  return unsettled;
}
