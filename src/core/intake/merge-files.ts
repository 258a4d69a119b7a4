import { baseName, type BatchFile } from '../files/input-file';

/** Files with the same identity replace each other. There is one per role, but ZIPs and data files add up. */
export function identityOf({ role, path }: Pick<BatchFile, 'role' | 'path'>): string {
  if (role === 'zip') return `zip ${baseName(path)}`;
  return role === 'data' ? `data ${path}` : role;
}

export function mergeFiles<File extends BatchFile>(loaded: File[], dropped: File[]): File[] {
  const newer = new Set(dropped.map(identityOf));
  return [...loaded.filter((older) => !newer.has(identityOf(older))), ...dropped];
}
