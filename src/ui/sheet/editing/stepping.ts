import { toneBit, toneOf } from '../../../core/findings/finding';
import { text } from '../../shared/language';
import { toast } from '../../shared/toast';
import { useBatch } from '../../store/batch';
import type { Api } from '../../store/bridge/connection';
import { tellWorker } from '../../store/worker';
import { gridColumns } from '../state/columns';
import { finishEditing, HEADER_ROW, rowIndexAt, select, viewRowCount } from '../state/selection';
import { useSheet } from '../state/sheet';
import { toneMask } from '../state/view';

/** The columns in which a row of the view, or the header, has a finding that passes the severity filter. */
async function problemColumns(api: Api, row: number, mask: number): Promise<number[]> {
  const columns = gridColumns();
  const index = rowIndexAt(row);
  const findings =
    row === HEADER_ROW
      ? columns.flatMap((column) => column.findings)
      : ((await api.rows([index])).get(index)?.findings ?? []);
  const shown = findings.filter((item) => toneBit(toneOf(item)) & mask);
  return shown
    .map(({ slot }) => (slot === undefined ? 0 : columns.findIndex((column) => column.slot === slot)))
    .filter((column) => column >= 0)
    .sort((a, b) => a - b);
}

/** Goes to the next or previous cell with a problem, and round at the table's end. */
export function stepToProblem(direction: 1 | -1): void {
  finishEditing();
  // In the worker's queue, so that it sees the outcome of a fix made a moment ago.
  tellWorker(async (api) => {
    const { active } = useSheet.getState();
    // What the upload files repair needs no visit, unless the list shows nothing else.
    const chosen = toneMask(useSheet.getState());
    const mask = chosen === toneBit('repaired') ? chosen : chosen & ~toneBit('repaired');
    const marks = useBatch.getState().overview?.marks;
    const lines = viewRowCount() + 1;
    for (let step = 0; step <= lines; step++) {
      const row = ((active.row + 1 + direction * step + lines) % lines) - 1;
      if (row !== HEADER_ROW && !((marks?.[rowIndexAt(row)] ?? 0) & mask)) continue;
      const ahead = (await problemColumns(api, row, mask)).filter(
        (column) => step > 0 || (column - active.column) * direction > 0,
      );
      const column = ahead.at(direction > 0 ? 0 : -1);
      if (column === undefined) continue;
      select({ row, column });
      return;
    }
    toast(text('noProblemCells'));
  });
}
