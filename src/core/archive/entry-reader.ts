import { Inflate, inflateSync } from 'fflate';
import { createCRC32, type IHasher } from 'hash-wasm';
import { baseName, type FileData, joinBytes, readBytes } from '../files/input-file';
import { finding } from '../findings/finding';
import { Refusal } from '../findings/refusal';
import type { ArchiveFile } from './archive';
import { crcOf } from './crc';
import { DEFLATE64, DEFLATED, type Packing, STORED } from './zip-records';

const RUN_BYTES = 1 << 21;
const LOCAL_HEADER_BYTES = 30;
const LOCAL_HEADER_SIGNATURE = 0x04034b50;
/** Deflate expands up to a thousandfold, so large entries are inflated in small bites. */
const INFLATE_BITE = 1 << 16;
const SMALL_FILE = 1 << 20;

export const canUnpack = ({ packing }: ArchiveFile): boolean =>
  !packing || packing.method === STORED || packing.method === DEFLATED || packing.method === DEFLATE64;

export const isDeflate64 = ({ packing }: ArchiveFile): boolean => packing?.method === DEFLATE64;

const damaged = (file: ArchiveFile): Refusal =>
  new Refusal(finding('zip-entry-damaged', { path: file.path }, { file: baseName(file.source.path) }));

const unreadable = (file: ArchiveFile): Refusal =>
  new Refusal(finding('zip-entry-unreadable', { path: file.path }, { file: baseName(file.source.path) }));

function unpackerOf(
  file: ArchiveFile,
  scratchOf: (length: number) => Uint8Array<ArrayBuffer>,
  onUnpacked: (chunk: Uint8Array) => void,
): (chunk: Uint8Array, isLast: boolean) => void {
  if (file.packing?.method !== DEFLATED) return onUnpacked;
  if (file.size < SMALL_FILE && file.packing.size < SMALL_FILE) {
    // One spare byte shows an entry that is longer than it claims.
    return (chunk) => onUnpacked(inflateSync(chunk, { out: scratchOf(file.size + 1) }));
  }
  const inflate = new Inflate(onUnpacked);
  return (chunk, isLast) => {
    for (let at = 0; at < chunk.length; at += INFLATE_BITE) {
      inflate.push(chunk.subarray(at, at + INFLATE_BITE), isLast && at + INFLATE_BITE >= chunk.length);
    }
  };
}

export interface EntryListeners {
  /** Gets the bytes as they are in the ZIP or, from Deflate64, unpacked. Reading waits for it. */
  onPacked?: (chunk: Uint8Array<ArrayBuffer>) => Promise<void> | undefined;
  /** The reader's next file may overwrite the chunk. */
  onUnpacked?: (chunk: Uint8Array) => void;
}

/** Streams files out of their ZIPs and checks each against its CRC. A `Blob` read is slow, so it reads in large runs. */
export class EntryReader {
  private readonly runs = new Map<FileData, { start: number; bytes: Uint8Array<ArrayBuffer> }>();
  /** Grows while reads follow one another, and shrinks when they jump about. */
  private runBytes = RUN_BYTES;

  private scratch = new Uint8Array();

  private readonly scratchOf = (length: number): Uint8Array<ArrayBuffer> => {
    if (this.scratch.length < length) this.scratch = new Uint8Array(Math.max(length, 2 * this.scratch.length));
    return this.scratch.subarray(0, length);
  };

  private constructor(private readonly crc: IHasher) {}

  static async create(): Promise<EntryReader> {
    return new EntryReader(await createCRC32());
  }

  private cached(data: FileData, start: number, length: number): Uint8Array<ArrayBuffer> | undefined {
    const run = this.runs.get(data);
    if (!run || start < run.start || start + length > run.start + run.bytes.length) return undefined;
    return run.bytes.subarray(start - run.start, start - run.start + length);
  }

  private async load(data: FileData, start: number, length: number): Promise<Uint8Array<ArrayBuffer>> {
    const last = this.runs.get(data);
    const follows = !last || (start >= last.start && start <= last.start + 2 * last.bytes.length);
    this.runBytes = follows ? Math.min(RUN_BYTES, this.runBytes * 4) : Math.max(1 << 14, this.runBytes / 4);
    const isSmallZip = data.size <= 16 * RUN_BYTES;
    const from = isSmallZip ? 0 : start;
    const bytes = await readBytes(data, from, isSmallZip ? data.size : start + Math.max(length, this.runBytes));
    if (!last && this.runs.size >= 4) this.runs.clear();
    this.runs.set(data, { start: from, bytes });
    return bytes.subarray(start - from, start - from + length);
  }

  private async dataStart(file: ArchiveFile): Promise<number> {
    const { source, packing } = file;
    if (!packing) return 0;
    const header =
      this.cached(source.data, packing.headerOffset, LOCAL_HEADER_BYTES) ??
      (await this.load(source.data, packing.headerOffset, LOCAL_HEADER_BYTES));
    const fields = new DataView(header.buffer, header.byteOffset, header.length);
    if (header.length < LOCAL_HEADER_BYTES || fields.getUint32(0, true) !== LOCAL_HEADER_SIGNATURE) throw damaged(file);
    return packing.headerOffset + LOCAL_HEADER_BYTES + fields.getUint16(26, true) + fields.getUint16(28, true);
  }

