import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../shared/language';
import { openDialog } from '../store/session';

const LOOKS = {
  plain: { className: 'button', label: 'newTable' },
  small: { className: 'button small', label: 'newTable' },
  ofFiles: { className: 'button primary', label: 'newTableOfFiles' },
} as const;

export function NewTableButton({ look }: { look: keyof typeof LOOKS }): ReactNode {
  const t = useText();
  const { className, label } = LOOKS[look];
  return (
    <button className={className} onClick={() => openDialog('newTable')}>
      <Table2 aria-hidden />
      {t(label)}
    </button>
  );
}
