import { type Finding, finding } from '../findings/finding';
import { Refusal } from '../findings/refusal';
import type { Archive, ArchiveFile } from './archive';
import { canUnpack, EntryReader } from './entry-reader';

const [MOST_QUICK_FILES, MOST_QUICK_BYTES] = [1000, 16_000_000];

export const unpackedSize = ({ files }: Pick<Archive, 'files'>): number =>
  files.reduce((total, { size }) => total + size, 0);

/** Whether the files can be read while the user waits for a verdict. */
export const areQuickToRead = (files: ArchiveFile[]): boolean =>
  files.length <= MOST_QUICK_FILES && unpackedSize({ files }) <= MOST_QUICK_BYTES;

const isUnverified = ({ packing, isVerified }: ArchiveFile): boolean => packing !== undefined && !isVerified;

/** Tests the files against their checksums, up to the first damaged one. `pause` can hold the work up, or end it by throwing. */
export async function verify(archive: Archive, pause?: () => Promise<void> | undefined): Promise<void> {
  const reader = await EntryReader.create();
  try {
    for (const file of archive.damage ? [] : archive.files)
      if (isUnverified(file) && canUnpack(file)) await reader.read(file, { onPacked: pause });
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    archive.damage = failure.finding;
  }
}

export function verificationFindings(archive: Archive): Finding[] {
  if (archive.damage) return [archive.damage];
  return archive.files.findLast(isUnverified) ? [finding('zip-unverified', {}, { file: archive.name })] : [];
}
