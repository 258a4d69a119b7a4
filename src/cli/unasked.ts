// The command cannot ask, so it says what it left out and what it did not do.
import type { Batch } from '../core/batch/batch';
import { type Finding, finding } from '../core/findings/finding';
import { labelOf } from '../core/past/comparison';
import { changeOffers } from '../core/steps/offers';

export function* leftOutFindings({ table, ledger, comparison, summary, keepsRegistered }: Batch): Generator<Finding> {
  const leftOut = [...comparison.rows].filter(([index]) => ledger.records[index]?.skip === 'registered');
  const file = table?.origin.name;
  for (const [index, { entry }] of leftOut)
    yield finding(
      'row-left-out',
      { entry: `${entry.folder ?? ''} ${entry.name}` },
      { file, row: (table?.firstRow ?? 0) + index },
    );
  for (const [index, { status, entry }] of keepsRegistered ? [] : comparison.rows) {
    const params = { entry: labelOf(entry), name: entry.name };
    if (status === 'saved') yield finding('match-doubtful', params, { file, row: (table?.firstRow ?? 0) + index });
  }
  if (leftOut.length > 0 && summary.tiles === 0) yield finding('no-new-rows', {}, { file });
}

export function passedOverFindings(batch: Batch): Finding[] {
  return changeOffers(batch).map(({ column, from, to = '', rows }) =>
    finding(
      'offer-passed-over',
      { count: rows.length, from, to },
      { file: batch.table?.origin.name, row: rows[0], column },
    ),
  );
}
