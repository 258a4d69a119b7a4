import type { ReactNode } from 'react';
import { ProgressBar } from '../shared/ProgressBar';
import { useConfirmation } from '../shared/confirm';
import { useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { cancelLoads } from '../store/loading';

export function LoadProgress(): ReactNode {
  const t = useText();
  const isLoading = useBatch((state) => state.isLoading);
  const fraction = useBatch((state) => state.loadProgress);
  const isAsking = useConfirmation((state) => state.pending !== undefined);
  return (
    isLoading &&
    !isAsking && (
      <ProgressBar
        label={t(fraction === undefined ? 'readingFiles' : 'checkingRows')}
        fraction={fraction}
        onCancel={cancelLoads}
      />
    )
  );
}
