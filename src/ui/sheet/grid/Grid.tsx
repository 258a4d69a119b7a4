import { type MouseEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Table } from '../../../core/table/table';
import { useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import { showRows } from '../../store/editing';
import { handleClipboard } from '../editing/clipboard';
import { fillToEnd } from '../editing/fill-handle';
import { useGridColumns } from '../state/columns';
import { HEADER_ROW, indexIn, rangeOf, select, startEditing } from '../state/selection';
import { useSheet } from '../state/sheet';
import { cellFacts, CellTip, hasFacts } from './CellTip';
import { GridHeader } from './GridHeader';
import { GridRow } from './GridRow';
import { HEADER_HEIGHT, ROW_HEIGHT } from './geometry';
import { handleGridKey } from './key-bindings';
import { handleContextMenu, handleMouseDown, positionOf } from './pointer';
import { useFirstRowOfUpload } from './use-first-row-of-upload';
import { useGridLayout } from './use-grid-layout';
import './grid-header.css';
import './grid.css';

const cellOf = (target: EventTarget | null): Element | null =>
  target instanceof Element ? target.closest('.cell') : null;

function handleDoubleClick({ target }: MouseEvent): void {
  if (target instanceof Element && target.closest('.fill-handle')) fillToEnd();
  else if (cellOf(target)?.role === 'gridcell' && !useSheet.getState().editor) startEditing();
}

/** Explains the cell under the pointer or, failing that, the one with the keyboard. */
function Explanation({ table, cells }: { table: Table; cells: (Element | null)[] }): ReactNode {
  const isCovered = useSheet(({ cellMenu, columnSlot }) => cellMenu !== undefined || columnSlot !== undefined);
  const columns = useGridColumns();
  const rowViews = useBatch((state) => state.rowViews);
  const order = useSheet((state) => state.order);
  if (useSheet((state) => state.editor !== undefined) || isCovered) return null;
  for (const cell of cells) {
    const position = cell?.isConnected ? positionOf(cell) : undefined;
    const column = columns[position?.column ?? -1];
    if (!cell || !position || !column) continue;
    const index = indexIn(order, position.row);
    const facts =
      position.row === HEADER_ROW
        ? { findings: column.findings }
        : cellFacts(table.rows[index], rowViews.get(index), column);
    if (hasFacts(facts)) return <CellTip anchor={cell} {...facts} />;
  }
  return null;
}

export function Grid({ table }: { table: Table }): ReactNode {
  const t = useText();
  const columns = useGridColumns();
  const rowViews = useBatch((state) => state.rowViews);
  const active = useSheet((state) => state.active);
  const corner = useSheet((state) => state.corner);
  const order = useSheet((state) => state.order);
  const scroller = useRef<HTMLDivElement>(null);
  const [hovered, setHovered] = useState<Element | null>(null);
  const [focused, setFocused] = useState<Element | null>(null);
  const rowCount = order?.length ?? table.rows.length;
  const layout = useGridLayout(scroller, table, columns, rowCount);
  const range = rangeOf({ active, corner });
  const earlierRanges = useSheet((state) => state.earlierRanges);
  const ranges = [...earlierRanges, range];

  useEffect(() => {
    // The button that opened the table has gone, and the keyboard with it.
    if (document.activeElement === document.body) select(useSheet.getState().active);
  }, []);

  useFirstRowOfUpload(scroller);
  const inView = layout.rows.map((position) => indexIn(order, position)).join();
  useEffect(() => showRows(inView ? inView.split(',').map(Number) : []), [inView]);

  return (
    <>
      <div
        ref={scroller}
        role="grid"
        className="grid"
        aria-label={t('gridLabel')}
        aria-rowcount={rowCount + 2}
        aria-colcount={columns.length + 1}
        aria-multiselectable
        onKeyDown={(event) => {
          setHovered(null);
          handleGridKey(
            event,
            Math.max(1, Math.floor((event.currentTarget.clientHeight - HEADER_HEIGHT) / ROW_HEIGHT) - 1),
          );
        }}
        onMouseDown={handleMouseDown}
        onContextMenu={handleContextMenu}
        onCopy={handleClipboard}
        onCut={handleClipboard}
        onPaste={handleClipboard}
        onDoubleClick={handleDoubleClick}
        onMouseMove={({ target }) => setHovered(cellOf(target))}
        onMouseLeave={() => setHovered(null)}
        onFocus={({ target }) => {
          setFocused(cellOf(target));
          const position = target.role === 'gridcell' && positionOf(target);
          if (position) select(position);
        }}
        onBlur={() => setFocused(null)}
      >
        <div role="presentation" style={{ width: layout.width }}>
          <GridHeader columns={layout.columns} sizing={layout.sizing} />
          <div role="rowgroup" className="grid-body" style={{ height: rowCount * ROW_HEIGHT }}>
            {layout.rows.map((position) => {
              const index = indexIn(order, position);
              const row = table.rows[index];
              const spans = ranges.filter(({ top, bottom }) => position >= top && position <= bottom);
              const hasHandle = position === range.bottom && earlierRanges.length === 0;
              return (
                row && (
                  <GridRow
                    key={position}
                    position={position}
                    number={table.firstRow + index}
                    row={row}
                    view={rowViews.get(index)}
                    columns={layout.columns}
                    activeColumn={position === active.row ? active.column : undefined}
                    selected={spans.map(({ left, right }) => `${left}-${right}`).join()}
                    handleColumn={hasHandle ? range.right : undefined}
                  />
                )
              );
            })}
          </div>
        </div>
      </div>
      <Explanation table={table} cells={[hovered, focused]} />
    </>
  );
}
