// The steps that the page takes after a drop, for tests that drive core directly.
import { proposeKeys } from '../../src/core/mapping/propose-keys';
import { followDrop } from '../../src/core/steps/follow-drop';
import { mapColumns } from '../../src/core/steps/table-steps';
import { openFiles } from './product';

export async function openAndFollow(files, options) {
  const { batch, drop } = await openFiles(files, options);
  await batch.hashFiles();
  followDrop(batch, { usesSetup: true });
  return { batch, drop };
}

/** Takes the proposed keys, and the data names from the first column's files. */
export const mapAsProposed = (batch) => mapColumns(batch, proposeKeys(batch.table, batch.plan), 0);

export const codesIn = (batch) => [...batch.findings()].filter(({ older }) => !older).map(({ code }) => code);

export function cellsUnder({ table }, key) {
  const { slot } = table.columns.find((column) => column.key === key);
  return table.rows.map(({ cells }) => cells[slot] ?? '');
}

export function mergeCopy(batch, table, deleted = [], saved = []) {
  const { edit, merge } = followDrop(batch, { newerCopy: { table, deleted, saved } });
  return { edit, report: merge };
}

/** For each row: `new`, or what is known of it. */
export const statusesIn = ({ table, comparison }) =>
  table.rows.map((_, index) => comparison.rows.get(index)?.status ?? 'new');
