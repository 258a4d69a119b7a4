import type { ReactNode } from 'react';
import { ProgressBar } from '../shared/ProgressBar';
import { useText } from '../shared/language';
import { useOutput } from '../store/output';

export function Progress(): ReactNode {
  const t = useText();
  const job = useOutput((state) => state.job);
  return (
    job && (
      <ProgressBar
        label={t('writing', { name: job.name })}
        fraction={job.fraction}
        onCancel={() => useOutput.setState({ job: undefined })}
      />
    )
  );
}
