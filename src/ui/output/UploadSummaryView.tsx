import { type ReactNode, useCallback } from 'react';
import { verdictOf } from '../../core/batch/verdict';
import { CATALOGUE } from '../../core/findings/catalogue';
import { listSome, severityOf } from '../../core/findings/finding';
import type { Overview } from '../../core/views/preview';
import type { UploadSummary } from '../../core/views/upload-summary';
import { qualifiedTitleOf } from '../../i18n/findings';
import { formatSize } from '../../i18n/format';
import { verdictText } from '../../i18n/verdict';
import { SeverityIcon } from '../shared/SeverityIcon';
import { type Translate, useLanguage, useText } from '../shared/language';
import { isTableEdited, useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { bringBack, requestEdit } from '../store/editing';
import { useWorkerQuery } from '../store/use-worker-query';

function Figure({ value, name }: { value: string | number; name: string }): ReactNode {
  return (
    <div>
      <dt>{name}</dt>
      <dd>{value.toLocaleString('en')}</dd>
    </div>
  );
}

/** What is probably a mistake. */
function cautionsOf(summary: UploadSummary, t: Translate): string[] {
  const { rowsWithoutFiles: bare, repeatedName, repeatedSample, unusedFiles } = summary;
  const cautions = [
    repeatedName && t('tilesShareName', repeatedName),
    bare.length > 0 && t('rowsWithoutFiles', { count: bare.length, rows: listSome(bare) }),
    repeatedSample && t('sampleRegisteredOften', repeatedSample),
    unusedFiles > 0 && t('filesNotRegistered', { count: unusedFiles }),
  ];
  return cautions.filter((caution) => typeof caution === 'string');
}

/** Rows that RDE has, or may have, are left out only when the user says so. */
function LeaveOutChoice({ reason, count }: { reason: 'registered' | 'handedOut'; count: number }): ReactNode {
  const t = useText();
  const leftOut =
    useBatch((state) => state.draft.table?.rows.filter(({ marks }) => marks?.leftOut === reason).length) ?? 0;
  const isOpen = useBatch((state) =>
    state.overview?.groups.some(
      ({ first }) => first.code === (reason === 'registered' ? 'rows-registered' : 'rows-handed-out'),
    ),
  );
  if (!isOpen && leftOut === 0) return null;
  const isChosen = leftOut > 0 && !isOpen;
  return (
    <label className={isChosen ? 'choice callout note' : 'choice callout warning'}>
      <input
        type="checkbox"
        checked={isChosen}
        onChange={() => (isChosen ? bringBack(reason) : void requestEdit({ kind: 'leaveOut', rows: reason }))}
      />
      {t(reason === 'registered' ? 'leaveOutRegistered' : 'leaveOutHandedOut', { count: isChosen ? leftOut : count })}
    </label>
  );
}

export function UploadSummaryView({ overview, isValidOnly }: { overview: Overview; isValidOnly: boolean }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const isEdited = useBatch(isTableEdited);
  const summary = useWorkerQuery(useCallback((api: Api) => api.uploadSummary(isValidOnly), [isValidOnly]));
  if (!summary) return null;
  const { past, groups, hasSample } = overview;
  const cautions = cautionsOf(summary, t);
  // What the upload files repair, for whichever release, is no longer open.
  const open = groups.filter(({ first }) => severityOf(first) === 'warning' && !CATALOGUE[first.code].repaired);
  const openCount = open.reduce((sum, { count }) => sum + count, 0);
  const titles = new Set(open.map(({ first }) => qualifiedTitleOf(first, language)));
  const remarks = [
    verdictText(verdictOf(overview, isEdited), overview, language).reach,
    summary.inheritingRows > 0 && t('rowsInheritSample', { count: summary.inheritingRows }),
    summary.leftOutRows > 0 && t('rowsLeftOut', { count: summary.leftOutRows, files: summary.leftOutFiles }),
    openCount > 0 && t('openWarnings', { count: openCount, titles: listSome([...titles], 4) }),
  ];
  return (
    <section className="stack" aria-label={t('willRegister')}>
      <h3>{t('willRegister')}</h3>
      <dl className="figures">
        <Figure value={summary.tiles} name={t('tiles')} />
        <Figure value={summary.files} name={t('tileFiles')} />
        <Figure value={formatSize(summary.bytes)} name={t('totalSize')} />
        {hasSample && <Figure value={summary.newSamples} name={t('newSamples')} />}
        {hasSample && <Figure value={summary.linkedSamples} name={t('linkedSamples')} />}
      </dl>
      {cautions.length > 0 && (
        <div className="callout warning">
          <SeverityIcon tone="warning" />
          <ul>
            {cautions.map((caution) => (
              <li key={caution}>{caution}</li>
            ))}
          </ul>
        </div>
      )}
      <LeaveOutChoice reason="registered" count={past.registered + past.differs} />
      <LeaveOutChoice reason="handedOut" count={past.handedOut} />
      <ul className="muted">
        {remarks.filter(Boolean).map((remark, at) => (
          <li key={at}>{remark}</li>
        ))}
      </ul>
    </section>
  );
}
