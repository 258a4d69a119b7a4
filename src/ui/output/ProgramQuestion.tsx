import type { ReactNode } from 'react';
import { useText } from '../shared/language';
import { answer } from '../store/editing';

/** For a template that only looks like the public one with this name. */
export function ProgramQuestion({ name }: { name: string }): ReactNode {
  const t = useText();
  return (
    <p className="callout note row">
      <span className="spacer">{t('isItThisTemplate', { name })}</span>
      {[true, false].map((isIt) => (
        <button
          key={String(isIt)}
          className={isIt ? 'button small primary' : 'button small'}
          onClick={() => answer({ kind: 'program', name, isIt })}
        >
          {t(isIt ? 'isThisTemplate' : 'isOtherTemplate')}
        </button>
      ))}
    </p>
  );
}
