import type { Finding, Fix } from '../findings/finding';
import type { CellChange, Edit } from './edit';
import type { Column, Table } from './table';

/** A deleted column's text stays in the rows for undo, so a new column starts past all of it. */
function freeSlot({ columns, rows }: Table): number {
  const pastColumns = Math.max(0, ...columns.map(({ slot }) => slot + 1));
  return rows.reduce((most, row) => Math.max(most, row.cells.length, row.original?.length ?? 0), pastColumns);
}

export function addColumn(table: Table, column: Omit<Column, 'slot'>, at = table.columns.length): Edit {
  return [{ kind: 'columns', columns: table.columns.toSpliced(at, 0, { ...column, slot: freeSlot(table) }) }];
}

export function changeColumn(table: Table, slot: number, change: Partial<Omit<Column, 'slot'>>): Edit {
  return [
    {
      kind: 'columns',
      columns: table.columns.map((column) => (column.slot === slot ? { ...column, ...change } : column)),
    },
  ];
}

export function removeColumns(table: Table, slots: number[]): Edit {
  return [{ kind: 'columns', columns: table.columns.filter(({ slot }) => !slots.includes(slot)) }];
}

export function fixedCell(table: Table, { row, slot }: Finding, fix: Fix | undefined): CellChange[] {
  return fix?.kind === 'setCell' && row !== undefined && slot !== undefined
    ? [[row - table.firstRow, slot, fix.text]]
    : [];
}

/** `labelOf` gives the display name for a column that the fix adds. */
export function editOfFix(table: Table, item: Finding, fix: Fix, labelOf: (key: string) => string): Edit {
  if (fix.kind === 'addColumn') return addColumn(table, { key: fix.key, label: labelOf(fix.key) });
  if (item.slot === undefined) return [];
  if (fix.kind === 'setKey') return changeColumn(table, item.slot, { key: fix.key });
  if (fix.kind === 'removeColumn') return removeColumns(table, [item.slot]);
  return [{ kind: 'cells', cells: fixedCell(table, item, fix) }];
}
