import { Check, ChevronDown, ChevronRight } from 'lucide-react';
import { type MouseEvent, type ReactNode, useCallback, useState } from 'react';
import type { Group } from '../../core/batch/group';
import { type Finding, toneOf, warningId } from '../../core/findings/finding';
import { titleOf } from '../../i18n/findings';
import { IconButton } from '../shared/IconButton';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useLanguage, useText } from '../shared/language';
import { applyFixToAll, canFixAll, fixAllLabel } from '../sheet/editing/fixes';
import { classes } from '../sheet/grid/geometry';
import { isInGrid, jumpTo } from '../sheet/state/navigation';
import type { Api } from '../store/bridge/connection';
import { acknowledge } from '../store/editing';
import { useWorkerQuery } from '../store/use-worker-query';
import { FindingLine } from './FindingLine';

const PAGE = 50;

function OtherFindings({ id, count, shown }: { id: string; count: number; shown: Finding }): ReactNode {
  const t = useText();
  const [most, setMost] = useState(PAGE);
  const findings = useWorkerQuery(useCallback((api: Api) => api.findingsOf(id, most), [id, most]));
  return (
    <>
      {findings
        ?.filter(({ row, column }) => row !== shown.row || column !== shown.column)
        .map((item, at) => (
          <FindingLine key={at} item={item} />
        ))}
      {count > most && (
        <button className="button small quiet" onClick={() => setMost(most + 4 * PAGE)}>
          {t('showMore', { count: count - most })}
        </button>
      )}
    </>
  );
}

export function ProblemGroup({ group }: { group: Group }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const [isOpen, setOpen] = useState(false);
  const { id, first, count } = group;
  const acknowledgeable = warningId(first);
  // The keyboard has the message's own button.
  const leadToCell = ({ target }: MouseEvent): void => {
    if (isInGrid(first) && target instanceof Element && !target.closest('button')) jumpTo(first);
  };
  const Chevron = isOpen ? ChevronDown : ChevronRight;
  return (
    <li className={classes('problem', toneOf(first), isInGrid(first) && 'leads')} onClick={leadToCell}>
      <SeverityIcon tone={toneOf(first)} />
      <div className="problem-cause">
        {titleOf(first, language)}
        {count > 1 && (
          <button
            className="badge"
            aria-expanded={isOpen}
            aria-label={t('showAllCells', { count })}
            onClick={() => setOpen(!isOpen)}
          >
            {t('count', { count })}
            <Chevron aria-hidden />
          </button>
        )}
      </div>
      <div>
        <FindingLine item={first}>
          {count > 1 &&
            first.fixes?.filter(canFixAll).map((fix, at) => (
              <button key={at} className="button small primary" onClick={() => void applyFixToAll(first, fix)}>
                {fixAllLabel(first, fix, t)}
              </button>
            ))}
          {acknowledgeable && (
            <IconButton icon={Check} label={t('acknowledge')} onClick={() => acknowledge(acknowledgeable)} />
          )}
        </FindingLine>
        {isOpen && count > 1 && <OtherFindings id={id} count={count} shown={first} />}
      </div>
    </li>
  );
}
