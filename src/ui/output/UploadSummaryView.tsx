import type { ReactNode } from 'react';
import { verdictOf } from '../../core/batch/verdict';
import { isError, listSome, severityOf } from '../../core/findings/finding';
import type { Overview } from '../../core/views/preview';
import type { UploadSummary } from '../../core/views/upload-summary';
import { messageOf, titleOf } from '../../i18n/findings/index';
import { formatSize } from '../../i18n/format';
import { verdictText } from '../../i18n/verdict';
import { SeverityIcon } from '../shared/SeverityIcon';
import { type Translate, useLanguage, useText } from '../shared/language';
import { isTableEdited, useBatch } from '../store/batch';
import { registerSamplesOnce } from '../store/editing';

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
  const { rowsWithoutFiles: bare, repeatedName, unusedFiles } = summary;
  const cautions = [
    repeatedName && t('tilesShareName', repeatedName),
    bare.length > 0 && t('rowsWithoutFiles', { count: bare.length, rows: listSome(bare) }),
    unusedFiles > 0 && t('filesNotRegistered', { count: unusedFiles }),
  ];
  return cautions.filter((caution) => typeof caution === 'string');
}

export function UploadSummaryView({ overview, summary }: { overview: Overview; summary: UploadSummary }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const isEdited = useBatch(isTableEdited);
  const notices = useBatch((state) => state.notices);

  const { past, groups, listed, hasSample } = overview;
  const twice = groups
    .filter(({ first }) => first.code === 'rows-registered' || first.code === 'file-overwritten')
    .map(({ first }) => messageOf(first, language));
  // A download that was refused may be the one that shows these rows as registered.
  const refused = notices.filter(isError).flatMap(({ file }) => file ?? []);
  const unread = refused.length > 0 ? [t('filesRefused', { names: listSome([...new Set(refused)], 3) })] : [];
  const cautions = [...unread, ...twice, ...cautionsOf(summary, t)];
  const open = listed.filter(({ first }) => severityOf(first) === 'warning');
  const openCount = open.reduce((sum, { count }) => sum + count, 0);
  const titles = new Set(open.map(({ first }) => titleOf(first, language)));
  const { unmappedColumns: unmapped } = summary;
  const remarks = [
    unmapped.length > 0 && t('columnsNotRegistered', { names: unmapped.join(', ') }),
    verdictText(verdictOf(overview, isEdited), overview, language).reach,
    summary.inheritingRows > 0 && t('rowsInheritSample', { count: summary.inheritingRows }),
    past.leftOut > past.waiting && t('rowsLeftOut', { count: past.leftOut - past.waiting }),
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
      {summary.repeatedSamples.length > 0 && (
        <p className="callout warning">
          <SeverityIcon tone="warning" />
          <span className="spacer">{t('sampleRegisteredOften', { names: listSome(summary.repeatedSamples, 3) })}</span>
          <button className="button small" onClick={() => void registerSamplesOnce(summary.repeatedSamples)}>
            {t(summary.repeatedSamples.length > 1 ? 'registerEachOnce' : 'registerOnce')}
          </button>
        </p>
      )}
      {past.waiting > 0 && (
        <p className="callout note">
          <SeverityIcon tone="note" />
          {t('rowsFollow', { count: past.waiting })}
        </p>
      )}
      <ul className="remarks muted">
        {remarks.filter(Boolean).map((remark, at) => (
          <li key={at}>{remark}</li>
        ))}
      </ul>
    </section>
  );
}
