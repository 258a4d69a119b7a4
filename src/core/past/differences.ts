import { SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { evidenceOfFile, hasSameSample, hasSameValue, isFormValue, isNameOf } from './evidence';
import type { KnownEntry } from './known-entry';
import type { MeasuredFile, Measurement } from './measurement';

export type Difference =
  | { kind: 'value'; key: string; previewed: string; registered: string }
  | { kind: 'fileMissing' | 'fileChanged'; file: MeasuredFile };

/** A linked row differs in its sample only by the ID. A link by name holds for any sample of that name. */
function keysToCompare(row: Measurement, entry: KnownEntry): string[] {
  const keys = [...row.values.keys()];
  if (!row.values.get(SAMPLE_ID)) return keys;
  const isSettled = (row.isLinkedByName === true && hasSameSample(row, entry)) || entry.folder === undefined;
  return keys.filter((key) => key !== SAMPLE_NAME && !(isSettled && key === SAMPLE_ID));
}

/** The form may have changed since, so its values are compared only where it is known what they were. */
function formDifferences(row: Measurement, entry: KnownEntry): Difference[] {
  const form = entry.folder === undefined ? [] : Object.entries(entry.upload?.form ?? {});
  return form.flatMap(([key, previewed]): Difference[] => {
    const registered = entry.values[key] ?? '';
    const isSame =
      isFormValue(previewed, registered) || hasSameValue({ ...row, values: new Map([[key, previewed]]) }, key, entry);
    return isSame || row.values.has(key) ? [] : [{ kind: 'value', key, previewed, registered }];
  });
}

/** A download may lack the files that are not shared, so a missing file counts only beside others, where all are shared, or where the upload had none. */
function fileDifferences({ files }: Measurement, entry: KnownEntry, sharesRawFiles: boolean): Difference[] {
  return files.flatMap((file): Difference[] => {
    const evidence = evidenceOfFile(file, entry);
    if (evidence === 'same' || evidence === 'named' || (evidence === 'unlisted' && !sharesRawFiles && !entry.upload))
      return [];
    return [{ kind: entry.files.some((other) => isNameOf(file, other)) ? 'fileChanged' : 'fileMissing', file }];
  });
}

export function differencesOf(row: Measurement, entry: KnownEntry, sharesRawFiles: boolean): Difference[] {
  const ofValues = keysToCompare(row, entry)
    .filter((key) => !hasSameValue(row, key, entry))
    .map((key): Difference => ({
      kind: 'value',
      key,
      previewed: row.values.get(key) ?? '',
      registered: entry.values[key] ?? '',
    }));
  // Nothing says which files a row stands for once they are gone, but that its cells are as they were uploaded.
  const isAsWritten =
    row.written !== undefined && row.written === entry.written && !row.files.some(({ source }) => source);
  return isAsWritten
    ? []
    : [...ofValues, ...formDifferences(row, entry), ...fileDifferences(row, entry, sharesRawFiles)];
}
