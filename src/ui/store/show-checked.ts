import type { RowView } from '../../core/preview';
import type { Checked } from '../../worker/api';
import { useBatch } from './batch';

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Keeps the old object for each row that is unchanged, so that the grid does not draw it again. */
export function withKeptViews(fresh: Map<number, RowView>): Map<number, RowView> {
  const known = useBatch.getState().rowViews;
  return new Map(
    [...fresh].map(([index, view]) => [index, (isSame(known.get(index), view) && known.get(index)) || view]),
  );
}

export function showChecked({ overview, rowViews }: Checked): void {
  useBatch.setState({ overview, rowViews: withKeptViews(rowViews) });
}
