import { causeId, type Finding, type Fix } from '../../../core/findings/finding';
import { editOfFix, setCells } from '../../../core/table/edit-builders';
import { text, type Translate } from '../../shared/language';
import { toast } from '../../shared/toast';
import { currentTable, useBatch } from '../../store/batch';
import { commitEdit } from '../../store/editing';
import { callWorker } from '../../store/worker';
import { labelOfKey } from '../columns/column-edits';
import { isInGrid, jumpTo } from '../state/navigation';

export function fixLabel(fix: Fix, t: Translate): string {
  switch (fix.kind) {
    case 'setCell':
      return fix.text === '' ? t('fixClear') : t('fixUse', { value: fix.text });
    case 'splitRow':
      return t('fixSplitRow', { count: fix.rows.length });
    case 'setKey':
      return t('fixUse', { value: fix.key });
    case 'addColumn':
      return t('fixAddColumn');
    case 'removeRow':
      return t('fixRemoveRow');
    case 'fillMerged':
      return t('fixFillMerged');
    case 'removeColumn':
      return t('deleteColumn');
  }
}

export function groupSizeOf(item: Finding): number {
  return useBatch.getState().overview?.groups.find(({ id }) => id === causeId(item))?.count ?? 1;
}

export function fixAllLabel(item: Finding, fix: Fix, t: Translate): string {
  if (fix.kind === 'setCell' && fix.reading) return t(`${fix.reading}All`);
  return item.fixes?.length === 1
    ? t('fixAll', { count: groupSizeOf(item) })
    : t('fixAllSame', { fix: fixLabel(fix, t) });
}

export function applyFix(item: Finding, fix: Fix): void {
  const table = currentTable();
  if (!table) return;
  commitEdit(editOfFix(table, item, fix, labelOfKey));
  if (fix.kind === 'addColumn') jumpTo({ row: table.firstRow, slot: currentTable()?.columns.at(-1)?.slot });
  else if (fix.kind !== 'removeColumn' && isInGrid(item)) jumpTo(item);
}

/** Mends every cell with the same cause that the fix suits, as one step. */
export async function applyFixToAll(item: Finding, fix: Fix): Promise<void> {
  const table = currentTable();
  const changes = await callWorker((api) => api.fixAll(item, fix));
  if (!table || table !== currentTable()) return;
  commitEdit(setCells(table, changes));
  jumpTo(item);
  toast(text('fixedCells', { count: changes.length }));
}
