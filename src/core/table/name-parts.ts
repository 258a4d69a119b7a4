import { folderOf, stemOf } from '../files/input-file';
import type { RuleOf } from '../findings/fix';
import { isNumericType } from '../json/value';

export const SEPARATORS = ['_', '-', ' ', '.', '/'];

/** A path's parts are those of its file's name without the extension and, if `/` separates, its folders. */
export function partsOf(text: string, separators: string, isPath: boolean): string[] {
  const path = text.trim().replaceAll('\\', '/');
  const name = isPath ? (separators.includes('/') ? folderOf(path) : '') + stemOf(path) : text.trim();
  // A point between digits is a decimal point.
  const marks = SEPARATORS.filter((mark) => separators.includes(mark)).map((mark) =>
    mark === '.' ? String.raw`(?<!\d)\.|\.(?!\d)` : mark === ' ' ? '\\s' : `[${mark}]`,
  );
  return name === '' ? [] : marks.length > 0 ? name.split(new RegExp(marks.join('|'))) : [name];
}

/** The number in a part like `300C` or `T1p5`, or else the part as it is. */
export function numberIn(part: string): string {
  const [, whole, fraction] = /^[^\d+-]*([+-]?\d+)(?:[.p](\d+))?\D*$/.exec(part) ?? [];
  if (whole === undefined) return part;
  return fraction === undefined ? whole : `${whole}.${fraction}`;
}

/** The texts that a rule makes of one row's `source` cell, in the order of its targets. */
export function partTexts(
  { separators, targets }: RuleOf<'parts'>,
  text: string,
  isPath: boolean,
  typeOf: (key: string) => string | undefined,
): string[] {
  const parts = partsOf(text, separators, isPath);
  return targets.map((key, at) => {
    const type = typeOf(key);
    return isNumericType(type) ? numberIn(parts[at] ?? '') : (parts[at] ?? '');
  });
}
