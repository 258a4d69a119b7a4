// The files on disk from which the batch's files were read. A restored batch has none.
import { extensionOf, type InputFile, isSourceRole } from '../../core/files/input-file';
import { startsWithBytes } from '../../core/text/bytes';
import { type BatchState, type PageFile, useBatch } from './batch';

const SAMPLE_BYTES = 1 << 12;
const FILES_AT_ONCE = 200;

interface Original {
  file: Blob;
  /** The copy that was checked or, of a file too large to copy, its end. */
  checked: Blob;
  isWhole: boolean;
}

const originals = new Map<string, Original>();

/** A dropped file becomes unreadable once Excel saves over it, so tables and template files are copied at once. */
export async function keepOriginal(id: string, file: Blob, isCopied: boolean): Promise<Blob> {
  // Data files can be thousands, and are only tried for whether they can still be read.
  const part = isCopied
    ? file
    : file.slice(file instanceof File && extensionOf(file.name) === 'zip' ? -SAMPLE_BYTES : file.size);
  const checked =
    part.size === 0
      ? new Blob()
      : await part.arrayBuffer().then(
          (bytes) => new Blob([bytes]),
          () => undefined,
        );
  if (checked && file instanceof File) originals.set(id, { file, checked, isWhole: isCopied });
  return (isCopied && checked) || file;
}

/** Whether the user has this very file on disk, as far as is known. Otherwise only the page's copy is sure to be the checked one. */
export const isOnDisk = ({ id }: InputFile): boolean => originals.has(id);

/** Chromium refuses to read a file that has changed, and other browsers give its new bytes. */
async function hasChanged({ file, checked }: Original): Promise<boolean> {
  try {
    const now = new Uint8Array(await file.slice(-Math.max(1, checked.size)).arrayBuffer());
    const then = new Uint8Array(await checked.arrayBuffer());
    return (file.size > 0 && now.length === 0) || !startsWithBytes(now, then);
  } catch {
    return true;
  }
}

/** Looks at the batch's files on disk again. Answers whether they all are still as they were checked. */
export async function areFilesUnchanged(): Promise<boolean> {
  const { files } = useBatch.getState();
  const changed: string[] = [];
  for (let start = 0; start < files.length; start += FILES_AT_ONCE) {
    const looks = files.slice(start, start + FILES_AT_ONCE).map(async ({ id, path, role }) => {
      // All that matters of a source has been taken out of it.
      const original = isSourceRole(role) ? undefined : originals.get(id);
      if (original && (await hasChanged(original))) changed.push(path);
    });
    await Promise.all(looks);
  }
  const state = useBatch.getState();
  // A load has ended meanwhile, and may have brought the new copy or kept the old one.
  if (state.files !== files) return areFilesUnchanged();
  if (changed.length + state.changed.length > 0) useBatch.setState({ changed });
  return changed.length === 0;
}

/** A file is saved again in another program, so the time to look is when the user comes back. */
export function startWatchingFiles(): void {
  addEventListener('focus', () => void areFilesUnchanged());
}

const changedFiles = ({ files, changed }: BatchState): PageFile[] => files.filter(({ path }) => changed.includes(path));

/** Whether the page has a whole copy of every file that has changed. */
export const canKeepCopies = (state: BatchState): boolean =>
  changedFiles(state).every(({ id }) => originals.get(id)?.isWhole);

export function keepCheckedCopies(): void {
  for (const { id } of changedFiles(useBatch.getState())) originals.delete(id);
  useBatch.setState({ changed: [] });
}
