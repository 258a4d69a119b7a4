/** The releases of rdetoolkit that Preflight is tested against, oldest first. */
export const RELEASES = [
  ...(['1.3.4', '1.4.0', '1.4.1', '1.4.2', '1.4.3', '1.5.0', '1.5.1', '1.5.2', '1.5.3'] as const),
  ...(['1.6.0', '1.6.1', '1.6.2', '1.6.3', '1.6.4', '1.7.0', '1.7.1'] as const),
] as const;
export type Release = (typeof RELEASES)[number];

export const [OLDEST] = RELEASES;
export const NEWEST = RELEASES.reduce((_, later) => later);
export const FIRST_WITH_SMARTTABLE = '1.3.0';

export const isVersion = (text: string): boolean => /^\d+\.\d+\.\d+$/.test(text);

export function isBefore(version: string, other: string): boolean {
  const [own, others] = [version.split('.').map(Number), other.split('.').map(Number)];
  const differences = [0, 1, 2].map((at) => (own[at] ?? 0) - (others[at] ?? 0));
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
