import { baseName, type BatchFile } from '../files/input-file';
import { cellText, type Table } from '../table/table';
import { toolkitPath } from '../toolkit/file-index';
import { isFileKey, likelySlots } from './likely-columns';

function zipNamesIn(table: Table): string[] {
  const cells = likelySlots(table, isFileKey).flatMap((slot) => table.rows.map((row) => cellText(row, slot)));
  return cells.filter((text) => /\.zip$/i.test(text)).map((text) => baseName(toolkitPath(text)));
}

/** A ZIP that a row names is that row's data file, as when each measurement's files come packed by themselves. */
export function rowZipTest(tables: Table[]): (zip: BatchFile) => boolean {
  const names = new Set(tables.flatMap(zipNamesIn));
  // RDE unpacks whatever ZIP is in a job's inputdata/.
  return ({ path, isRoleChosen }) => !isRoleChosen && !path.includes('inputdata/') && names.has(baseName(path));
}
