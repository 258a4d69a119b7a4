import { baseName } from '../files/input-file';
import { type Finding, finding, listSome } from '../findings/finding';
import { holdsIn, linksOf } from '../mapping/derivation';
import { isInRde } from '../past/comparison';
import { contentsKey } from '../past/entry-index';
import { knownFileOf } from '../past/measurement';
import { standingsOf } from '../past/standing';
import { answersOf } from '../table/answers';
import { groupBy } from '../text/group-by';
import type { BatchParts } from './parts';

/** The download is of another dataset than the work was for, and the user has not said that this is meant. */
export const isDatasetInDoubt = ({ inputs, draft }: BatchParts): boolean =>
  inputs.changesDataset && answersOf(draft.answers, 'dataset').at(-1)?.id !== inputs.datasetId;

function checkDataset(parts: BatchParts): Finding[] {
  const { sources, downloads } = parts.inputs;
  const name = sources.download?.name ?? '';
  return isDatasetInDoubt(parts) ? [finding('download-other-dataset', { name }, { file: downloads.at(-1)?.path })] : [];
}

/** The samples of the upload that were linked only in another dataset. */
function checkLinks({ draft, inputs, ledger }: BatchParts): Finding[] {
  const elsewhere = new Set(
    linksOf(draft.rules)
      .filter((rule) => !holdsIn(rule, inputs.datasetId))
      .map(({ sample }) => sample.name),
  );
  if (elsewhere.size === 0) return [];
  const names = [...new Set(ledger.records.map(({ sampleName }) => sampleName?.name ?? ''))].filter((name) =>
    elsewhere.has(name),
  );
  return names.length > 0 ? [finding('links-other-dataset', { count: names.length, names: listSome(names) })] : [];
}

/** The rows in the upload that the user has put back, though evidence says that RDE has them. */
function putBackCount({ draft, table, comparer, past, ledger }: BatchParts): number {
  if (!table || answersOf(draft.answers, 'rowsNew').length === 0) return 0;
  const measured = comparer.measureAll(table.rows);
  const byEvidence = standingsOf([...measured.values()], past);
  return [...measured].filter(
    ([index, row]) => !ledger.records[index]?.skip && byEvidence.get(row)?.kind === 'registered',
  ).length;
}

/** An earlier upload's ZIP, left in the dropped folder, would win over the files that have been written since. */
function checkOutdatedZips({ inputs, uploads }: BatchParts): Finding[] {
  if (inputs.hidingFiles.length === 0) return [];
  const earlier = [...uploads.flatMap(({ rows }) => rows), ...inputs.downloads.flatMap(({ entries }) => entries)];
  const contents = new Set(earlier.flatMap(({ files }) => files.map(contentsKey)));
  const outdated = inputs.hidingFiles.filter((file) => contents.has(contentsKey(knownFileOf(file))));
  return [...groupBy(outdated, ({ source }) => baseName(source.path))].map(([zip, files]) => {
    const paths = files.map(({ path }) => path);
    return finding('zip-outdated', { paths: listSome(paths, 3) }, { file: zip });
  });
}

/** What the downloads and the saved uploads mean for the batch as a whole. */
export function checkPast(parts: BatchParts): Finding[] {
  const { comparison, ledger, table, keepsRegistered } = parts;
  const kept = [...comparison.rows].filter(([index]) => !ledger.records[index]?.skip).map(([, row]) => row);
  const registered = keepsRegistered ? kept.filter(isInRde).length : putBackCount(parts);
  const saved = kept.filter(({ entry }) => entry.folder === undefined).length;
  const place = { file: table?.origin.name };
  return [
    ...checkDataset(parts),
    ...checkOutdatedZips(parts),
    ...(registered > 0 ? [finding('rows-registered', { count: registered }, place)] : []),
    ...(saved > 0 ? [finding('rows-handed-out', { count: saved }, place)] : []),
    ...comparison.general,
    ...checkLinks(parts),
  ];
}
