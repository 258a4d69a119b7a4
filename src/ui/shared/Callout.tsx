import type { ReactNode } from 'react';
import type { Tone } from '../../core/findings/finding';
import { SeverityIcon } from './SeverityIcon';

export function Callout({ tone, children }: { tone: Tone; children: ReactNode }): ReactNode {
  return (
    <p className={`callout ${tone}`}>
      <SeverityIcon tone={tone} />
      {children}
    </p>
  );
}
