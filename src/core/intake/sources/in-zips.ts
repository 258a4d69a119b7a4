import type { Archive } from '../../archive/archive';
import { baseName, stemOf } from '../../files/input-file';
import { cellText, type Table } from '../../table/table';
import { DATA_NAME } from '../../template/field';
import { groupBy } from '../../text/group-by';
import { fold } from '../../text/similar';
import { toolkitPath } from '../../toolkit/file-index';
import { isFileKey, likelySlots } from '../likely-columns';
import { downloadRoot, readDownload } from './read-download';
import { readRepository, templateFolders } from './read-repository';
import type { Entry, Source } from './source';

const MOST_ROWS_TRIED = 2000;

/** What a ZIP is by its index, where it is more than data, and how to read it as that. */
export function sourceIn({
  name,
  files,
}: Archive): { role: 'download' | 'repository'; read: () => Promise<Source> } | undefined {
  const paths = files.map(({ path }) => path);
  const root = downloadRoot(paths);
  if (root !== undefined) return { role: 'download', read: () => readDownload(files, root, name) };
  if (templateFolders(paths).length === 0) return undefined;
  return { role: 'repository', read: () => readRepository(files, stemOf(name)) };
}

/** A sample of the texts in those columns. */
function cellsOf(table: Table, isWanted: (key: string) => boolean): string[] {
  const { rows } = table;
  const step = Math.ceil(rows.length / MOST_ROWS_TRIED);
  const tried = rows.filter((_, at) => at % step === 0);
  return likelySlots(table, isWanted)
    .flatMap((slot) => tried.map((row) => cellText(row, slot).trim()))
    .filter(Boolean);
}

/**
 * Whether the table's rows name files of `archive` that none of `others` holds.
 * A download holds the files of the rows that it has registered, and those rows do not make it data.
 */
export function isNamedBy(table: Table, archive: Archive, others: Archive[], entries?: Entry[]): boolean {
  const paths = cellsOf(table, isFileKey).map(toolkitPath);
  const wanted = new Set(paths.map(baseName));
  for (const { files } of others) for (const { path } of files) wanted.delete(baseName(path));
  const candidates = wanted.size > 0 ? archive.files.filter(({ path }) => wanted.has(baseName(path))) : [];
  const byName = groupBy(candidates, ({ path }) => baseName(path));
  const named = paths.flatMap((path) => {
    const fitting = byName.get(baseName(path)) ?? [];
    return fitting.filter((file) => `/${file.path}`.endsWith(`/${path}`)).map((file) => ({ path, file }));
  });
  const isInEntry = (path: string): boolean => /(^|\/)data_\d+\//.test(path);
  if (!entries) return named.length > 0;
  if (named.some(({ path, file }) => isInEntry(path) || !isInEntry(file.path))) return true;
  if (named.length === 0 || others.length > 0 || entries.length === 0) return false;

  const registered = entries.map(({ values }) => values[DATA_NAME]).join('\n');
  const names = cellsOf(table, (key) => key === fold(DATA_NAME));
  return names.length > 0 && !names.some((name) => registered.includes(name));
}
