import { Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CATALOGUE } from '../../core/findings/catalogue';
import { messageOf, placeOf } from '../../i18n/findings/index';
import type { TextName } from '../../i18n/ui';
import { ReleasePicker } from '../intake/ReleasePicker';
import { Dialog } from '../shared/Dialog';
import { copyText } from '../shared/copy-text';
import { useLanguage, useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { closeDialog } from '../store/session';

/** What would go wrong on a release that the template may not even run, and that the upload files do not cure. */
function OlderReleases(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const groups = useBatch((state) => state.overview?.groups) ?? [];
  const open = groups.filter(({ first }) => first.older && !CATALOGUE[first.code].repaired);
  if (open.length === 0) return null;
  return (
    <section className="stack" aria-label={t('onOlderReleases')}>
      <h3>{t('onOlderReleases')}</h3>
      <ul className="repairs">
        {open.map(({ id, first }) => (
          <li key={id}>
            <div>
              <p className="muted">{placeOf(first, language)}</p>
              {messageOf(first, language)}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function ReleaseDialog(): ReactNode {
  const t = useText();
  const [outcome, setOutcome] = useState<TextName>();
  const copy = async (): Promise<void> =>
    setOutcome((await copyText(t('releaseQuestion'))) ? 'questionCopied' : 'notCopied');
  return (
    <Dialog title={t('releaseHelp')} onClose={closeDialog} isWide>
      <p>{t('releaseWhy')}</p>
      <label className="labelled">
        {t('release')}
        <ReleasePicker className="input" />
      </label>
      <OlderReleases />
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
    </Dialog>
  );
}
