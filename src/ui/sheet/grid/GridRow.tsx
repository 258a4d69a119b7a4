import { CircleHelp, CloudAlert, CloudCheck, CloudUpload, Eraser, HardDriveDownload, Hourglass } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { worstTone } from '../../../core/findings/finding';
import { isNumericType } from '../../../core/json/value';
import { cellText, isRowLeftOut, type Row } from '../../../core/table/table';
import type { RowView } from '../../../core/views/preview';
import { printable } from '../../../i18n/format';
import { SeverityIcon } from '../../shared/SeverityIcon';
import { useText } from '../../shared/language';
import type { GridColumn } from '../state/columns';
import { useSheet } from '../state/sheet';
import { CellInput } from './CellInput';
import { cellFacts, hasFacts } from './CellTip';
import { cellStyle, classes, type PlacedColumn, ROW_HEIGHT } from './geometry';

const SHOWN_CHARACTERS = 200;

/** A workbook's date cell holds a midnight that Excel does not show either. */
function shownText(text: string, { field }: GridColumn): string {
  return printable((field?.format === 'date' ? text.replace(/ 00:00:00$/, '') : text).slice(0, SHOWN_CHARACTERS));
}

const STANDINGS = {
  registered: { tone: 'good', Icon: CloudCheck },
  differs: { tone: 'warning', Icon: CloudAlert },
  unsure: { tone: 'warning', Icon: CircleHelp },
  uploaded: { tone: 'good', Icon: CloudUpload },
  saved: { tone: 'repaired', Icon: HardDriveDownload },
  waiting: { tone: 'note', Icon: Hourglass },
};

/** An icon, since a badge is the sample's. A row with no sample to show has room for the word too. */
function Standing({ name, hasRoom }: { name: keyof typeof STANDINGS; hasRoom: boolean }): ReactNode {
  const t = useText();
  const { tone, Icon } = STANDINGS[name];
  return (
    <span className={`standing ${tone}`} title={`${t(`${name}Row`)}: ${t(`${name}RowHint`)}`}>
      <Icon aria-hidden />
      <span className={hasRoom ? undefined : 'visually-hidden'}>{t(`${name}Row`)}</span>
    </span>
  );
}

function RowHeader({ number, view }: { number: number; view?: RowView }): ReactNode {
  const t = useText();
  const tone = worstTone(view?.findings ?? []);
  const past = view?.status ?? (view?.skip === 'waiting' ? view.skip : undefined);
  const cleared = view?.cleared.length ?? 0;
  return (
    <div role="rowheader" aria-colindex={1} className="gutter" data-column={-1}>
      <span className="row-number">{number}</span>
      <span className="row-mark">{tone && <SeverityIcon tone={tone} />}</span>
      {view?.skip && !past && <span className="muted">{t('skipped')}</span>}
      {past && <Standing name={past} hasRoom={!view?.sample} />}
      {view?.sample && (
        <span className={`badge ${view.sample}`} title={t(`${view.sample}Hint`)}>
          {t(view.sample)}
        </span>
      )}
      {cleared > 0 && !past && (
        <Eraser className="tone-icon cleared" role="img" aria-label={t('clearedCount', { count: cleared })} />
      )}
    </div>
  );
}

interface Props {
  position: number;
  number: number;
  row: Row;
  view?: RowView;
  columns: PlacedColumn[];
  activeColumn?: number;
  /** The selected columns of this row, like `0-2,5-5`. As text, it is equal from one drawing to the next. */
  selected: string;
  /** The column whose cell has the fill handle. */
  handleColumn?: number;
}

export const GridRow = memo(function GridRow({
  position,
  number,
  row,
  view,
  columns,
  activeColumn,
  selected,
  handleColumn,
}: Props): ReactNode {
  const sought = useSheet((state) => state.pattern);
  const spans = selected.split(',').map((span) => span.split('-').map((end) => parseInt(end)));
  const isEditing = useSheet((state) => activeColumn !== undefined && state.editor !== undefined);
  return (
    <div
      role="row"
      aria-rowindex={position + 3}
      data-row={position}
      className={classes('grid-row', activeColumn !== undefined && 'current', isRowLeftOut(view) && 'left-out')}
      style={{ top: position * ROW_HEIGHT }}
    >
      <RowHeader number={number} view={view} />
      {columns.map((placed) => {
        const { index, column, isPinned } = placed;
        const { slot, field } = column;
        const text = slot === undefined ? '' : cellText(row, slot);
        const facts = cellFacts(row, view, column);
        const { findings, lost, original } = facts;
        const tone = worstTone(findings);

        const isNumeric = isNumericType(field?.type);
        return (
          <div
            key={column.id}
            role="gridcell"
            tabIndex={-1}
            data-column={index}
            aria-colindex={index + 2}
            aria-selected={spans.some(([left = NaN, right = NaN]) => index >= left && index <= right)}
            aria-invalid={tone === 'error' || undefined}
            aria-readonly={slot === undefined || undefined}
            className={classes(
              'cell',
              tone ?? (lost !== undefined && 'cleared'),
              isPinned && 'pinned',
              original !== undefined && 'edited',
              sought && text.search(sought) >= 0 && 'found',
              isNumeric && 'numeric',
              index === activeColumn && 'active',
              index === activeColumn && isEditing && 'open',
            )}
            style={cellStyle(placed)}
          >
            <span className="cell-text">
              {lost !== undefined && text.trim() === '' ? (
                <del>{shownText(lost, column)}</del>
              ) : (
                shownText(text, column)
              )}
            </span>
            {tone && <SeverityIcon tone={tone} isDecoration />}
            {index === handleColumn && !isEditing && <span className="fill-handle" />}
            {index === activeColumn && (
              <CellInput column={column} rowNumber={number} text={text} hasTip={hasFacts(facts)} />
            )}
          </div>
        );
      })}
    </div>
  );
});
