import { type CellObject, SSF, type WorkSheet } from 'xlsx';
import { enforceLimit } from '../../findings/refusal';
import type { CellNote, Row } from '../table';
import { formatOf, storedText } from './cell-text';
import { showableFormat } from './number-formats';

const formatter = SSF as { format: (format: string, value: number, options: object) => string };

function shownNote(cell: CellObject, text: string, date1904: boolean): CellNote | undefined {
  if (typeof cell.v !== 'number' || cell.t !== 'n' || formatOf(cell) === 'General') return undefined;
  const format = showableFormat(formatOf(cell), cell.v, date1904);
  try {
    const shown = format && formatter.format(format, cell.v, { date1904 }).trim();
    return shown === undefined || shown === text ? undefined : { kind: 'shown', shown };
  } catch {
    return undefined;
  }
}

/** SheetJS gives no format for an East Asian built-in one in an old workbook, but does show the cell as a date or time. */
const isUnnamedDate = ({ t: type, z: format, w: shown = '' }: CellObject): boolean =>
  type === 'n' && format === undefined && /^\d+([/:])\d+\1\d+$/.test(shown);

/** A sheet that SheetJS has read, as text. */
export function rowsOf(sheet: WorkSheet | undefined, date1904: boolean): Row[] {
  const grid: ((CellObject | undefined)[] | undefined)[] = sheet?.['!data'] ?? [];
  return Array.from(grid, (cells = []) => {
    const row: Row = { cells: [] };
    cells.forEach((cell, slot) => {
      const text = cell && storedText(isUnnamedDate(cell) ? { ...cell, z: 'm/d/yy' } : cell, date1904);
      if (!cell || !text) return;
      enforceLimit('columns', slot + 1);
      while (row.cells.length < slot) row.cells.push('');
      row.cells.push(text);
      const note = shownNote(cell, text, date1904);
      if (note) (row.notes ??= {})[slot] = note;
    });
    return row;
  });
}
