const MB = 1024 * 1024;

/** Far above real use. Past one of these a file is refused before it can exhaust memory. */
export const LIMITS = {
  rows: 500_000,
  columns: 2_000,
  cells: 10_000_000,
  cellLength: 100_000,
  tableBytes: 200 * MB,
  workbookBytes: 400 * MB,
  templateBytes: 10 * MB,
  sourceBytes: 2000 * MB,
  keptBytes: 100 * MB,
  entryValues: 10_000,
  crateBytes: 400 * MB,
  zipEntries: 1_000_000,
  zipIndexBytes: 200 * MB,
  depth: 64,
  aliases: 100,
} as const;

export type LimitName = keyof typeof LIMITS;
