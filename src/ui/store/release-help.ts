import { create } from 'zustand';

export const useReleaseHelp = create<{ isOpen: boolean }>(() => ({ isOpen: false }));
export const showReleaseHelp = (isOpen: boolean): void => useReleaseHelp.setState({ isOpen });
