import type { Archive, ArchiveFile } from '../archive/archive';
import { asCp437 } from '../archive/entry-name';
import { baseName, folderOf, foldersAbove, stemOf } from '../files/input-file';
import { groupBy } from '../text/group-by';
import { fold, foldLookAlikes, nearest } from '../text/similar';

/** The toolkit unpacks here, and matches a cell against the end of the whole path. */
const UNPACK_FOLDER = 'data/temp/';
const MOST_MATCHES = 50;
const NEIGHBOURS = 60;
/** Longer than any name in a ZIP, and short enough for a call's arguments. */
const LONGEST_TAIL = 70_000;

/** Names that the toolkit takes for its own files in the folder where it unpacks. */
export const RESERVED =
  /^invoice_org\.json$|^fsmarttable_.*_\d{4,}\.csv$|(^|\/)inputdata\/(.*\/)?smarttable_[^/]*\.(xlsx|csv|tsv)$/i;

/** The path as the toolkit compares it. */
export const toolkitPath = (text: string): string => text.replaceAll('\\', '/').replace(/^\/+|(?<!\/)\/+$/g, '');

function reversed(text: string): string {
  const codes = new Array<number>(Math.min(text.length, LONGEST_TAIL));
  for (let at = 0; at < codes.length; at++) codes[at] = text.charCodeAt(text.length - 1 - at);
  return String.fromCharCode(...codes);
}

/** Finds items by the end of their text, in logarithmic time. */
class TailIndex<Item> {
  private readonly entries: { tail: string; item: Item }[];

  constructor(items: Item[], textOf: (item: Item) => string) {
    this.entries = items.map((item) => ({ tail: reversed(textOf(item)), item }));
    this.entries.sort((a, b) => (a.tail < b.tail ? -1 : Number(a.tail > b.tail)));
  }

  private firstFrom(tail: string): number {
    let low = 0;
    let high = this.entries.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.entries[middle]?.tail ?? '') < tail) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  endingWith(text: string): Item[] {
    const tail = reversed(text);
    const found: Item[] = [];
    for (let at = this.firstFrom(tail); found.length < MOST_MATCHES; at++) {
      const entry = this.entries[at];
      if (!entry?.tail.startsWith(tail)) break;
      found.push(entry.item);
    }
    return found;
  }

  endingLike(text: string): Item[] {
    const at = this.firstFrom(reversed(text));
    return this.entries.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS).map(({ item }) => item);
  }
}

/** Each path without its extension, with its files. Each folder's path is there too, and stands for a file in it with its name. */
function shortNames(files: ArchiveFile[]): [string, ArchiveFile[]][] {
  const byFolder = groupBy(files, ({ path }) => folderOf(path).slice(0, -1));
  const byStem = groupBy(files, ({ path }) => folderOf(path) + stemOf(path));
  const isNamedAsFolder = (path: string): boolean => baseName(path) === baseName(folderOf(path).slice(0, -1));
  return [...byFolder, ...[...byStem].filter(([path]) => !isNamedAsFolder(path))];
}

const areIdentical = ({ size, packing }: ArchiveFile, other: ArchiveFile): boolean =>
  size === other.size && packing !== undefined && packing.crc === other.packing?.crc;

/** The files of all the batch's ZIPs, as the toolkit sees them once it has unpacked them into one folder. */
export class FileIndex {
  readonly files: ArchiveFile[];
  /** Paths that two different files claim. Which one survives unpacking is chance. */
  readonly contested = new Set<string>();
  private readonly byPath = new Map<string, ArchiveFile>();
  private readonly exact: TailIndex<ArchiveFile>;
  private folded?: TailIndex<ArchiveFile>;
  private folders?: TailIndex<string>;
  private discarded?: TailIndex<string>;
  private inCp437?: TailIndex<{ path: string; misread: string }>;
  private readonly shiftJisNames: Map<string, string | undefined>;
  private byShortName?: TailIndex<[name: string, files: ArchiveFile[]]>;
  private byStem?: Map<string, ArchiveFile>;

