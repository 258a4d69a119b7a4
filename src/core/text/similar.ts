import { distance } from 'fastest-levenshtein';

/** Plain-width text without padding or invisible characters. */
export function tidy(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/[\u200b-\u200d\u2060\ufeff]/g, '')
    .trim();
}

/** Equal for texts that differ only in width, letter case or padding. */
export const fold = (text: string): string => tidy(text).toLowerCase();

const DASHES = '−‐‑‒–—―ー';
const DASH = new RegExp(`[${DASHES}]`, 'g');
export const plainDashes = (text: string): string => text.replace(DASH, '-');

const LOOK_ALIKES = Object.entries({ '~': '〜∼', '-': DASHES, "'": '‘’′', '"': '“”', '·': '・•', '∥': '‖' });
const PLAIN_FORMS = new Map(LOOK_ALIKES.flatMap(([plain, others]) => Array.from(others, (other) => [other, plain])));
const LOOK_ALIKE = new RegExp(`[${[...PLAIN_FORMS.keys()].join('')}]`, 'g');

/** Also equal for texts that differ in characters which look alike, such as the wave dash and the full-width tilde. */
export const foldLookAlikes = (text: string): string =>
  fold(text).replace(LOOK_ALIKE, (found) => PLAIN_FORMS.get(found) ?? found);

/** The one candidate that is `text` in another width, case or padding. */
export function respelled(text: string, candidates: Iterable<string>): string | undefined {
  const folded = fold(text);
  const matches = [...candidates].filter((candidate) => fold(candidate) === folded);
  return matches.length === 1 ? matches[0] : undefined;
}

/** The candidate that `text` is most likely a slip for. */
export function nearest(text: string, candidates: Iterable<string>, mostEdits = 3): string | undefined {
  const folded = fold(text);
  let best: string | undefined;
  let bestDistance = Math.min(mostEdits, Math.ceil(folded.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - folded.length) >= bestDistance) continue;
    const edits = distance(folded, fold(candidate));
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}
