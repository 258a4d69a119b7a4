import { cellText, type Column, type Row, type Table, trimCells } from './table';

/** Everything that the user can change. */
export interface Draft {
  table?: Table;
  /** Text typed over the base invoice's values. */
  baseTexts?: BaseTexts;
  /** The template's release, where the user has named it. It outranks what the template's files say. */
  release?: string;
}

export type BaseTexts = [key: string, text: string][];

export type CellChange = [rowIndex: number, slot: number, text: string];

type TableChange =
  | { kind: 'cells'; cells: CellChange[] }
  | { kind: 'rows'; at: number; remove: number; insert: Row[] }
  | { kind: 'columns'; columns: Column[] };

export type Change = TableChange | { kind: 'base'; texts?: BaseTexts } | { kind: 'release'; release?: string };

/** One step of the undo history. */
export type Edit = Change[];

function withCell(row: Row, slot: number, text: string): Row {
  const { original = row.cells, ...rest } = row;
  const cells = trimCells(
    Array.from({ length: Math.max(row.cells.length, slot + 1) }, (_, at) => (at === slot ? text : cellText(row, at))),
  );
  const restored = cells.length === original.length && cells.every((cell, at) => cell === original[at]);
  return restored ? { ...rest, cells } : { ...rest, cells, original };
}

function changeTable(table: Table, change: TableChange): [Table, TableChange] {
  switch (change.kind) {
    case 'columns':
      return [
        { ...table, columns: change.columns },
        { kind: 'columns', columns: table.columns },
      ];
    case 'rows': {
      const { at, remove, insert } = change;
      const rows = table.rows.slice(0, at).concat(insert, table.rows.slice(at + remove));
      return [
        { ...table, rows },
        { kind: 'rows', at, remove: insert.length, insert: table.rows.slice(at, at + remove) },
      ];
    }
    case 'cells': {
      const rows = table.rows.slice();
      const before: CellChange[] = [];
      for (const [index, slot, text] of change.cells) {
        const row = rows[index];
        if (!row) continue;
        before.push([index, slot, cellText(row, slot)]);
        rows[index] = withCell(row, slot, text);
      }
      return [
        { ...table, rows },
        { kind: 'cells', cells: before.reverse() },
      ];
    }
  }
}

/** Pure: the page and the worker each apply the same edit to their own draft. Untouched rows keep their identity. */
export function applyEdit(start: Draft, edit: Edit): { draft: Draft; undo: Edit } {
  let draft = start;
  const undo: Edit = [];
  for (const change of edit) {
    if (change.kind === 'base') {
      undo.push({ kind: 'base', texts: draft.baseTexts });
      draft = { ...draft, baseTexts: change.texts };
    } else if (change.kind === 'release') {
      undo.push({ kind: 'release', release: draft.release });
      draft = { ...draft, release: change.release };
    } else if (draft.table) {
      const [table, inverse] = changeTable(draft.table, change);
      draft = { ...draft, table };
      undo.push(inverse);
    }
  }
  return { draft, undo: undo.reverse() };
}
