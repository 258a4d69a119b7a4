import { causeId, type Finding } from '../../../core/findings/finding';
import type { Fix, Rule } from '../../../core/findings/fix';
import { cellCount } from '../../../core/table/edit';
import { mendCells } from '../../../core/table/edit-builders';
import { DATA_NAME } from '../../../core/template/field';
import { targetOf } from '../../../core/template/keys';
import { text, type Translate } from '../../shared/language';
import { toast } from '../../shared/toast';
import { currentTable, useBatch } from '../../store/batch';
import { commitEdit, requestEdit } from '../../store/editing';
import { allColumns } from '../state/columns';
import { isInGrid, jumpTo, selectCell } from '../state/navigation';

export function fixLabel(fix: Fix, t: Translate): string {
  switch (fix.kind) {
    case 'setCell':
      return fix.text === '' ? t('fixClear') : t('fixUse', { value: fix.text });
    case 'splitRow':
      return t('fixSplitRow', { count: fix.rows.length });
    case 'setKey':
      return targetOf(fix.key).kind === 'none' ? t('notRegistered') : t('fixUse', { value: fix.key });
    case 'addColumn':
      return t('fixAddColumn');
    case 'addFile':
      return t('fixAddFile', { name: fix.path });
    case 'answer':
      return t(fix.answer.isIt ? 'isThisTemplate' : 'isOtherTemplate');
    case 'removeColumn':
      return t('deleteColumn');
    case 'removeRow':
      return t('fixRemoveRow');
    case 'keep':
      return t('fixKeep');
    case 'setRelease':
      return t('fixSetRelease', { version: fix.release });
    case 'setLabel':
      return t('fixSetLabel', { label: fix.label });
    case 'applyRule':
      if (fix.rule.kind === 'fillDittos') return t('fixFillDittos');
      return fix.rule.kind === 'link' ? t('linkToId', { id: fix.rule.sample.id.slice(0, 8) }) : t('fixFillMerged');
  }
}

export function groupSizeOf(item: Finding): number {
  return useBatch.getState().overview?.groups.find(({ id }) => id === causeId(item))?.count ?? 1;
}

export const canFixAll = ({ kind }: Fix): boolean => ['setCell', 'removeRow', 'keep', 'addFile'].includes(kind);

export function fixAllLabel(item: Finding, fix: Fix, t: Translate): string {
  if (fix.kind === 'setCell' && fix.reading) return t(`${fix.reading}All`);
  if (fix.kind === 'setCell' && fix.drops) return t('dropFromAll', { text: fix.drops });
  if (fix.kind === 'keep') return t('keepAll');
  if (fix.kind === 'removeRow') return t('removeAllRows', { count: groupSizeOf(item) });
  if (item.code === 'merge-conflict') return t('takeAllNewer');
  return item.fixes?.length === 1
    ? t('fixAll', { count: groupSizeOf(item) })
    : t('fixAllSame', { fix: fixLabel(fix, t) });
}

export async function applyFix(item: Finding, fix: Fix): Promise<void> {
  const table = currentTable();
  // The commonest fix needs no word with the worker, and so shows at once. That of a lone cell is also remembered.
  if (table && fix.kind === 'setCell' && groupSizeOf(item) > 1 && item.code !== 'file-not-found')
    commitEdit(mendCells(table, [[(item.row ?? 0) - table.firstRow, item.slot ?? -1, fix.text]]));
  else await requestEdit({ kind: 'fix', item, fix });
  if (fix.kind === 'addColumn') jumpTo({ row: table?.firstRow, slot: currentTable()?.columns.at(-1)?.slot });
  else if (fix.kind !== 'removeColumn' && isInGrid(item)) jumpTo(item);
}

/** Mends every cell with the same cause that the fix suits, as one step. */
export async function applyFixToAll(item: Finding, fix: Fix): Promise<void> {
  const edit = await requestEdit({ kind: 'fixAll', item, fix });
  jumpTo(item);
  if (fix.kind === 'setCell' && cellCount(edit) > 0) toast(text('fixedCells', { count: cellCount(edit) }));
}

export async function applyRules(rules: Rule[], overwrites?: boolean): Promise<void> {
  const edit = await requestEdit({ kind: 'rules', rules, overwrites });
  if (rules.some(({ kind }) => kind === 'parts')) toast(text('filledFromNames'));
  else if (cellCount(edit) > 0) toast(text('filledCells', { count: cellCount(edit) }));
}

export async function addRowsForUnusedFiles(): Promise<void> {
  const added = (await requestEdit({ kind: 'addUnusedFiles' })).find((change) => change.kind === 'rows');
  if (added) selectCell(added.at, 0);
  toast(text('addedRows', { count: added?.insert.length ?? 0 }));
}

/** Fills the blank data names from the first column of files. */
export async function takeNamesFromFiles(): Promise<void> {
  const source = allColumns().find(({ field }) => field?.type === 'file')?.key;
  if (source !== undefined) await applyRules([{ kind: 'parts', source, separators: '', targets: [DATA_NAME] }]);
}
