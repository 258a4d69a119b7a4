import { CircleCheck, CircleDashed, CircleX, LoaderCircle, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import { verdictOf } from '../../core/checks/verdict';
import { verdictText } from '../../i18n/verdict';
import { isTableEdited, useBatch } from '../store/batch';
import { useLanguage, useText } from '../store/settings';

const LOOKS = {
  ready: { tone: 'good', Icon: CircleCheck },
  readyWhenCleaned: { tone: 'repaired', Icon: Wrench },
  problems: { tone: 'error', Icon: CircleX },
  partlyChecked: { tone: 'warning', Icon: CircleDashed },
};

function VerdictWords(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const overview = useBatch((state) => state.overview);
  const isEdited = useBatch(isTableEdited);
  if (useBatch((state) => state.isLoading)) {
    return (
      <strong className="note">
        <LoaderCircle className="spinning" aria-hidden />
        {t('checking')}
      </strong>
    );
  }
  if (!overview) return null;
  const verdict = verdictOf(overview, isEdited);
  const { headline, detail } = verdictText(verdict, overview, language);
  const { tone, Icon } = LOOKS[verdict];
  return (
    <>
      <strong className={tone}>
        <Icon aria-hidden />
        {headline}
      </strong>{' '}
      <span className="muted clip" title={detail}>
        {detail}
      </span>
    </>
  );
}

export function Verdict(): ReactNode {
  return (
    <div className="verdict" role="status">
      <VerdictWords />
    </div>
  );
}
