import type { SavedUpload } from '../intake/sources/saved-upload';
import type { Entry } from '../intake/sources/source';
import { DATA_NAME } from '../template/field';
import type { KnownFile } from './measurement';

/** Something that RDE has or may have: an entry of a download, or a row of upload files that no download shows. */
export interface KnownEntry {
  /** Like `data_0015`. A row of upload files has none. */
  folder?: string;
  name: string;
  /** By mapping key, without the empty ones. */
  values: Entry['values'];
  /** Its raw files, with those that the download withholds. */
  files: KnownFile[];
  /** The keys whose values the download masks. */
  masked?: string[];
  hidesMeta?: boolean;
  /** The IDs of the downloads and the upload that have it. */
  sources: string[];
  /** The upload files that it came from, where those were saved here. */
  upload?: SavedUpload;
  /** What it was called in those files. */
  uploadedName?: string;
  written?: string;
  /** It is like uploaded rows, but nothing says which it is, so it takes checksums to find it for a row. */
  isUnassigned?: boolean;
}

const METADATA = 'metadata.json';
/** Up to 1.6.4, the toolkit keeps a row's own CSV among its raw files. */
const ROW_CSV = /^fsmarttable_.*_\d{4,}\.csv$/;

export function knownEntryOf({ folder, values, masked, files, withheld }: Entry, sources: string[]): KnownEntry {
  const unseen = withheld?.filter((name) => name !== METADATA).map((name) => ({ name })) ?? [];
  return {
    folder,
    name: values[DATA_NAME] ?? '',
    values,
    masked,
    files: [...files, ...unseen].filter(({ name }) => !ROW_CSV.test(name)),
    hidesMeta: withheld?.includes(METADATA),
    sources,
  };
}

export const isHidden = ({ masked, hidesMeta }: KnownEntry, key: string): boolean =>
  masked?.includes(key) === true || (hidesMeta === true && key.startsWith('meta/'));

export const hasChecksums = ({ files }: { files: KnownFile[] }): boolean =>
  files.length > 0 && files.every(({ crc }) => crc !== undefined);

/** Only saved upload files tell of it, and the user has not said whether they went through. */
export const isPending = ({ folder, upload }: KnownEntry): boolean =>
  folder === undefined && upload?.outcome === undefined;
