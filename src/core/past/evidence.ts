// What the name, the values and the files of one row say of one entry.
import { folderOf, stemOf } from '../files/input-file';
import { DESCRIPTION, SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { isHidden, type KnownEntry } from './known-entry';
import type { KnownFile, Measurement } from './measurement';

/**
 * `same` and `other` speak of contents. Where those cannot be compared, the names agree (`named`) or not (`unnamed`),
 * or one side lists no files (`unlisted`).
 */
export type FileEvidence = 'same' | 'other' | 'named' | 'unnamed' | 'unlisted';

/** `added`: they differ only where the row is blank, which may be the doing of the template's program. */
export type ValueEvidence = 'same' | 'added' | 'other';

/** A cell that names a file without its extension still stands for it, once the file is no longer at hand. */
export const isNameOf = ({ name, size }: KnownFile, other: KnownFile): boolean =>
  name === other.name ||
  (size === undefined && name === stemOf(other.name)) ||
  (other.size === undefined && other.name === stemOf(name));

/** An empty file says nothing of whose it is. */
export const haveSameContents = (file: KnownFile, other: KnownFile): boolean =>
  file.crc !== undefined && file.crc === other.crc && file.size === other.size && file.size !== 0;

function haveOtherContents(file: KnownFile, other: KnownFile): boolean {
  if (file.size === undefined || other.size === undefined) return false;
  return file.size !== other.size || (file.crc !== undefined && other.crc !== undefined && file.crc !== other.crc);
}

/** A cell may give only the end of a path. */
function areInOtherFolders(file: KnownFile, other: KnownFile): boolean {
  const own = `/${folderOf(file.path ?? '')}`;
  const theirs = `/${folderOf(other.path ?? '')}`;
  return !own.endsWith(theirs) && !theirs.endsWith(own);
}

export function evidenceOfFile(file: KnownFile, { files }: Pick<KnownEntry, 'files'>): FileEvidence {
  if (files.length === 0) return 'unlisted';
  if (files.some((other) => haveSameContents(file, other))) return 'same';
  const namesake = files.find((other) => isNameOf(file, other));
  if (namesake && haveOtherContents(file, namesake)) return 'other';
  if (namesake) return areInOtherFolders(file, namesake) ? 'unnamed' : 'named';
  return files.every((other) => haveOtherContents(file, other)) ? 'other' : 'unnamed';
}

const WEAKEST_FIRST: FileEvidence[] = ['other', 'unnamed', 'unlisted', 'named', 'same'];

export function evidenceOfFiles({ files }: Measurement, entry: Pick<KnownEntry, 'files'>): FileEvidence {
  const telling = files.filter(({ size }) => size !== 0);
  const found = (telling.length > 0 ? telling : files).map((file) => evidenceOfFile(file, entry));
  return WEAKEST_FIRST.find((evidence) => found.includes(evidence)) ?? 'unlisted';
}

/** A template may add to a data name, as in `run 1 / its title`. */
export const beginningsOf = (name: string): string[] =>
  [...name.matchAll(/\s+[/(（|:-]/g)].map(({ index }) => name.slice(0, index));

export const hasSameName = (row: Measurement, entry: KnownEntry): boolean => row.name !== '' && row.name === entry.name;

export const hasLongerName = (row: Measurement, entry: KnownEntry): boolean =>
  row.name !== '' && entry.name.startsWith(row.name) && beginningsOf(entry.name).includes(row.name);

export const isNamedAlike = (row: Measurement, entry: KnownEntry): boolean =>
  hasSameName(row, entry) || hasLongerName(row, entry);

/** The toolkit and the template's program may add lines of `meta/` values to the description. */
function hasSameDescription({ values }: Measurement, previewed: string, registered: string): boolean {
  if (previewed !== '') return registered.startsWith(`${previewed}\n`);
  return [...values].some(([key, text]) => key.startsWith('meta/') && text !== '');
}

export function hasSameValue(row: Measurement, key: string, entry: KnownEntry): boolean {
  const previewed = row.values.get(key) ?? '';
  const registered = entry.values[key] ?? '';
  if (previewed === registered || isHidden(entry, key)) return true;
  return key === DESCRIPTION && hasSameDescription(row, previewed, registered);
}

/** A form keeps the spelling of a number such as `25.0`, and a download does not. */
export const isFormValue = (ofForm: string | undefined, registered: string): boolean =>
  Boolean(ofForm) && registered !== '' && (ofForm === registered || Number(ofForm) === Number(registered));

/** A sample may have been renamed in RDE, or linked here after the row went up, so its ID or its name will do. */
export function hasSameSample(row: Measurement, entry: KnownEntry): boolean {
  const given = [SAMPLE_ID, SAMPLE_NAME].filter((key) => row.values.get(key) && !isHidden(entry, key));
  return given.length === 0 || given.some((key) => hasSameValue(row, key, entry));
}

export function evidenceOfValues(row: Measurement, entry: KnownEntry): ValueEvidence {
  let evidence: ValueEvidence = 'same';
  for (const [key, text] of row.values) {
    if (key.startsWith('sample/') || hasSameValue(row, key, entry)) continue;
    if (text !== '') return 'other';
    evidence = 'added';
  }
  return hasSameSample(row, entry) ? evidence : 'other';
}
