import { type ReactNode, useMemo } from 'react';
import { distributionOf } from '../../../core/table/distribution';
import type { Row } from '../../../core/table/table';
import { useText } from '../../shared/language';

interface Props {
  rows: Row[];
  slot: number;
  isNumeric: boolean;
  onPick: (text: string) => void;
}

/** A histogram of a column of numbers, or the count of each value, so that an outlier stands out. */
export function ColumnValues({ rows, slot, isNumeric, onPick }: Props): ReactNode {
  const t = useText();
  const { histogram, values, distinct, blanks } = useMemo(
    () => distributionOf(rows, slot, isNumeric),
    [rows, slot, isNumeric],
  );
  const most = Math.max(...(histogram?.bins ?? values.map(([, count]) => count)));
  return (
    <div>
      <p className="muted">
        {t('valueSummary', { count: distinct, blanks })}
        {histogram && histogram.others > 0 && ` · ${t('notNumbers', { count: histogram.others })}`}
      </p>
      {histogram ? (
        <>
          <div
            className="histogram"
            role="img"
            aria-label={t('histogram', { min: String(histogram.min), max: String(histogram.max) })}
          >
            {histogram.bins.map((count, at) => (
              <span key={at} title={String(count)} style={{ height: count && `max(4px, ${(count / most) * 100}%)` }} />
            ))}
          </div>
          <p className="inline muted">
            <span className="spacer">{histogram.min}</span>
            {histogram.max}
          </p>
        </>
      ) : (
        values.map(([text, count]) => (
          <button
            key={text}
            className="value-count"
            title={t('showOnlyValue')}
            style={{ backgroundSize: `${(count / most) * 100}%` }}
            onClick={() => onPick(text)}
          >
            <span className="clip spacer">{text}</span> <span className="muted">{count}</span>
          </button>
        ))
      )}
    </div>
  );
}
