import { create } from 'zustand';

export const VIEWS = ['viewTable', 'viewFiles', 'viewTemplate', 'viewInvoice', 'viewCrate'] as const;
export type ViewName = (typeof VIEWS)[number];

/** Which view the workspace's main pane shows. */
export const useTab = create<{ view: ViewName }>(() => ({ view: 'viewTable' }));
export const showView = (view: ViewName): void => useTab.setState({ view });
