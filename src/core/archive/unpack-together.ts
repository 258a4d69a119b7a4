// Inflating its thousands of small files is most of reading a large download, and libdeflate does it three times as fast as
// fflate. This package has it as WebAssembly, for BGZF: small Deflate streams in a row, each between a header and a trailer.
import { unzip } from '@gmod/bgzf-filehandle';
import { createCRC32 } from 'hash-wasm';
import type { ArchiveFile } from './archive';
import { crcOf } from './crc';
import type { EntryReader } from './entry-reader';
import { DEFLATED, type Packing } from './zip-records';

/** A gzip header, up to the field that holds the block's length. */
const HEADER = Uint8Array.of(0x1f, 0x8b, 8, 4, 0, 0, 0, 0, 0, 0xff, 6, 0, 0x42, 0x43, 2, 0);
const DATA_START = HEADER.length + 2;
const TRAILER_BYTES = 8;
const MOST_BLOCK_BYTES = 1 << 16;

type SmallEntry = ArchiveFile & { packing: Packing };

const blockBytes = ({ size }: Packing): number => DATA_START + size + TRAILER_BYTES;

const fitsInBlock = (file: ArchiveFile): file is SmallEntry =>
  file.packing?.method === DEFLATED &&
  file.size > 0 &&
  Math.max(file.size, blockBytes(file.packing)) <= MOST_BLOCK_BYTES;

async function blocksOf(files: SmallEntry[], reader: EntryReader): Promise<Uint8Array> {
  const blocks = new Uint8Array(files.reduce((sum, { packing }) => sum + blockBytes(packing), 0));
  const fields = new DataView(blocks.buffer);
  let start = 0;
  for (const file of files) {
    const end = start + blockBytes(file.packing);
    blocks.set(HEADER, start);
    fields.setUint16(start + HEADER.length, end - start - 1, true);
    blocks.set(await reader.readPacked(file), start + DATA_START);
    fields.setUint32(end - TRAILER_BYTES, file.packing.crc, true);
    fields.setUint32(end - TRAILER_BYTES + 4, file.size, true);
    start = end;
  }
  return blocks;
}

/** The bytes of those files that are small and deflated, and match their checksums. The others are left to `EntryReader`. */
export async function unpackTogether(files: ArchiveFile[], reader: EntryReader): Promise<Map<ArchiveFile, Uint8Array>> {
  const small = files.filter(fitsInBlock);
  // It tests no checksum, and one damaged block fails them all.
  const all = (await unzip(await blocksOf(small, reader)).catch(() => new Uint8Array())) as Uint8Array;
  const hasher = await createCRC32();
  const unpacked = new Map<ArchiveFile, Uint8Array>();
  let start = 0;
  for (const file of small) {
    const bytes = all.subarray(start, (start += file.size));
    if (bytes.length === file.size && crcOf(hasher.init().update(bytes)) === file.packing.crc)
      unpacked.set(file, bytes);
  }
  return unpacked;
}
