import { isClutter } from '../files/clutter';
import { baseName, type FileData, type InputFile } from '../files/input-file';
import { finding, type Finding, Refusal } from '../findings/finding';
import { readCentralDirectory } from './central-directory';
import { type EntryName, readEntryName } from './entry-name';

export const STORED = 0;
export const DEFLATED = 8;

/** Where a file's compressed bytes are in its ZIP. */
export interface Packing {
  headerOffset: number;
  size: number;
  method: number;
  crc: number;
}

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
}

export interface Archive {
  name: string;
  files: ArchiveFile[];
  /** Backups and system files. */
  clutter: ArchiveFile[];
  /** The names of files and folders that are not written plainly. */
  oddNames: EntryName[];
  /** Entries that cannot be unpacked, and are not among `files`. */
  unusable: string[];
  /** The ZIP itself. Loose files have none. */
  data?: FileData;
  /** Set once a file of it has failed its checksum. */
  damage?: Finding;
}

export const emptyArchive = (name: string): Archive => ({ name, files: [], clutter: [], oddNames: [], unusable: [] });

export const packedSize = (files: ArchiveFile[]): number =>
  files.reduce((sum, { packing, size }) => sum + (packing?.size ?? size), 0);

/** A file cannot be unpacked where another entry needs a folder. */
function blockingPaths(files: ArchiveFile[], folderEntries: string[]): Set<string> {
  const folders = new Set(folderEntries);
  for (const path of [...folderEntries, ...files.map((file) => file.path)]) {
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) folders.add(path.slice(0, end));
  }
  return new Set(files.map(({ path }) => path).filter((path) => folders.has(path)));
}

/** Reads the ZIP's index and none of its files. Throws a Refusal for a damaged or encrypted ZIP. */
export async function readArchive(source: InputFile): Promise<Archive> {
  const archive = { ...emptyArchive(baseName(source.path)), data: source.data };
  const folders: string[] = [];
  for (const entry of await readCentralDirectory(source.data)) {
    const { headerOffset, size, method, crc, unpackedSize, modified } = entry;
    if (entry.isEncrypted) throw new Refusal(finding('zip-encrypted', {}));
    const name = readEntryName(entry);
    const { path } = name;
    const packing = { headerOffset, size, method, crc };
    const file = { path, size: unpackedSize, modified, source, packing, isVerified: false };
    if (!name.isUsable) archive.unusable.push(path);
    else if (isClutter(path)) archive.clutter.push(file);
    else {
      if (name.spelling !== 'plain' || name.isRespelt) archive.oddNames.push(name);
      if (name.isFolder) folders.push(path);
      else archive.files.push(file);
    }
  }
  const blocking = blockingPaths(archive.files, folders);
  return {
    ...archive,
    files: archive.files.filter(({ path }) => !blocking.has(path)),
    unusable: [...archive.unusable, ...blocking],
  };
}
