import { CircleCheck, FileDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { downloadReport } from '../output/download';
import { useBatch } from '../store/batch';
import { useText } from '../store/settings';
import { ProblemGroup } from './ProblemGroup';
import './problems.css';

export function Problems(): ReactNode {
  const t = useText();
  const groups = useBatch((state) => state.overview?.groups) ?? [];
  return (
    <section className="pane problems" aria-label={t('problems')}>
      <div className="pane-bar">
        <h2>{t('problems')}</h2>
        {groups.length === 0 && (
          <span className="inline muted">
            <CircleCheck className="tone-icon good" aria-hidden />
            {t('noProblems')}
          </span>
        )}
        <span className="spacer" />
        {groups.length > 0 && (
          <button className="button small quiet" onClick={() => void downloadReport()}>
            <FileDown aria-hidden />
            {t('report')}
          </button>
        )}
      </div>
      {groups.length > 0 && (
        <ul className="problem-list" tabIndex={0} aria-label={t('problems')}>
          {groups.map((group) => (
            <ProblemGroup key={group.id} group={group} />
          ))}
        </ul>
      )}
    </section>
  );
}
