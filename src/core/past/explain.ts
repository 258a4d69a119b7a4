import { type Finding, finding } from '../findings/finding';
import { MAGIC_VARIABLE } from '../mapping/magic';
import { isClearedForNewSample } from '../mapping/sample';
import { NAME_PREFIX } from '../table/table-name';
import { DATA_NAME } from '../template/field';
import { isAscii } from '../text/encoding';
import type { QuirkName } from '../toolkit/quirks';
import { RELEASES } from '../toolkit/releases';
import { releaseHas, Toolkit } from '../toolkit/toolkit';
import type { Difference } from './differences';
import type { RowFacts } from './row-facts';

export interface Circumstances {
  facts: RowFacts;
  /** The rows from which an old release may have carried a value over. */
  earlier: RowFacts[];
  /** The base invoice's values, by mapping key. */
  form: Map<string, string>;
}

function explainValue(
  key: string,
  previewed: string,
  registered: string,
  { facts, earlier, form }: Circumstances,
): QuirkName | undefined {
  const isForms = registered === form.get(key);
  if (key.startsWith('meta/') && registered === '') return 'dropsMeta';
  if (previewed === 'false' && registered === 'true') return 'readsAnyTextAsTrue';
  if (key === DATA_NAME && registered.includes(`f${NAME_PREFIX}`)) return 'filenameIsRowCsv';
  if (key === DATA_NAME && MAGIC_VARIABLE.test(registered)) return 'expandsOnlyFilename';
  if (key === 'sample/ownerId' && isForms) return 'keepsFormOwner';
  if (facts.sample === 'new' && (key === 'sample/names' || (isClearedForNewSample(key) && isForms)))
    return 'keepsFormSample';
  // RDE gives every new sample an ID, which its other rows may well share.
  if (previewed !== '' || key === 'sample/sampleId' || key.startsWith('meta/')) return undefined;
  return isForms || earlier.some(({ texts }) => texts.get(key) === registered) ? 'blankKeepsValue' : undefined;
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

/** Names the releases that have all of `quirks`, unless the batch is checked for one of them already. */
export function releasesExplaining(quirks: Set<QuirkName>, { version, release }: Toolkit): Finding[] {
  const releases = RELEASES.filter((each) => [...quirks].every((quirk) => releaseHas(each, quirk)));
  const [from, to] = [releases[0], releases.at(-1)];
  if (quirks.size === 0 || !from || !to || (version !== undefined && releases.includes(release))) return [];
  return [finding('release-explains', { from, to }, { fixes: [{ kind: 'setRelease', release: to }] })];
}
