import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Finding, isError } from '../../core/findings/finding';
import { messageOf, placeOf } from '../../i18n/findings';
import { ReloadButton } from '../shared/Guarded';
import { IconButton } from '../shared/IconButton';
import { SeverityIcon } from '../shared/SeverityIcon';
import { SourceExcerpt } from '../shared/SourceExcerpt';
import { useLanguage, useText } from '../shared/language';
import { showNotices, useBatch } from '../store/batch';

const MOST_SHOWN = 50;

export function NoticeList({ notices }: { notices: Finding[] }): ReactNode {
  const language = useLanguage();
  return (
    <ul>
      {notices.slice(0, MOST_SHOWN).map((notice, at) => (
        <li key={at}>
          <strong>{placeOf(notice, language)}</strong> {messageOf(notice, language)}
          {notice.source && <SourceExcerpt source={notice.source} />}
        </li>
      ))}
    </ul>
  );
}

/** What became of the files that a drop did not add. */
export function Notices(): ReactNode {
  const t = useText();
  const notices = useBatch((state) => state.notices);
  const hasBatch = useBatch((state) => state.overview !== undefined);
  if (notices.length === 0) return null;
  const errors = notices.filter(isError);
  const notes = notices.filter((notice) => !isError(notice));
  const tone = errors.length > 0 ? 'error' : 'note';
  return (
    <div className={`notices callout ${tone}`} role="alert">
      <SeverityIcon tone={tone} />
      <div className="spacer">
        <NoticeList notices={errors} />
        {errors.length > 0 && hasBatch && <p className="muted">{t('nothingLost')}</p>}
        {notes.length > 0 && (
          <details open={notes.length === 1}>
            <summary>{t('filesNotUsed', { count: notes.length })}</summary>
            <NoticeList notices={notes} />
          </details>
        )}
      </div>
      {errors.some(({ code }) => code === 'app-not-loaded') && <ReloadButton />}
      <IconButton icon={X} label={t('dismiss')} onClick={() => showNotices([])} />
    </div>
  );
}
