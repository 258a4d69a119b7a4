import { ChevronDown, CloudUpload, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { requestInvoices, showUploadDialog } from '../store/output';
import { openDialog, useSession } from '../store/session';
import './output.css';

export function OutputButtons(): ReactNode {
  const t = useText();
  const tiles = useBatch((state) => state.overview?.tiles);
  const hasQuestion = useBatch((state) => state.overview?.question !== undefined);
  const leavesOut = useBatch((state) => Boolean(state.overview?.past.leftOut));
  const isLoading = useBatch((state) => state.isLoading);
  const hasChanged = useBatch((state) => state.changed.length > 0);
  if (useSession((state) => state.crate.files !== undefined) || tiles === undefined) return null;
  const isBusy = isLoading || hasChanged;
  const disabled = isBusy || (tiles === 0 && !leavesOut);
  return (
    <>
      <div className="split-button">
        <button
          className="button"
          disabled={disabled}
          title={t('invoicesAreForChecking')}
          onClick={() => void requestInvoices()}
        >
          <Download aria-hidden /> <span className="button-label">{t('downloadInvoices')}</span>
        </button>
        <button
          className="button"
          disabled={disabled}
          aria-label={t('outputOptions')}
          title={t('outputOptions')}
          onClick={() => openDialog('invoices')}
        >
          <ChevronDown aria-hidden />
        </button>
      </div>
      <button
        className="button primary"
        disabled={isBusy || (tiles === 0 && !hasQuestion)}
        onClick={() => void showUploadDialog()}
      >
        <CloudUpload aria-hidden />
        {t('uploadFiles')}
      </button>
    </>
  );
}
