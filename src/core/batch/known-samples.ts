import { cellFixes, type Finding, finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { linksOf } from '../mapping/derivation';
import { columnOf, placeOfKey } from '../mapping/plan';
import { isInRde } from '../past/comparison';
import { answersOf } from '../table/answers';
import { cellText } from '../table/table';
import { SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import type { Named } from '../text/named';
import { samplesAwaitingIds } from './left-out';
import { sampleKey } from './name-tallies';
import type { BatchParts } from './parts';

const MOST_OFFERED = 3;

export const linkOfferId = (name: string, { id }: Named): string => JSON.stringify([name, id]);

/** A new sample of the upload, and those of its name in RDE that the user has not turned down. */
export interface KnownName {
  name: string;
  /** Its first row. */
  index: number;
  samples: Named[];
}

export function knownNames({ knownSamples, ledger, comparison, draft }: BatchParts): KnownName[] {
  const declined = new Set(answersOf(draft.answers, 'offerDeclined').map(({ id }) => id));
  const seen = new Set<string>();
  return (knownSamples.all.length > 0 ? ledger.records : []).flatMap(({ sampleName }, index) => {
    if (!sampleName || seen.has(sampleName.name) || isInRde(comparison.rows.get(index))) return [];
    const { name } = sampleName;
    seen.add(name);
    const samples = knownSamples.named(name).filter((sample) => !declined.has(linkOfferId(name, sample)));
    return samples.length > 0 ? { name, index, samples } : [];
  });
}

/** The IDs of the samples that this log's own rows have in RDE. */
export function ownSampleIds({ comparison, past }: BatchParts): Set<string> {
  const ofRows = [...comparison.rows.values()].filter(isInRde).map(({ entry }) => entry);
  const ofUploads = past.downloaded.index.all.filter(({ upload }) => upload);
  return new Set([...ofRows, ...ofUploads].flatMap(({ values }) => values[SAMPLE_ID] ?? []));
}

type RowFinding = [index: number, finding: Finding];

function checkKnownNames(parts: BatchParts): RowFinding[] {
  const place = placeOfKey(parts.plan, SAMPLE_NAME);
  return knownNames(parts).map(({ name, index, samples }) => {
    const fixes = samples
      .slice(0, MOST_OFFERED)
      .map(({ id }): Fix => ({ kind: 'applyRule', rule: { kind: 'link', sample: { name, id } } }));
    return [index, finding('sample-known', { name: samples[0]?.name ?? name }, { ...place, fixes })];
  });
}

/** Until a download shows such a sample's ID, there is nothing to link its rows to. */
function checkUploadedNames({ plan, ledger, past }: BatchParts): RowFinding[] {
  const awaiting = samplesAwaitingIds(past);
  const place = placeOfKey(plan, SAMPLE_NAME);
  return (awaiting.size > 0 ? ledger.records : []).flatMap(({ sampleName }, index): RowFinding[] => {
    if (!sampleName || !awaiting.has(sampleName.name)) return [];
    return [[index, finding('sample-uploaded', { name: sampleName.name }, place)]];
  });
}

/** RDE goes by the ID alone, so a row with another sample's ID is registered for that sample. */
function checkNamesOfIds({ table, plan, ledger, knownSamples, comparison, draft }: BatchParts): RowFinding[] {
  const nameColumn = columnOf(plan, SAMPLE_NAME);
  const idColumn = columnOf(plan, SAMPLE_ID);
  if (!table || !nameColumn || !idColumn) return [];
  const links = linksOf(draft.rules).map(({ sample }) => sample);
  const linked = new Set(links.map((sample) => linkOfferId(sample.name, sample)));
  const firstNames = new Map(links.map(({ id, name }) => [id, name]));
  const place = placeOfKey(plan, SAMPLE_ID);

  return table.rows.flatMap((row, index): RowFinding[] => {
    if (ledger.records[index]?.sample !== 'linked' || isInRde(comparison.rows.get(index))) return [];
    const name = cellText(row, nameColumn.slot).trim();
    const id = idColumn.read(cellText(row, idColumn.slot)).text;
    if (name === '') return [];
    if (!firstNames.has(id)) firstNames.set(id, name);
    const known = knownSamples.withId(id);
    const other = known?.name ?? firstNames.get(id) ?? name;
    if (other === name || sampleKey(other) === sampleKey(name)) return [];
    const isLinked = (each: string): boolean => linked.has(linkOfferId(each, { id, name }));
    // It may have been renamed in RDE since the user linked it, and without a download nothing says which name is right.
    if (isLinked(name) || !(known ?? isLinked(other)))
      return [[index, finding('sample-name-other', { name, other }, place)]];
    const fixes: Fix[] = [
      ...cellFixes(
        ...knownSamples
          .named(name)
          .slice(0, MOST_OFFERED)
          .map((sample) => sample.id),
        '',
      ).fixes,
      { kind: 'applyRule', rule: { kind: 'link', sample: { name, id } } },
    ];
    return [[index, finding('sample-id-other', { name, other }, { ...place, fixes })]];
  });
}

export const checkKnownSamples = (parts: BatchParts): RowFinding[] => [
  ...checkKnownNames(parts),
  ...checkUploadedNames(parts),
  ...checkNamesOfIds(parts),
];
