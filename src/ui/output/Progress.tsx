import type { ReactNode } from 'react';
import { useText } from '../store/settings';
import { useOutput } from './download';

export function Progress(): ReactNode {
  const t = useText();
  const job = useOutput((state) => state.job);
  if (!job) return null;
  const label = t('writing', { name: job.name });
  return (
    <div className="progress">
      <span className="clip">{label}</span>
      <progress aria-label={label} value={job.fraction} />
      <button className="button small" onClick={() => useOutput.setState({ job: undefined })}>
        {t('cancel')}
      </button>
    </div>
  );
}
