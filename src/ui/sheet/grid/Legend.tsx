import { Eraser } from 'lucide-react';
import type { ReactNode } from 'react';
import { SeverityIcon } from '../../shared/SeverityIcon';
import { useText } from '../../shared/language';
import './legend.css';

export function Legend(): ReactNode {
  const t = useText();
  return (
    <ul className="legend" aria-label={t('legend')}>
      {(['error', 'upload', 'repaired', 'warning'] as const).map((tone) => (
        <li key={tone} title={t(`${tone}Hint`)}>
          <SeverityIcon tone={tone} isDecoration />
          {t(tone)}
        </li>
      ))}
      <li title={t('clearedValue')}>
        <Eraser className="tone-icon cleared" aria-hidden />
        <del className="badge cleared">{t('clearedLegend')}</del>
      </li>
      <li>
        <span className="edited-mark" />
        {t('edited')}
      </li>
      <li>
        <span className="required-mark">*</span>
        {t('required')}
      </li>
      <li>
        {t('sample')}
        {(['new', 'linked', 'inherited'] as const).map((kind) => (
          <span key={kind} className={`badge ${kind}`} title={t(`${kind}Hint`)}>
            {t(kind)}
          </span>
        ))}
      </li>
    </ul>
  );
}
