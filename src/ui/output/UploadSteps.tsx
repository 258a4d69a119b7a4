import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import type { UploadView } from '../../core/views/upload-view';
import { useText } from '../shared/language';

/** Where the plan has several uploads: which one this is, and which have been saved. */
export function UploadSteps({ upload, onChoose }: { upload: UploadView; onChoose: (at: number) => void }): ReactNode {
  const t = useText();
  const { at: shown, areSaved, rows } = upload;
  return (
    <section className="stack">
      <p>{t('whySeveralUploads', { count: areSaved.length })}</p>
      <div className="inline wrapping" role="group" aria-label={t('uploads')}>
        {areSaved.map((isSaved, at) => (
          <button key={at} className="button small" aria-pressed={at === shown} onClick={() => onChoose(at)}>
            {t('uploadNumber', { number: at + 1 })}
            {isSaved && <Check role="img" aria-label={t('uploadSaved')} />}
          </button>
        ))}
        <span className="muted">{t('uploadHasRows', { rows })}</span>
      </div>
    </section>
  );
}
