import { anyHasKey, type Table } from '../table/table';
import { fold } from '../text/similar';

/** It takes in the misspellings that the check will point out later. */
export const isFileKey = (foldedKey: string): boolean => /^input ?data/.test(foldedKey);

/** The slots of the columns whose folded keys are wanted or, in a table without keys, of all. */
export function likelySlots({ columns }: Table, isWanted: (foldedKey: string) => boolean): number[] {
  const hasKeys = anyHasKey(columns);
  return columns.filter(({ key }) => !hasKeys || isWanted(fold(key))).map(({ slot }) => slot);
}
