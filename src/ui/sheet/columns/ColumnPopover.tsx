import { ArrowDownWideNarrow, ArrowUpNarrowWide } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { Dialog, Popover } from 'react-aria-components';
import { isNumericType } from '../../../core/json/value';
import type { Table } from '../../../core/table/table';
import { IconButton } from '../../shared/IconButton';
import { SearchBox } from '../../shared/SearchBox';
import { isEnter } from '../../shared/composing';
import { useLanguage, useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import { columnName, type GridColumn, selectColumns } from '../state/columns';
import { activeCellElement } from '../state/selection';
import { type ColumnFilter, useSheet } from '../state/sheet';
import { setView } from '../state/view';
import { ColumnValues } from './ColumnValues';
import { FieldFacts } from './FieldFacts';
import { KeyPicker } from './KeyPicker';
import {
  closeColumn,
  deleteColumns,
  hideColumns,
  insertColumn,
  isLastFrozen,
  rekeyColumn,
  renameColumn,
  toggleFrozen,
} from './column-edits';

function ColumnPanel({ table, column, slot }: { table: Table; column: GridColumn; slot: number }): ReactNode {
  const t = useText();
  const sort = useSheet((state) => state.sort);
  const filters = useSheet((state) => state.filters);
  const { field } = column;
  const filterBy = (filter?: ColumnFilter): void => setView({ filters: { ...filters, [slot]: filter } });
  const sortButton = (isDescending: boolean): ReactNode => {
    const isOn = sort?.slot === slot && sort.isDescending === isDescending;
    return (
      <IconButton
        icon={isDescending ? ArrowDownWideNarrow : ArrowUpNarrowWide}
        label={t(isDescending ? 'sortDescending' : 'sortAscending')}
        aria-pressed={isOn}
        onClick={() => setView({ sort: isOn ? undefined : { slot, isDescending } })}
      />
    );
  };
  return (
    <>
      <section>
        <label className="labelled">
          <span>{t('displayName')}</span>
          <input
            key={column.label}
            type="text"
            className="input"
            defaultValue={column.label}
            onBlur={({ target }) => renameColumn(column, target.value)}
            onKeyDown={(event) => isEnter(event) && renameColumn(column, event.currentTarget.value)}
          />
        </label>
        <div className="labelled">
          <span>{t('mappingKey')}</span>
          <KeyPicker
            label={t('mappingKey')}
            value={column.written}
            taken={table.columns.flatMap((other) => (other.slot === slot ? [] : other.key))}
            autoFocus={column.written === ''}
            onChange={(key) => rekeyColumn(column, key)}
          />
        </div>
        {field && <FieldFacts field={field} />}
      </section>
      <section>
        <ColumnValues
          rows={table.rows}
          slot={slot}
          isNumeric={isNumericType(field?.type)}
          onPick={(text) => filterBy({ text, isExact: true })}
        />
        <div className="inline">
          <SearchBox
            label="filterRows"
            value={filters[slot]?.text ?? ''}
            onChange={(value) => filterBy(value ? { text: value, isExact: false } : undefined)}
          />
          {sortButton(false)}
          {sortButton(true)}
        </div>
      </section>
      <div className="inline wrapping">
        <button className="button small" aria-pressed={isLastFrozen()} onClick={toggleFrozen}>
          {t('freezeColumns')}
        </button>
        <button className="button small" onClick={hideColumns}>
          {t('hideColumns')}
        </button>
        <button className="button small" onClick={insertColumn}>
          {t('insertColumn')}
        </button>
        <button className="button small" onClick={deleteColumns}>
          {t('deleteColumn')}
        </button>
      </div>
    </>
  );
}

export function ColumnPopover({ table }: { table: Table }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const slot = useSheet((state) => state.columnSlot);
  const column = useBatch(selectColumns).find((each) => each.slot === slot);
  // A new object for each column makes the popover follow it.
  const anchor = useMemo(
    () => ({
      get current() {
        return slot === undefined ? null : activeCellElement();
      },
    }),
    [slot],
  );
  if (slot === undefined || !column) return null;
  return (
    <Popover
      isOpen
      className="popover"
      triggerRef={anchor}
      placement="bottom start"
      offset={24}
      onOpenChange={closeColumn}
    >
      <Dialog className="column-panel" aria-label={columnName(column, language) || t('unnamedColumn')}>
        <ColumnPanel key={slot} table={table} column={column} slot={slot} />
      </Dialog>
    </Popover>
  );
}
