import { type Finding, finding, listSome } from '../findings/finding';
import { holdsIn, linksOf } from '../mapping/derivation';
import { isInRde } from '../past/comparison';
import { standingsOf } from '../past/standing';
import { answersOf } from '../table/answers';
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

/** What the downloads and the saved uploads mean for the batch as a whole. */
export function checkPast(parts: BatchParts): Finding[] {
  const { comparison, ledger, table, keepsRegistered } = parts;
  const kept = [...comparison.rows].filter(([index]) => !ledger.records[index]?.skip).map(([, row]) => row);
  const registered = keepsRegistered ? kept.filter(isInRde).length : putBackCount(parts);
  const saved = kept.filter(({ entry }) => entry.folder === undefined).length;
  const place = { file: table?.origin.name };
  return [
    ...checkDataset(parts),
    ...(registered > 0 ? [finding('rows-registered', { count: registered }, place)] : []),
    ...(saved > 0 ? [finding('rows-handed-out', { count: saved }, place)] : []),
    ...comparison.general,
    ...checkLinks(parts),
  ];
}
