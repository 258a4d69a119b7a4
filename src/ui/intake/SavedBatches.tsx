import { History, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { formatTime } from '../../i18n/format';
import { IconButton } from '../shared/IconButton';
import { useLanguage, useText } from '../shared/language';
import { confirmForget, restoreBatch } from '../store/autosave/autosave';
import { forgetBatch, FORMAT_VERSION, listBatches, type SavedBatch } from '../store/autosave/saved-batch';
import './autosave.css';

export function SavedBatches(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [batches, setBatches] = useState<SavedBatch[]>([]);
  useEffect(() => {
    // A blocked store has nothing to offer. It is reported once there is something to save.
    listBatches().then(setBatches, () => undefined);
  }, []);
  const forget = async (id: string): Promise<void> => {
    if (!(await confirmForget())) return;
    await forgetBatch(id);
    setBatches(await listBatches());
  };
  if (batches.length === 0) return null;
  return (
    <ul className="saved-batches" aria-label={t('savedBatches')}>
      {batches.map(({ id, version, title, savedAt, edits, isCopy }) => (
        <li key={id}>
          <History aria-hidden />
          <strong className="clip">{title}</strong>
          {isCopy && <span className="badge warning">{t('copyFromTab')}</span>}
          <span className="muted spacer">
            {version > FORMAT_VERSION
              ? t('savedByNewer')
              : t('savedSummary', {
                  count: edits.length,
                  time: formatTime(savedAt, language),
                })}
          </span>
          <button
            className="button small primary"
            disabled={version > FORMAT_VERSION}
            onClick={() => void restoreBatch(id)}
          >
            {t('restore')}
          </button>
          <IconButton icon={Trash2} label={t('forget')} onClick={() => void forget(id)} />
        </li>
      ))}
    </ul>
  );
}
