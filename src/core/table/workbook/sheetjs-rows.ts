import { type CellObject, SSF, type WorkSheet } from 'xlsx';
import { enforceLimit } from '../../findings/refusal';
import type { CellNote, Row } from '../table';
import { formatOf, storedText } from './cell-text';
import { showableFormat } from './number-formats';

const formatter = SSF as { format: (format: string, value: number, options: object) => string };

/** SheetJS drops the text after `General`, and fails on a space before `%`, so such endings are added here. */
function shownNumber(format: string, value: number, date1904: boolean): string {
  const [, digits, ending = ''] =
    /^(General|G\/標準|[#,]*0(?:\.[0#]+)?)((?:"[^"]*"|\\.|_.|[ %])+)(?:;|$)/i.exec(format) ?? [];
  if (digits === undefined || (value < 0 && format.includes(';'))) return formatter.format(format, value, { date1904 });
  const isPercent = ending.replace(/"[^"]*"|\\./g, '').includes('%');
  const number = formatter.format(/^G/i.test(digits) ? 'General' : digits, isPercent ? value * 100 : value, {});
  return number + ending.replace(/"([^"]*)"|\\(.)|_./g, '$1$2');
}

function shownNote(cell: CellObject, text: string, date1904: boolean): CellNote | undefined {
  if (typeof cell.v !== 'number' || cell.t !== 'n' || formatOf(cell) === 'General') return undefined;
  const format = showableFormat(formatOf(cell), cell.v, date1904);
  try {
    // An ods file says what it shows, and SheetJS takes the `%` of its formats for mere text.
    const shown = cell.w?.includes('%') ? cell.w.trim() : format && shownNumber(format, cell.v, date1904).trim();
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
