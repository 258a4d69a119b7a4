import type { Finding } from '../findings/finding';
import { withQuirk } from './quirks';

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const SHIFTED_RUN = /\+(?=([A-Za-z\d+/]{3,}))|~\{(?=[!-~]{2,}~\})/g;

/** In UTF-7 a `+` opens Base64, which must end on a whole character with its spare bits at zero. */
function decodesAsUtf7(run: string): boolean {
  const spareBits = (run.length * 6) % 16;
  return spareBits < 6 && BASE64.indexOf(run.charAt(run.length - 1)) % 2 ** spareBits === 0;
}

/** `text` with a space after each `+` or `~{` that an encoding detector could take for UTF-7 or HZ. */
export function disarmed(text: string): string {
  return text.replace(SHIFTED_RUN, (opening, run?: string) =>
    run === undefined || decodesAsUtf7(run) ? `${opening} ` : opening,
  );
}

const isSuspect = (text: string): boolean => (text.includes('+') || text.includes('~{')) && disarmed(text) !== text;

/** The finding, as one about an all-ASCII file that holds `text`. Gives nothing where no version of chardet misreads that. */
export function whereAsciiIsMisread(text: string, item: () => Finding): Finding | undefined {
  if (!isSuspect(text)) return undefined;
  if (/~\{[!-~]{2,}~\}/.test(text)) return item();
  const runs = [...text.matchAll(SHIFTED_RUN)].map(([, run = '']) => run).filter(decodesAsUtf7);
  return withQuirk(item(), runs.some((run) => /[A-Z]/.test(run)) ? 'guessesUtf7' : 'guessesUtf7FromDigits');
}

/**
 * The character that keeps older chardet from seeing that a file is UTF-8, given all the file's text beyond ASCII.
 * One character alone is too little for it, two Cyrillic-like ones can pass for Thai, and it takes the plane of the
 * emoji for invalid bytes.
 */
export function misleadingCharacter(text: string): string | undefined {
  const emoji = /[\u{10000}-\u{1ffff}]/u.exec(text)?.[0];
  if (emoji !== undefined || /[^\0-\x7f][^]*?[^\0-\x7f][^]*?[^\0-\x7f]/u.test(text)) return emoji;
  const characters = text.match(/[^\0-\x7f]/gu) ?? [];
  return characters.length === 1 ? characters[0] : characters.find((each) => /\p{Script=Cyrillic}/u.test(each));
}
