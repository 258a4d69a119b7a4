import type { Rule } from '../findings/fix';
import type { Answer } from './answers';
import { areSameCells, cellText, type Column, type Row, type RowMarks, type Table, trimCells } from './table';

/** Everything that the user can change. */
export interface Draft {
  table?: Table;
  /** Text typed over the base invoice's values. */
  baseTexts?: BaseTexts;
  /** The template's release, where the user has named it. It outranks what the template's files say. */
  release?: string;
  rules?: Rule[];
  /** The warnings that the user has seen, and wants no more of. */
  acknowledged?: string[];
  answers?: Answer[];
}

export type BaseTexts = [key: string, text: string][];

export type CellChange = [rowIndex: number, slot: number, text: string];

export type MarksChange = [rowIndex: number, marks: RowMarks | undefined];

type TableChange =
  | { kind: 'cells'; cells: CellChange[] }
  | { kind: 'rows'; at: number; remove: number; insert: Row[] }
  | { kind: 'columns'; columns: Column[] }
  | { kind: 'marks'; marks: MarksChange[] }
  /** A newer copy, merged. */
  | { kind: 'table'; table: Table };

type SettingChange =
  | { kind: 'base'; texts?: BaseTexts }
  | { kind: 'release'; release?: string }
  | { kind: 'rules'; rules?: Rule[] }
  | { kind: 'acknowledged'; ids?: string[] }
  | { kind: 'answers'; answers?: Answer[] };

export type Change = TableChange | SettingChange;

export const isTableChange = (change: Change): change is TableChange =>
  !['base', 'release', 'rules', 'acknowledged', 'answers'].includes(change.kind);

/** One step of the undo history. */
export type Edit = Change[];

export function withCell(row: Row, slot: number, text: string): Row {
  const { original = row.cells, ...rest } = row;
  const cells = trimCells(
    Array.from({ length: Math.max(row.cells.length, slot + 1) }, (_, at) => (at === slot ? text : cellText(row, at))),
  );
  return areSameCells(cells, original) ? { ...rest, cells } : { ...rest, cells, original };
}

function changeTable(table: Table, change: TableChange): [Table, TableChange] {
  switch (change.kind) {
    case 'columns':
      return [
        { ...table, columns: change.columns },
        { kind: 'columns', columns: table.columns },
      ];
    case 'table':
      return [change.table, { kind: 'table', table }];
    case 'marks': {
      const rows = table.rows.slice();
      const before: MarksChange[] = [];
      for (const [index, marks] of change.marks) {
        const row = rows[index];
        if (!row) continue;
        before.push([index, row.marks]);
        rows[index] = { ...row, marks };
      }
      return [
        { ...table, rows },
        { kind: 'marks', marks: before.reverse() },
      ];
    }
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

function changeSetting(draft: Draft, change: SettingChange): [Draft, SettingChange] {
  switch (change.kind) {
    case 'base':
      return [
        { ...draft, baseTexts: change.texts },
        { kind: 'base', texts: draft.baseTexts },
      ];
    case 'release':
      return [
        { ...draft, release: change.release },
        { kind: 'release', release: draft.release },
      ];
    case 'rules':
      return [
        { ...draft, rules: change.rules },
        { kind: 'rules', rules: draft.rules },
      ];
    case 'acknowledged':
      return [
        { ...draft, acknowledged: change.ids },
        { kind: 'acknowledged', ids: draft.acknowledged },
      ];
    case 'answers':
      return [
        { ...draft, answers: change.answers },
        { kind: 'answers', answers: draft.answers },
      ];
  }
}

/** Pure: the page and the worker each apply the same edit to their own draft. Untouched rows keep their identity. */
export function applyEdit(start: Draft, edit: Edit): { draft: Draft; undo: Edit } {
  let draft = start;
  const undo: Edit = [];
  for (const change of edit) {
    if (!isTableChange(change)) {
      const [changed, inverse] = changeSetting(draft, change);
      draft = changed;
      undo.push(inverse);
    } else if (draft.table) {
      const [table, inverse] = changeTable(draft.table, change);
      draft = { ...draft, table };
      undo.push(inverse);
    }
  }
  return { draft, undo: undo.reverse() };
}

/** How many cells an edit changes, with the rows that it deletes. */
export function cellCount(edit: Edit): number {
  const sizeOf = (change: Change): number => {
    if (change.kind === 'cells') return change.cells.length;
    if (change.kind === 'marks') return change.marks.filter(([, marks]) => marks?.mended).length;
    return change.kind === 'rows' ? change.remove - change.insert.length : 0;
  };
  return edit.reduce((sum, change) => sum + sizeOf(change), 0);
}
