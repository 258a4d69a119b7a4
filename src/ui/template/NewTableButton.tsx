import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../shared/language';
import { openDialog } from '../store/session';

export function NewTableButton({ isSmall }: { isSmall?: boolean }): ReactNode {
  const t = useText();
  return (
    <button className={isSmall ? 'button small' : 'button'} onClick={() => openDialog('newTable')}>
      <Table2 aria-hidden />
      {t('newTable')}
    </button>
  );
}
