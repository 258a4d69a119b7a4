import type { MouseEvent } from 'react';
import { gridColumns } from '../state/columns';
import { extendTo, HEADER_ROW, rangeOf, select } from '../state/selection';
import { type Position, useSheet } from '../state/sheet';

/** The row numbers are column -1. */
export function positionOf(target: EventTarget | null): Position | undefined {
  const cell = target instanceof Element ? target.closest<HTMLElement>('[data-column]') : null;
  const row = cell?.closest<HTMLElement>('[data-row]');
  return cell && row ? { row: Number(row.dataset.row), column: Number(cell.dataset.column) } : undefined;
}

export function handleContextMenu(event: MouseEvent): void {
  const position = positionOf(event.target);
  if (!position || useSheet.getState().editor) return;
  event.preventDefault();
  const { top, bottom, left, right } = rangeOf(useSheet.getState());
  const isInSelection =
    position.row >= top &&
    position.row <= bottom &&
    (position.column < 0 || (position.column >= left && position.column <= right));
  if (!isInSelection) select(position);
  useSheet.setState({ cellMenu: 'all' });
}

export function handleMouseDown(event: MouseEvent): void {
  const position = positionOf(event.target);
  const isOnControl = event.target instanceof Element && event.target.closest('.editing, .resizer');
  if (!position || isOnControl || event.button !== 0) return;
  // The browser would focus the cell, and select its text on a drag.
  event.preventDefault();
  const isWholeRow = position.column < 0;
  const extend = ({ row, column }: Position): void =>
    extendTo({ row, column: isWholeRow ? gridColumns().length : column });
  select(event.shiftKey ? useSheet.getState().active : position);
  if (position.row === HEADER_ROW) return;
  if (event.shiftKey || isWholeRow) extend(position);

  const dragging = new AbortController();
  const onOver = ({ target }: Event): void => {
    const over = positionOf(target);
    if (over) extend(over);
  };
  addEventListener('mouseover', onOver, { signal: dragging.signal });
  addEventListener('mouseup', () => dragging.abort(), { signal: dragging.signal });
}
