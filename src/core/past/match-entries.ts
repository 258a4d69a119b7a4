import { stemOf } from '../files/input-file';
import type { Entry } from '../intake/sources/source';
import { MAGIC_VARIABLE } from '../mapping/magic';
import type { Plan } from '../mapping/plan';
import type { TileFile } from '../mapping/tile';
import { NAME_PREFIX } from '../table/table-name';
import { DATA_NAME } from '../template/field';
import { differencesOf, hasOtherContent, isNameOf, mayBeAdded } from './differences';
import type { RowFacts } from './row-facts';

/** `renamed`: by its files alone. `doubtful`: by a name that does not settle it. */
export interface Match {
  entry: Entry;
  by: 'name' | 'renamed' | 'doubtful';
}

/** Bounds the search among thousands of entries with one name. */
const MOST_TRIED = 40;

const nameOf = ({ values }: Entry): string => values[DATA_NAME] ?? '';
const fileNamesOf = ({ files, withheld = [] }: Entry): string[] => [
  ...files.map(({ name }) => name),
  ...withheld.filter((name) => name !== 'metadata.json'),
];

/** The entries that no row has taken yet, under each of their keys. */
class OpenEntries {
  private readonly byKey = new Map<string, Set<Entry>>();

  constructor(
    entries: Entry[],
    private readonly taken: Set<Entry>,
    keysOf: (entry: Entry) => string[],
  ) {
    for (const entry of entries)
      for (const key of taken.has(entry) ? [] : keysOf(entry))
        this.byKey.set(key, (this.byKey.get(key) ?? new Set<Entry>()).add(entry));
  }

  under(keys: string[]): Entry[] {
    const found = new Set<Entry>();
    for (const entries of keys.flatMap((key) => this.byKey.get(key) ?? [])) {
      for (const entry of entries) {
        if (this.taken.has(entry)) entries.delete(entry);
        else if (found.add(entry).size >= MOST_TRIED) break;
      }
    }
    return [...found];
  }
}

/** One way to find a row's entry. */
interface Pass {
  entryKeys: (entry: Entry) => string[];
  rowKeys: (facts: RowFacts) => string[];
  choose: (facts: RowFacts, candidates: Entry[]) => Match | undefined;
}

const withFiles = (name: string, files: string[]): string[] => files.map((file) => `${name}\n${stemOf(file)}`);

/** A template may add to a data name, as in `run 1 / its title`. */
function beginningsOf(name: string): string[] {
  return [...name.matchAll(/\s+[/(（|:-]/g)].map(({ index }) => name.slice(0, index));
}

/** Surest first. */
function passes(plan: Plan): Pass[] {
  const faults = (facts: RowFacts, entry: Entry): number =>
    differencesOf(facts, entry, plan).filter((each) => !mayBeAdded(each)).length;
  const faultless: Pass['choose'] = (facts, candidates) => {
    const entry = candidates.find(
      (each) => faults(facts, each) === 0 && (sharesFile(facts, each) || !bothHaveFiles(facts, each)),
    );
    return entry && { entry, by: 'name' };
  };
  const closest = (facts: RowFacts, candidates: Entry[], by: Match['by']): Match | undefined => {
    const [entry] =
      candidates.length > 1 ? candidates.toSorted((a, b) => faults(facts, a) - faults(facts, b)) : candidates;
    return entry && { entry, by };
  };
  const byNameAndFile = {
    entryKeys: (entry: Entry) => withFiles(nameOf(entry), fileNamesOf(entry)),
    rowKeys: ({ name, files }: RowFacts) =>
      withFiles(
        name,
        files.map((file) => file.name),
      ),
  };
  const byName = {
    entryKeys: (entry: Entry) => [nameOf(entry)],
    rowKeys: ({ name }: RowFacts) => (name ? [name] : []),
  };
  return [
    { ...byNameAndFile, choose: faultless },
    { ...byName, choose: faultless },
    {
      ...byNameAndFile,
      choose: (facts, candidates) => {
        const match = closest(facts, candidates, 'name');
        return match && (isOtherMeasurement(facts, match.entry, plan) ? { ...match, by: 'doubtful' } : match);
      },
    },
    {
      entryKeys: (entry) => withFiles('', fileNamesOf(entry)),
      rowKeys: ({ files }) =>
        withFiles(
          '',
          files.slice(0, 1).map(({ name }) => name),
        ),
      choose: (facts, candidates) => {
        const holders = candidates.filter((entry) => holdsAllFiles(facts, entry));
        const sure = holders.filter((entry) => isSureDespiteName(facts, entry));
        return closest(facts, sure, 'renamed') ?? closest(facts, holders, 'doubtful');
      },
    },
    {
      ...byName,
      choose: (facts, candidates) => {
        const [only, ...others] = candidates;
        return closest(
          facts,
          candidates,
          only && others.length === 0 && !bothHaveFiles(facts, only) ? 'name' : 'doubtful',
        );
      },
    },
    {
      entryKeys: (entry) => beginningsOf(nameOf(entry)),
      rowKeys: byName.rowKeys,
      choose: (facts, candidates) => closest(facts, candidates, 'doubtful'),
    },
  ];
}

const bothHaveFiles = ({ files }: RowFacts, entry: Entry): boolean => files.length > 0 && fileNamesOf(entry).length > 0;

const sharesFile = ({ files }: RowFacts, entry: Entry): boolean =>
  fileNamesOf(entry).some((name) => files.some((file) => isNameOf(file, name)));

/** A name and a file's stem are easily used again, so they settle nothing where the file and the values both differ. */
function isOtherMeasurement(facts: RowFacts, entry: Entry, plan: Plan): boolean {
  const kinds = differencesOf(facts, entry, plan)
    .filter((each) => !mayBeAdded(each))
    .map(({ kind }) => kind);
  return !sharesFile(facts, entry) || (kinds.includes('fileChanged') && kinds.includes('value'));
}

/** Some instruments give every file one name and one size, so it takes a checksum, or a name that grew out of the row's. */
function isSureDespiteName({ name, files }: RowFacts, entry: Entry): boolean {
  const registered = nameOf(entry);
  const hasChecksum = ({ source }: TileFile): boolean =>
    source?.packing !== undefined && entry.files.some(({ crc }) => crc === source.packing?.crc);
  const isExtended =
    name !== '' && registered.startsWith(name) && /^[^\p{L}\p{N}]/u.test(registered.slice(name.length));
  return (
    isExtended || files.every(hasChecksum) || registered.includes(`f${NAME_PREFIX}`) || MAGIC_VARIABLE.test(registered)
  );
}

function holdsAllFiles({ files }: RowFacts, entry: Entry): boolean {
  const isHeld = (file: TileFile): boolean =>
    entry.files.some((own) => isNameOf(file, own.name) && !hasOtherContent(file, own)) ||
    entry.withheld?.some((name) => isNameOf(file, name)) === true;
  return files.every(isHeld);
}

/** The entry of each row that has one. No entry serves two rows. */
export function matchEntries(rows: RowFacts[], entries: Entry[], plan: Plan): Map<RowFacts, Match> {
  const matches = new Map<RowFacts, Match>();
  const taken = new Set<Entry>();
  for (const { entryKeys, rowKeys, choose } of passes(plan)) {
    if (matches.size === rows.length || taken.size === entries.length) break;
    const open = new OpenEntries(entries, taken, entryKeys);
    for (const facts of rows) {
      const match = matches.has(facts) ? undefined : choose(facts, open.under(rowKeys(facts)));
      if (!match) continue;
      matches.set(facts, match);
      taken.add(match.entry);
    }
  }
  return matches;
}
