import { startsWithBytes } from '../text/bytes';
import { decodeAs } from '../text/encoding';

export const isZip = (bytes: Uint8Array): boolean =>
  startsWithBytes(bytes, [0x50, 0x4b, 3, 4]) || startsWithBytes(bytes, [0x50, 0x4b, 5, 6]);

/** The container of .xls files and of password-protected .xlsx files. */
export const isCompoundFile = (bytes: Uint8Array): boolean => startsWithBytes(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

/** A web page with a table, or Excel 2003's XML. Instruments and web systems save both under Excel's names. */
export function isMarkupTable(bytes: Uint8Array): boolean {
  const start = decodeAs(bytes.subarray(0, 1 << 16), 'utf-8').replace(/[\0\ufffd]/g, '');
  return /^\s*<[!?a-z]/i.test(start) && /<table[\s>]/i.test(start);
}
