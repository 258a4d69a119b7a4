import { type RefObject, useLayoutEffect } from 'react';
import { useSheet } from '../state/sheet';

let answered = 0;

/** Focuses the active cell's control once for each request, so that a mere re-render never steals the keyboard. */
export function useRequestedFocus(ref: RefObject<HTMLElement | null>, isActive = true): void {
  const requests = useSheet((state) => (isActive ? state.focusRequests : undefined));
  useLayoutEffect(() => {
    if (requests === undefined || requests === answered) return;
    answered = requests;
    const focus = (): void => ref.current?.focus({ preventScroll: true });
    focus();
    if (document.activeElement === ref.current) return;
    // A menu that is closing leaves the page inert for a moment longer. By then the user may be typing elsewhere.
    const before = document.activeElement;
    requestAnimationFrame(() => {
      const now = document.activeElement;
      if (now === before || !now?.matches('input, textarea')) focus();
    });
  }, [requests, ref]);
}
