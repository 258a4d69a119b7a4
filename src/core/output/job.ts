import type { Batch } from '../batch/batch';
import type { Row } from '../table/table';

/** How a long piece of work reports back, and is stopped. */
export interface Job {
  /** Gets a fraction from 0 to 1. Work waits for it, and ends if it throws. */
  onProgress?: (fraction: number) => Promise<void>;
}

const REPORT_INTERVAL_MS = 80;

/** Passes progress on a few times a second, however often it is called. */
export function throttled({ onProgress }: Job): (fraction: number) => Promise<void> | undefined {
  let last = performance.now();
  return (fraction) => {
    if (performance.now() - last < REPORT_INTERVAL_MS) return undefined;
    last = performance.now();
    return onProgress?.(fraction);
  };
}

/** The rows that make a tile, with their tile numbers, which stay the same when invalid rows are left out. */
export function chosenRows({ table, summary }: Batch, validOnly: boolean): { row: Row; number: number }[] {
  return (table?.rows ?? []).flatMap((row, index) => {
    const number = summary.tileNumbers[index];
    return number && (!validOnly || summary.isValid[index]) ? { row, number } : [];
  });
}
