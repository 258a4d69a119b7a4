import {
  CircleCheck,
  CircleDashed,
  CircleHelp,
  CircleX,
  Columns3,
  Hourglass,
  LoaderCircle,
  Wrench,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { lacksKeys, nextStepOf } from '../../core/views/next-step';
import { crateVerdictText, verdictText } from '../../i18n/verdict';
import { useLanguage, useText } from '../shared/language';
import { isTableEdited, useBatch } from '../store/batch';
import { openDialog, useSession } from '../store/session';

const LOOKS = {
  checking: { tone: 'note', Icon: LoaderCircle },
  ready: { tone: 'good', Icon: CircleCheck },
  readyWhenCleaned: { tone: 'repaired', Icon: Wrench },
  problems: { tone: 'error', Icon: CircleX },
  partlyChecked: { tone: 'warning', Icon: CircleDashed },
  mapColumns: { tone: 'note', Icon: Columns3 },
  answer: { tone: 'warning', Icon: CircleHelp },
  awaitDownload: { tone: 'note', Icon: Hourglass },
  allRegistered: { tone: 'good', Icon: CircleCheck },
};

interface WordsProps {
  look: keyof typeof LOOKS;
  headline: string;
  detail?: string;
  reach?: string;
  advice?: string;
  program?: string;
}

function Words({ look, headline, detail = '', reach, advice, program }: WordsProps): ReactNode {
  const t = useText();
  const { tone, Icon } = LOOKS[look];
  return (
    <>
      <strong className={tone}>
        <Icon className={look === 'checking' ? 'spinning' : undefined} aria-hidden />
        {headline}
      </strong>{' '}
      <span className="verdict-detail muted clip" title={[advice, detail].join(' ').trim()}>
        {detail}
      </span>{' '}
      {reach && (
        <span className="verdict-reach clip" title={program}>
          <button className="link" title={t('releaseHelp')} onClick={() => openDialog('release')}>
            {reach}
          </button>
          <span className="muted">
            {[advice && t('saferFiles'), program].filter(Boolean).map((part) => ` · ${part ?? ''}`)}
          </span>
        </span>
      )}
    </>
  );
}

function VerdictWords(): ReactNode {
  const t = useText();
  const language = useLanguage();
  const overview = useBatch((state) => state.overview);
  const isEdited = useBatch(isTableEdited);
  const isLoading = useBatch((state) => state.isLoading);
  const hasChanged = useBatch((state) => state.changed.length > 0);
  const { files, report, progress } = useSession((state) => state.crate);
  if (isLoading || progress !== undefined) return <Words look="checking" headline={t('checking')} />;
  if (report) {
    const look = report.counts.error > 0 ? 'problems' : report.checked < report.entities ? 'partlyChecked' : 'ready';
    const words = crateVerdictText(report.counts, report.checked, language);
    return <Words look={look} {...words} {...(look === 'partlyChecked' && { headline: t('chosenValid') })} />;
  }
  if (files) return <Words look="partlyChecked" headline={t('notChecked')} />;
  if (!overview) return null;
  if (hasChanged) return <Words look="partlyChecked" headline={t('fileChanged')} detail={t('dropNewCopy')} />;
  if (lacksKeys(overview)) return <Words look="mapColumns" headline={t('mapColumnsFirst')} />;
  const verdict = nextStepOf(overview, isEdited);
  const words = verdictText(verdict, overview, language);
  return <Words look={verdict} {...words} />;
}

export function Verdict(): ReactNode {
  return (
    <div className="verdict" role="status">
      <VerdictWords />
    </div>
  );
}