  /** The bytes hold only until the next file is read. */
  async readWhole(file: ArchiveFile): Promise<Uint8Array> {
    if (!file.packing) return readBytes(file.source.data);
    if (!canUnpack(file)) throw unreadable(file);
    const chunks: Uint8Array[] = [];
    await this.read(file, { onUnpacked: (chunk) => chunks.push(chunk) });
    const [only] = chunks;
    return only && chunks.length === 1 ? only : joinBytes(chunks);
  }

  /** A small entry's bytes as they are in the ZIP, untested. */
  async readPacked(file: ArchiveFile): Promise<Uint8Array> {
    const { data } = file.source;
    const start = await this.dataStart(file);
    const length = file.packing?.size ?? file.size;
    return this.cached(data, start, length) ?? this.load(data, start, length);
  }

  private async *packedChunks(file: ArchiveFile): AsyncGenerator<[chunk: Uint8Array<ArrayBuffer>, isLast: boolean]> {
    const { data } = file.source;
    const start = await this.dataStart(file);
    const packedSize = file.packing?.size ?? file.size;
    for (let at = 0; at < packedSize; at += RUN_BYTES) {
      const length = Math.min(RUN_BYTES, packedSize - at);
      const chunk = this.cached(data, start + at, length) ?? (await this.load(data, start + at, length));
      if (chunk.length < length) throw damaged(file);
      yield [chunk, at + length === packedSize];
    }
  }

  /** Returns the file's CRC, or throws a Refusal once it turns out to be damaged. It is unpacked only where that is still needed, and possible. */
  async read(file: ArchiveFile, { onPacked, onUnpacked }: EntryListeners = {}): Promise<number> {
    const { packing } = file;
    const unpacks = canUnpack(file) && (onUnpacked !== undefined || !file.isVerified || isDeflate64(file));
    let size = 0;
    this.crc.init();
    const unpack = unpackerOf(file, this.scratchOf, (chunk) => {
      size += chunk.length;
      if (size > file.size) throw damaged(file);
      this.crc.update(chunk);
      onUnpacked?.(chunk);
    });
    const take = async (chunk: Uint8Array<ArrayBuffer>, isLast: boolean): Promise<void> => {
      try {
        if (unpacks) unpack(chunk, isLast);
      } catch (failure) {
        throw failure instanceof Refusal ? failure : damaged(file);
      }
      await onPacked?.(chunk);
    };
    if (packing && isDeflate64(file)) await readDeflate64(file, packing, (chunk) => take(chunk, false));
    else for await (const [chunk, isLast] of this.packedChunks(file)) await take(chunk, isLast);

    if (packing && !unpacks) return packing.crc;
    const crc = crcOf(this.crc);
    if (size !== file.size || (packing && crc !== packing.crc >>> 0)) throw damaged(file);
    if (packing) file.isVerified = true;
    else file.crc = crc;
    return crc;
  }
}

/** A failure of `onChunk` is passed on as it is. Any other means that the entry is damaged. */
async function readDeflate64(
  file: ArchiveFile,
  { headerOffset }: Packing,
  onChunk: (chunk: Uint8Array<ArrayBuffer>) => Promise<void>,
): Promise<void> {
  const { inflate64 } = await import('./deflate64');
  let taking = Promise.resolve();
  await inflate64(file.source.data, headerOffset, (chunk) => (taking = onChunk(chunk))).catch(async () => {
    await taking;
    throw damaged(file);
  });
}

/** Hands the file's unpacked bytes to `take`, until that answers true. Answers whether it got to the file's end. */
export async function readUntil(file: ArchiveFile, take: (chunk: Uint8Array) => boolean): Promise<boolean> {
  if (!canUnpack(file)) throw unreadable(file);
  const state = { hasEnough: false };
  const onUnpacked = (chunk: Uint8Array): void => {
    for (let at = 0; at < chunk.length; at += INFLATE_BITE) {
      state.hasEnough = take(chunk.subarray(at, at + INFLATE_BITE));
      if (state.hasEnough) throw new Error('enough');
    }
  };
  const reader = await EntryReader.create();
  await reader.read(file, { onUnpacked }).catch((failure: unknown) => {
    if (!state.hasEnough) throw failure;
  });
  return !state.hasEnough;
}

/** The first `length` bytes of a file. No more of it is unpacked than those need. */
export async function readStart(file: ArchiveFile, length: number): Promise<Uint8Array<ArrayBuffer>> {
  const start = new Uint8Array(Math.min(length, file.size));
  let filled = 0;
  await readUntil(file, (chunk) => {
    const part = chunk.subarray(0, start.length - filled);
    start.set(part, filled);
    filled += part.length;
    return filled === start.length && filled < file.size;
  });
  return start;
}
