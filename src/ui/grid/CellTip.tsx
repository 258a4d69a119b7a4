import { autoUpdate, flip, hide, offset, shift, useFloating } from '@floating-ui/react-dom';
import { Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Finding } from '../../core/findings/finding';
import { messageOf } from '../../i18n/findings';
import { SeverityIcon, toneOf } from '../shared/SeverityIcon';
import { useLanguage, useText } from '../store/settings';

export const CELL_TIP_ID = 'cell-tip';

interface Props {
  anchor: Element;
  findings: Finding[];
  lost?: string;
}

export function CellTip({ anchor, findings, lost }: Props): ReactNode {
  const t = useText();
  const language = useLanguage();
  const {
    refs: { setFloating },
    floatingStyles,
    middlewareData,
  } = useFloating({
    elements: { reference: anchor },
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware: [offset(4), flip(), shift({ padding: 8 }), hide()],
    whileElementsMounted: autoUpdate,
  });
  return createPortal(
    <div
      ref={setFloating}
      id={CELL_TIP_ID}
      role="tooltip"
      className="cell-tip popover"
      style={floatingStyles}
      hidden={middlewareData.hide?.referenceHidden}
    >
      {findings.map((item, at) => (
        <p key={at}>
          <SeverityIcon tone={toneOf(item)} />
          {messageOf(item, language)}
        </p>
      ))}
      {lost !== undefined && (
        <p>
          <Eraser className="tone-icon cleared" aria-hidden />
          {t('clearedTip', { value: lost })}
        </p>
      )}
    </div>,
    document.querySelector('main') ?? document.body,
  );
}
