import { ArrowDown, ArrowUp, ChevronDown, Funnel } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { worstTone } from '../../../core/findings/finding';
import { SeverityIcon } from '../../shared/SeverityIcon';
import { useLanguage, useText } from '../../shared/language';
import { openColumn } from '../columns/column-edits';
import { columnName } from '../state/columns';
import { HEADER_ROW } from '../state/selection';
import { useSheet } from '../state/sheet';
import { cellStyle, classes, type PlacedColumn } from './geometry';
import { useRequestedFocus } from './use-requested-focus';

type ResizeHandler = (event: unknown) => void;

function NameCell({ placed, onResize }: { placed: PlacedColumn; onResize?: ResizeHandler }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const { index, column, isPinned } = placed;
  const isActive = useSheet(({ active }) => active.row === HEADER_ROW && active.column === index);
  const ref = useRef<HTMLButtonElement>(null);
  useRequestedFocus(ref, isActive);
  const name = columnName(column, language);
  const sort = useSheet((view) => (view.sort && view.sort.slot === column.slot ? view.sort : undefined));
  const isFiltered = useSheet(({ filters }) => filters[column.slot ?? -1] !== undefined);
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
      <button
        ref={ref}
        tabIndex={isActive ? 0 : -1}
        title={column.slot === undefined ? t('fixAddColumn') : name}
        aria-haspopup="dialog"
        onClick={() => openColumn(index)}
      >
        <span className="clip">{name || t('unnamedColumn')}</span>
        {column.field?.required && (
          <span className="required-mark" title={t('required')}>
            *
          </span>
        )}
        {column.field?.unit && <span className="muted">({column.field.unit})</span>}
        {column.slot === undefined && <span className="muted">{t('notInTable')}</span>}
        <Mark className={Mark === ChevronDown ? 'header-mark idle' : 'header-mark'} aria-hidden />
      </button>
      <span className="resizer" onMouseDown={onResize} onTouchStart={onResize} />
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
      onClick={() => column.slot !== undefined && openColumn(index)}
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

export function GridHeader({
  columns,
  resizeHandlerOf,
}: {
  columns: PlacedColumn[];
  resizeHandlerOf: (index: number) => ResizeHandler | undefined;
}): ReactNode {
  const t = useText();
  return (
    <div role="rowgroup" className="grid-header" data-row={HEADER_ROW}>
      <div role="row" aria-rowindex={1} className="grid-row">
        <div role="columnheader" aria-colindex={1} className="gutter">
          <span className="row-number">{t('row')}</span>
          <span className="row-mark" />
          {t('sample')}
        </div>
        {columns.map((placed) => (
          <NameCell key={placed.column.id} placed={placed} onResize={resizeHandlerOf(placed.index)} />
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
}
