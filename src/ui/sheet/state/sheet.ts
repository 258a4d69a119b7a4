import { create } from 'zustand';

/** What is open over the grid. */
interface Overlays {
  /** `fixes` shows only the active cell's fixes; `all` adds the editing commands. */
  cellMenu?: 'fixes' | 'all';
  columnSlot?: number;
  /** Counts the requests to find, so that a repeated Ctrl+F goes back to the box. */
  findRequests: number;
  showsShortcuts: boolean;
  tableDialog?: 'newTable' | 'mapColumns';
}

export const useOverlays = create<Overlays>(() => ({ findRequests: 0, showsShortcuts: false }));
export const openFind = (): void => useOverlays.setState(({ findRequests }) => ({ findRequests: findRequests + 1 }));

export const closeTableDialog = (): void => useOverlays.setState({ tableDialog: undefined });
