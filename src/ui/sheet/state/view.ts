import { toneBit } from '../../../core/findings/finding';
import { cellText, type Row } from '../../../core/table/table';
import { isBlank } from '../../../core/text/blank';
import { compareNaturally } from '../../../core/text/natural-order';
import { fold } from '../../../core/text/similar';
import { currentTable, useBatch } from '../../store/batch';
import { finishEditing } from './selection';
import { useSheet, type View, WHOLE_TABLE } from './sheet';

export const toneMask = ({ tones }: View): number => tones.reduce((mask, tone) => mask | toneBit(tone), 0);

function sorted(indices: number[], rows: Row[], { slot, isDescending }: NonNullable<View['sort']>): number[] {
  const texts = rows.map((row) => cellText(row, slot));
  const numbers = texts.map(Number);
  const compare = (a: number, b: number): number => {
    const [first = NaN, second = NaN] = [numbers[a], numbers[b]];
    if (!Number.isNaN(first) && !Number.isNaN(second)) return first - second;
    return (
      Number(Number.isNaN(first)) - Number(Number.isNaN(second)) || compareNaturally(texts[a] ?? '', texts[b] ?? '')
    );
  };
  const isFilled = (index: number): boolean => !isBlank(texts[index] ?? '');
  return indices
    .filter(isFilled)
    .sort((a, b) => (isDescending ? compare(b, a) : compare(a, b)))
    .concat(indices.filter((index) => !isFilled(index)));
}

function orderOf(view: View): number[] | undefined {
  const { overview } = useBatch.getState();
  const rows = currentTable()?.rows ?? [];
  const tests = Object.entries(view.filters).flatMap(([slot, filter]) => {
    if (!filter) return [];
    const wanted = fold(filter.text);
    return (row: Row): boolean =>
      filter.isExact ? cellText(row, Number(slot)) === filter.text : fold(cellText(row, Number(slot))).includes(wanted);
  });
  if (!view.sort && !view.onlyProblems && tests.length === 0) return undefined;
  const mask = toneMask(view);
  const hasProblem = (index: number): boolean => ((overview?.marks[index] ?? 0) & mask) !== 0;
  const indices = rows.flatMap((row, index) =>
    (!view.onlyProblems || hasProblem(index)) && tests.every((passes) => passes(row)) ? index : [],
  );
  return view.sort ? sorted(indices, rows, view.sort) : indices;
}

/** As in Excel, the view is worked out when it is set, so a row does not vanish while it is being mended. */
export function setView(change: Partial<View>): void {
  finishEditing();
  useSheet.setState(change);
  const order = orderOf(useSheet.getState());
  if (!order && !useSheet.getState().order) return;
  useSheet.setState(({ active }) => {
    const top = { ...active, row: active.row < 0 || order?.length === 0 ? -1 : 0 };
    return { order, active: top, corner: top };
  });
}

export const showWholeTable = (): void => setView(WHOLE_TABLE);

/** Follows rows through an insertion or a deletion. A new row shows after the row above it. */
function followRows(order: number[], before: Row[], after: Row[]): number[] {
  const places = new Map(after.map((row, index) => [row, index]));
  const old = new Set(before);
  const isNew = (index: number): boolean => after[index] !== undefined && !old.has(after[index]);
  // A row that the same step also edited is a new object in its old place.
  const kept = order.flatMap((index) => (before[index] && places.get(before[index])) ?? (isNew(index) ? index : []));
  const shown = new Set(kept);
  const followed = kept.flatMap((index) => {
    const run = [index];
    for (let next = index + 1; isNew(next) && !shown.has(next); next++) run.push(next);
    return run;
  });
  const placed = new Set(followed);
  return followed.concat(after.flatMap((_, index) => (isNew(index) && !placed.has(index) ? index : [])));
}

useBatch.subscribe(({ draft: { table } }, { draft: { table: before } }) => {
  const { order } = useSheet.getState();
  const { sort, filters } = useSheet.getState();
  const isGone = (slot: number): boolean => table?.columns.some((column) => column.slot === slot) === false;
  const usedSlots = [
    sort?.slot ?? [],
    Object.entries(filters).flatMap(([slot, filter]) => (filter ? Number(slot) : [])),
  ].flat();
  if (table?.origin !== before?.origin) useSheet.setState(WHOLE_TABLE);
  else if (usedSlots.some(isGone)) showWholeTable();
  else if (order && table && before && table.rows.length !== before.rows.length)
    useSheet.setState({ order: followRows(order, before.rows, table.rows) });
});
