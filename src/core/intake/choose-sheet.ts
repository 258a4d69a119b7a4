// Which sheet of a workbook is the log, where the user has shown that before.
import type { InputFile } from '../files/input-file';
import { ignoreBrokenFile } from '../findings/refusal';
import { readTable } from '../table/read-table';
import { areAlike, headingsOf, logFileOf, type Table } from '../table/table';
import { isCopyOf } from '../table/table-name';
import type { KnownLog } from './sources/setup';

/** The one sheet with the log's headings that the workbook did not have before. */
async function nextSheetOf(file: InputFile, sheets: string[], loaded: Table): Promise<Table | undefined> {
  const added = sheets.filter((sheet) => loaded.origin.sheets?.includes(sheet) === false && !loaded.origin.log);
  const tables = await Promise.all(added.map((sheet) => readTable(file, { sheet }).catch(ignoreBrokenFile)));
  const [only, ...others] = tables.filter(
    (table) => table?.rows.length && areAlike(headingsOf(loaded), headingsOf(table)),
  );
  return others.length === 0 ? only : undefined;
}

/** `table` is the file's usual sheet. A newer copy of `loaded` has the same sheet, and another file one that a setup fits. */
export async function onKnownSheet(file: InputFile, table: Table, known: KnownLog[], loaded?: Table): Promise<Table> {
  const { sheet: usual, sheets = [] } = table.origin;
  const log = loaded && logFileOf(loaded);
  if (loaded && log?.sheet !== undefined && sheets.includes(log.sheet) && isCopyOf(log.name, file.path)) {
    const same = log.sheet === usual ? table : await readTable(file, { sheet: log.sheet });
    return (same.rows.length <= loaded.rows.length && (await nextSheetOf(file, sheets, loaded))) || same;
  }

  if (known.some(({ headings }) => areAlike(headings, headingsOf(table)))) return table;
  for (const { sheet, headings } of known) {
    if (sheet === undefined || sheet === usual || !sheets.includes(sheet)) continue;
    const other = await readTable(file, { sheet }).catch(ignoreBrokenFile);
    if (other && areAlike(headings, headingsOf(other))) return other;
  }
  return table;
}
