import type { Finding } from '../findings/finding';

/** Findings with one cause. A problem that belongs to no row is a group of one. */
export interface Group {
  id: string;
  count: number;
  /** Its first finding. */
  first: Finding;
  isPerRow: boolean;
}
