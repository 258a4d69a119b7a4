import { startTransition, useEffect, useState } from 'react';
import { useBatch } from './batch';
import type { Api } from './bridge/connection';
import { useSession } from './session';
import { tellWorker } from './worker';

/** The worker's answer to `ask`, asked again whenever `ask` or the batch changes. The last answer stays until then. */
export function useWorkerQuery<Answer>(ask: (api: Api) => Promise<Answer>): Answer | undefined {
  const overview = useBatch((state) => state.overview);
  const crateFiles = useSession((state) => state.crate.files);
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    const asking = new AbortController();
    const isWanted = (): boolean => !asking.signal.aborted;
    tellWorker(async (api) => {
      if (!(overview ?? crateFiles) || !isWanted()) return;
      const fresh = await ask(api);
      if (isWanted()) startTransition(() => setAnswer(fresh));
    });
    return () => asking.abort();
  }, [ask, overview, crateFiles]);
  return answer;
}
