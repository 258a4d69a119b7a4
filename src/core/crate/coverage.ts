import { type Finding, finding } from '../findings/finding';
import { isBlank } from '../text/blank';
import { tidy } from '../text/similar';
import type { Values } from './details';

/** Which DMP entry covers each tile. */
export interface Coverage {
  /** By tile number, the entry's number from 1, or 0 for none. */
  entryOf: Uint16Array;
  /** By entry, what is wrong with its `tiles`. */
  problems: (Finding | undefined)[];
}

export function coverageOf(entries: Values[], tiles: number): Coverage {
  const entryOf = new Uint16Array(tiles + 1);
  const problems = entries.map(({ tiles: typed = '' }, at) => {
    const ranges = tidy(typed)
      .replace(/\s*[-–~〜]\s*/g, '-')
      .split(/[\s,、]+/)
      .filter(Boolean);
    for (const range of ranges) {
      const [, from = '', to = from] = /^(\d+)(?:-(\d+))?$/.exec(range) ?? [];
      const first = Number(from);
      const last = Number(to);
      if (first < 1 || last < first || last > tiles) return finding('crate-tiles', { value: range, count: tiles });
      const taken = entryOf.subarray(first, last + 1).findIndex((entry) => entry !== 0 && entry !== at + 1);
      if (taken >= 0) return finding('crate-tile-twice', { tile: String(first + taken) });
      entryOf.fill(at + 1, first, last + 1);
    }
    return undefined;
  });
  const [rest, second] = entries.flatMap(({ tiles: typed = '' }, at) => (isBlank(typed) ? at : []));
  if (second !== undefined) problems[second] = finding('crate-required', {});
  return {
    entryOf: rest === undefined ? entryOf : entryOf.map((entry, tile) => entry || (tile && rest + 1)),
    problems,
  };
}
