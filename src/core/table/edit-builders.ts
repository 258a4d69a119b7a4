import type { Finding, Fix } from '../findings/finding';
import type { CellChange, Edit } from './edit';
import { cellText, type Column, noteOf, type Row, type Table, trimCells } from './table';

/** A deleted column's text stays in the rows for undo, so a new column starts past all of it. */
export function freeSlot({ columns, rows }: Table): number {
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

function fixedCell(table: Table, { row, slot }: Finding, fix: Fix | undefined): CellChange[] {
  return fix?.kind === 'setCell' && row !== undefined && slot !== undefined
    ? [[row - table.firstRow, slot, fix.text]]
    : [];
}

/** The changes that give each cell below a merged cell its text. */
export function mergedCellFills({ rows, columns }: Table): CellChange[] {
  return rows.flatMap((row, index) =>
    (row.notes ? columns : []).flatMap(({ slot }): CellChange[] => {
      const note = noteOf(row, slot);
      return note?.kind === 'merged' ? [[index, slot, note.text]] : [];
    }),
  );
}

/** `labelOf` gives the display name for a column that the fix adds. */
export function editOfFix(table: Table, item: Finding, fix: Fix, labelOf: (key: string) => string): Edit {
  if (fix.kind === 'addColumn') return addColumn(table, { key: fix.key, label: labelOf(fix.key) });
  if (fix.kind === 'splitRow' && item.row !== undefined) {
    const insert = fix.rows.map((cells) => ({ cells: trimCells([...cells]), original: [] }));
    return [{ kind: 'rows', at: item.row - table.firstRow, remove: 1, insert }];
  }
  if (fix.kind === 'fillMerged') return setCells(table, mergedCellFills(table));
  if (fix.kind === 'removeRow' && item.row !== undefined) return removeRows(table, [item.row - table.firstRow]);
  if (item.slot === undefined) return [];
  if (fix.kind === 'setKey') return changeColumn(table, item.slot, { key: fix.key });
  if (fix.kind === 'removeColumn') return removeColumns(table, [item.slot]);
  return [{ kind: 'cells', cells: fixedCell(table, item, fix) }];
}

/** Only the cells that really change; nothing where none does. */
export function setCells({ rows }: Table, changes: CellChange[]): Edit {
  const cells = changes.filter(([index, slot, text]) => cellText(rows[index], slot) !== text);
  return cells.length > 0 ? [{ kind: 'cells', cells }] : [];
}

export function insertRows(at: number, contents: string[][]): Edit {
  const insert = contents.map((cells): Row => (cells.length > 0 ? { cells, original: [] } : { cells }));
  return insert.length > 0 ? [{ kind: 'rows', at, remove: 0, insert }] : [];
}

export function removeRows({ rows }: Table, indices: number[]): Edit {
  const doomed = new Set(indices);
  const at = rows.findIndex((_, index) => doomed.has(index));
  const end = rows.findLastIndex((_, index) => doomed.has(index)) + 1;
  return at < 0
    ? []
    : [
        {
          kind: 'rows',
          at,
          remove: end - at,
          insert: rows.slice(at, end).filter((_, offset) => !doomed.has(at + offset)),
        },
      ];
}

/** The fix of `item` that does what `chosen` does for `model`: the same reading, the only one, or the same for the same text. */
function likeFix(item: Finding, model: Finding, chosen: Fix): Fix | undefined {
  const { fixes = [] } = item;
  if (chosen.kind !== 'setCell') return undefined;
  if (chosen.reading) return fixes.find((fix) => fix.kind === 'setCell' && fix.reading === chosen.reading);
  if (item.params.value !== undefined && item.params.value === model.params.value) return chosen;
  return fixes.length === 1 && model.fixes?.length === 1 ? fixes[0] : undefined;
}

/** Applies one finding's fix to each of `findings` that it suits. */
export function fixAll(table: Table, findings: Iterable<Finding>, model: Finding, chosen: Fix): CellChange[] {
  const cells: CellChange[] = [];
  for (const item of findings) cells.push(...fixedCell(table, item, likeFix(item, model, chosen)));
  return cells;
}
