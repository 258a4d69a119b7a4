import type { ReactNode } from 'react';
import type { Field } from '../../core/template/field';
import { useLanguage, useText } from './language';

export function FieldName({
  field: { label, required, unit },
}: {
  field: Pick<Field, 'label' | 'required' | 'unit'>;
}): ReactNode {
  const t = useText();
  return (
    <>
      {label[useLanguage()]}
      {required && (
        <span className="required-mark" title={t('required')}>
          {' '}
          *
        </span>
      )}
      {unit && <span className="muted"> ({unit})</span>}
    </>
  );
}
