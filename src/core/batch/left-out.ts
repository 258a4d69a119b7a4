// Which rows and files stay out of the upload. It follows from the rows' standing, and is never stored.
import { type ArchiveFile, checksumOf } from '../archive/archive';
import type { Rule } from '../findings/fix';
import { isInRde } from '../past/comparison';
import { isPending } from '../past/known-entry';
import type { Measurement } from '../past/measurement';
import type { Past } from '../past/past';
import type { LeftOut, Row } from '../table/table';
import { SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { groupBy } from '../text/group-by';
import type { BatchParts } from './parts';

/** The name of the sample that the row would register. */
const newSampleOf = ({ values }: Measurement): string | undefined =>
  values.get(SAMPLE_ID) ? undefined : values.get(SAMPLE_NAME);

export const samplesRegisteredOnce = (rules: Rule[] = []): Set<string> =>
  new Set(rules.flatMap((rule) => (rule.kind === 'registerOnce' ? rule.name : [])));

/** The new samples that have gone up, and that no download shows yet. */
export function samplesAwaitingIds({ uploaded }: Past): Set<string> {
  const registering = uploaded.index.all.filter((entry) => !isPending(entry) && !entry.values[SAMPLE_ID]);
  return new Set(registering.flatMap(({ values }) => values[SAMPLE_NAME] ?? []));
}

/** Of each sample that is registered once, all the rows but the one that registers it. */
function waitingRows({ table, draft, comparer, comparison: { rows }, past }: BatchParts): number[] {
  const names = samplesRegisteredOnce(draft.rules);
  if (names.size === 0) return [];
  const awaiting = samplesAwaitingIds(past);
  const bySample = groupBy(comparer.measureAll(table?.rows ?? []), ([, row]) => newSampleOf(row));
  return [...names].flatMap((name) => {
    const open = (bySample.get(name) ?? []).map(([index]) => index).filter((index) => !isInRde(rows.get(index)));
    const first = open.find((index) => rows.get(index)?.status === 'saved') ?? open[0];
    return awaiting.has(name) ? open : open.filter((index) => index !== first);
  });
}

export function leftOutRows(parts: BatchParts): Map<Row, LeftOut> {
  const { table, comparison, keepsRegistered } = parts;
  const leftOut = new Map<Row, LeftOut>();
  if (keepsRegistered) return leftOut;
  const leave = (index: number, reason: LeftOut): void => {
    const row = table?.rows[index];
    if (row) leftOut.set(row, reason);
  };
  for (const [index, row] of comparison.rows) if (isInRde(row)) leave(index, 'registered');
  for (const index of waitingRows(parts)) leave(index, 'waiting');
  return leftOut;
}

/** Whether only rows that are left out use the file, or none does and it has gone up before. */
export function isFileLeftOut({ ledger, past }: BatchParts, file: ArchiveFile): boolean {
  if (!ledger.files.isUnused(file)) return ledger.files.isLeftOut(file);
  const contents = { name: '', size: file.size, crc: checksumOf(file) };
  return [past.downloaded, past.uploaded].some(({ index }) => index.withContentsOf(contents).length > 0);
}

/** The files that no row names, and that RDE does not have. */
export function unusedFiles(parts: BatchParts): ArchiveFile[] {
  const { files = [] } = parts.plan.index ?? {};
  const { ledger } = parts;
  if (files.length === ledger.files.usedCount) return [];
  return files.filter((file) => ledger.files.isUnused(file) && !isFileLeftOut(parts, file));
}
