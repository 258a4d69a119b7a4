import type { MouseEvent } from 'react';
import { fillSeries, grownTowards, selectRange } from '../editing/fill-handle';
import { gridColumns } from '../state/columns';
import {
  contains,
  extendTo,
  finishEditing,
  HEADER_ROW,
  rangeOf,
  select,
  selectedRanges,
  viewRowCount,
} from '../state/selection';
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
  // A header belongs to the selection that reaches its row or its column.
  const isInSelection = selectedRanges().some((range) =>
    contains(range, {
      row: position.row < 0 ? range.top : position.row,
      column: position.column < 0 ? range.left : position.column,
    }),
  );
  if (!isInSelection) select(position);
  useSheet.setState({ cellMenu: 'all' });
}

const SCROLL_MS = 50;

/** Follows the pointer over the cells until its button is let go, and scrolls while it is beyond the grid's edge. */
function drag(
  grid: Element,
  onOver: (position: Position) => void,
  onEnd?: (event: globalThis.MouseEvent) => void,
): void {
  const dragging = new AbortController();
  const { signal } = dragging;
  const box = grid.getBoundingClientRect();
  const inside = { bottom: box.top + grid.clientHeight, left: box.left, right: box.left + grid.clientWidth };
  let pointer: { x: number; y: number } | undefined;
  const follow = (scrolls: boolean): void => {
    if (!pointer) return;
    const x = Math.min(Math.max(pointer.x, inside.left + 1), inside.right - 1);
    const y = Math.min(Math.max(pointer.y, box.top + 1), inside.bottom - 1);
    if (scrolls) grid.scrollBy(pointer.x - x, pointer.y - y);
    const position = positionOf(document.elementFromPoint(x, y));
    if (position) onOver(position);
  };
  const timer = setInterval(() => follow(true), SCROLL_MS);
  addEventListener(
    'mousemove',
    ({ clientX, clientY }) => {
      pointer = { x: clientX, y: clientY };
      follow(false);
    },
    { signal },
  );
  addEventListener(
    'mouseup',
    (event) => {
      dragging.abort();
      clearInterval(timer);
      onEnd?.(event);
    },
    { signal },
  );
}

function dragFillHandle(grid: Element): void {
  finishEditing();
  const source = rangeOf(useSheet.getState());
  let target = source;
  const grow = (position: Position): void => {
    const grown = grownTowards(source, position);
    if (JSON.stringify(grown) !== JSON.stringify(target)) selectRange(grown);
    target = grown;
  };
  drag(grid, grow, ({ ctrlKey, metaKey }) => fillSeries(source, target, ctrlKey || metaKey));
}

export function handleMouseDown(event: MouseEvent): void {
  const { target, shiftKey, currentTarget: grid } = event;
  const position = positionOf(target);
  if (
    !position ||
    !(target instanceof Element) ||
    target.closest('.editing, .resizer, .column-button') ||
    event.button !== 0
  )
    return;
  // The browser would focus the cell, and select its text on a drag.
  event.preventDefault();
  if (target.closest('.fill-handle')) {
    dragFillHandle(grid);
    return;
  }

  const isWholeRow = position.column < 0;
  const isWholeColumn = position.row === HEADER_ROW;
  const { active } = useSheet.getState();
  const anchor = shiftKey ? active : position;
  const extend = ({ row, column }: Position): void => {
    const far = { row: isWholeColumn ? viewRowCount() : row, column: isWholeRow ? gridColumns().length : column };
    extendTo(far, { holdsView: true });
  };
  select(
    { row: isWholeColumn ? 0 : anchor.row, column: isWholeRow ? 0 : anchor.column },
    { adds: event.ctrlKey || event.metaKey },
  );
  if (shiftKey || isWholeRow || isWholeColumn) extend(position);

  let last = position;
  drag(grid, (over) => {
    if (over.row !== last.row || over.column !== last.column) extend(over);
    last = over;
  });
}
