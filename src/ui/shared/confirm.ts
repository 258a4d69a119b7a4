import { create } from 'zustand';
import type { TextName } from '../../i18n/ui';

export interface Question {
  title: TextName;
  body: TextName;
  action: TextName;
}

export const useConfirmation = create<{ pending?: Question & { answer: (isYes: boolean) => void } }>(() => ({}));

export function confirm(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (isYes: boolean): void => {
      useConfirmation.setState({ pending: undefined });
      resolve(isYes);
    };
    useConfirmation.setState({ pending: { ...question, answer } });
  });
}

export const confirmDiscard = (): Promise<boolean> =>
  confirm({ title: 'discardTitle', body: 'discardBody', action: 'discardAction' });
