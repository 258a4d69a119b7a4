import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormGuide } from '../../core/views/form-guide';
import { formGuideText } from '../../i18n/form-guide';
import { IconButton } from '../shared/IconButton';
import { copyAndTell } from '../shared/copy-text';
import { useLanguage, useText } from '../shared/language';
import { useBatch } from '../store/batch';

export function FormGuideList({ guide }: { guide: FormGuide }): ReactNode {
  const t = useText();
  const language = useLanguage();
  const fields = useBatch((state) => state.overview?.fields) ?? [];

  const { title, lines, closing } = formGuideText(guide, fields, language);
  return (
    <section className="form-guide" aria-label={title}>
      <h3>{title}</h3>
      <dl>
        {lines.map(({ name, text, isValue, remark }, at) => (
          <div key={at}>
            <dt>{name}</dt>
            <dd>
              {isValue ? <strong>{text}</strong> : text}
              {remark && <span className="muted">{remark}</span>}
              {isValue && (
                <IconButton
                  icon={Copy}
                  label={t('copyValue', { value: text })}
                  onClick={() => void copyAndTell(text)}
                />
              )}
            </dd>
          </div>
        ))}
      </dl>
      <p className="muted">{closing}</p>
    </section>
  );
}
