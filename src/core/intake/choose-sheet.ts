// Which sheet of a workbook is the log, where the user has shown that before.
import type { InputFile } from '../files/input-file';
import { ignoreBrokenFile } from '../findings/refusal';
import { readTable } from '../table/read-table';
import { areAlike, headingsOf, logFileOf, type Table } from '../table/table';
import { isCopyOf } from '../table/table-name';
import type { KnownLog } from './sources/setup';

/** `table` is the file's usual sheet. A newer copy of `loaded` has the same sheet, and another file one that a setup fits. */
export async function onKnownSheet(file: InputFile, table: Table, known: KnownLog[], loaded?: Table): Promise<Table> {
  const { sheet: usual, sheets = [] } = table.origin;
  const log = loaded && logFileOf(loaded);
  if (log?.sheet !== undefined && sheets.includes(log.sheet) && isCopyOf(log.name, file.path))
    return log.sheet === usual ? table : readTable(file, { sheet: log.sheet });

  if (known.some(({ headings }) => areAlike(headings, headingsOf(table)))) return table;
  for (const { sheet, headings } of known) {
    if (sheet === undefined || sheet === usual || !sheets.includes(sheet)) continue;
    const other = await readTable(file, { sheet }).catch(ignoreBrokenFile);
    if (other && areAlike(headings, headingsOf(other))) return other;
  }
  return table;
}
