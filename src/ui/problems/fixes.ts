import type { Finding, Fix } from '../../core/findings/finding';
import { editOfFix } from '../../core/table/edit-builders';
import { jumpTo } from '../grid/navigation';
import { useBatch } from '../store/batch';
import { commitEdit } from '../store/editing';
import { useSettings, type Translate } from '../store/settings';

export function fixLabel(fix: Fix, t: Translate): string {
  switch (fix.kind) {
    case 'setCell':
      return fix.text === '' ? t('fixClear') : t('fixUse', { value: fix.text });
    case 'setKey':
      return t('fixUse', { value: fix.key });
    case 'addColumn':
      return t('fixAddColumn');
    case 'removeColumn':
      return t('deleteColumn');
  }
}

/** The template's name for the field with this key. */
export function labelOfKey(key: string): string {
  return (
    useBatch.getState().overview?.fields.find((field) => field.key === key)?.label[useSettings.getState().language] ??
    ''
  );
}

export function applyFix(item: Finding, fix: Fix): void {
  const { table } = useBatch.getState().draft;
  if (!table) return;
  commitEdit(editOfFix(table, item, fix, labelOfKey));
  if (fix.kind === 'addColumn')
    jumpTo({ row: table.firstRow, slot: useBatch.getState().draft.table?.columns.at(-1)?.slot });
  else if (fix.kind !== 'removeColumn') jumpTo(item);
}
