import { type LucideIcon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from './IconButton';
import { useText } from './language';

interface Props {
  icon: LucideIcon;
  text: string;
  onDismiss: () => void;
  /** Its buttons. */
  children?: ReactNode;
}

/** One line above the workspace, with an offer or a question that can wait. */
export function Banner({ icon: Icon, text, onDismiss, children }: Props): ReactNode {
  const t = useText();
  return (
    <div className="notices callout banner row" aria-live="polite">
      <Icon aria-hidden />
      <span className="spacer">{text}</span>
      {children}
      <IconButton icon={X} label={t('dismiss')} onClick={onDismiss} />
    </div>
  );
}
