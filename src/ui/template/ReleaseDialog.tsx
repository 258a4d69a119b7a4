import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { TextName } from '../../i18n/ui';
import { ReleasePicker } from '../intake/ReleasePicker';
import { Dialog } from '../shared/Dialog';
import { copyText } from '../shared/copy-text';
import { useText } from '../shared/language';
import { closeDialog } from '../store/session';

export function ReleaseDialog(): ReactNode {
  const t = useText();
  const [outcome, setOutcome] = useState<TextName>();
  const copy = async (): Promise<void> =>
    setOutcome((await copyText(t('releaseQuestion'))) ? 'questionCopied' : 'notCopied');
  return (
    <Dialog title={t('releaseHelp')} onClose={closeDialog}>
      <p>{t('releaseWhy')}</p>
      <p>
        {t('releaseByFile')} {t('releaseByAsking')}
      </p>
      <blockquote className="callout note">{t('releaseQuestion')}</blockquote>
      <div className="inline">
        <button className="button" onClick={() => void copy()}>
          <Copy aria-hidden />
          {t('copyQuestion')}
        </button>
        <span className="muted" aria-live="polite">
          {outcome && t(outcome)}
        </span>
      </div>
      <label className="labelled">
        {t('release')}
        <ReleasePicker className="input" />
      </label>
    </Dialog>
  );
}
