import { createSHA256 } from 'hash-wasm';
import type { ArchiveFile } from '../archive/archive';
import { compose, isDiscarded } from '../archive/entry-name';
import { canUnpack, EntryReader } from '../archive/entry-reader';
import { Refusal } from '../findings/finding';
import type { Reporter } from './definition';
import { sizeOf } from './formats';
import { type Entity, hasScheme, pathOfId, valueText } from './graph';

/** A size in larger units is rounded, and writers disagree on whether a kB is 1000 bytes. */
function agrees(declared: unknown, bytes: number): boolean {
  const size = sizeOf(
    typeof declared === 'number' || /^\d+$/.test(valueText(declared)) ? `${valueText(declared)}B` : declared,
  );
  return (
    !size || [1000, 1024].some((base) => Math.abs(bytes / base ** size.power - size.bytes / 1024 ** size.power) < 1)
  );
}

export const isLocalFile = ({ id, types }: Entity): boolean =>
  types.includes('File') && id !== '' && !hasScheme(id) && !id.startsWith('#');

/** Gives a function that holds a File entity's size and hash to the file itself. `onBytes` can stop it by throwing. */
export async function fileChecker(
  files: Map<string, ArchiveFile>,
  onBytes: (count: number) => Promise<void> | undefined,
): Promise<(entity: Entity, report: Reporter) => Promise<void>> {
  const [reader, hasher] = await Promise.all([EntryReader.create(), createSHA256()]);
  const hashOf = async (file: ArchiveFile): Promise<string | undefined> => {
    hasher.init();
    try {
      await reader.read(file, {
        onUnpacked: (chunk) => hasher.update(chunk),
        onPacked: ({ length }) => onBytes(length),
      });
      return hasher.digest();
    } catch (failure) {
      if (failure instanceof Refusal) return undefined;
      throw failure;
    }
  };

  return async ({ id, properties: { contentSize = '', sha256 } }, report) => {
    const path = compose(pathOfId(id));
    const file = files.get(path) ?? files.get(id);
    if (!file || !canUnpack(file)) {
      report('@id', file || isDiscarded(path) ? 'crate-file-skipped' : 'crate-file-missing', {});
      return;
    }
    if (!agrees(contentSize, file.size))
      report('contentSize', 'crate-file-size', { declared: valueText(contentSize), actual: file.size });
    if (typeof sha256 !== 'string') return;
    const actual = await hashOf(file);
    if (actual === undefined) report('sha256', 'zip-entry-damaged', { path });
    else if (actual !== sha256.toLowerCase()) report('sha256', 'crate-file-hash', { actual });
  };
}
