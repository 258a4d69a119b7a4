import type { ComponentType } from 'react';
import { create } from 'zustand';
import { findingOfFailure } from '../../core/findings/finding';
import { useBatch } from '../store/batch';
import { connect } from '../store/bridge/bridge';

/** Kept in a store, because `Suspense` would hold the workspace back for a moment after it had loaded. */
export const useWorkspace = create<{ Workspace?: ComponentType }>(() => ({}));

/** The workspace and the worker load at the first sign of a user, so they are there by the time that files are. */
export function preloadOnIntent(): void {
  const listening = new AbortController();
  const preload = (): void => {
    listening.abort();
    connect();
    import('./Workspace').then(
      ({ Workspace }) => useWorkspace.setState({ Workspace }),
      (failure: unknown) => useBatch.setState({ notices: [findingOfFailure(failure)] }),
    );
  };
  for (const type of ['pointermove', 'pointerdown', 'keydown', 'dragenter', 'drop', 'change', 'click']) {
    addEventListener(type, preload, { capture: true, signal: listening.signal });
  }
}
