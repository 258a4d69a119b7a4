import type { ReactNode } from 'react';
import type { UnsureRow } from '../../../core/views/questions';
import { formatTime, printable } from '../../../i18n/format';
import { Dialog } from '../../shared/Dialog';
import { useLanguage, useText } from '../../shared/language';
import { labelOfKey } from '../../sheet/columns/column-edits';
import { requestEdit } from '../../store/editing';
import { closeDialog } from '../../store/session';

function RowBesideEntry({
  row: { index, number, folder, savedAt = 0, sides, hasSameFiles },
}: {
  row: UnsureRow;
}): ReactNode {
  const t = useText();
  const language = useLanguage();
  const saved = savedAt > 0 ? t('savedOn', { time: formatTime(savedAt, language) }) : t('savedEarlier');
  const settle = (registered: number[], fresh: number[]): void =>
    void requestEdit({ kind: 'settleRows', registered, fresh });
  return (
    <li aria-label={t('rowNumber', { row: number })}>
      <table className="data-table">
        {hasSameFiles && <caption>{t('hasSameFiles')}</caption>}
        <thead>
          <tr>
            <td />
            <th scope="col">{t('rowNumber', { row: number })}</th>
            <th scope="col">{folder ? t('entryInRde', { folder }) : t('entryInUpload', { when: saved })}</th>
          </tr>
        </thead>
        <tbody>
          {sides.map(({ key, row, entry, differs }) => (
            <tr key={key ?? ''} className={differs ? 'differs' : undefined}>
              <th scope="row">{key === undefined ? t('tileFiles') : labelOfKey(key) || key}</th>
              <td>{printable(row) || '—'}</td>
              <td>{printable(entry) || '—'}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="stack">
        <button className="button small" onClick={() => settle([index], [])}>
          {t('rowIsRegistered')}
        </button>
        <button className="button small" onClick={() => settle([], [index])}>
          {t('rowIsNew')}
        </button>
      </div>
    </li>
  );
}

export function UnsureRowsDialog({ count, rows }: { count: number; rows: UnsureRow[] }): ReactNode {
  const t = useText();
  const actions =
    count > 1 &&
    [true, false].map((areRegistered) => (
      <button
        key={String(areRegistered)}
        className="button"
        onClick={() => void requestEdit({ kind: 'settleAll', areRegistered })}
      >
        {t(areRegistered ? 'allAreRegistered' : 'allAreNew', { count })}
      </button>
    ));
  return (
    <Dialog title={t('areRowsRegistered', { count })} onClose={closeDialog} actions={actions} isWide>
      <p>{t('areRowsRegisteredBody')}</p>
      <ul className="questions">
        {rows.map((row) => (
          <RowBesideEntry key={row.index} row={row} />
        ))}
      </ul>
      {count > rows.length && <p className="muted">{t('moreRowsFollow', { count: count - rows.length })}</p>}
    </Dialog>
  );
}
