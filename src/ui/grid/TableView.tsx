import type { ReactNode } from 'react';
import { pickFiles } from '../intake/pick';
import { useBatch } from '../store/batch';
import { useText } from '../store/settings';
import { Grid } from './Grid';
import { Legend } from './Legend';

export function TableView(): ReactNode {
  const t = useText();
  const table = useBatch((state) => state.draft.table);
  const fileId = useBatch((state) => state.files.find(({ role }) => role === 'table')?.id);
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
      <div className="grid-area">
        <Grid key={[fileId, table.origin.sheet, table.origin.encoding].join()} table={table} />
      </div>
      <Legend />
    </>
  );
}
