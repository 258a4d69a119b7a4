import { cellText, type Table } from '../../../core/table/table';
import type { Language } from '../../../i18n/format';
import { columnName, type GridColumn } from '../state/columns';

const [NARROWEST, WIDEST] = [96, 260];
const WIDEST_FITTED = 900;
const textWidth = (text: string): number => text.length * 7 + (text.match(/[^\0-\u10ff]/g)?.length ?? 0) * 6;

export function fittingWidth(column: GridColumn, { rows }: Table, language: Language): number {
  const { slot, field, written, lost = '' } = column;
  const cells =
    slot === undefined ? [] : rows.slice(0, 60).map((row) => textWidth(cellText(row, slot).slice(0, 50)) + 14);
  const header = textWidth(columnName(column, language) + (field?.unit ?? '')) + 52;
  return Math.max(
    NARROWEST,
    Math.min(
      WIDEST,
      Math.max(header, Math.min(written.length, 28) * 6.7, Math.min(textWidth(lost), 150), ...cells) + 20,
    ),
  );
}

/** The width that shows the whole of every cell, as measured in the grid's font. */
export function wholeWidth(column: GridColumn, { rows }: Table, language: Language): number {
  const pen = document.createElement('canvas').getContext('2d');
  if (pen) pen.font = getComputedStyle(document.body).font;
  const measure = (text: string): number => pen?.measureText(text).width ?? textWidth(text);
  const texts = [...new Set(rows.map((row) => cellText(row, column.slot ?? -1)))];
  const longest = texts.sort((a, b) => b.length - a.length).slice(0, 200);
  const heading = measure(columnName(column, language) + (column.field?.unit ?? '')) * 1.1 + 24;
  return Math.min(WIDEST_FITTED, Math.ceil(Math.max(heading, ...longest.map(measure))) + 36);
}
