import { type ReactNode, useCallback } from 'react';
import { isError } from '../../core/findings/finding';
import { useText } from '../shared/language';
import { setIncludesCrate, useBatch } from '../store/batch';
import type { Api } from '../store/bridge/connection';
import { useWorkerQuery } from '../store/use-worker-query';

export function IncludeCrate(): ReactNode {
  const t = useText();
  const chosen = useBatch((state) => state.includesCrate);
  const details = useBatch((state) => state.crateDetails);
  const isFinished = useWorkerQuery(
    useCallback(
      async (api: Api) => details !== undefined && !(await api.checkDetails(details)).some(isError),
      [details],
    ),
  );
  const includesCrate = chosen ?? isFinished ?? false;
  return (
    <label className="choice">
      <input type="checkbox" checked={includesCrate} onChange={({ target }) => setIncludesCrate(target.checked)} />
      {t('includeCrate')}
    </label>
  );
}
