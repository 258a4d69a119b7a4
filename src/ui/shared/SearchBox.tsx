import type { ReactNode } from 'react';
import type { TextName } from '../../i18n/ui';
import { useText } from './language';

export function SearchBox({
  label,
  value,
  onChange,
}: {
  label: TextName;
  value: string;
  onChange: (value: string) => void;
}): ReactNode {
  const t = useText();
  return (
    <input
      type="search"
      className="input search"
      aria-label={t(label)}
      placeholder={t(label)}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
