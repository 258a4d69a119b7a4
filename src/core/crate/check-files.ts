import { createSHA256 } from 'hash-wasm';
import type { ArchiveFile } from '../archive/archive';
import { compose } from '../archive/entry-name';
import { canUnpack, EntryReader } from '../archive/entry-reader';
import { Refusal } from '../findings/refusal';
import type { Reporter } from './definition';
import { type Entity, pathOfId, valueText } from './graph';

/** A size in larger units is rounded, and writers disagree on whether a kB is 1000 bytes. */
function agrees(declared: unknown, bytes: number): boolean {
  const [, digits, prefix = ''] = /^(\d+(?:\.\d+)?) ?(?:([KMGTP]?)i?B|BYTES)?$/i.exec(valueText(declared)) ?? [];
  const power = prefix === '' ? 0 : 'KMGTP'.indexOf(prefix.toUpperCase()) + 1;
  // Only kilobytes are ever rounded up from next to nothing.
  const isNear = (actual: number): boolean =>
    Math.abs(actual - Number(digits)) < 1 && (power < 2 || actual >= Number(digits) / 2);
  return digits === undefined || [1000, 1024].some((base) => isNear(bytes / base ** power));
}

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
    // `wf.cwl#main` is a part of a file, whose size and hash are not the whole file's.
    if (!file && files.has(compose(pathOfId(id.replace(/[#?].*/s, ''))))) return;
    if (!file) {
      report('@id', 'crate-file-missing', {});
      return;
    }
    if (!agrees(contentSize, file.size))
      report('contentSize', 'crate-file-size', { declared: valueText(contentSize), actual: file.size });
    if (!canUnpack(file)) report('@id', 'crate-file-skipped', {});
    // A zipped file has a checksum of its own, even where the crate gives no hash.
    else if (typeof sha256 === 'string' || file.packing) {
      const actual = await hashOf(file);
      if (actual === undefined) report('@id', 'zip-entry-damaged', { path });
      else if (typeof sha256 === 'string' && actual !== sha256.toLowerCase())
        report('sha256', 'crate-file-hash', { actual });
    }
  };
}
