import { isClutter } from '../../core/files/clutter';
import { CRATE_FILE } from '../../core/intake/crate-signs';
import type { DroppedFile } from '../store/snapshot';

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // A reader gives a folder's entries a hundred at a time.
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    entries.push(...more);
  }
}

/** Clutter like `.git` is left out, except in a crate, which may describe it. */
async function filesUnder(entry: FileSystemEntry, isInCrate = false): Promise<DroppedFile[]> {
  if (!isInCrate && isClutter(entry.name)) return [];
  if (entry.isDirectory) {
    const entries = await entriesOf(entry as FileSystemDirectoryEntry);
    const isCrate = isInCrate || entries.some(({ name }) => name === CRATE_FILE);
    return (await Promise.all(entries.map((inner) => filesUnder(inner, isCrate)))).flat();
  }
  const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
  return [{ path: entry.fullPath.slice(1), file }];
}

/** Must be called during the drop event, after which the browser empties `transfer`. */
export async function droppedFiles(transfer: DataTransfer): Promise<DroppedFile[]> {
  const found = Array.from(transfer.items, async (item) => {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat();
}
