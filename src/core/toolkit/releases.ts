/** The releases of rdetoolkit that Preflight is tested against, oldest first. */
export const RELEASES = [
  ...(['1.3.4', '1.4.0', '1.4.1', '1.4.2', '1.4.3', '1.5.0', '1.5.1', '1.5.2', '1.5.3'] as const),
  ...(['1.6.0', '1.6.1', '1.6.2', '1.6.3', '1.6.4', '1.7.0', '1.7.1'] as const),
] as const;
/** The releases that have no SmartTable mode, or one that cannot be trusted. */
export const EARLIER_RELEASES = '1.0.0 1.0.1 1.0.2 1.0.3 1.0.4 1.1.0 1.1.1 1.2.0 1.3.0 1.3.1 1.3.2 1.3.3'.split(' ');

/** Releases of chardet, enough to tell which of its quirks a range of them has. */
export const CHARDET_RELEASES =
  '4.0.0 5.0.0 5.1.0 5.2.0 6.0.0 7.0.0 7.0.1 7.1.0 7.2.0 7.3.0 7.4.0 7.4.3 7.5.0 7.6.0 7.7.0'.split(' ');

export type Release = (typeof RELEASES)[number];

export const [OLDEST] = RELEASES;
export const NEWEST = RELEASES.at(-1) ?? OLDEST;

export const FIRST_WITH_SMARTTABLE = '1.3.0';

export const isVersion = (text: string): boolean => /^\d+\.\d+\.\d+$/.test(text);

export function isBefore(version: string, other: string): boolean {
  const own = version.split('.').map(Number);
  const others = other.split('.').map(Number);
  const differences = [0, 1, 2].map((at) => (own[at] ?? 0) - (others[at] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
