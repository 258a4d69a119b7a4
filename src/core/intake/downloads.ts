import { baseName, type BatchFile } from '../files/input-file';
import { identityOf } from './merge-files';
import type { ReadCache } from './read-cache';
import { type Download, isOfOtherDataset, joinDownloads, type Source } from './sources/source';

/** The downloads of the dataset of which one was dropped last. `hasOthers`: there are some of another dataset too. */
export async function gatherDownloads(
  files: BatchFile[],
  cache: ReadCache,
): Promise<{ download?: Source; downloads: Download[]; hasOthers: boolean }> {
  const dropped = files.filter(({ role }) => role === 'download');
  const all = await Promise.all(dropped.map(async (file) => ({ file, source: await cache.source(file) })));
  const own = all.filter(({ source }) => !isOfOtherDataset(source, all.at(-1)?.source.ids));
  if (own.every(({ file }) => file.modified !== undefined))
    own.sort((a, b) => (a.file.modified ?? 0) - (b.file.modified ?? 0));
  return {
    download: joinDownloads(own.map(({ source }) => source)),
    downloads: own.map(({ file, source }) => ({
      id: identityOf(file),
      path: baseName(file.path),
      takenAt: file.modified,
      entries: source.entries ?? [],
    })),
    hasOthers: own.length < all.length,
  };
}
