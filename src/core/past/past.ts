import type { SavedUpload } from '../intake/sources/saved-upload';
import type { Download } from '../intake/sources/source';
import { type Answer, answersOf } from '../table/answers';
import { groupBy } from '../text/group-by';
import { EntryIndex } from './entry-index';
import { Identifier, retryKey } from './identify';
import { type KnownEntry, knownEntryOf } from './known-entry';
import { settleUploads } from './settle-uploads';

/** All that is stored of a dataset's earlier uploads. */
export interface PastFacts {
  /** Oldest first. */
  downloads: Download[];
  uploads: SavedUpload[];
  answers?: Answer[];
}

/** What follows from those facts, whatever the table holds. */
export interface Past {
  /** The entries that the downloads show. */
  downloaded: Identifier;
  /** The rows of saved uploads that no download shows. */
  uploaded: Identifier;
  /** The IDs of all the downloads and uploads. */
  sources: string[];
  /** The newest download with what it lacks, until the user has said whether it is whole. */
  lacking?: { download: Download; entries: Set<KnownEntry> };
  /** Entries that are the same in all that the downloads show of them. */
  twins: KnownEntry[][];
}

export const isNewerThan = (download: Download, upload: SavedUpload): boolean =>
  !upload.downloads.includes(download.id) && (download.takenAt ?? Infinity) > upload.savedAt;

/** Each entry as the newest download that has it shows it. */
function joinedEntries(downloads: Download[]): KnownEntry[] {
  const seen = groupBy(
    downloads.flatMap(({ id, entries }) => entries.map(({ folder }) => ({ id, folder }))),
    ({ folder }) => folder,
  );
  const newest = new Map(downloads.flatMap(({ entries }) => entries).map((entry) => [entry.folder, entry]));
  const numberOf = ({ folder }: { folder: string }): number => Number(folder.slice('data_'.length));
  return [...newest.values()]
    .sort((a, b) => numberOf(a) - numberOf(b))
    .map((entry) => knownEntryOf(entry, seen.get(entry.folder)?.map(({ id }) => id) ?? []));
}

function twinsAmong(entries: KnownEntry[]): KnownEntry[][] {
  const namesakes = [...groupBy(entries, ({ name }) => name).values()].filter(({ length }) => length > 1);
  return namesakes.flatMap((group) => [...groupBy(group, retryKey).values()].filter(({ length }) => length > 1));
}

export function pastOf({ downloads, uploads, answers }: PastFacts): Past {
  const said = new Map(answersOf(answers, 'download').map(({ id, isWhole }) => [id, isWhole]));
  // RDE no longer has what a download of the whole dataset lacks.
  const whole = downloads.findLast(({ id }) => said.get(id));
  const current = downloads.slice(whole ? downloads.indexOf(whole) : 0).map(({ id }) => id);
  const everSeen = joinedEntries(downloads);
  const unsettled = settleUploads(
    everSeen,
    uploads.filter(({ outcome }) => outcome !== 'failed'),
  ).filter(({ upload }) => !whole || !upload || !isNewerThan(whole, upload));
  const entries = everSeen.filter(({ sources }) => sources.some((id) => current.includes(id)));

  const download = downloads.at(-1);
  const isLacking = ({ folder, sources, upload }: KnownEntry, newest: Download): boolean =>
    folder === undefined
      ? upload?.outcome === 'wentThrough' && isNewerThan(newest, upload)
      : !sources.includes(newest.id);
  const lacking =
    download && !said.has(download.id) ? [...entries, ...unsettled].filter((entry) => isLacking(entry, download)) : [];
  return {
    downloaded: new Identifier(new EntryIndex(entries)),
    uploaded: new Identifier(new EntryIndex(unsettled)),
    sources: [...downloads, ...uploads].map(({ id }) => id),
    lacking: download && lacking.length > 0 ? { download, entries: new Set(lacking) } : undefined,
    twins: twinsAmong(entries),
  };
}

export const knownEntries = ({ downloaded, uploaded }: Past): KnownEntry[] => [
  ...downloaded.index.all,
  ...uploaded.index.all,
];
