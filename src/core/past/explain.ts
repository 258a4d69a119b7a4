// A release is named only where one of its quirks predicts exactly what RDE has.
import { type Finding, finding } from '../findings/finding';
import { MAGIC_VARIABLE } from '../mapping/magic';
import { isClearedForNewSample } from '../mapping/sample';
import { NAME_PREFIX } from '../table/table-name';
import { SAMPLE_ID } from '../template/field';
import { isAscii } from '../text/encoding';
import type { QuirkName } from '../toolkit/quirks';
import { RELEASES } from '../toolkit/releases';
import { releaseHas, type Toolkit } from '../toolkit/toolkit';
import type { Difference } from './differences';
import { isFormValue } from './evidence';
import type { KnownEntry } from './known-entry';
import type { Measurement } from './measurement';

export interface Circumstances {
  row: Measurement;
  entry: KnownEntry;
  /** The rows from which an old release may have carried a value over. */
  earlier: Measurement[];
  /** The base invoice's values, by mapping key. */
  form: Map<string, string>;
  losesMeta: boolean;
}

function explainValue(
  key: string,
  previewed: string,
  registered: string,
  { row, entry, earlier, form, losesMeta }: Circumstances,
): QuirkName | undefined {
  const isForms = isFormValue(form.get(key), registered);
  if (key.startsWith('meta/')) {
    const hasNone = [...row.values.keys()].every((each) => !each.startsWith('meta/') || !entry.values[each]);
    if (hasNone || losesMeta) return 'dropsMeta';
  }
  if (previewed === 'false' && registered === 'true') return 'readsAnyTextAsTrue';
  if (key.startsWith('sample/')) {
    const hasFormsSample = Boolean(form.get(SAMPLE_ID)) && entry.values[SAMPLE_ID] === form.get(SAMPLE_ID);
    const keepsForms = hasFormsSample || (isClearedForNewSample(key) && previewed === '' && isForms);
    if (key === 'sample/ownerId' && isForms) return 'keepsFormOwner';
    return keepsForms && !row.values.get(SAMPLE_ID) ? 'keepsFormSample' : undefined;
  }
  if (previewed !== '' || key.startsWith('meta/')) return undefined;
  return isForms || earlier.some(({ values }) => values.get(key) === registered) ? 'blankKeepsValue' : undefined;
}

/** The quirks that together make this difference. None, where it is of no known kind. */
export function quirksBehind(difference: Difference, circumstances: Circumstances): QuirkName[] {
  if (difference.kind === 'value') {
    const quirk = explainValue(difference.key, difference.previewed, difference.registered, circumstances);
    return quirk ? [quirk] : [];
  }
  const { source } = difference.file;
  if (difference.kind === 'fileChanged' || !source) return [];
  if (source.path.includes('..')) return ['skipsMissingFiles', 'skipsNamesWithTwoDots'];
  return isAscii(source.path) ? [] : ['skipsMissingFiles', 'readsZipNamesAsCp437'];
}

export function quirksBehindName({ name }: KnownEntry): QuirkName[] {
  if (name.includes(`f${NAME_PREFIX}`)) return ['filenameIsRowCsv'];
  return MAGIC_VARIABLE.test(name) ? ['expandsOnlyFilename'] : [];
}

/** Names the releases that have all of `quirks`, unless the batch is checked for one of them already. */
export function releasesExplaining(quirks: Set<QuirkName>, { version, release }: Toolkit): Finding[] {
  const releases = RELEASES.filter((each) => [...quirks].every((quirk) => releaseHas(each, quirk)));
  const from = releases[0];
  const to = releases.at(-1);
  if (quirks.size === 0 || !from || !to || (version !== undefined && releases.includes(release))) return [];
  return [finding('release-explains', { from, to }, { fixes: [{ kind: 'setRelease', release: to }] })];
}
