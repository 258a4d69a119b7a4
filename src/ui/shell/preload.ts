import { type ComponentType, createElement, type ReactNode, useLayoutEffect, useState } from 'react';
import { bridge } from '../store/worker';

const SIGNS_OF_A_USER = ['pointermove', 'pointerdown', 'keydown', 'dragenter', 'drop', 'change', 'click'];

/** Where it cannot be loaded, drawing it fails instead, which the page then explains. */
async function loadWorkspace(): Promise<{ Workspace: ComponentType }> {
  try {
    return await import('./Workspace');
  } catch (failure) {
    return {
      Workspace: () => {
        throw failure;
      },
    };
  }
}

/**
 * The workspace and the worker load at the first sign of a user, so they are there by the time that files are.
 * `Suspense` would hold the workspace back for a moment after it had loaded.
 */
export function useWorkspace(): ReactNode {
  const [loaded, setLoaded] = useState<{ Workspace: ComponentType }>();
  useLayoutEffect(() => {
    const listening = new AbortController();
    const preload = (): void => {
      listening.abort();
      bridge.connect();
      void loadWorkspace().then(setLoaded);
    };
    for (const type of SIGNS_OF_A_USER) addEventListener(type, preload, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return loaded && createElement(loaded.Workspace);
}
