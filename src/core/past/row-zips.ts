// Some programs unpack a row's ZIP, so that RDE has the files inside it and not the ZIP.
import { type ArchiveFile, readArchive } from '../archive/archive';
import { readStart } from '../archive/entry-reader';
import { baseName, extensionOf } from '../files/input-file';
import { ignoreBrokenFile } from '../findings/refusal';
import type { Plan } from '../mapping/plan';
import { knownFileOf } from './measurement';
import type { Past } from './past';

/** A ZIP inside another has to be unpacked into memory. */
const MOST_NESTED_BYTES = 500_000_000;

const listings = new WeakMap<ArchiveFile, ArchiveFile[]>();

async function listingOf(file: ArchiveFile): Promise<ArchiveFile[]> {
  if (file.packing && file.size > MOST_NESTED_BYTES) return [];
  const data = file.packing ? new Blob([(await readStart(file, file.size)).slice()]) : file.source.data;
  return (await readArchive({ id: file.path, path: file.path, data })).files;
}

/** Has each ZIP stand for its files, where the program is known to unpack it or a download shows that. Answers whether any is new. */
export async function lookIntoZips({ plan, past }: { plan: Plan; past: Past }): Promise<boolean> {
  const { index } = past.downloaded;
  const isKnown = plan.match?.program.files?.unpacksZips !== undefined;
  const files = isKnown || index.all.length > 0 ? (plan.index?.files ?? []) : [];
  let hasChanged = false;
  for (const file of files.filter(({ path, members }) => !members && extensionOf(path) === 'zip')) {
    const members = listings.get(file) ?? (await listingOf(file).catch(ignoreBrokenFile)) ?? [];
    listings.set(file, members);
    const isShown = members.every(
      (member) => member.size === 0 || index.withContentsOf(knownFileOf(member)).length > 0,
    );
    const isRegisteredWhole = index
      .withFileName({ name: baseName(file.path) })
      .some((entry) => entry.files.some(({ name }) => name === baseName(file.path)));
    if (members.length === 0 || isRegisteredWhole || !(isKnown || isShown)) continue;
    file.members = members;
    hasChanged = true;
  }
  return hasChanged;
}
