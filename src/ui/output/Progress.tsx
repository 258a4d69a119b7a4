import type { ReactNode } from 'react';
import { ProgressBar } from '../shared/ProgressBar';
import { useText } from '../shared/language';
import { endWriting } from '../store/output';
import { useSession } from '../store/session';

export function Progress(): ReactNode {
  const t = useText();
  const job = useSession((state) => state.job);
  return job && <ProgressBar label={t('writing', { name: job.name })} fraction={job.fraction} onCancel={endWriting} />;
}
