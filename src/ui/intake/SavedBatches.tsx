import { History, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { SETUP_VERSION } from '../../core/intake/sources/setup';
import { formatTime } from '../../i18n/format';
import { IconButton } from '../shared/IconButton';
import { useLanguage, useText } from '../shared/language';
import { confirmForget } from '../store/autosave/autosave';
import { continueBatch } from '../store/autosave/continue';
import { forgetOldSetup, listOldSetups } from '../store/autosave/old-setups';
import { forgetBatch, FORMAT_VERSION, listBatches } from '../store/autosave/saved-batch';
import { continueOldSetup } from '../store/files';
import './autosave.css';

/** A piece of saved work: a batch, or a setup that an earlier release remembered. */
interface Work {
  key: string;
  title: string;
  dataset?: string;
  savedAt: number;
  edits?: number;
  isCopy?: boolean;
  isTooNew: boolean;
  open: () => Promise<void>;
  forget: () => Promise<void>;
}

/** A blocked store has nothing to offer. It is reported once there is something to save. */
async function listWork(): Promise<Work[]> {
  const batches = (await listBatches().catch(() => [])).map(
    ({ id, title, dataset, savedAt, edits, isCopy, version }): Work => ({
      key: id,
      title,
      dataset: dataset?.name,
      savedAt,
      edits: edits.length,
      isCopy,
      isTooNew: version > FORMAT_VERSION,
      open: () => continueBatch(id),
      forget: () => forgetBatch(id),
    }),
  );
  const setups = (await listOldSetups()).map((setup): Work => ({
    key: `setup ${setup.name}`,
    title: setup.name,
    savedAt: setup.savedAt,
    isTooNew: setup.version > SETUP_VERSION,
    open: () => continueOldSetup(setup),
    forget: () => forgetOldSetup(setup),
  }));
  return [...batches, ...setups];
}

export function SavedBatches(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [works, setWorks] = useState<Work[]>([]);
  useEffect(() => void listWork().then(setWorks), []);
  const forget = async (work: Work): Promise<void> => {
    if (!(await confirmForget())) return;
    await work.forget();
    setWorks(await listWork());
  };
  const summaryOf = ({ isTooNew, edits, savedAt }: Work): string => {
    const time = formatTime(savedAt, language);
    if (isTooNew) return t('savedByNewer');
    return edits === undefined ? t('setupSummary', { time }) : t('savedSummary', { count: edits, time });
  };
  if (works.length === 0) return null;
  return (
    <ul className="saved-batches" aria-label={t('savedBatches')}>
      {works.map((work, at) => (
        <li key={work.key}>
          <History aria-hidden />
          <strong className="clip">{work.title}</strong>
          {work.isCopy && <span className="badge warning">{t('copyFromTab')}</span>}
          <span className="muted spacer clip">{[summaryOf(work), work.dataset].filter(Boolean).join(' · ')}</span>
          <button
            className={at === 0 ? 'button small primary' : 'button small'}
            disabled={work.isTooNew}
            onClick={() => void work.open()}
          >
            {t('continueWork')}
          </button>
          <IconButton icon={Trash2} label={t('forget')} onClick={() => void forget(work)} />
        </li>
      ))}
    </ul>
  );
}
