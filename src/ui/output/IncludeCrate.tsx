import type { ReactNode } from 'react';
import { useBatch } from '../store/batch';
import { useText } from '../store/settings';

export function IncludeCrate(): ReactNode {
  const t = useText();
  const includesCrate = useBatch((state) => state.includesCrate);
  return (
    <label className="choice">
      <input
        type="checkbox"
        checked={includesCrate}
        onChange={({ target }) => useBatch.setState({ includesCrate: target.checked })}
      />
      {t('includeCrate')}
    </label>
  );
}
