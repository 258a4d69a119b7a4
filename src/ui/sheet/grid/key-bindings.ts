import type { KeyboardEvent } from 'react';
import { commandFor } from '../editing/commands';
import { fillSelection } from '../editing/range-edits';
import { move, moveByEnter, moveByTab, type Step } from '../state/navigation';
import { type Editor, finishEditing, HEADER_ROW, select, startEditing, useGrid } from '../state/selection';

const FAR = 1e9;
const ARROWS: Record<string, Step> = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** After Escape, the next Tab leaves the grid, so the keyboard is never trapped in a long table. */
let tabLeaves = false;

/** Safari sends the Enter that confirms a conversion after the composition has ended, but marks it with code 229. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else carries that mark
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}

export const isEnter = (event: KeyboardEvent): boolean => event.key === 'Enter' && !isComposing(event);

function whileEditing(event: KeyboardEvent, editor: Editor): boolean {
  const { key, shiftKey, altKey } = event;
  const arrow = ARROWS[key];
  if (key === 'Escape') useGrid.setState({ editor: undefined });
  else if (key === 'F2') startEditing({ ...editor, arrowsLeave: !editor.arrowsLeave });
  else if (key === 'Enter' && (event.ctrlKey || event.metaKey)) {
    useGrid.setState({ editor: undefined });
    fillSelection(editor.text);
  } else if (key === 'Enter' && shiftKey) move([useGrid.getState().active.row > 0 ? -1 : 0, 0]);
  else if (key === 'Enter' && !altKey) moveByEnter();
  else if (key === 'Tab') {
    finishEditing();
    return moveByTab(shiftKey ? -1 : 1);
  } else if (arrow && editor.arrowsLeave && !altKey) move(arrow);
  else return false;
  return true;
}

function whileSelecting(event: KeyboardEvent, pageRows: number): boolean {
  const { key, shiftKey: extend, altKey } = event;
  const ctrl = event.ctrlKey || event.metaKey;
  const { active } = useGrid.getState();
  const arrow = ARROWS[key];
  const command = commandFor(event.nativeEvent);
  if (command && !command.isGlobal) {
    if (command.isEnabled?.() !== false) command.run();
  } else if (arrow && !altKey) move(arrow, { extend, toEdge: ctrl });
  else if (key === 'PageUp' || key === 'PageDown') move([key === 'PageUp' ? -pageRows : pageRows, 0], { extend });
  else if (key === 'Home' || key === 'End') {
    const far = key === 'Home' ? -FAR : FAR;
    move([ctrl ? far : 0, far], { extend });
  } else if (key === 'Tab') return !tabLeaves && moveByTab(extend ? -1 : 1);
  else if (key === 'Escape') select(active);
  else if ((key === 'Enter' || key === 'F2') && active.row !== HEADER_ROW) startEditing();
  else return false;
  return true;
}

export function handleGridKey(event: KeyboardEvent, pageRows: number): void {
  if (event.defaultPrevented || isComposing(event)) return;
  const { editor } = useGrid.getState();
  if (editor ? whileEditing(event, editor) : whileSelecting(event, pageRows)) event.preventDefault();
  if (event.key !== 'Shift') tabLeaves = event.key === 'Escape' && !editor;
}
