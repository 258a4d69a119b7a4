import { CircleX, CloudOff, Info, TriangleAlert, Wrench } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Severity } from '../../core/findings/catalogue';
import { isRepaired, severityOf, type Finding } from '../../core/findings/finding';
import { useText } from '../store/settings';

/** A severity as it is drawn: a repaired `upload` finding needs no action, and looks it. */
export type Tone = Severity | 'repaired';

const ICONS = { error: CircleX, upload: CloudOff, repaired: Wrench, warning: TriangleAlert, note: Info };
export const TONES = Object.keys(ICONS) as Tone[];

export const toneOf = (item: Finding): Tone => (isRepaired(item) ? 'repaired' : severityOf(item));
export const worstTone = (findings: Finding[]): Tone | undefined =>
  TONES.find((tone) => findings.some((item) => toneOf(item) === tone));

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
