import { type ReactNode, useMemo } from 'react';
import { toneBit, TONES } from '../../../core/findings/finding';
import { useBatch } from '../../store/batch';
import { indexIn, select } from '../state/selection';
import { useSheet } from '../state/sheet';
import { toneMask } from '../state/view';
import './problem-strip.css';

const MOST_BANDS = 150;

/** Where the problems are, along the whole view. It is for the pointer: the keyboard has "next problem". */
export function ProblemStrip(): ReactNode {
  const marks = useBatch((state) => state.overview?.marks);
  const order = useSheet((state) => state.order);
  const mask = useSheet(toneMask);
  const bands = useMemo(() => {
    const rows = (order ?? marks)?.length ?? 0;
    const found = new Map<number, { top: number; row: number; bit: number }>();
    for (let row = 0; row < rows; row++) {
      const tones = (marks?.[indexIn(order, row)] ?? 0) & mask;
      if (tones === 0) continue;
      const band = Math.floor((row / rows) * MOST_BANDS);
      // The lowest bit is the worst tone's.
      const worst = tones & -tones;
      if (worst < (found.get(band)?.bit ?? Infinity)) found.set(band, { top: band / MOST_BANDS, row, bit: worst });
    }
    return [...found.values()];
  }, [marks, order, mask]);
  return (
    <div className="problem-strip" aria-hidden>
      {bands.map(({ top, row, bit }) => (
        <span
          key={top}
          className={TONES.find((tone) => toneBit(tone) === bit)}
          style={{ top: `${top * 100}%` }}
          onClick={() => select({ ...useSheet.getState().active, row })}
        />
      ))}
    </div>
  );
}
