// The records of a ZIP's index, as PKWARE's APPNOTE gives them.

export const [RECORD, END, END64, LOCATOR] = [0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50];
export const RECORD_BYTES = 46;
/** In place of a size or an offset that is in the ZIP64 field. */
export const OVERFLOW = 0xffffffff;
export const [STORED, DEFLATED, DEFLATE64] = [0, 8, 9];

/** Where a file's compressed bytes are in its ZIP. */
export interface Packing {
  headerOffset: number;
  size: number;
  method: number;
  /** The two flag bits whose meaning depends on the method, such as LZMA's end mark. */
  methodFlags: number;
  crc: number;
}
