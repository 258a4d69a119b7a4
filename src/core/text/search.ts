import type { Search } from '../findings/fix';

export function patternOf({ query, matchesCase, isWholeCell }: Search): RegExp {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(isWholeCell ? `^${literal}$` : literal, matchesCase ? 'g' : 'gi');
}

/** Through a function, so that `$1` in the replacement stays text. */
export const replaced = (text: string, pattern: RegExp, replacement: string): string =>
  text.replace(pattern, () => replacement);
