import type { Search } from '../findings/fix';

export function patternOf({ query, matchesCase, isWholeCell }: Search): RegExp {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(isWholeCell ? `^${literal}$` : literal, matchesCase ? 'g' : 'gi');
}

/** Matches only where no letter goes on from the query's letters, and no number from its digits. */
export function wordPatternOf(search: Search): RegExp {
  const { source, flags } = patternOf(search);
  const edge = (character: string | undefined, ofLetter: string, ofDigit: string): string => {
    if (/[A-Za-z]/.test(character ?? '')) return ofLetter;
    return /\d/.test(character ?? '') ? ofDigit : '';
  };
  const before = edge(search.query.at(0), '(?<![A-Za-z])', String.raw`(?<!\d\.?)`);
  const after = edge(search.query.at(-1), '(?![A-Za-z])', String.raw`(?!\.?\d)`);
  return new RegExp(before + source + after, flags);
}

/** Through a function, so that `$1` in the replacement stays text. */
export const replaced = (text: string, pattern: RegExp, replacement: string): string =>
  text.replace(pattern, () => replacement);
