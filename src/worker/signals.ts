/** What the worker tells the page unasked, even in the middle of a call. */
export type Signal =
  | { signal: 'started' }
  | { signal: 'progress'; fraction: number }
  /** A template's pattern starts on a value or, with no `pattern`, has finished. */
  | { signal: 'pattern'; pattern?: string }
  /** The worker holds this lock for as long as it lives. */
  | { signal: 'lock'; name: string };
