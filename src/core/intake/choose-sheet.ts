// Which sheet of a workbook is the log, where the user has shown that before.
import type { InputFile } from '../files/input-file';
import { ignoreBrokenFile } from '../findings/refusal';
import { readTable } from '../table/read-table';
import { areAlike, headingsOf, logFileOf, type Table } from '../table/table';
import { isCopyOf } from '../table/table-name';
import type { KnownLog } from './sources/setup';

const cellsOn = ({ origin }: Table, sheet: string): number | undefined =>
  origin.facts.likeSheets?.find(({ name }) => name === sheet)?.cells;

/** The sheets with the log's headings that have more cells than in `loaded`, an earlier copy of the workbook. */
function grownSheets(table: Table, loaded: Table): { name: string; wasEmpty: boolean }[] {
  const { sheets, log } = loaded.origin;
  return (sheets && !log ? (table.origin.facts.likeSheets ?? []) : []).flatMap(({ name, cells }) => {
    const before = sheets?.includes(name) ? (cellsOn(loaded, name) ?? cells) : 0;
    return cells > before ? { name, wasEmpty: before === 0 } : [];
  });
}

/** The table, knowing which of its workbook's other sheets the user has yet to look at. */
export function withUnreadSheets(table: Table, loaded?: Table): Table {
  if (!loaded || !isCopyOf(logFileOf(loaded).name, table.origin.name)) return table;
  const names = new Set([...(loaded.origin.unreadSheets ?? []), ...grownSheets(table, loaded).map(({ name }) => name)]);
  const unreadSheets = [...names].filter((name) => name !== table.origin.sheet && cellsOn(table, name));
  return unreadSheets.length > 0 ? { ...table, origin: { ...table.origin, unreadSheets } } : table;
}

/** `table` is the file's usual sheet. A newer copy of `loaded` has the same sheet or the next, and another file one that a setup fits. */
export async function onKnownSheet(file: InputFile, table: Table, known: KnownLog[], loaded?: Table): Promise<Table> {
  const { sheet: usual, sheets = [] } = table.origin;
  const log = loaded && logFileOf(loaded);
  if (loaded && log?.sheet !== undefined && sheets.includes(log.sheet) && isCopyOf(log.name, file.path)) {
    const same = log.sheet === usual ? table : await readTable(file, { sheet: log.sheet });
    const next = grownSheets(same, loaded).find(({ wasEmpty }) => wasEmpty);
    if (!next || same.rows.length > loaded.rows.length) return same;
    return (await readTable(file, { sheet: next.name }).catch(ignoreBrokenFile)) ?? same;
  }

  if (known.some(({ headings }) => areAlike(headings, headingsOf(table)))) return table;
  for (const { sheet, headings } of known) {
    if (sheet === undefined || sheet === usual || !sheets.includes(sheet)) continue;
    const other = await readTable(file, { sheet }).catch(ignoreBrokenFile);
    if (other && areAlike(headings, headingsOf(other))) return other;
  }
  return table;
}
