import { create } from 'zustand';

const SHOWN_MS = 5000;

export const useToast = create<{ message: string }>(() => ({ message: '' }));
let timer: ReturnType<typeof setTimeout> | undefined;

/** A passing word on what just happened, also read out by screen readers. */
export function toast(message: string): void {
  useToast.setState({ message });
  clearTimeout(timer);
  timer = setTimeout(() => useToast.setState({ message: '' }), SHOWN_MS);
}
