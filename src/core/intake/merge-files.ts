import { baseName, type BatchFile } from './input-file';

/** A newer file replaces the one in its role. ZIPs add up, and replace only one of the same name. */
export function mergeFiles<File extends BatchFile>(loaded: File[], dropped: File[]): File[] {
  const replaces = (newer: File, older: File): boolean =>
    newer.role === older.role && (newer.role !== 'zip' || baseName(newer.path) === baseName(older.path));
  return [...loaded.filter((older) => !dropped.some((newer) => replaces(newer, older))), ...dropped];
}
