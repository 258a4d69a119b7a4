import type { Search } from '../findings/fix';

export function patternOf({ query, matchesCase, isWholeCell }: Search): RegExp {
  const literal = query.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  return new RegExp(isWholeCell ? `^${literal}$` : literal, matchesCase ? 'g' : 'gi');
}

const runOf = (character = ''): string | undefined =>
  ['[A-Za-z]', '[0-9]'].find((run) => new RegExp(run).test(character));

/** Matches only where no letter goes on from the query's letters, and no digit from its digits. */
export function wordPatternOf(search: Search): RegExp {
  const { source, flags } = patternOf(search);
  const [first, last] = [runOf(search.query.at(0)), runOf(search.query.at(-1))];
  return new RegExp(`${first ? `(?<!${first})` : ''}${source}${last ? `(?!${last})` : ''}`, flags);
}

/** Through a function, so that `$1` in the replacement stays text. */
export const replaced = (text: string, pattern: RegExp, replacement: string): string =>
  text.replace(pattern, () => replacement);
