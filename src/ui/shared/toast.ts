import { create } from 'zustand';

const SHOWN_MS = 5000;

interface Toast {
  message: string;
  action?: { label: string; run: () => void };
}

export const useToast = create<Toast>(() => ({ message: '' }));

let timer: ReturnType<typeof setTimeout> | undefined;

/** A passing word on what just happened, also read out by screen readers. One with an action stays for longer. */
export function toast(message: string, action?: Toast['action']): void {
  useToast.setState({ message, action });
  clearTimeout(timer);
  timer = setTimeout(() => useToast.setState({ message: '', action: undefined }), action ? 3 * SHOWN_MS : SHOWN_MS);
}
