import type { ReactNode } from 'react';
import type { Overview } from '../../core/views/preview';
import { Dialog } from '../shared/Dialog';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useText } from '../shared/language';
import { downloadInvoices } from '../store/output';
import { chooseExport, closeDialog, useSession } from '../store/session';
import { IncludeCrate } from './IncludeCrate';

const DIALECT_CHOICES = [
  ['documented', 'dialectDocumented', 'dialectDocumentedHint'],
  ['rdetoolkit', 'dialectToolkit', 'dialectToolkitHint'],
] as const;

export function InvoicesDialog({ overview: { counts, tiles, validTiles, reach } }: { overview: Overview }): ReactNode {
  const t = useText();
  const { dialect, includeFiles } = useSession();
  const actions =
    counts.error > 0 ? (
      <>
        <button className="button" onClick={() => void downloadInvoices(false)}>
          {t('downloadAllRows', { count: tiles })}
        </button>
        <button
          className="button primary"
          data-autofocus
          disabled={validTiles === 0}
          onClick={() => void downloadInvoices(true)}
        >
          {t('downloadValidRows', { count: validTiles })}
        </button>
      </>
    ) : (
      <button className="button primary" data-autofocus onClick={() => void downloadInvoices(false)}>
        {t('downloadTiles', { count: tiles })}
      </button>
    );
  return (
    <Dialog title={t('downloadInvoices')} onClose={closeDialog} actions={actions}>
      {counts.error > 0 && (
        <p className="callout error">
          <SeverityIcon tone="error" />
          {t('invoicesHaveErrors', { count: tiles - validTiles, total: tiles })}
        </p>
      )}
      <fieldset>
        <legend>{t('dialect')}</legend>
        {DIALECT_CHOICES.map(([name, label, hint]) => (
          <label key={name} className="choice">
            <input
              type="radio"
              name="dialect"
              checked={dialect === name}
              onChange={() => chooseExport({ dialect: name })}
            />
            <span>
              {t(label, { version: reach.release })}
              <small>{t(hint)}</small>
            </span>
          </label>
        ))}
      </fieldset>
      <fieldset>
        <legend>{t('contents')}</legend>
        <label className="choice">
          <input
            type="checkbox"
            checked={includeFiles}
            onChange={({ target }) => chooseExport({ includeFiles: target.checked })}
          />
          {t('includeFiles')}
        </label>
        <IncludeCrate />
      </fieldset>
    </Dialog>
  );
}
