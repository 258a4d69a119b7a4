import { CalendarSync, Download, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatTime } from '../../i18n/format';
import { IconButton } from '../shared/IconButton';
import { useLanguage, useText } from '../shared/language';
import { saveFile } from '../shared/save-file';
import { startFromSetup } from '../store/files';
import { useSession } from '../store/session';
import { forgetSetup, isUsable, setupFileName } from '../store/setups';

export function SavedSetups(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const setups = useSession((state) => state.setups);
  if (setups.length === 0) return null;
  return (
    <ul className="saved-batches" aria-label={t('savedSetups')}>
      {setups.map((setup) => (
        <li key={setup.name}>
          <CalendarSync aria-hidden />
          <strong className="clip">{setup.name}</strong>
          <span className="muted spacer clip">
            {isUsable(setup) ? t('setupSummary', { time: formatTime(setup.savedAt, language) }) : t('savedByNewer')}
          </span>
          <button
            className="button small primary"
            disabled={!isUsable(setup)}
            onClick={() => void startFromSetup(setup)}
          >
            {t('useSetup')}
          </button>
          <IconButton
            icon={Download}
            label={t('saveSetup')}
            onClick={() => saveFile(setupFileName(setup), setup.file)}
          />
          <IconButton icon={Trash2} label={t('forgetSetup')} onClick={() => void forgetSetup(setup)} />
        </li>
      ))}
    </ul>
  );
}
