import type { ClipboardEvent } from 'react';
import { useSheet } from '../state/sheet';
import { clearSelection, paste, selectionText } from './range-edits';

/** Copy, cut and paste work on the selected cells, except inside an open cell, where they are the text box's own. */
export function handleClipboard(event: ClipboardEvent): void {
  if (useSheet.getState().editor) return;
  event.preventDefault();
  if (event.type !== 'paste') event.clipboardData.setData('text/plain', selectionText());
  else if (event.clipboardData.types.includes('text/plain')) paste(event.clipboardData.getData('text/plain'));
  if (event.type === 'cut') clearSelection();
}
