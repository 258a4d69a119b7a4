import type { ReactNode } from 'react';
import { ColumnPopover } from '../columns/ColumnPopover';
import { CellMenu } from '../editor/CommandMenu';
import { FindBar } from '../editor/FindBar';
import { useOverlays } from '../editor/overlays';
import { pickFiles } from '../intake/pick';
import { useBatch } from '../store/batch';
import { useText } from '../store/settings';
import { Grid } from './Grid';
import { Legend } from './Legend';
import { ProblemStrip } from './ProblemStrip';

export function TableView(): ReactNode {
  const t = useText();
  const table = useBatch((state) => state.draft.table);
  const fileId = useBatch((state) => state.files.find(({ role }) => role === 'table')?.id);
  const findRequests = useOverlays((state) => state.findRequests);
  if (!table) {
    return (
      <div className="placeholder">
        <p>{t('noTableYet')}</p>
        <button className="button primary" onClick={() => pickFiles()}>
          {t('chooseFiles')}
        </button>
      </div>
    );
  }
  return (
    <>
      {findRequests > 0 && <FindBar table={table} requests={findRequests} />}
      <div className="grid-area">
        <Grid key={[fileId, table.origin.sheet, table.origin.encoding].join()} table={table} />
        <ProblemStrip />
      </div>
      <Legend />
      <CellMenu />
      <ColumnPopover table={table} />
    </>
  );
}
