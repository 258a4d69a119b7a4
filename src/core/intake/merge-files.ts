import { baseName, type BatchFile, type Role, SIDE_ROLES } from '../files/input-file';

const OF_REPOSITORY: Role[] = ['schema', 'metadataDef', 'config', 'requirements', ...SIDE_ROLES];

/** Files with the same identity replace each other. There is one per role, but ZIPs, downloads and data files add up. */
export function identityOf({ id, role, path, modified }: Pick<BatchFile, 'id' | 'role' | 'path' | 'modified'>): string {
  // A newer download may have the name of an older one, and still lack its entries.
  if (role === 'download') return modified === undefined ? id : `${baseName(path)} ${modified}`;
  if (role === 'zip') return `zip ${baseName(path)}`;
  return role === 'data' ? `data ${path}` : role;
}

export function mergeFiles<File extends BatchFile>(loaded: File[], dropped: File[]): File[] {
  const newer = new Set(dropped.map(identityOf));
  // Loose template files outrank a repository, which would else have no effect.
  const bringsTemplate = dropped.some(({ role }) => role === 'repository');
  const givesWay = (older: File): boolean =>
    newer.has(identityOf(older)) || (bringsTemplate && OF_REPOSITORY.includes(older.role));
  return [...loaded.filter((older) => !givesWay(older)), ...dropped];
}

/** A ZIP that can be data or a source, as the other of the two. */
export function swapRole<File extends BatchFile>(file: File): File {
  return { ...file, ...file.otherwise, otherwise: { role: file.role, data: file.data } };
}
