import { isClutter } from '../files/clutter';
import { baseName, type FileData, foldersAbove, type InputFile } from '../files/input-file';
import { finding, type Finding } from '../findings/finding';
import { Refusal } from '../findings/refusal';
import { readCentralDirectory } from './central-directory';
import { type EntryName, readEntryName } from './entry-name';
import type { NameEncoding } from './name-encoding';
import type { Packing } from './zip-records';

export interface ArchiveFile {
  /** As it was meant: decoded, composed, and with `/` between folders. */
  path: string;
  size: number;
  modified?: number;
  /** The ZIP that holds it or, with no `packing`, the file itself. */
  source: InputFile;
  packing?: Packing;
  /** Set once it has been unpacked and has matched its checksum. */
  isVerified?: boolean;
  /** A loose file's checksum, once it has been read to its end. */
  crc?: number;
  /** A loose file that cannot be read has no checksum even then. */
  isHashed?: boolean;
  /** The files inside it, where it is a ZIP that RDE registers unpacked. */
  members?: ArchiveFile[];
}

export const checksumOf = ({ packing, crc }: ArchiveFile): number | undefined => packing?.crc ?? crc;

/** A loose file that has not been read is no copy of anything. */
export const areCopies = (file: ArchiveFile, other: ArchiveFile): boolean =>
  file.size === other.size && checksumOf(file) !== undefined && checksumOf(file) === checksumOf(other);

export interface Archive {
  name: string;
  files: ArchiveFile[];
  /** Those that have an entry of their own. */
  folders: string[];
  /** Backups and system files. */
  clutter: ArchiveFile[];
  /** The names of files and folders that are not written plainly. */
  oddNames: EntryName[];
  /** The bytes of every name that is not plain, usable or not. */
  rawNames: Uint8Array[];
  /** Entries that cannot be unpacked, and are not among `files`. */
  unusable: string[];
  /** The ZIP itself. Loose files have none. */
  data?: FileData;
  /** Set once a file of it has failed its checksum. */
  damage?: Finding;
}

export const emptyArchive = (name: string): Archive => ({
  name,
  files: [],
  folders: [],
  clutter: [],
  oddNames: [],
  rawNames: [],
  unusable: [],
});

export const packedSize = (files: ArchiveFile[]): number =>
  files.reduce((sum, { packing, size }) => sum + (packing?.size ?? size), 0);

/** The archives without the files that cannot be unpacked because an entry of any of them needs a folder there. */
export function withoutClashes(archives: Archive[]): Archive[] {
  const folders = new Set(archives.flatMap((archive) => archive.folders));
  for (const path of [...folders]) for (const folder of foldersAbove(path)) folders.add(folder);
  for (const { files } of archives)
    for (const { path } of files) for (const folder of foldersAbove(path)) folders.add(folder);
  return archives.map((archive) => {
    const blocked = archive.files.filter(({ path }) => folders.has(path)).map(({ path }) => path);
    if (blocked.length === 0) return archive;
    return {
      ...archive,
      files: archive.files.filter(({ path }) => !folders.has(path)),
      unusable: [...archive.unusable, ...blocked],
    };
  });
}

/** Reads the ZIP's index and none of its files. Throws a Refusal for a damaged or encrypted ZIP. */
export async function readArchive(source: InputFile, nameEncoding?: NameEncoding): Promise<Archive> {
  const archive = { ...emptyArchive(baseName(source.path)), data: source.data };

  for (const entry of await readCentralDirectory(source.data)) {
    const { headerOffset, size, method, methodFlags, crc, unpackedSize, modified } = entry;
    if (entry.isEncrypted) throw new Refusal(finding('zip-encrypted', {}));
    const name = readEntryName(entry, nameEncoding);
    const { path } = name;
    const packing = { headerOffset, size, method, methodFlags, crc };
    const file = { path, size: unpackedSize, modified, source, packing, isVerified: false };
    if (name.raw) archive.rawNames.push(name.raw);
    if (!name.isUsable) archive.unusable.push(path);
    else if (isClutter(path)) archive.clutter.push(file);
    else {
      if (name.spelling !== 'plain' || name.isRespelt) archive.oddNames.push(name);
      if (name.isFolder) archive.folders.push(path);
      else archive.files.push(file);
    }
  }
  return archive;
}
