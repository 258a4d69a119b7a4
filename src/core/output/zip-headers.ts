// The records around a ZIP's entries, as PKWARE's APPNOTE gives them. fflate's writer holds a kilobyte for each entry
// until the end, and cannot mark a local header as ZIP64.
import { END, END64, LOCATOR, OVERFLOW, RECORD } from '../archive/zip-records';
import { isAscii } from '../text/encoding';
import { type ByteQueue, utf8Length } from './byte-queue';

const [LOCAL_HEADER, DESCRIPTOR] = [0x04034b50, 0x08074b50];
const [VERSION, ZIP64_VERSION, MADE_ON_UNIX] = [20, 45, 3 << 8];
const [HAS_DESCRIPTOR, NAME_IS_UTF8] = [1 << 3, 1 << 11];
const [FILE_MODE, FOLDER_MODE] = [0o100644 * 0x10000, 0o40755 * 0x10000 + 0x10];
const ZIP64_FIELD = 1;
const MOST_SHORT = 0xffff;

export interface ZipEntry {
  path: string;
  method: number;
  methodFlags: number;
  dosTime: number;
  /** Where its local header starts. */
  offset: number;
  crc: number;
  size: number;
  packedSize: number;
  /** Its checksum and sizes are known only after its data. */
  isStreamed: boolean;
  /** It may reach 4 GiB, which its local header has to say. */
  isLarge: boolean;
}

export function dosTimeOf(time: number): number {
  const at = new Date(time);
  const date = ((at.getFullYear() - 1980) << 9) | ((at.getMonth() + 1) << 5) | at.getDate();
  return date * 0x10000 + ((at.getHours() << 11) | (at.getMinutes() << 5) | (at.getSeconds() >> 1));
}

/** The fields that the local header and the directory's record share, up to the checksum. */
function writeKind(out: ByteQueue, entry: ZipEntry, isZip64: boolean): void {
  out.uint16(isZip64 ? ZIP64_VERSION : VERSION);
  out.uint16(
    (entry.methodFlags << 1) | (entry.isStreamed ? HAS_DESCRIPTOR : 0) | (isAscii(entry.path) ? 0 : NAME_IS_UTF8),
  );
  out.uint16(entry.method);
  out.uint32(entry.dosTime);
  out.uint32(entry.crc);
}

const zip64Length = (values: number[]): number => (values.length > 0 ? 4 + 8 * values.length : 0);

function writeZip64Field(out: ByteQueue, values: number[]): void {
  if (values.length === 0) return;
  out.uint16(ZIP64_FIELD);
  out.uint16(8 * values.length);
  for (const value of values) out.uint64(value);
}

export function writeLocalHeader(out: ByteQueue, entry: ZipEntry): void {
  const { path, isLarge, size, packedSize } = entry;
  const wide = isLarge ? [size, packedSize] : [];
  out.uint32(LOCAL_HEADER);
  writeKind(out, entry, isLarge);
  out.uint32(isLarge ? OVERFLOW : packedSize);
  out.uint32(isLarge ? OVERFLOW : size);
  out.uint16(utf8Length(path));
  out.uint16(zip64Length(wide));
  out.text(path);
  writeZip64Field(out, wide);
}

export function writeDescriptor(out: ByteQueue, { crc, size, packedSize, isLarge }: ZipEntry): void {
  out.uint32(DESCRIPTOR);
  out.uint32(crc);
  for (const value of [packedSize, size]) {
    if (isLarge) out.uint64(value);
    else out.uint32(value);
  }
}

export function writeDirectoryRecord(out: ByteQueue, entry: ZipEntry): void {
  const { path, isLarge, size, packedSize, offset } = entry;
  const wide = isLarge ? [size, packedSize] : [];
  if (offset >= OVERFLOW) wide.push(offset);
  out.uint32(RECORD);
  out.uint16(MADE_ON_UNIX | ZIP64_VERSION);
  writeKind(out, entry, wide.length > 0);
  out.uint32(isLarge ? OVERFLOW : packedSize);
  out.uint32(isLarge ? OVERFLOW : size);
  out.uint16(utf8Length(path));
  out.uint16(zip64Length(wide));
  // No comment, the first disk, and no internal attributes.
  out.uint16(0);
  out.uint32(0);
  out.uint32(path.endsWith('/') ? FOLDER_MODE : FILE_MODE);
  out.uint32(Math.min(offset, OVERFLOW));
  out.text(path);
  writeZip64Field(out, wide);
}

/** What follows a directory of `size` bytes that begins at `start`. */
export function writeEnd(out: ByteQueue, entries: number, start: number, size: number): void {
  if (entries >= MOST_SHORT || start + size >= OVERFLOW) {
    out.uint32(END64);
    out.uint64(44);
    out.uint16(ZIP64_VERSION);
    out.uint16(ZIP64_VERSION);
    for (const value of [0, entries, entries, size, start]) out.uint64(value);
    out.uint32(LOCATOR);
    out.uint32(0);
    out.uint64(start + size);
    out.uint32(1);
  }
  out.uint32(END);
  out.uint32(0);
  out.uint16(Math.min(entries, MOST_SHORT));
  out.uint16(Math.min(entries, MOST_SHORT));
  out.uint32(size);
  out.uint32(Math.min(start, OVERFLOW));
  out.uint16(0);
}
