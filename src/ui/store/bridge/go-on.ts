import { proxy } from 'comlink';
import type { GoOn } from '../../../worker/cancellable';

/** The callback through which long work in the worker shows its progress, and learns that it is no longer wanted. */
export function goOnWhile(isWanted: () => boolean, showProgress: (fraction: number) => void): GoOn {
  return proxy((fraction: number) => {
    if (isWanted()) showProgress(fraction);
    return isWanted();
  });
}
