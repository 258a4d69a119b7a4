import { startsWithBytes } from '../text/encoding';

export const isZip = (bytes: Uint8Array): boolean =>
  startsWithBytes(bytes, [0x50, 0x4b, 3, 4]) || startsWithBytes(bytes, [0x50, 0x4b, 5, 6]);

/** The container of .xls files and of password-protected .xlsx files. */
export const isCompoundFile = (bytes: Uint8Array): boolean => startsWithBytes(bytes, [0xd0, 0xcf, 0x11, 0xe0]);
