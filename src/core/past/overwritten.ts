// Other contents make a new measurement. But an instrument that always writes `scan.xy` also overwrites last week's.
import { type Finding, finding, listSome } from '../findings/finding';
import { groupBy } from '../text/group-by';
import { evidenceOfFiles, evidenceOfValues } from './evidence';
import { isPending, type KnownEntry } from './known-entry';
import type { KnownFile, Measurement } from './measurement';
import { knownEntries, type Past } from './past';
import type { Standing } from './standing';

const nameAndPaths = (name: string | undefined, files: KnownFile[]): string =>
  JSON.stringify([name, files.flatMap(({ path }) => path ?? []).sort()]);

const differsOnlyInContents = (row: Measurement, entry: KnownEntry): boolean =>
  evidenceOfFiles(row, entry) === 'other' && evidenceOfValues(row, entry) === 'same';

/** The new rows that are, cell for cell, a row that went up from here and is no longer in the table. */
export function overwrittenFiles(rows: Measurement[], past: Past, standings: Map<Measurement, Standing>): Finding[] {
  const uploaded = knownEntries(past).filter((entry) => entry.upload && !isPending(entry));
  const owned = new Set(uploaded.length > 0 ? [...standings.values()].map(({ entry }) => entry) : []);
  const open = groupBy(
    uploaded.filter((entry) => !owned.has(entry)),
    ({ uploadedName, files }) => nameAndPaths(uploadedName, files),
  );
  const names = (open.size > 0 ? rows : [])
    .filter((row) => !standings.has(row))
    .filter((row) => open.get(nameAndPaths(row.name, row.files))?.some((entry) => differsOnlyInContents(row, entry)))
    .map(({ name }) => name);
  return names.length > 0 ? [finding('file-overwritten', { count: names.length, names: listSome(names, 3) })] : [];
}
