import { expose } from 'comlink';
import { validateStandard } from '../core/batch/validator';
import { WorkerApi } from './api';
import type { Signal } from './signals';

const tell = (signal: Signal): void => postMessage(signal);

expose(new WorkerApi(tell));
tell({ signal: 'started' });

// The first validator takes a tenth of a second to compile, which the user can spend choosing files.
validateStandard({});

if (isSecureContext) {
  const name = crypto.randomUUID();
  const hold = (): Promise<never> => new Promise(() => tell({ signal: 'lock', name }));
  // A page opened from a file gets no locks, and does without.
  navigator.locks.request(name, hold).catch(() => undefined);
}
