import { decodeStrictly, isAscii } from '../text/encoding';
import type { DirectoryEntry } from './central-directory';
import { decodeName, isNameEncoding, type NameEncoding } from './name-encoding';

/** How a name is written in its ZIP. `plain` is ASCII, or UTF-8 that is marked as such. An encoding is unmarked. */
type NameSpelling = 'plain' | 'unicodeField' | 'brokenUtf8' | NameEncoding;

export interface EntryName {
  path: string;
  isFolder: boolean;
  spelling: NameSpelling;
  /** Its bytes, where they are not plain. */
  raw?: Uint8Array;
  /** It has backslashes between its folders, or accents split off its letters. */
  isRespelt: boolean;
  /** It stays inside its folder, and a Linux disk can hold its name. */
  isUsable: boolean;
}

const LONGEST_NAME_BYTES = 255;
/** Linux takes 4,095 bytes, and the toolkit's own folders come first. */
const LONGEST_PATH_BYTES = 3900;
const USUAL_ENCODINGS: NameEncoding[] = ['utf-8', 'shift_jis', 'cp437'];
const ORDINARY_PATH = /^\w[\w .-]*(\/\w[\w .-]*)*$/;
const utf8 = new TextEncoder();

const exceeds = (text: string, bytes: number): boolean => text.length * 3 > bytes && utf8.encode(text).length > bytes;

/** Whether the path, or one name in it, is more than a Linux disk can hold. */
export const isTooLong = (path: string): boolean =>
  exceeds(path, LONGEST_NAME_BYTES) &&
  (exceeds(path, LONGEST_PATH_BYTES) || path.split('/').some((name) => exceeds(name, LONGEST_NAME_BYTES)));

function decodeEntry(
  { rawName, isUtf8, unicodeName }: DirectoryEntry,
  chosen?: NameEncoding,
): { name: string; spelling: NameSpelling } {
  const asUtf8 = decodeStrictly(rawName, 'utf-8');
  const inField = unicodeName && decodeStrictly(unicodeName, 'utf-8');
  if (isUtf8 && asUtf8 !== undefined) return { name: asUtf8, spelling: 'plain' };
  if (asUtf8?.length === rawName.length && (inField ?? asUtf8) === asUtf8) return { name: asUtf8, spelling: 'plain' };
  if (inField) return { name: inField, spelling: 'unicodeField' };
  const encodings = chosen ? [chosen, ...USUAL_ENCODINGS] : USUAL_ENCODINGS;
  const encoding = encodings.find((each) => decodeName(rawName, each) !== undefined) ?? 'cp437';
  return { name: decodeName(rawName, encoding) ?? '', spelling: isUtf8 ? 'brokenUtf8' : encoding };
}

/** Joins the accents that macOS splits off. Plain NFC would also replace the variant kanji of personal names. */
export const compose = (text: string): string =>
  isAscii(text) ? text : text.replace(/\P{M}\p{M}+|[\u1100-\u11ff]+/gu, (split) => split.normalize('NFC'));

/** Most names are like `scans/run 1.txt`, and a large ZIP has too many to give each the whole treatment. */
function ordinaryName({ rawName, unicodeName }: DirectoryEntry): EntryName | undefined {
  if (unicodeName || rawName.length > LONGEST_NAME_BYTES) return undefined;
  const path = Reflect.apply(String.fromCharCode, undefined, rawName) as string;
  return ORDINARY_PATH.test(path)
    ? { path, isFolder: false, spelling: 'plain', isRespelt: false, isUsable: true }
    : undefined;
}

/** `encoding` is tried first, for a name whose own is not marked. */
export function readEntryName(entry: DirectoryEntry, encoding?: NameEncoding): EntryName {
  const ordinary = ordinaryName(entry);
  if (ordinary) return ordinary;
  const { name, spelling } = decodeEntry(entry, encoding);
  const meant = compose(name).replaceAll('\\', '/');
  const parts = meant.split('/').filter((part) => part !== '' && part !== '.');
  // Dropbox adds an entry for the root, which every release passes over.
  const isUsable = !/^(\/.|[a-z]:\/)|\p{Cc}/iu.test(meant) && !parts.includes('..') && !isTooLong(meant);
  return {
    path: isUsable ? parts.join('/') : meant,
    isFolder: meant.endsWith('/') || parts.length === 0,
    spelling,
    raw: spelling === 'plain' ? undefined : entry.rawName,
    isRespelt: meant !== name,
    isUsable,
  };
}

/** What a reader that knows only the ZIP standard takes the name for, where that is something else. */
export const asCp437 = ({ raw }: EntryName): string | undefined => raw && decodeName(raw, 'cp437');

/** The encoding in which a ZIP's unmarked names were read, if it has any. */
export const nameEncodingOf = (names: EntryName[]): NameEncoding | undefined =>
  names.map(({ spelling }) => spelling).find(isNameEncoding);
