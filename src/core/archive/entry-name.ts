import { decodeAs, decodeStrictly, isAscii } from '../text/encoding';
import type { DirectoryEntry } from './central-directory';

/** How a name is written in its ZIP. `plain` is ASCII, or UTF-8 that is marked as such. */
export type NameSpelling = 'plain' | 'unmarkedUtf8' | 'unicodeField' | 'shiftJis' | 'cp437' | 'brokenUtf8';

export interface EntryName {
  path: string;
  isFolder: boolean;
  spelling: NameSpelling;
  /** What a reader that knows only the ZIP standard takes it for, where that is something else. */
  asCp437?: string;
  /** It has backslashes between its folders, or accents split off its letters. */
  isRespelt: boolean;
  /** It stays inside its folder, and a Linux disk can hold its name. */
  isUsable: boolean;
}

const LONGEST_NAME_BYTES = 255;
const CP437_HIGH_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const utf8 = new TextEncoder();

/** Whether one name of a path is more than a Linux disk can hold. */
export const isTooLong = (name: string): boolean => name.length > 80 && utf8.encode(name).length > LONGEST_NAME_BYTES;

const decodeCp437 = (raw: Uint8Array): string =>
  Array.from(raw, (byte) => CP437_HIGH_HALF[byte - 0x80] ?? String.fromCharCode(byte)).join('');

function decodeName({ rawName: raw, isUtf8, unicodeName }: DirectoryEntry): { name: string; spelling: NameSpelling } {
  const asUtf8 = decodeStrictly(raw, 'utf-8');
  if (asUtf8 !== undefined)
    return { name: asUtf8, spelling: isUtf8 || asUtf8.length === raw.length ? 'plain' : 'unmarkedUtf8' };
  if (unicodeName) return { name: decodeAs(unicodeName, 'utf-8'), spelling: 'unicodeField' };
  const asShiftJis = decodeStrictly(raw, 'shift_jis');
  const legacy = asShiftJis === undefined ? 'cp437' : 'shiftJis';
  return { name: asShiftJis ?? decodeCp437(raw), spelling: isUtf8 ? 'brokenUtf8' : legacy };
}

/** Joins the accents that macOS splits off. Plain NFC would also replace the variant kanji of personal names. */
export const compose = (text: string): string =>
  isAscii(text) ? text : text.replace(/\P{M}\p{M}+|[\u1100-\u11ff]+/gu, (split) => split.normalize('NFC'));

export function readEntryName(entry: DirectoryEntry): EntryName {
  const { name, spelling } = decodeName(entry);
  const meant = compose(name).replaceAll('\\', '/');
  const parts = meant.split('/').filter((part) => part !== '' && part !== '.');
  const isUnsafe = (part: string): boolean => part === '..' || /\p{Cc}/u.test(part) || isTooLong(part);
  const isUsable = !/^(\/|[a-z]:\/)/i.test(meant) && !parts.some(isUnsafe);
  return {
    path: isUsable ? parts.join('/') : meant,
    isFolder: meant.endsWith('/') || parts.length === 0,
    spelling,
    asCp437: spelling === 'plain' ? undefined : decodeCp437(entry.rawName),
    isRespelt: meant !== name,
    isUsable,
  };
}
