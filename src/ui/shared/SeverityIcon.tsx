import { CircleX, CloudOff, Info, TriangleAlert, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '../../core/findings/finding';
import { useText } from './language';

const ICONS = { error: CircleX, upload: CloudOff, repaired: Wrench, warning: TriangleAlert, note: Info };

/** `isDecoration`: the words beside it say the same. */
export function SeverityIcon({ tone, isDecoration }: { tone: Tone; isDecoration?: boolean }): ReactNode {
  const t = useText();
  const Icon = ICONS[tone];
  return (
    <Icon
      className={`tone-icon ${tone}`}
      {...(isDecoration ? { 'aria-hidden': true } : { role: 'img', 'aria-label': t(tone) })}
    />
  );
}
