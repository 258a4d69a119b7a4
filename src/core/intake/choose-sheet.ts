// Which sheet of a workbook is the log, where the user has shown that before.
import type { InputFile } from '../files/input-file';
import { ignoreBrokenFile } from '../findings/refusal';
import { readTable } from '../table/read-table';
import { areAlike, headingsOf, logFileOf, type Table } from '../table/table';
import type { LikeSheet } from '../table/table-facts';
import { isCopyOf } from '../table/table-name';
import type { KnownLog } from './sources/setup';

/** The sheet to go on to: the first with rows that the workbook did not have, unless the open sheet has some itself. */
function nextSheetOf({ origin, rows }: Table, loaded: Table): string | undefined {
  const { sheets, facts } = loaded.origin;
  const prints = facts.likeSheets?.map(({ print }) => print);
  // Work that an earlier release saved has only the sheets' names.
  const isNew = ({ name, print }: LikeSheet): boolean =>
    prints ? !prints.includes(print) : sheets?.includes(name) === false;
  const fresh = (origin.facts.likeSheets ?? []).filter(isNew).map(({ name }) => name);
  const staysHere =
    loaded.origin.log !== undefined || rows.length > loaded.rows.length || fresh.includes(origin.sheet ?? '');
  return staysHere ? undefined : fresh[0];
}

/** `table` is the file's usual sheet. A newer copy of `loaded` has the same sheet or the next, and another file one that a setup fits. */
export async function onKnownSheet(file: InputFile, table: Table, known: KnownLog[], loaded?: Table): Promise<Table> {
  const { sheet: usual, sheets = [] } = table.origin;
  const log = loaded && logFileOf(loaded);
  if (loaded && log?.sheet !== undefined && sheets.includes(log.sheet) && isCopyOf(log.name, file.path)) {
    const same = log.sheet === usual ? table : await readTable(file, { sheet: log.sheet });
    const next = nextSheetOf(same, loaded);
    return next === undefined ? same : ((await readTable(file, { sheet: next }).catch(ignoreBrokenFile)) ?? same);
  }

  if (known.some(({ headings }) => areAlike(headings, headingsOf(table)))) return table;
  for (const { sheet, headings } of known) {
    if (sheet === undefined || sheet === usual || !sheets.includes(sheet)) continue;
    const other = await readTable(file, { sheet }).catch(ignoreBrokenFile);
    if (other && areAlike(headings, headingsOf(other))) return other;
  }
  return table;
}
