// As in Excel, hiding columns is a step for Undo and Redo. It is no edit of the table, so it has a history of its own.
import { create } from 'zustand';
import type { Step } from '../../../core/table/history';
import { type BatchState, useBatch } from '../../store/batch';
import { useSheet } from './sheet';

interface Hiding {
  from: string[];
  to: string[];
  /** The edit that was the last by then. */
  lastStep?: Step;
}

type Direction = 'undo' | 'redo';

const useHidings = create<Record<Direction, Hiding[]>>(() => ({ undo: [], redo: [] }));

const lastStepOf = ({ done }: BatchState): Step | undefined => done.at(-1);
const reversed = (hiding: Hiding): Hiding => ({ ...hiding, from: hiding.to, to: hiding.from });

const isDue = (hiding: Hiding | undefined, hidden: string[], lastStep: Step | undefined): hiding is Hiding =>
  hiding?.from === hidden && hiding.lastStep === lastStep;

export function setHidden(to: string[]): void {
  const hiding = { from: useSheet.getState().hidden, to, lastStep: lastStepOf(useBatch.getState()) };
  useHidings.setState(({ undo }) => ({ undo: [...undo, reversed(hiding)], redo: [] }));
  useSheet.setState({ hidden: hiding.to });
}

/** Undoes or redoes a hiding, if one is next in turn. Answers whether it was. */
export function stepHiding(direction: Direction): boolean {
  const hidings = useHidings.getState();
  const hiding = hidings[direction].at(-1);
  if (!isDue(hiding, useSheet.getState().hidden, lastStepOf(useBatch.getState()))) return false;
  const opposite = direction === 'undo' ? 'redo' : 'undo';
  useHidings.setState({
    [direction]: hidings[direction].slice(0, -1),
    [opposite]: [...hidings[opposite], reversed(hiding)],
  });
  useSheet.setState({ hidden: hiding.to });
  return true;
}

export function useHasHidingTo(direction: Direction): boolean {
  const hiding = useHidings((state) => state[direction].at(-1));
  const hidden = useSheet((state) => state.hidden);
  return useBatch((state) => isDue(hiding, hidden, lastStepOf(state)));
}

useBatch.subscribe((state, before) => {
  const isNewEdit = state.done.length > before.done.length && lastStepOf(state) !== before.undone.at(-1);
  if (isNewEdit) useHidings.setState({ redo: [] });
});
