import { useBatch } from './batch';
import { connect } from './bridge/bridge';
import { sendEdit } from './editing';

/** Has the worker test the ZIPs' files against their checksums while the user works, and then shows the outcome. */
export function verifyZips(): void {
  if (!useBatch.getState().overview?.groups.some(({ first }) => first.code === 'zip-unverified')) return;
  // This call is not queued, because it gives way to all others by itself.
  connect()
    .run((api) => api.verifyZips())
    .then(
      (isDone) => isDone && sendEdit([]),
      () => undefined,
    );
}
