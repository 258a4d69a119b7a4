let collator: Intl.Collator | undefined;

/** `run2` before `run10`. The collator is made on first use, since that takes a while. */
export function compareNaturally(a: string, b: string): number {
  collator ??= new Intl.Collator('ja', { numeric: true });
  return collator.compare(a, b);
}
