import type { CSSProperties } from 'react';
import type { GridColumn } from '../state/columns';

export const ROW_HEIGHT = 26;
export const HEADER_HEIGHT = 44;
export const GUTTER_WIDTH = 128;

/** A column that is drawn, and where. */
export interface PlacedColumn {
  index: number;
  column: GridColumn;
  start: number;
  width: number;
  isPinned: boolean;
}

/** A pinned cell stays in the flow, where `position: sticky` can hold it beside the row numbers. */
export function cellStyle({ start, width }: PlacedColumn): CSSProperties {
  return { width, left: start };
}

export const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(' ');
