import { ChevronDown, ChevronUp, CircleCheck, FileDown, PanelBottomClose, PanelBottomOpen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Group } from '../../core/batch/group';
import { type Tone, toneOf, TONES } from '../../core/findings/finding';
import { IconButton } from '../shared/IconButton';
import { SeverityIcon } from '../shared/SeverityIcon';
import type { Folding } from '../shared/Split';
import { useText } from '../shared/language';
import { CommandButton } from '../sheet/editing/Toolbar';
import { useSheet } from '../sheet/state/sheet';
import { setView } from '../sheet/state/view';
import { useBatch } from '../store/batch';
import { commitEdit } from '../store/editing';
import { downloadReport } from '../store/output';
import { ProblemGroup } from './ProblemGroup';
import './problems.css';

const PAGE = 100;

function SeverityFilter({ groups }: { groups: Group[] }): ReactNode {
  const t = useText();
  const tones = useSheet((view) => view.tones);
  const toggle = (tone: Tone): void =>
    setView({ tones: TONES.filter((each) => (each === tone) !== tones.includes(each)) });
  return TONES.map((tone) => {
    const count = groups.reduce((sum, group) => sum + (toneOf(group.first) === tone ? group.count : 0), 0);
    return (
      count > 0 && (
        <button
          key={tone}
          className={`severity-filter ${tone}`}
          aria-pressed={tones.includes(tone)}
          title={t(tone)}
          onClick={() => toggle(tone)}
        >
          <SeverityIcon tone={tone} /> {t('count', { count })}
        </button>
      )
    );
  });
}

export function Problems({ isFolded, onFold }: Folding): ReactNode {
  const t = useText();
  const groups = useBatch((state) => state.overview?.listed) ?? [];
  const tones = useSheet((state) => state.tones);
  const onlyProblems = useSheet((state) => state.onlyProblems);
  const acknowledged = useBatch((state) => state.draft.acknowledged?.length) ?? 0;
  const [most, setMost] = useState(PAGE);
  const shown = groups.filter(({ first }) => tones.includes(toneOf(first)));
  return (
    <section className="pane problems" aria-label={t('problems')}>
      <div className="pane-bar">
        <h2>{t('problems')}</h2>
        {groups.length === 0 ? (
          <span className="inline muted">
            <CircleCheck className="tone-icon good" aria-hidden />
            {t('noProblems')}
          </span>
        ) : (
          <>
            <SeverityFilter groups={groups} />
            <span className="spacer" />
            <label className="choice">
              <input
                type="checkbox"
                checked={onlyProblems}
                onChange={({ target }) => setView({ onlyProblems: target.checked })}
              />
              {t('onlyProblemRows')}
            </label>
            <CommandButton name="previousProblem" icon={ChevronUp} />
            <CommandButton name="nextProblem" icon={ChevronDown} />
            <button className="button small quiet" onClick={() => void downloadReport()}>
              <FileDown aria-hidden />
              {t('report')}
            </button>
          </>
        )}
        {acknowledged > 0 && (
          <button className="button small quiet muted" onClick={() => commitEdit([{ kind: 'acknowledged' }])}>
            {t('showAcknowledged', { count: acknowledged })}
          </button>
        )}
        {groups.length > 0 && (
          <IconButton
            icon={isFolded ? PanelBottomOpen : PanelBottomClose}
            label={t(isFolded ? 'unfoldProblems' : 'foldProblems')}
            onClick={() => onFold(!isFolded)}
          />
        )}
      </div>
      {groups.length > 0 && !isFolded && (
        <ul className="problem-list" tabIndex={0} aria-label={t('problems')}>
          {shown.slice(0, most).map((group) => (
            <ProblemGroup key={group.id} group={group} />
          ))}
          {shown.length > most && (
            <li>
              <button className="button small quiet" onClick={() => setMost(most + PAGE)}>
                {t('showMore', { count: shown.length - most })}
              </button>
            </li>
          )}
        </ul>
      )}
    </section>
  );
}
