import type { ReactNode } from 'react';
import { identityOf } from '../../../core/intake/merge-files';
import type { Question } from '../../../core/views/questions';
import { formatTime } from '../../../i18n/format';
import { Dialog } from '../../shared/Dialog';
import { useLanguage, useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import { answer } from '../../store/editing';
import { removeFiles } from '../../store/files';
import { closeDialog } from '../../store/session';
import { tellOutcome } from '../../store/uploads';
import { OffersDialog } from './OffersDialog';
import { UnsureRowsDialog } from './UnsureRowsDialog';
import './questions.css';

interface Choice {
  label: string;
  run: () => unknown;
}

/** Neither answer is the main button, since a guess at either could lose or double a measurement. */
function EitherOr({ title, body, choices }: { title: string; body: string; choices: Choice[] }): ReactNode {
  const actions = choices.map(({ label, run }) => (
    <button key={label} className="button" onClick={() => void run()}>
      {label}
    </button>
  ));
  return (
    <Dialog title={title} onClose={closeDialog} actions={actions}>
      <p>{body}</p>
    </Dialog>
  );
}

/** What the upload depends on, and only the user knows. The upload files follow the last answer. */
export function QuestionDialog({ question }: { question: Question }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const files = useBatch((state) => state.files);
  switch (question.kind) {
    case 'dataset': {
      const { id, name, downloads } = question;
      const remove = (): Promise<void> => removeFiles(files.filter((file) => downloads.includes(identityOf(file))));
      const choices = [
        { label: t('removeDownload'), run: remove },
        { label: t('useDataset', { name }), run: () => answer({ kind: 'dataset', id }) },
      ];
      return <EitherOr key={id} title={t('whichDataset')} body={t('whichDatasetBody', { name })} choices={choices} />;
    }
    case 'upload': {
      const { id, savedAt, count, names, isElsewhere } = question;
      const when = savedAt > 0 ? t('savedOn', { time: formatTime(savedAt, language) }) : t('savedEarlier');
      const choices = [
        { label: t('uploadFailed'), run: () => tellOutcome(id, 'failed') },
        { label: t('uploadWentThrough'), run: () => tellOutcome(id, 'wentThrough') },
      ];
      return (
        <EitherOr
          key={id}
          title={t('didItGoThrough')}
          body={t(isElsewhere ? 'didOthersGoThroughBody' : 'didItGoThroughBody', { when, count, names })}
          choices={choices}
        />
      );
    }
    case 'download': {
      const { id, path, count, names } = question;
      const choices = [
        { label: t('downloadIsPart'), run: () => answer({ kind: 'download', id, isWhole: false }) },
        { label: t('downloadIsWhole'), run: () => answer({ kind: 'download', id, isWhole: true }) },
      ];
      return (
        <EitherOr
          key={id}
          title={t('isDownloadWhole')}
          body={t('isDownloadWholeBody', { path, count, names })}
          choices={choices}
        />
      );
    }
    case 'program': {
      const { name } = question;
      const choices = [
        { label: t('isOtherTemplate'), run: () => answer({ kind: 'program', name, isIt: false }) },
        { label: t('isThisTemplate'), run: () => answer({ kind: 'program', name, isIt: true }) },
      ];
      return (
        <EitherOr
          key={name}
          title={t('whichPublicTemplate', { name })}
          body={t('isItThisTemplate', { name })}
          choices={choices}
        />
      );
    }
    case 'rows':
      return <UnsureRowsDialog count={question.count} rows={question.rows} />;
    case 'offers':
      return <OffersDialog offers={question.offers} />;
  }
}
