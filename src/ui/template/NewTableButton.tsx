import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../shared/language';
import { useOverlays } from '../sheet/state/sheet';

export function NewTableButton({ isSmall }: { isSmall?: boolean }): ReactNode {
  const t = useText();
  return (
    <button
      className={isSmall ? 'button small' : 'button'}
      onClick={() => useOverlays.setState({ tableDialog: 'newTable' })}
    >
      <Table2 aria-hidden />
      {t('newTable')}
    </button>
  );
}
