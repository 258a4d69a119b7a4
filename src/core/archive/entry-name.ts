import { decodeAs, decodeStrictly, isAscii } from '../text/encoding';
import type { DirectoryEntry } from './central-directory';

const DISCARDED_NAMES = new Set(
  [
    '__MACOSX|.DS_Store|Thumbs.db|desktop.ini|$RECYCLE.BIN|.Spotlight-V100|.Trashes|.fseventsd|.TemporaryItems',
    'System Volume Information|.git|.svn|.hg|.bzr|.gitignore|.gitattributes|.idea|.vscode|__pycache__',
    '.pytest_cache|.tox|.coverage|.ipynb_checkpoints|node_modules|.sass-cache',
  ].flatMap((names) => names.split('|')),
);
const DISCARDED_PATTERN = /(\.(tmp|temp|sw[pon]|bak|pyc)|~)(\/|$)|~\$.*\.(doc|xls|ppt)|\.~lock\./;

/** Whether the toolkit deletes this file, or a folder above it, as system clutter. */
export function isDiscarded(path: string): boolean {
  return DISCARDED_PATTERN.test(path) || path.split('/').some((name) => DISCARDED_NAMES.has(name));
}

export interface EntryName {
  path: string;
  isFolder: boolean;
  /** The toolkit would unpack it under another name. */
  isMisread: boolean;
  /** It stays inside its folder, and a Linux disk can hold its name. */
  isUsable: boolean;
}

const LONGEST_NAME_BYTES = 255;
const CP437_HIGH_HALF =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const utf8 = new TextEncoder();

/** Without the ZIP's UTF-8 flag the toolkit assumes Shift_JIS, which is right for Windows and wrong for macOS. */
function decodeName({ rawName: raw, isUtf8, unicodeName }: DirectoryEntry): {
  name: string;
  toolkitAgrees: boolean;
} {
  const asUtf8 = decodeStrictly(raw, 'utf-8');
  if (asUtf8 !== undefined) return { name: asUtf8, toolkitAgrees: isUtf8 || asUtf8.length === raw.length };
  if (unicodeName) return { name: decodeAs(unicodeName, 'utf-8'), toolkitAgrees: false };
  const asShiftJis = decodeStrictly(raw, 'shift_jis');
  if (asShiftJis !== undefined) return { name: asShiftJis, toolkitAgrees: !isUtf8 };
  const name = Array.from(raw, (byte) => CP437_HIGH_HALF[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  return { name, toolkitAgrees: false };
}

/** Joins the accents that macOS splits off. Plain NFC would also replace the variant kanji of personal names. */
export const compose = (text: string): string =>
  isAscii(text) ? text : text.replace(/\P{M}\p{M}+|[\u1100-\u11ff]+/gu, (split) => split.normalize('NFC'));

export function readEntryName(entry: DirectoryEntry): EntryName {
  const { name, toolkitAgrees } = decodeName(entry);
  const meant = compose(name).replaceAll('\\', '/');
  const parts = meant.split('/').filter((part) => part !== '' && part !== '.');
  const isUnsafe = (part: string): boolean =>
    part === '..' || /\p{Cc}/u.test(part) || (part.length > 80 && utf8.encode(part).length > LONGEST_NAME_BYTES);
  const isUsable = !/^(\/|[a-z]:\/)/i.test(meant) && !parts.some(isUnsafe);
  return {
    path: isUsable ? parts.join('/') : meant,
    isFolder: meant.endsWith('/') || parts.length === 0,
    isMisread: !toolkitAgrees || meant !== name,
    isUsable,
  };
}
