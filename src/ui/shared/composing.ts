import type { KeyboardEvent } from 'react';

/** Safari sends the Enter that confirms a conversion after the composition has ended, but marks it with code 229. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else carries that mark
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}

export const isEnter = (event: KeyboardEvent): boolean => event.key === 'Enter' && !isComposing(event);
