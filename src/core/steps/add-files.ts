import type { Batch } from '../batch/batch';
import type { Finding } from '../findings/finding';
import type { CellChange, Edit } from '../table/edit';
import { withColumns } from '../table/edit-builders';
import { cellText } from '../table/table';
import { fileField } from '../template/field';
import { groupBy } from '../text/group-by';

/** Puts the file that each finding offers into a blank file cell of its row, in a new column if need be. */
export function addingFiles({ table, plan }: Batch, findings: Finding[]): Edit {
  if (!table) return [];
  const own = plan.columns.filter(({ target }) => target.kind === 'file');
  const byRow = [...groupBy(findings, ({ row = 0 }) => row - table.firstRow)].map(([index, ofRow]) => ({
    index,
    paths: ofRow.flatMap(({ fixes = [] }) => fixes.flatMap((fix) => (fix.kind === 'addFile' ? fix.path : []))),
    blankSlots: own.map(({ slot }) => slot).filter((slot) => cellText(table.rows[index], slot) === ''),
  }));
  const lacking = byRow.reduce((most, { paths, blankSlots }) => Math.max(most, paths.length - blankSlots.length), 0);
  const lastNumber = Math.max(own.length, ...own.map(({ key }) => Number(/\d+$/.exec(key)?.[0] ?? 0)));
  const fields = Array.from({ length: lacking }, (_, at) => fileField(`inputdata${lastNumber + at + 1}`));
  const { edit, slots } = withColumns(
    table,
    fields.map(({ key, label }) => ({ key, label: label.ja })),
  );
  const cells = byRow.flatMap(({ index, paths, blankSlots }) =>
    paths.map((path, at): CellChange => [index, [...blankSlots, ...slots][at] ?? -1, path]),
  );
  return [...edit, { kind: 'cells', cells }];
}
