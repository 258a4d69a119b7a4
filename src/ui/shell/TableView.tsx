import type { ReactNode } from 'react';
import { isDataRole } from '../../core/files/input-file';
import { lacksKeys } from '../../core/views/next-step';
import { pickFiles } from '../intake/pick';
import { useText } from '../shared/language';
import { ColumnPopover } from '../sheet/columns/ColumnPopover';
import { CellMenu } from '../sheet/editing/CommandMenu';
import { FindBar } from '../sheet/editing/FindBar';
import { ViewChips } from '../sheet/editing/ViewChips';
import { Grid } from '../sheet/grid/Grid';
import { Legend } from '../sheet/grid/Legend';
import { ProblemStrip } from '../sheet/grid/ProblemStrip';
import { useSheet } from '../sheet/state/sheet';
import { shownTable, useBatch } from '../store/batch';
import { openDialog } from '../store/session';
import { newId } from '../store/snapshot';
import { NewTableButton } from '../template/NewTableButton';

const keys = new WeakMap<Blob, string>();

/** Each reading of a table gets a fresh grid, with its own column widths and scroll position. A merge keeps them. */
function keyOf(startTable: Blob): string {
  const key = keys.get(startTable) ?? newId();
  keys.set(startTable, key);
  return key;
}

/** The parts that every edit draws again. */
function TableParts(): ReactNode {
  const table = useBatch(shownTable);
  const startTable = useBatch((state) => state.startTable);
  const findRequests = useSheet((state) => state.findRequests);
  if (!table) return null;
  return (
    <>
      {findRequests > 0 && <FindBar table={table} requests={findRequests} />}
      <div className="grid-area">
        <Grid key={startTable && keyOf(startTable)} table={table} />
        <ProblemStrip />
      </div>
      <ColumnPopover table={table} />
    </>
  );
}

export function TableView(): ReactNode {
  const t = useText();
  const rowCount = useBatch((state) => state.draft.table?.rows.length);
  const isUnmapped = useBatch(({ overview }) => overview && lacksKeys(overview));
  const hasData = useBatch((state) => state.files.some(({ role }) => isDataRole(role)));
  const hasTemplate = useBatch(({ overview }) => overview && !overview.missing.includes('schema'));
  if (rowCount === undefined) {
    const canStartFromFiles = hasData && hasTemplate;
    return (
      <div className="placeholder">
        <p>{t(hasData ? 'noTableForFiles' : 'noTableYet')}</p>
        <div className="inline">
          <button className={canStartFromFiles ? 'button' : 'button primary'} onClick={() => pickFiles()}>
            {t('chooseFiles')}
          </button>
          <NewTableButton look={canStartFromFiles ? 'ofFiles' : 'plain'} />
        </div>
      </div>
    );
  }
  return (
    <>
      {isUnmapped && (
        <div className="pane-bar callout-bar">
          <span className="spacer">{t('plainSpreadsheet')}</span>
          <button className="button small primary" onClick={() => openDialog('mapColumns')}>
            {t('mapColumns')}
          </button>
        </div>
      )}
      <TableParts />
      <div className="grid-footer">
        <ViewChips total={rowCount} />
        <Legend />
      </div>
      <CellMenu />
    </>
  );
}
