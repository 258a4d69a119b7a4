import {
  type ColumnDef,
  columnResizingFeature,
  columnSizingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import { type RefObject, useCallback, useLayoutEffect, useMemo, useState } from 'react';
import type { Row, Table } from '../../../core/table/table';
import { useLanguage } from '../../shared/language';
import { currentTable } from '../../store/batch';
import type { GridColumn } from '../state/columns';
import { useSheet } from '../state/sheet';
import { fittingWidth, wholeWidth } from './column-widths';
import { GUTTER_WIDTH, HEADER_HEIGHT, type PlacedColumn, ROW_HEIGHT } from './geometry';

const features = tableFeatures({ columnSizingFeature, columnResizingFeature });
/** TanStack Table models the columns. Rows stay out of it, or every edit would rebuild a row object for each. */
const NO_ROWS: Row[] = [];
/** A small table is drawn whole, so that a screen reader and the browser's own search meet all of it. */
const CELLS_DRAWN_WHOLE = 600;
const rowHeight = (): number => ROW_HEIGHT;

/** The indices in view, and those that must stay mounted wherever the view is. */
function including(range: Range, ...kept: number[]): number[] {
  return [
    ...new Set([...defaultRangeExtractor(range), ...kept.filter((index) => index >= 0 && index < range.count)]),
  ].sort((a, b) => a - b);
}

/** Frozen columns leave room for the others. */
const MOST_FROZEN_SHARE = 0.45;

function fittingCount(widths: number[], room: number): number {
  const totalUpTo = (at: number): number => widths.slice(0, at + 1).reduce((sum, width) => sum + width, 0);
  return widths.filter((_, at) => totalUpTo(at) <= room).length;
}

export interface ColumnSizing {
  resize: (index: number, event: unknown) => void;
  fit: (column: GridColumn) => void;
}

interface GridLayout {
  rows: number[];
  columns: PlacedColumn[];
  width: number;
  /** The same from one edit to the next, so that the header is not drawn again. */
  sizing: ColumnSizing;
}

export function useGridLayout(
  scroller: RefObject<HTMLDivElement | null>,
  table: Table,
  columns: GridColumn[],
  rowCount: number,
): GridLayout {
  const language = useLanguage();
  const active = useSheet((state) => state.active);
  const corner = useSheet((state) => state.corner);
  // Widths fit the table as it was loaded, so that typing never moves a column.
  const [loadedTable] = useState(table);
  const definitions = useMemo(
    () =>
      columns.map((column): ColumnDef<typeof features, Row> => ({
        id: column.id,
        size: fittingWidth(column, loadedTable, language),
        minSize: 56,
      })),
    [columns, loadedTable, language],
  );
  const model = useTable({ features, columns: definitions, data: NO_ROWS, columnResizeMode: 'onChange' });
  const headers = model.getFlatHeaders();
  const widths = headers.map((header) => header.getSize());
  const [initialRect] = useState(() => ({ width: innerWidth * 0.75, height: innerHeight * 0.5 }));
  const isSmall = rowCount * columns.length <= CELLS_DRAWN_WHOLE;
  const frozen = fittingCount(
    widths.slice(
      0,
      useSheet((state) => state.frozen),
    ),
    innerWidth * MOST_FROZEN_SHARE,
  );

  // eslint-disable-next-line react-hooks/incompatible-library -- only plain values derived from it leave this hook
  const down = useVirtualizer({
    count: rowCount,
    initialRect,
    getScrollElement: () => scroller.current,
    estimateSize: rowHeight,
    overscan: isSmall ? rowCount : 3,
    paddingStart: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    rangeExtractor: useCallback((range: Range) => including(range, active.row), [active.row]),
  });
  const across = useVirtualizer({
    horizontal: true,
    initialRect,
    count: columns.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => widths[index] ?? 0,
    overscan: isSmall ? columns.length : 1,
    paddingStart: GUTTER_WIDTH,
    rangeExtractor: useCallback(
      (range: Range) => including(range, active.column, ...Array(frozen).keys()),
      [active.column, frozen],
    ),
  });
  const widthsKey = widths.join();
  useLayoutEffect(() => across.measure(), [across, widthsKey]);

  const items = across.getVirtualItems();
  const placed = useMemo(
    () =>
      items.flatMap(({ index, start, size }) =>
        columns[index] ? { index, column: columns[index], start, width: size, isPinned: index < frozen } : [],
      ),
    [items, columns, frozen],
  );

  useLayoutEffect(() => {
    const element = scroller.current;
    const { start = 0, end = 0 } = across.measurementsCache[corner.column] ?? {};
    if (!element || useSheet.getState().holdsView) return;
    const covered = across.measurementsCache[frozen - 1]?.end ?? GUTTER_WIDTH;
    if (corner.column >= frozen)
      element.scrollLeft = Math.min(start - covered, Math.max(element.scrollLeft, end - element.clientWidth));
    const top = corner.row * ROW_HEIGHT;
    if (corner.row >= 0)
      element.scrollTop = Math.min(
        top,
        Math.max(element.scrollTop, top + ROW_HEIGHT + HEADER_HEIGHT - element.clientHeight),
      );
  }, [corner, across, frozen, scroller]);

  const { setColumnSizing } = model;
  const sizing = useMemo(
    (): ColumnSizing => ({
      resize: (index, event) => headers[index]?.getResizeHandler()(event),
      fit: (column) => {
        const width = wholeWidth(column, currentTable() ?? loadedTable, language);
        setColumnSizing((sizes) => ({ ...sizes, [column.id]: width }));
      },
    }),
    [headers, setColumnSizing, loadedTable, language],
  );

  return {
    rows: down.getVirtualItems().map(({ index }) => index),
    columns: placed,
    width: across.getTotalSize(),
    sizing,
  };
}
