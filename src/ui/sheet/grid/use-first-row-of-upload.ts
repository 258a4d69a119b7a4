import { type RefObject, useEffect } from 'react';
import { useBatch } from '../../store/batch';
import { select } from '../state/selection';
import { useSheet } from '../state/sheet';
import { ROW_HEIGHT } from './geometry';

/** After a drop that leaves the first rows out, the grid opens on the rows that go up, with one old row above them. */
export function useFirstRowOfUpload(scroller: RefObject<HTMLElement | null>): void {
  const arrivals = useBatch((state) => state.arrivals);
  useEffect(() => {
    const { overview } = useBatch.getState();
    const row = overview?.tileNumbers.indexOf(1) ?? -1;
    if (row < 1 || !overview?.past.leftOut || useSheet.getState().order) return;
    select({ row, column: 0 }, { takesFocus: false });
    scroller.current?.scrollTo({ top: (row - 1) * ROW_HEIGHT });
  }, [arrivals, scroller]);
}
