import { baseName, extensionOf, stemOf } from '../files/input-file';
import { fold } from '../text/similar';
import type { TableFormat } from './table';

export const NAME_PREFIX = 'smarttable_';
const UPLOAD_MARK = '_upload';
const EDITED_MARK = '_edited';
const COPY_MARK = ' ?\\(\\d+\\)| - (copy|コピー)';
const COPY_MARKS = new RegExp(`(${COPY_MARK})+$`, 'i');
const ALL_MARKS = new RegExp(`(${UPLOAD_MARK}[12]?|${EDITED_MARK}|${COPY_MARK})+$`);

/** The toolkit names each row's CSV after the table, with nine more characters, and a disk holds 255 bytes of a name. */
const LONGEST_STEM_BYTES = 240;

export const isLongTableName = (name: string): boolean =>
  new TextEncoder().encode(stemOf(name)).length > LONGEST_STEM_BYTES;

/** The name under which RDE takes the file for a SmartTable. */
export function uploadName(name: string, format: TableFormat): string {
  if (name.startsWith(NAME_PREFIX) && extensionOf(name) === format && !isLongTableName(name)) return name;
  const characters = Array.from(
    NAME_PREFIX + (stemOf(name).replace(/^smart[ _-]?table[ _-]?|_excel_invoice$/gi, '') || 'table'),
  );
  while (isLongTableName(`${characters.join('')}.${format}`)) characters.pop();
  return `${characters.join('')}.${format}`;
}

/** An upload name that is not the user's own file's, so that saving it beside that file replaces nothing. */
export const distinctUploadName = (name: string, format: TableFormat): string =>
  uploadName(`${stemOf(name)}${UPLOAD_MARK}.${format}`, format);

/** The name of a file of the first or the second upload of a sample that is registered once. */
export const stagedName = (name: string, stage: 1 | 2): string =>
  name.replace(/(_upload)?((_excel_invoice)?\.\w+)$/, `${UPLOAD_MARK}${stage}$2`);

/** The name under which the whole table is saved for the user to keep. */
export const wholeTableName = (name: string, format: TableFormat): string =>
  `${stemOf(name).replace(new RegExp(`(${EDITED_MARK}|${COPY_MARK})+$`), '')}${EDITED_MARK}.${format}`;

const isWholeTableName = (name: string): boolean => stemOf(name).replace(COPY_MARKS, '').endsWith(EDITED_MARK);

/** Whether `path` has the table's name, give or take what browsers, Explorer and our own files add to it. */
export function isCopyOf(tableName: string | undefined, path: string): boolean {
  const essence = (name: string): string => fold(stemOf(uploadName(name, 'xlsx'))).replace(ALL_MARKS, '');
  if (tableName === undefined || essence(baseName(path)) !== essence(tableName)) return false;
  // An instrument's `run1.csv` is no copy of the log `run1.xlsx`.
  return (
    extensionOf(path) === extensionOf(tableName) || baseName(path).startsWith(NAME_PREFIX) || isWholeTableName(path)
  );
}

const bareStem = (name: string): string => stemOf(name).replace(COPY_MARKS, '');

/** Whether two names differ only in their format, or in what browsers and Explorer add to a second file. */
export const isSameFile = (name: string, other: string): boolean => bareStem(name) === bareStem(other);

/** Whether only a file that was saved here from the log would have this name. */
export function isSavedName(logName: string, name: string): boolean {
  const hasOurMark = name.startsWith(NAME_PREFIX) || isWholeTableName(name);
  return hasOurMark && isCopyOf(logName, name) && !isSameFile(logName, name);
}

/** Whether `name` is that of the whole table, as saved here from the log. */
export const isWholeTableOf = (logName: string, name: string): boolean =>
  isWholeTableName(name) && isSavedName(logName, name);
