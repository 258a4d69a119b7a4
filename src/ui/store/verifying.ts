import { useBatch } from './batch';
import { sendEdit } from './editing';
import { bridge } from './worker';

/** Has the worker test the ZIPs' files against their checksums while the user works, and then shows the outcome. */
export function verifyZips(): void {
  if (!useBatch.getState().overview?.groups.some(({ first }) => first.code === 'zip-unverified')) return;
  // This call is not queued, because it gives way to all others by itself.
  bridge
    .connect()
    .run((api) => api.verifyZips())
    .then(
      (isDone) => isDone && sendEdit([]),
      () => undefined,
    );
}
