import type { Edit } from '../table/edit';
import { freeSlot } from '../table/edit-builders';
import { cellText, type Column, type Table } from '../table/table';
import { targetOf } from '../template/keys';
import { isBlank } from '../text/blank';
import { type FileIndex, toolkitPath } from '../toolkit/file-index';
import { spellingOf } from './read-path';

const MOST_FILES_IN_A_ROW = 200;

/** The paths that the cell stands for, where it names a folder, or files without their extensions. */
export function pathsMeant(text: string, index: FileIndex): string[] {
  if (isBlank(text)) return [];
  const path = toolkitPath(text.trim());
  const [files = [], ...others] = index.fitting(path).length > 0 ? [] : index.meaningsOf(path);
  return others.length > 0 || files.length > MOST_FILES_IN_A_ROW
    ? []
    : files.map((file) => spellingOf(file, index)).sort();
}

/** Adds the file columns that the rows lack, where a cell stands for several files. */
export function addFileColumns(table: Table, index: FileIndex | undefined): Edit {
  if (!index) return [];
  const fileColumns = table.columns.filter(({ key }) => targetOf(key).kind === 'file');
  const filesIn = (text: string): number => (isBlank(text) ? 0 : Math.max(1, pathsMeant(text, index).length));
  const needed = table.rows.reduce(
    (most, row) =>
      Math.max(
        most,
        fileColumns.reduce((sum, { slot }) => sum + filesIn(cellText(row, slot)), 0),
      ),
    0,
  );
  const added: Column[] = [];
  const firstFree = freeSlot(table);
  for (let number = fileColumns.length + 1; fileColumns.length + added.length < needed; number++) {
    const key = `inputdata${number}`;
    if (!fileColumns.some((column) => column.key === key))
      added.push({ slot: firstFree + added.length, key, label: '' });
  }
  const after = table.columns.findLastIndex((column) => fileColumns.includes(column)) + 1;
  return added.length > 0 ? [{ kind: 'columns', columns: table.columns.toSpliced(after, 0, ...added) }] : [];
}

/** Whether any file cell names a folder, or files without their extensions. */
export function hasShortPaths({ columns, rows }: Table, index: FileIndex | undefined): boolean {
  const slots = columns.filter(({ key }) => targetOf(key).kind === 'file').map(({ slot }) => slot);
  return (
    index !== undefined && rows.some((row) => slots.some((slot) => pathsMeant(cellText(row, slot), index).length > 0))
  );
}
