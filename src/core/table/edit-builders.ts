import { fold } from '../text/similar';
import { unitIn, unitKey, withoutUnit } from '../text/units';
import type { CellChange, Edit, MarksChange } from './edit';
import { cellText, type Column, givenRow, noteOf, type Row, type RowMarks, type Table } from './table';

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

/** The changes that give each cell below a merged cell its text. */
export function mergedCellFills({ rows, columns }: Table): CellChange[] {
  return rows.flatMap((row, index) =>
    (row.notes ? columns : []).flatMap(({ slot }): CellChange[] => {
      const note = noteOf(row, slot);
      return note?.kind === 'merged' ? [[index, slot, note.text]] : [];
    }),
  );
}

/** Adds what `markOf` makes of each of these cells to its row's marks. */
function markCells(
  rows: Row[],
  cells: CellChange[],
  markOf: (marks: RowMarks, row: Row, slot: number, text: string) => RowMarks,
): Edit {
  const marks = new Map<number, RowMarks>();
  for (const [index, slot, text] of cells) {
    const row = rows[index];
    if (row) marks.set(index, markOf(marks.get(index) ?? row.marks ?? {}, row, slot, text));
  }
  return marks.size > 0 ? [{ kind: 'marks', marks: [...marks] }] : [];
}

const isDerived = (row: Row | undefined, slot: number): boolean =>
  row?.given !== undefined && cellText(row, slot) !== cellText(row.given, slot);

/** What the user types. Only the cells that really change; nothing where none does. */
export function setCells({ rows }: Table, changes: CellChange[]): Edit {
  const changed = changes.filter(([index, slot, text]) => cellText(rows[index], slot) !== text);
  if (changed.length === 0) return [];
  const underived = changed.filter(
    ([index, slot, text]) => isDerived(rows[index], slot) && cellText(rows[index]?.given, slot) === text,
  );
  return [
    { kind: 'cells', cells: changed },
    ...markCells(rows, underived, (marks, _, slot, text) => ({ ...marks, kept: { ...marks.kept, [slot]: text } })),
  ];
}

/** What a fix does. Unlike typing, it leaves a derived cell following its source. */
export function mendCells(table: Table, changes: CellChange[]): Edit {
  const { rows } = table;
  const mend = (marks: RowMarks, row: Row, slot: number, to: string): RowMarks => {
    const earlier = marks.mended?.[slot];
    const from = earlier?.to === cellText(row, slot) ? earlier.from : cellText(row, slot);
    return { ...marks, mended: { ...marks.mended, [slot]: { from, to } } };
  };
  return [
    ...setCells(
      table,
      changes.filter(([index, slot]) => !isDerived(rows[index], slot)),
    ),
    ...markCells(
      rows,
      changes.filter(([index, slot]) => isDerived(rows[index], slot)),
      mend,
    ),
  ];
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
          insert: rows
            .slice(at, end)
            .filter((_, offset) => !doomed.has(at + offset))
            .map(givenRow),
        },
      ];
}

export function markRows({ rows }: Table, indices: number[], change: (marks: RowMarks, row?: Row) => RowMarks): Edit {
  const marks = indices.map((index): MarksChange => [index, change(rows[index]?.marks ?? {}, rows[index])]);
  return marks.length > 0 ? [{ kind: 'marks', marks }] : [];
}

/** The slot of each key's column, and the edit that adds those which the table lacks. */
export function withColumns(table: Table, wanted: Omit<Column, 'slot'>[]): { edit: Edit; slots: number[] } {
  const columns = [...table.columns];
  let free = freeSlot(table);
  const slots = wanted.map((column) => {
    const found = columns.find(({ key }) => key === column.key) ?? { ...column, slot: free++ };
    if (!columns.includes(found)) columns.push(found);
    return found.slot;
  });
  return { edit: columns.length > table.columns.length ? [{ kind: 'columns', columns }] : [], slots };
}

/** The column under the heading that its file now has. A key says what a column is, but not in which unit. */
export function relabelled(column: Column, former: string, { label, key }: Pick<Column, 'label' | 'key'>): Column {
  const formerLabel = column.formerLabel ?? former;
  const isSameUnit = unitKey(unitIn(formerLabel)) === unitKey(unitIn(label));
  const isSameMatter = key !== '' || fold(withoutUnit(formerLabel)) === fold(withoutUnit(label));
  return { ...column, label, formerLabel: isSameUnit && isSameMatter ? undefined : formerLabel };
}
