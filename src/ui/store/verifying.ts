import { useBatch } from './batch';
import { sendEdit } from './editing';
import { useSession } from './session';
import { bridge } from './worker';

/** Has the worker test the ZIPs' files against their checksums while the user works, and then shows the outcome. */
export function verifyZips(): void {
  const { overview, isLoading } = useBatch.getState();
  if (isLoading || useSession.getState().job || !overview?.groups.some(({ first }) => first.code === 'zip-unverified'))
    return;
  // This call is not queued, because it gives way to all others by itself.
  bridge
    .connect()
    .run((api) => api.verifyZips())
    .then(
      (isDone) => isDone && sendEdit([]),
      () => undefined,
    );
}
