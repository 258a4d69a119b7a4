import type { ReactNode } from 'react';
import { NEWEST, RELEASES } from '../../core/toolkit/releases';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { commitEdit } from '../store/editing';

/** One version stands for all that are newer than those supported, and one for all without SmartTables. */
const [NEWER, TOO_OLD] = [NEWEST.replace(/\d+$/, (patch) => String(Number(patch) + 1)), '1.2.0'];
const LISTED = [...RELEASES.toReversed(), '1.3.3', '1.3.2', '1.3.1', '1.3.0'];

export function ReleasePicker({ className }: { className?: string }): ReactNode {
  const t = useText();
  const chosen = useBatch((state) => state.draft.release);
  const version = useBatch((state) => state.overview?.pinned);

  return (
    <select
      className={className}
      aria-label={t('release')}
      value={chosen ?? ''}
      onChange={({ target }) => commitEdit([{ kind: 'release', release: target.value || undefined }])}
    >
      <option value="">{version ? t('releaseFromFile', { version }) : t('releaseUnknown')}</option>
      <option value={NEWER}>{t('releaseNewer', { version: NEWER })}</option>
      {LISTED.map((release) => (
        <option key={release}>{release}</option>
      ))}

      <option value={TOO_OLD}>{t('releaseTooOld', { version: TOO_OLD })}</option>
    </select>
  );
}