  constructor(private readonly archives: Archive[]) {
    for (const file of archives.flatMap(({ files }) => files)) {
      const other = this.byPath.get(file.path);
      if (other && !areIdentical(file, other)) this.contested.add(file.path);
      this.byPath.set(file.path, file);
    }
    this.files = [...this.byPath.values()];
    const inShiftJis = archives.flatMap(({ oddNames }) => oddNames).filter(({ spelling }) => spelling === 'shift_jis');
    this.shiftJisNames = new Map(inShiftJis.map((name) => [name.path, asCp437(name)]));
    this.exact = new TailIndex(this.files, ({ path }) => UNPACK_FOLDER + path);
  }

  at(path: string): ArchiveFile | undefined {
    return this.byPath.get(path);
  }

  /** The toolkit attaches whichever of these it meets first. */
  endingWith(text: string): ArchiveFile[] {
    return this.exact.endingWith(text);
  }

  /** Whether `text` still finds `file` alone, under its own name, once the ZIP's Shift_JIS names are read as code page 437. */
  survivesCp437(text: string, file: ArchiveFile): boolean {
    if (this.shiftJisNames.size === 0) return true;
    this.inCp437 ??= new TailIndex(
      this.files.map(({ path }) => ({ path, misread: this.shiftJisNames.get(path) ?? path })),
      ({ misread }) => UNPACK_FOLDER + misread,
    );
    const [found, ...others] = this.inCp437.endingWith(text);
    return others.length === 0 && found?.path === file.path && baseName(found.misread) === baseName(file.path);
  }

  /** Files whose last whole segments are `path`. */
  fitting(path: string): ArchiveFile[] {
    return this.exact.endingWith(path.startsWith(UNPACK_FOLDER) ? path : `/${path}`);
  }

  fittingLoosely(path: string): ArchiveFile[] {
    this.folded ??= new TailIndex(this.files, (file) => foldLookAlikes(`/${file.path}`));
    return this.folded.endingWith(foldLookAlikes(`/${path}`));
  }

  /** What a text can stand for without naming a file: the files with that name before their extension, or in that folder. */
  meaningsOf(text: string): ArchiveFile[][] {
    this.byShortName ??= new TailIndex(shortNames(this.files), ([name]) => foldLookAlikes(`/${name}`));
    return text === '' ? [] : this.byShortName.endingWith(foldLookAlikes(`/${text}`)).map(([, files]) => files);
  }

  isFolder(path: string): boolean {
    this.folders ??= new TailIndex(
      [...new Set(this.files.flatMap((file) => foldersAbove(file.path)))],
      (folder) => `/${folder}`,
    );
    return this.folders.endingWith(`/${path}`).length > 0;
  }

  isDiscarded(path: string): boolean {
    this.discarded ??= new TailIndex(
      this.archives.flatMap(({ clutter }) => clutter.map((file) => file.path)),
      (inner) => `/${inner}`,
    );
    return this.discarded.endingWith(`/${path}`).length > 0;
  }

  /** The file that `path` is most likely a slip for: another extension, another folder, or a typo. */
  nearest(path: string): ArchiveFile | undefined {
    const stemKey = (text: string): string => fold(baseName(text)).replace(/\.[^.]*$/, '');
    this.byStem ??= new Map(this.files.map((file) => [stemKey(file.path), file]));
    const candidates = this.files.length <= 2 * NEIGHBOURS ? this.files : this.exact.endingLike(path);
    const depth = path.split('/').length;
    const byTail = new Map(candidates.map((file) => [file.path.split('/').slice(-depth).join('/'), file]));
    const typo = byTail.get(nearest(path, byTail.keys()) ?? '');
    return typo && stemKey(typo.path) === stemKey(path) ? typo : (this.byStem.get(stemKey(path)) ?? typo);
  }

  /** The shortest spelling of the file's path that no other file ends with. */
  unmistakablePath({ path }: ArchiveFile): string {
    const spellings = [path, `temp/${path}`, UNPACK_FOLDER + path];
    return spellings.find((spelling) => this.endingWith(spelling).length === 1) ?? path;
  }
}
