import { ignoreBrokenFile } from '../findings/refusal';
import type { ArchiveFile } from './archive';
import { EntryReader } from './entry-reader';

/** Gives loose files their checksums. */
export async function hashFiles(files: ArchiveFile[], onProgress?: (fraction: number) => void): Promise<void> {
  const reader = await EntryReader.create();
  const total = files.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  const onUnpacked = ({ length }: Uint8Array): void => {
    const percent = Math.floor((100 * done) / total);
    done += length;
    if (Math.floor((100 * done) / total) > percent) onProgress?.(done / total);
  };
  for (const file of files) {
    // A file that has gone from the disk is reported when it is looked at again, or packed.
    await reader.read(file, { onUnpacked }).catch(ignoreBrokenFile);
    file.isHashed = true;
  }
}
