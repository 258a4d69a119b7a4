import type { Archive } from '../archive/archive';
import { decodeName, NAME_ENCODINGS, type NameEncoding } from '../archive/name-encoding';
import { stemOf } from '../files/input-file';
import { cellText, type Table } from '../table/table';
import { isAscii } from '../text/encoding';
import { foldLookAlikes } from '../text/similar';
import { isFileKey, likelySlots } from './likely-columns';

const MOST_NAMES_TRIED = 2000;

const namesIn = (path: string): string[] =>
  foldLookAlikes(path)
    .split(/[\\/]/)
    .filter((name) => !isAscii(name));

/** The names beyond ASCII, of files and folders, in the table's paths. In a table with no keys, any cell may be a path. */
function namesInTable(table: Table): Set<string> {
  const names = new Set<string>();
  for (const slot of likelySlots(table, isFileKey))
    for (const row of table.rows)
      if (!isAscii(cellText(row, slot))) for (const name of namesIn(cellText(row, slot))) names.add(name);
  return names;
}

/** The encoding under which the table finds more of the ZIP's names than as they were read, if there is one. */
export function betterNameEncoding({ rawNames, oddNames }: Archive, table: Table): NameEncoding | undefined {
  const wanted = rawNames.length > 0 ? namesInTable(table) : new Set();
  if (wanted.size === 0) return undefined;
  const isWanted = (name: string): boolean => wanted.has(name) || wanted.has(stemOf(name));
  const found = (paths: string[]): number => new Set(paths.flatMap(namesIn).filter(isWanted)).size;
  const step = Math.ceil(rawNames.length / MOST_NAMES_TRIED);
  const tried = rawNames.filter((_, at) => at % step === 0);

  let best: NameEncoding | undefined;
  let mostFound = found(oddNames.map(({ path }) => path));
  for (const encoding of Object.keys(NAME_ENCODINGS) as NameEncoding[]) {
    const count = found(tried.flatMap((raw) => decodeName(raw, encoding) ?? []));
    if (count > mostFound) [best, mostFound] = [encoding, count];
  }
  return best;
}
