import type { CellChange, Edit } from '../table/edit';
import { freeSlot, setCells } from '../table/edit-builders';
import { cellText, type Column, type Table } from '../table/table';
import { targetOf } from '../template/keys';
import { isBlank } from '../text/blank';
import { FileIndex, toolkitPath } from '../toolkit/file-index';
import { spellingOf } from './read-path';

const MOST_FILES_IN_A_ROW = 200;

/** The paths that the cell stands for, where it names a folder, or files without their extensions. */
export function pathsMeant(text: string, index: FileIndex): string[] {
  if (isBlank(text)) return [];
  const path = toolkitPath(text.trim());
  const files = index.fitting(path).length > 0 ? [] : index.meantBy(path);
  return files.length > MOST_FILES_IN_A_ROW ? [] : files.map((file) => spellingOf(file, index)).sort();
}

/** Writes those paths out. Where a cell stands for several files, the others go into empty or new file columns. */
export function completePaths(table: Table, index: FileIndex | undefined): Edit {
  if (!index) return [];
  const fileColumns = table.columns.filter(({ key }) => targetOf(key).kind === 'file');
  const slots = fileColumns.map(({ slot }) => slot);
  const added: Column[] = [];
  const firstFree = freeSlot(table);
  const addSlot = (): number => {
    const isTaken = (number: number): boolean =>
      [...fileColumns, ...added].some(({ key }) => key === `inputdata${number}`);
    let number = slots.length + 1;
    while (isTaken(number)) number++;
    const slot = firstFree + added.length;
    added.push({ slot, key: `inputdata${number}`, label: '' });
    slots.push(slot);
    return slot;
  };

  const cells: CellChange[] = [];
  table.rows.forEach((row, at) => {
    const empty = slots.filter((slot) => isBlank(cellText(row, slot)));
    for (const { slot } of fileColumns) {
      const paths = pathsMeant(cellText(row, slot), index);
      paths.forEach((path, place) => cells.push([at, place === 0 ? slot : (empty.shift() ?? addSlot()), path]));
    }
  });
  const after = table.columns.findLastIndex((column) => fileColumns.includes(column)) + 1;
  const columns: Edit =
    added.length > 0 ? [{ kind: 'columns', columns: table.columns.toSpliced(after, 0, ...added) }] : [];
  return [...columns, ...setCells(table, cells)];
}
