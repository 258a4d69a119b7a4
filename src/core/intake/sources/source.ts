// What is kept of a download or a repository. It is stored as JSON: see docs/architecture.md.
import { type FileData, type InputFile, readBytes, type TemplateRole } from '../../files/input-file';
import type { ProgramSource } from '../../programs/program';
import type { FormIds } from '../../template/base-invoice';
import { fromBase64, toBase64 } from '../../text/base64';
import { distinctById, type Named } from '../../text/named';

/** A template's file, byte for byte. */
export interface KeptFile {
  role: TemplateRole | 'requirements';
  path: string;
  base64: string;
  /** An invoice that only shows what one looks like. */
  isSample?: boolean;
}

export interface KeptTemplate {
  name: string;
  files: KeptFile[];
  /** What else its program reads from tasksupport/. */
  support?: Omit<KeptFile, 'role'>[];
  program?: ProgramSource;
}

export interface EntryFile {
  name: string;
  size: number;
  crc?: number;
}

/** One data entry that RDE has registered. */
export interface Entry {
  /** Like `data_0015`. */
  folder: string;
  /** Its invoice's values and its constant metadata, by mapping key. Empty values are left out. */
  values: Record<string, string | undefined>;
  /** The keys whose values are masked, or too long to keep. */
  masked?: string[];
  /** Its raw files, as far as the download holds them. */
  files: EntryFile[];
  /** What RDE has of it, and the download left out: the names of raw files, and `metadata.json`. */
  withheld?: string[];
}

export interface Source {
  /** The dataset's name, or the repository's. */
  name: string;
  templates: KeptTemplate[];
  ids?: FormIds;
  samples?: Named[];
  entries?: Entry[];
}

export const keptFile = (role: KeptFile['role'], path: string, bytes: Uint8Array): KeptFile => ({
  role,
  path,
  base64: toBase64(bytes),
});

export const inputOfKept = ({ path, base64 }: Omit<KeptFile, 'role'>): InputFile => ({
  id: path,
  path,
  data: new Blob([fromBase64(base64)]),
});

const ENTRIES_IN_A_PART = 25;

/** Its JSON. The entries go in small parts, since one text of many megabytes is copied several times over. */
export function sourceData({ entries, ...rest }: Source): FileData {
  const head = JSON.stringify(rest);
  if (!entries) return new Blob([head]);
  const utf8 = new TextEncoder();
  const parts: Uint8Array<ArrayBuffer>[] = [];
  for (let at = 0; at < entries.length; at += ENTRIES_IN_A_PART) {
    const json = JSON.stringify(entries.slice(at, at + ENTRIES_IN_A_PART));
    parts.push(utf8.encode(`${at > 0 ? ',' : ''}${json.slice(1, -1)}`));
  }
  return new Blob([head.slice(0, -1), ',"entries":[', ...parts, ']}']);
}

export async function parseSource(data: FileData): Promise<Source> {
  return JSON.parse(new TextDecoder().decode(await readBytes(data))) as Source;
}

/** One download, as a fact of the dataset's past. */
export interface Download {
  /** The same whenever this file is dropped. */
  id: string;
  path: string;
  /** When it was downloaded, as far as its file says. */
  takenAt?: number;
  entries: Entry[];
}

/** Downloads of one dataset add up. The IDs are the oldest one's, since a newer entry may well be a colleague's. */
export function joinDownloads(oldestFirst: Source[]): Source | undefined {
  const oldest = oldestFirst[0];
  const newest = oldestFirst.at(-1);
  const samples = distinctById(oldestFirst.flatMap((each) => each.samples ?? []));
  return newest && { ...newest, ids: oldest?.ids, samples };
}

export function isOfOtherDataset(source: Source | undefined, ids: FormIds | undefined): boolean {
  const own = source?.ids?.datasetId;
  return own !== undefined && ids?.datasetId !== undefined && own !== ids.datasetId;
}
