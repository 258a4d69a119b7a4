import { addColumn, changeColumn, removeColumns } from '../../../core/table/edit-builders';
import { currentLanguage } from '../../shared/language';
import { currentTable, useBatch } from '../../store/batch';
import { commitEdit } from '../../store/editing';
import { selectedColumns } from '../editing/range-edits';
import { type GridColumn, gridColumns } from '../state/columns';
import { setHidden } from '../state/hiding';
import { HEADER_ROW, select, selectedRanges } from '../state/selection';
import { useSheet } from '../state/sheet';

/** The template's name for the field with this key. */
export function labelOfKey(key: string): string {
  return useBatch.getState().overview?.fields.find((field) => field.key === key)?.label[currentLanguage()] ?? '';
}

export function addFieldColumn(key: string): void {
  const table = currentTable();
  if (table) commitEdit(addColumn(table, { key, label: labelOfKey(key) }));
}

/** A sample field that has no column yet gets one. */
export function openColumn(column: number): void {
  const table = currentTable();
  const chosen = gridColumns()[column];
  if (!table || !chosen) return;
  if (chosen.slot === undefined) addFieldColumn(chosen.key);
  const at = gridColumns().findIndex(({ slot, key }) =>
    chosen.slot === undefined ? key === chosen.key : slot === chosen.slot,
  );
  select({ row: HEADER_ROW, column: at }, { takesFocus: false });
  useSheet.setState({ columnSlot: gridColumns()[at]?.slot });
}

export function closeColumn(): void {
  useSheet.setState({ columnSlot: undefined });
  select(useSheet.getState().active);
}

export function insertColumn(): void {
  const table = currentTable();
  if (!table) return;
  const before = gridColumns()[useSheet.getState().active.column]?.slot;
  const at = table.columns.findIndex(({ slot }) => slot === before) + 1 || table.columns.length;
  commitEdit(addColumn(table, { key: '', label: '' }, at));
  openColumn(gridColumns().findIndex(({ slot }) => slot === currentTable()?.columns[at]?.slot));
}

export function deleteColumns(): void {
  const table = currentTable();
  const slots = selectedColumns().map(({ slot }) => slot);
  if (table && slots.length > 0) commitEdit(removeColumns(table, slots));
  closeColumn();
}

export function renameColumn({ slot, label: before }: GridColumn, label: string): void {
  const table = currentTable();
  if (table && slot !== undefined && label !== before) commitEdit(changeColumn(table, slot, { label }));
}

/** A column with no name of its own takes its new field's. */
export function rekeyColumn({ slot, label, written }: GridColumn, key: string): void {
  const table = currentTable();
  const hasOwnName = label !== '' && label !== labelOfKey(written);
  if (table && slot !== undefined && key !== written)
    commitEdit(changeColumn(table, slot, { key, label: hasOwnName ? label : labelOfKey(key) }));
}

export const isLastFrozen = (): boolean => useSheet.getState().frozen === useSheet.getState().active.column + 1;

/** Freezes the columns up to the active one or, if those are the frozen ones, none. */
export function toggleFrozen(): void {
  useSheet.setState({ frozen: isLastFrozen() ? 0 : useSheet.getState().active.column + 1 });
  closeColumn();
}

export function hideColumns(): void {
  const ranges = selectedRanges();
  const chosen = gridColumns().filter((_, at) => ranges.some(({ left, right }) => at >= left && at <= right));
  if (chosen.length < gridColumns().length) setHidden([...useSheet.getState().hidden, ...chosen.map(({ id }) => id)]);
  closeColumn();
}

export const showAllColumns = (): void => setHidden([]);
