// A file that was saved here can be edited in Excel and merged. To the log's next copy, those changes are edits like any other.
import type { Row } from '../table';
import { asRead } from './match-rows';
import { isSame } from './merge-row';

/** `merged` comes of a file that was saved here. With no `own` row, it is new to the log. */
export function rememberingLog(merged: Row, own: Row | undefined): Row {
  const inLog = own ? (own.inLog ?? asRead(own)) : [];
  return merged === own || isSame(inLog, asRead(merged)) ? merged : { ...merged, inLog };
}

/** The row as an edit of what the log has. */
export function basedOnLog(row: Row): Row {
  if (!row.inLog) return row;
  const { inLog, ...rest } = row;
  return { ...rest, original: isSame(inLog, row.cells) ? undefined : inLog };
}
