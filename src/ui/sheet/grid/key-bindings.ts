import type { KeyboardEvent } from 'react';
import { isComposing } from '../../shared/composing';
import { commandFor } from '../editing/commands';
import { enterToday, fillSelection } from '../editing/range-edits';
import { move, type Move, moveByEnter, moveByTab } from '../state/navigation';
import { finishEditing, HEADER_ROW, select, startEditing } from '../state/selection';
import { type Editor, useSheet } from '../state/sheet';

const FAR = 1e9;
const ARROWS: Record<string, Move> = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** After Escape, the next Tab leaves the grid, so the keyboard is never trapped in a long table. */
let tabLeaves = false;

function whileEditing(event: KeyboardEvent, editor: Editor): boolean {
  const { key, shiftKey, altKey } = event;
  const arrow = ARROWS[key];
  if (key === 'Escape') useSheet.setState({ editor: undefined });
  else if (key === ';' && (event.ctrlKey || event.metaKey)) enterToday();
  else if (key === 'F2') startEditing({ ...editor, arrowsLeave: !editor.arrowsLeave });
  else if (key === 'Enter' && (event.ctrlKey || event.metaKey)) {
    useSheet.setState({ editor: undefined });
    fillSelection(editor.text);
  } else if (key === 'Enter' && shiftKey) move([useSheet.getState().active.row > 0 ? -1 : 0, 0]);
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
  const { active } = useSheet.getState();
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
  const { editor } = useSheet.getState();
  if (editor ? whileEditing(event, editor) : whileSelecting(event, pageRows)) event.preventDefault();
  if (event.key !== 'Shift') tabLeaves = event.key === 'Escape' && !editor;
}
