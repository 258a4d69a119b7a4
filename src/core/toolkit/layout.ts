import type { Config } from '../template/config';
import type { Dialect } from './dialect';

export const TILE_FOLDERS =
  'invoice raw nonshared_raw meta structured main_image other_image thumbnail attachment invoice_patch logs temp'.split(
    ' ',
  );
export const ROOT = 'data';

export const fourDigits = (number: number): string => String(number).padStart(4, '0');
export const dividedFolder = (number: number): string => `${ROOT}/divided/${fourDigits(number)}`;

/** Where each tile, and its data files, go. */
export interface Layout {
  /** `number` counts the rows that make a tile, from 1. */
  folderOf: (number: number) => string;
  tableFolder?: string;
  rawFolders: string[];
}

export function rawFoldersOf({ defaultRawFolder }: Dialect, { saveRaw, saveNonsharedRaw }: Config): string[] {
  if (saveRaw === undefined && saveNonsharedRaw === undefined) return [defaultRawFolder];
  return [...(saveRaw ? ['raw'] : []), ...(saveNonsharedRaw === false ? [] : ['nonshared_raw'])];
}

export function layoutOf(dialect: Dialect, config: Config, tiles: number): Layout {
  const rawFolders = rawFoldersOf(dialect, config);
  if (config.saveTableFile && dialect.tableAtRoot) return { folderOf: dividedFolder, tableFolder: ROOT, rawFolders };
  if (!dialect.rowAtRoot) return { folderOf: dividedFolder, rawFolders };
  if (dialect.rowAtRoot === 'first')
    return { folderOf: (number) => (number === 1 ? ROOT : dividedFolder(number - 1)), rawFolders };
  // RDE registers data/ last, so this order keeps the table's: the table's own tile, then the rows from the top.
  const shift = config.saveTableFile ? 1 : 0;
  return {
    folderOf: (number) => (number === tiles ? ROOT : dividedFolder(number + shift)),
    tableFolder: shift ? dividedFolder(1) : undefined,
    rawFolders,
  };
}
