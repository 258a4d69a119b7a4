import { ArrowDown, ArrowUp, ChevronDown, Funnel } from 'lucide-react';
import { memo, type ReactNode, useRef } from 'react';
import { worstTone } from '../../../core/findings/finding';
import { SeverityIcon } from '../../shared/SeverityIcon';
import { useLanguage, useText } from '../../shared/language';
import { openColumn } from '../columns/column-edits';
import { columnName } from '../state/columns';
import { HEADER_ROW } from '../state/selection';
import { useSheet } from '../state/sheet';
import { cellStyle, classes, type PlacedColumn } from './geometry';
import type { ColumnSizing } from './use-grid-layout';
import { useRequestedFocus } from './use-requested-focus';

function NameCell({ placed, sizing }: { placed: PlacedColumn; sizing: ColumnSizing }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { index, column, isPinned } = placed;
  const isActive = useSheet(({ active }) => active.row === HEADER_ROW && active.column === index);
  const ref = useRef<HTMLButtonElement>(null);
  useRequestedFocus(ref, isActive);
  const name = columnName(column, language);
  const sort = useSheet((view) => (view.sort && view.sort.slot === column.slot ? view.sort : undefined));
  const isFiltered = useSheet(({ filters }) => filters[column.slot ?? -1] !== undefined);
  const settingsName =
    column.slot === undefined ? t('addColumnFor', { name }) : t('settingsOf', { name: name || t('unnamedColumn') });
  const onResize = (event: unknown): void => sizing.resize(index, event);
  const Mark = isFiltered ? Funnel : sort ? (sort.isDescending ? ArrowDown : ArrowUp) : ChevronDown;
  return (
    <div
      role="columnheader"
      aria-colindex={index + 2}
      aria-sort={sort && (sort.isDescending ? 'descending' : 'ascending')}
      data-column={index}
      className={classes(
        'cell name',
        isPinned && 'pinned',
        isActive && 'active',
        column.slot === undefined && 'absent',
      )}
      style={cellStyle(placed)}
    >
      <span className="clip" title={name}>
        {name || t('unnamedColumn')}
      </span>
      {column.field?.required && (
        <span className="required-mark" title={t('required')}>
          *
        </span>
      )}
      {column.field?.unit && <span className="muted">({column.field.unit})</span>}
      {column.slot === undefined && <span className="muted">{t('notInTable')}</span>}
      <button
        ref={ref}
        className={Mark === ChevronDown ? 'column-button' : 'column-button set'}
        tabIndex={isActive ? 0 : -1}
        aria-label={settingsName}
        title={settingsName}
        aria-haspopup="dialog"
        onClick={() => openColumn(index)}
      >
        <Mark aria-hidden />
      </button>
      <span
        className="resizer"
        onMouseDown={onResize}
        onTouchStart={onResize}
        onDoubleClick={() => sizing.fit(column)}
      />
    </div>
  );
}

function KeyCell({ placed }: { placed: PlacedColumn }): ReactNode {
  const t = useText();
  const { index, column, isPinned } = placed;
  const language = useLanguage();
  const tone = worstTone(column.findings);
  // An attribute's key is only a UUID, so its term is named too, unless the row above does that already.
  const term = column.key.includes('Attributes.') ? column.field?.label[language] : undefined;
  const termName = term !== columnName(column, language) && term;
  return (
    <div
      role="columnheader"
      aria-colindex={index + 2}
      aria-invalid={tone === 'error' || undefined}
      data-column={index}

      className={classes('cell key', tone, isPinned && 'pinned', column.slot === undefined && 'absent')}
      style={cellStyle(placed)}
    >
      <code className="cell-text" title={tone ? undefined : column.written}>
        {termName && `${termName} · `}
        {column.written || t('noKey')}
      </code>
      {tone && <SeverityIcon tone={tone} />}
    </div>
  );
}

export const GridHeader = memo(function GridHeader({
  columns,
  sizing,
}: {
  columns: PlacedColumn[];
  sizing: ColumnSizing;
}): ReactNode {
  const t = useText();
  return (
    <div role="rowgroup" className="grid-header" data-row={HEADER_ROW}>
      <div role="row" aria-rowindex={1} className="grid-row">
        <div role="columnheader" aria-colindex={1} className="gutter" data-column={-1}>
          <span className="row-number">{t('row')}</span>
          <span className="row-mark" />
          {t('sample')}
        </div>
        {columns.map((placed) => (
          <NameCell key={placed.column.id} placed={placed} sizing={sizing} />
        ))}
      </div>
      <div role="row" aria-rowindex={2} className="grid-row">
        <div role="columnheader" aria-colindex={1} className="gutter">
          <span className="visually-hidden">{t('mappingKey')}</span>
        </div>
        {columns.map((placed) => (
          <KeyCell key={placed.column.id} placed={placed} />
        ))}
      </div>
    </div>
  );
});
