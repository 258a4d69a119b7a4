import { finding } from '../findings/finding';
import type { Archive } from './archive';
import { canUnpack, EntryReader } from './entry-reader';

/** About what can be unpacked while the user waits for a verdict. */
export const MOST_VERIFIED_BYTES = 32_000_000;

/** Tests a small ZIP's files against their checksums, and says of a large one that it was not. Throws a Refusal for damage. */
export async function verified(archive: Archive): Promise<Archive> {
  const { files, findings, name } = archive;
  if (files.reduce((total, { size }) => total + size, 0) > MOST_VERIFIED_BYTES || !files.every(canUnpack)) {
    return { ...archive, findings: [...findings, finding('zip-unverified', {}, { file: name })] };
  }
  const reader = await EntryReader.create();
  for (const file of files) await reader.read(file);
  return archive;
}
