import type { ReactNode } from 'react';
import { EARLIER_RELEASES, NEWEST, RELEASES } from '../../core/toolkit/releases';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { commitEdit } from '../store/editing';

/** One version stands for all that are newer than those supported. */
const NEWER = NEWEST.replace(/\d+$/, (patch) => String(Number(patch) + 1));
const LISTED = [...EARLIER_RELEASES, ...RELEASES].reverse();

export function ReleasePicker({ className }: { className?: string }): ReactNode {
  const t = useText();
  const isLoading = useBatch((state) => state.isLoading);
  const chosen = useBatch((state) => state.draft.release);
  const version = useBatch((state) => state.overview?.pinned);

  return (
    <select
      className={className}
      aria-label={t('release')}
      disabled={isLoading}
      value={chosen ?? ''}
      onChange={({ target }) => commitEdit([{ kind: 'release', release: target.value || undefined }])}
    >
      <option value="">{version ? t('releaseFromFile', { version }) : t('releaseUnknown')}</option>
      <option value={NEWER}>{t('releaseNewer', { version: NEWER })}</option>
      {LISTED.map((release) => (
        <option key={release}>{release}</option>
      ))}
    </select>
  );
}
