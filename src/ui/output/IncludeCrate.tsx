import type { ReactNode } from 'react';
import { useText } from '../shared/language';
import { setIncludesCrate, useBatch } from '../store/batch';

export function IncludeCrate(): ReactNode {
  const t = useText();
  const includesCrate = useBatch((state) => state.includesCrate);
  return (
    <label className="choice">
      <input type="checkbox" checked={includesCrate} onChange={({ target }) => setIncludesCrate(target.checked)} />
      {t('includeCrate')}
    </label>
  );
}
