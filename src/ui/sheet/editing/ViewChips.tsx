import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import { showAllColumns } from '../columns/column-edits';
import { useSheet } from '../state/sheet';
import { showWholeTable } from '../state/view';

/** Says that not all of the table is in view, and undoes that. */
function ViewChip({ text, hint, onClear }: { text: string; hint: string; onClear: () => void }): ReactNode {
  return (
    <button className="button small view-chip" title={hint} onClick={onClear}>
      <span className="clip">{text}</span>
      <X aria-hidden />
    </button>
  );
}

export function ViewChips({ total }: { total: number }): ReactNode {
  const t = useText();
  const hidden = useSheet((state) => state.hidden.length);
  const leftOut = useBatch((state) => state.overview?.past.leftOut) ?? 0;
  const shown = useSheet((state) => state.order?.length);
  return (
    <>
      {shown !== undefined && (
        <ViewChip
          text={t(shown === total ? 'sortedView' : 'filteredView', { count: shown, total })}
          hint={t('viewKeepsOrder')}
          onClear={showWholeTable}
        />
      )}
      {hidden > 0 && (
        <ViewChip text={t('hiddenColumns', { count: hidden })} hint={t('showAllColumns')} onClear={showAllColumns} />
      )}
      {leftOut > 0 && (
        <span className="badge note" title={t('leftOutHint')}>
          {t('leftOutRows', { count: leftOut })}
        </span>
      )}
    </>
  );
}
