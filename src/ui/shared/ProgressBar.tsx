import type { ReactNode } from 'react';
import { useText } from './language';
import './progress.css';

export function ProgressBar({
  label,
  fraction,
  onCancel,
}: {
  label: string;
  fraction?: number;
  onCancel: () => void;
}): ReactNode {
  const t = useText();
  return (
    <div className="progress">
      <span className="clip">{label}</span>
      <progress aria-label={label} value={fraction} />
      <button className="button small" onClick={onCancel}>
        {t('cancel')}
      </button>
    </div>
  );
}
