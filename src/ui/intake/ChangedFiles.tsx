import type { ReactNode } from 'react';
import { listSome } from '../../core/findings/finding';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { canKeepCopies, keepCheckedCopies } from '../store/originals';
import { pickFiles } from './pick';

/** Asks for the new copy of a file that was saved again after it was dropped. */
export function ChangedFiles(): ReactNode {
  const t = useText();
  const changed = useBatch((state) => state.changed);
  const canKeep = useBatch(canKeepCopies);
  if (changed.length === 0) return null;
  return (
    <div className="notices callout warning" role="alert">
      <SeverityIcon tone="warning" />
      <span className="spacer">{t('filesChanged', { names: listSome(changed, 3) })}</span>
      <button className="button small primary" onClick={() => pickFiles()}>
        {t('chooseNewCopy')}
      </button>
      {canKeep && (
        <button className="button small" onClick={keepCheckedCopies}>
          {t('keepCheckedCopy')}
        </button>
      )}
    </div>
  );
}
