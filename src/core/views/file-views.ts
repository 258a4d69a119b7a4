import type { ArchiveFile } from '../archive/archive';
import type { Batch } from '../batch/batch';
import { fold } from '../text/similar';

const MOST_COMPLETIONS = 8;
const MOST_ROWS_NAMED = 200;

export interface FileView {
  path: string;
  size: number;
  uses: number;
  /** For a file that is in no ZIP: the ID under which it was dropped. */
  looseId?: string;
  /** The first cells that name it. */
  cells: { row: number; slot: number }[];
}

/** Every data file, with the rows that use it. */
export function fileViews({ plan, ledger, table }: Batch): FileView[] {
  const views = new Map<ArchiveFile, FileView>(
    plan.index?.files.map((file) => [
      file,
      { path: file.path, size: file.size, uses: 0, cells: [], looseId: file.packing ? undefined : file.source.id },
    ]),
  );
  ledger.records.forEach(({ files }, index) => {
    for (const { source, slot } of files) {
      const view = source && views.get(source);
      if (view && view.uses++ < MOST_ROWS_NAMED) view.cells.push({ row: (table?.firstRow ?? 0) + index, slot });
    }
  });
  return [...views.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Paths that hold `typed`, those that no row uses first. */
export function completePath({ plan: { index }, ledger }: Batch, typed: string): string[] {
  const wanted = fold(typed).replaceAll('\\', '/');
  const [unused, used]: [ArchiveFile[], ArchiveFile[]] = [[], []];
  for (const file of index?.files ?? []) {
    if (file.path.toLowerCase().includes(wanted)) (ledger.files.uploaded.has(file) ? used : unused).push(file);
    if (unused.length === MOST_COMPLETIONS) break;
  }
  return unused
    .concat(used)
    .slice(0, MOST_COMPLETIONS)
    .map((file) => index?.unmistakablePath(file) ?? file.path);
}
