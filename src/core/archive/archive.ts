import { finding, type Finding, listSome, Refusal } from '../findings/finding';
import { baseName, extensionOf, type FileData, type InputFile } from '../intake/input-file';
import { readCentralDirectory } from './central-directory';
import { isDiscarded, readEntryName } from './entry-name';

export const STORED = 0;
export const DEFLATED = 8;
/** Stored, deflate, bzip2 and LZMA. Windows uses Deflate64 for large files, which Python cannot unpack. */
const METHODS_OF_PYTHON = [STORED, DEFLATED, 12, 14];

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
  /** Files that the toolkit deletes on unpacking. */
  discarded: ArchiveFile[];
  findings: Finding[];
  /** The ZIP as dropped, where RDE can take it as it is. Otherwise the upload needs a new one. */
  uploadable?: FileData;
  /** Set once a file of it has failed its checksum. */
  damage?: Finding;
}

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
  const [all, discarded]: [ArchiveFile[], ArchiveFile[]] = [[], []];
  const lists: Record<'folders' | 'misread' | 'unusable' | 'foreign', string[]> = {
    folders: [],
    misread: [],
    unusable: [],
    foreign: [],
  };
  for (const entry of await readCentralDirectory(source.data)) {
    const { headerOffset, size, method, crc, unpackedSize, modified } = entry;
    if (entry.isEncrypted) throw new Refusal(finding('zip-encrypted', {}));
    const { path, isFolder, isMisread, isUsable } = readEntryName(entry);
    if (!METHODS_OF_PYTHON.includes(method)) lists.foreign.push(path);
    const file = {
      path,
      size: unpackedSize,
      modified,
      source,
      packing: { headerOffset, size, method, crc },
      isVerified: false,
    };
    if (!isUsable) lists.unusable.push(path);
    else if (isDiscarded(path)) discarded.push(file);
    else {
      if (isMisread) lists.misread.push(path);
      if (isFolder) lists.folders.push(path);
      else all.push(file);
    }
  }
  const blocking = blockingPaths(all, lists.folders);
  const unusable = [...lists.unusable, ...blocking];

  const place = { file: baseName(source.path) };
  const repairs: Finding[] = [];
  const summarise = (paths: string[]): { count: number; path: string } => ({
    count: paths.length,
    path: listSome(paths, 3),
  });
  if (lists.misread.length > 0) repairs.push(finding('zip-entry-names', summarise(lists.misread), place));
  if (unusable.length > 0) repairs.push(finding('zip-entry-unusable', summarise(unusable), place));
  const findings = [...repairs];
  if (extensionOf(source.path) !== 'zip') findings.push(finding('zip-name', {}, place));
  if (lists.foreign.length > 0) findings.push(finding('zip-method', { path: listSome(lists.foreign, 3) }, place));
  return {
    name: place.file,
    files: all.filter(({ path }) => !blocking.has(path)),
    discarded,
    findings,
    uploadable: repairs.length > 0 ? undefined : source.data,
  };
}
