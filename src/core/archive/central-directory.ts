// Read here because zip.js takes 30 µs and a few kilobytes for each entry, which is most of a large batch's intake.
import { createCRC32, type IHasher } from 'hash-wasm';
import { type FileData, readBytes } from '../files/input-file';
import { finding } from '../findings/finding';
import { enforceLimit, Refusal } from '../findings/refusal';
import { crcOf } from './crc';
import { END, END64, LOCATOR, OVERFLOW, type Packing, RECORD, RECORD_BYTES } from './zip-records';

export interface DirectoryEntry extends Packing {
  rawName: Uint8Array;
  isUtf8: boolean;
  /** The UTF-8 name that some tools add beside a legacy one. */
  unicodeName?: Uint8Array;
  isEncrypted: boolean;
  unpackedSize: number;
  modified: number;
}

const [END_BYTES, END64_BYTES, LOCATOR_BYTES] = [22, 56, 20];
const [ZIP64_FIELD, UNICODE_NAME_FIELD] = [0x0001, 0x7075];
const LONGEST_COMMENT = 0xffff;

const damaged = (): Refusal => new Refusal(finding('zip-damaged', {}));
const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const wide = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** `shift` is the length of anything before the ZIP proper, such as a self-extractor, which its offsets leave out. */
async function locate(data: FileData): Promise<{ start: number; size: number; shift: number }> {
  const tailStart = Math.max(0, data.size - END_BYTES - LONGEST_COMMENT - END64_BYTES - LOCATOR_BYTES);
  const tail = viewOf(await readBytes(data, tailStart));
  let end = tail.byteLength - END_BYTES;
  while (end >= 0 && tail.getUint32(end, true) !== END) end--;
  // A number other than zero is that of the last disk of a split ZIP.
  if (end < 0 || ![0, 0xffff].includes(tail.getUint16(end + 4, true))) throw damaged();
  const end64 = end - LOCATOR_BYTES - END64_BYTES;
  const isZip64 =
    end64 >= 0 && tail.getUint32(end - LOCATOR_BYTES, true) === LOCATOR && tail.getUint32(end64, true) === END64;
  const [count, size, offset] = isZip64
    ? [wide(tail, end64 + 32), wide(tail, end64 + 40), wide(tail, end64 + 48)]
    : [0, tail.getUint32(end + 12, true), tail.getUint32(end + 16, true)];
  enforceLimit('zipEntries', count);
  enforceLimit('zipIndexBytes', size);
  const start = tailStart + (isZip64 ? end64 : end) - size;
  if (start < offset) throw damaged();
  return { start, size, shift: start - offset };
}

function dosTime(stamp: number): number {
  return new Date(
    1980 + (stamp >>> 25),
    ((stamp >>> 21) & 15) - 1,
    (stamp >>> 16) & 31,
    (stamp >>> 11) & 31,
    (stamp >>> 5) & 63,
    (stamp & 31) * 2,
  ).getTime();
}

function readExtraFields(entry: DirectoryEntry, bytes: Uint8Array, crc: IHasher): void {
  const view = viewOf(bytes);
  for (let at = 0; at + 4 <= bytes.length; at += 4 + view.getUint16(at + 2, true)) {
    const id = view.getUint16(at, true);
    const end = at + 4 + view.getUint16(at + 2, true);
    if (end > bytes.length) throw damaged();
    // A tool that renames an entry leaves the field behind, and its checksum of the other name shows that.
    if (
      id === UNICODE_NAME_FIELD &&
      at + 9 < end &&
      view.getUint32(at + 5, true) === crcOf(crc.init().update(entry.rawName))
    )
      entry.unicodeName = bytes.subarray(at + 9, end);
    const overflowed =
      id === ZIP64_FIELD
        ? (['unpackedSize', 'size', 'headerOffset'] as const).filter((name) => entry[name] === OVERFLOW)
        : [];
    if (at + 4 + 8 * overflowed.length > end) throw damaged();
    overflowed.forEach((name, place) => (entry[name] = wide(view, at + 4 + 8 * place)));
  }
}

function* entriesIn(bytes: Uint8Array, shift: number, dataEnd: number, crc: IHasher): Generator<DirectoryEntry> {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  for (let at = 0, count = 1; at < bytes.length; count++) {
    enforceLimit('zipEntries', count);
    if (at + RECORD_BYTES > bytes.length || long(at) !== RECORD) throw damaged();
    const nameEnd = at + RECORD_BYTES + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    const entry: DirectoryEntry = {
      rawName: bytes.subarray(at + RECORD_BYTES, nameEnd),
      isUtf8: (short(at + 8) & 0x800) !== 0,
      isEncrypted: (short(at + 8) & 1) !== 0,
      method: short(at + 10),
      methodFlags: (short(at + 8) >> 1) & 3,
      modified: dosTime(long(at + 12)),
      crc: long(at + 16),
      size: long(at + 20),
      unpackedSize: long(at + 24),
      headerOffset: long(at + 42),
    };
    if (extraEnd > nameEnd) readExtraFields(entry, bytes.subarray(nameEnd, extraEnd), crc);
    entry.headerOffset += shift;
    if (extraEnd > bytes.length || entry.headerOffset + entry.size > dataEnd) throw damaged();
    yield entry;
    at = extraEnd + short(at + 32);
  }
}

/** A ZIP's index, without reading any of its files. Throws a Refusal, also while it is iterated, where that is damaged. */
export async function readCentralDirectory(data: FileData): Promise<Iterable<DirectoryEntry>> {
  const { start, size, shift } = await locate(data);
  return entriesIn(await readBytes(data, start, start + size), shift, start, await createCRC32());
}
