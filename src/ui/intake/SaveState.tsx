import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '../shared/IconButton';
import { SeverityIcon } from '../shared/SeverityIcon';
import { useText } from '../shared/language';
import { closeBatch } from '../store/autosave/autosave';
import { useBatch } from '../store/batch';
import { saveWholeTable } from '../store/output';
import { useSession } from '../store/session';

const WARNINGS = { full: 'storeFull', blocked: 'storeBlocked', savedWithoutData: 'savedWithoutData' } as const;

export function SaveWarning(): ReactNode {
  const t = useText();
  const status = useSession((state) => state.saveStatus);
  const hasTable = useBatch((state) => state.draft.table !== undefined);
  if (!status || status === 'saved' || status === 'saving') return null;
  return (
    <p className="notices callout warning" role="alert">
      <SeverityIcon tone="warning" />
      <span className="spacer">{t(WARNINGS[status])}</span>
      {hasTable && status !== 'savedWithoutData' && (
        <button className="button small" onClick={() => void saveWholeTable()}>
          {t('saveTable')}
        </button>
      )}
    </p>
  );
}

export function SaveState(): ReactNode {
  const t = useText();
  const status = useSession((state) => state.saveStatus);
  return (
    <div className="save-state">
      <small className="muted">
        {t(status === 'saving' || !status ? 'saving' : status.startsWith('saved') ? 'saved' : 'notSaved')}
      </small>
      <button className="button small quiet" onClick={() => void closeBatch({ forget: false })}>
        {t('closeBatch')}
      </button>
      <IconButton icon={Trash2} label={t('forget')} onClick={() => void closeBatch({ forget: true })} />
    </div>
  );
}
