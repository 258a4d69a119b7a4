// What the user typed goes into a setup with the row that it was typed in, and comes back only for that very row.
import type { Batch } from '../batch/batch';
import type { TypedRow } from '../intake/sources/setup';
import { columnOf } from '../mapping/plan';
import { evidenceOfFiles } from '../past/evidence';
import { type CellChange, cellCount, withCell } from '../table/edit';
import { setCells } from '../table/edit-builders';
import { asRead } from '../table/merge/match-rows';
import { cellText, givenRow, headingOf, originalText, type Row, type Table } from '../table/table';
import { groupBy } from '../text/group-by';
import type { StepBuilder } from './step-builder';

function readOf({ origin, columns }: Table, row: Row): TypedRow['read'] {
  const cells = (origin.columns ?? columns).map(
    (column) => [headingOf(column), originalText(row, column.slot)] as const,
  );
  return Object.fromEntries(cells.filter(([, text]) => text !== ''));
}

const keyOf = (read: TypedRow['read']): string => JSON.stringify(Object.entries(read).sort());

export function typedRowsOf({ table, plan, comparer }: Batch): TypedRow[] {
  return (table?.rows ?? []).flatMap((shown) => {
    const row = givenRow(shown);
    const typed = plan.columns.filter(({ slot, field }) => field && cellText(row, slot) !== originalText(row, slot));
    if (!table || typed.length === 0 || asRead(row).length === 0) return [];
    return {
      read: readOf(table, row),
      typed: Object.fromEntries(typed.map(({ slot, key }) => [key, cellText(row, slot)])),
      files: comparer.measure(shown).files.map(({ name, size, crc }) => ({ name, size, crc })),
    };
  });
}

/** Types again in each row that the log still has as it was, where no other row is like it and its files are not other ones. */
export function typeAgain(step: StepBuilder, typedRows: TypedRow[]): void {
  const { table, plan, comparer, deriver } = step.batch;
  if (!table || typedRows.length === 0) return;
  const typedByRead = groupBy(typedRows, ({ read }) => keyOf(read));
  const rowsByRead = groupBy(table.rows.entries(), ([, row]) => keyOf(readOf(table, row)));
  const cells = [...typedByRead].flatMap(([key, [known, ...rivals]]) => {
    const [[index, row] = [], ...others] = rowsByRead.get(key) ?? [];
    if (!known || !row || index === undefined || rivals.length + others.length > 0) return [];
    const changes = Object.entries(known.typed).flatMap(([column, text]): CellChange[] => {
      const slot = columnOf(plan, column)?.slot;
      return slot === undefined ? [] : [[index, slot, text]];
    });
    const typed = changes.reduce((changed, [, slot, text]) => withCell(changed, slot, text), givenRow(row));
    // A path that was typed over a file's name says which file it was that week, and not which it is now.
    const isOther = (each: Row): boolean => evidenceOfFiles(comparer.measure(each), known) === 'other';
    const picksFile = comparer.measure(row).files.some(({ isAmbiguous }) => isAmbiguous);
    return picksFile || isOther(deriver?.row(typed) ?? typed) ? [] : changes;
  });
  const typing = setCells(table, cells);
  step.mended += cellCount(typing);
  step.add(typing);
}
