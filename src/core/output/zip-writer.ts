import { Deflate, Zip, type ZipInputFile } from 'fflate';
import { createCRC32, createSHA256, type IHasher } from 'hash-wasm';
import type { ArchiveFile } from '../archive/archive';
import { canUnpack, EntryReader, isDeflate64 } from '../archive/entry-reader';
import { DEFLATE64, DEFLATED, STORED } from '../archive/zip-records';
import type { WrittenFile } from './manifest';
import { ZipDirectory } from './zip-directory';

/** Takes the output piece by piece. The writer waits for it, so a slow disk never fills memory. */
export type Sink = (chunk: Uint8Array<ArrayBuffer>) => Promise<void>;

const CHUNK_BYTES = 1 << 20;
/** Few enough that fflate's records of them are collected young. */
const SEGMENT_ENTRIES = 256;
const SEGMENT_BYTES = 1 << 30;
const NOTHING = new Uint8Array(0);
const UNIX = 3;
const [FILE_MODE, FOLDER_MODE] = [0o100644 * 0x10000, 0o40755 * 0x10000 + 0x10];
const [EARLIEST_TIME, LATEST_TIME] = [Date.UTC(1980, 0, 3), Date.UTC(2099, 0, 1)];
const utf8 = new TextEncoder();

/** Deflate's last block, with nothing in it. */
const LAST_BLOCK = Uint8Array.of(3, 0);
const [BLOCK_HEADER_BYTES, MOST_BLOCK_BYTES] = [5, 0xffff];

const blockHeader = (length: number, isLast: boolean): number[] => [
  Number(isLast),
  length,
  length >> 8,
  ~length,
  ~length >> 8,
];

function writeBlocks(entry: ZipInputFile, bytes: Uint8Array<ArrayBuffer>): void {
  for (let at = 0; at < bytes.length; at += MOST_BLOCK_BYTES) {
    const block = bytes.subarray(at, at + MOST_BLOCK_BYTES);
    entry.ondata?.(null, Uint8Array.from(blockHeader(block.length, false)), false);
    entry.ondata?.(null, block, false);
  }
}

/** Not an object literal: V8 would take those for long-lived, and keep all of fflate's records until a full collection. */
class OutputEntry implements ZipInputFile {
  size = 0;
  crc = 0;
  compression = DEFLATED;
  os = UNIX;

  constructor(
    public filename: string,
    public attrs: number,
    public mtime: ZipInputFile['mtime'],
  ) {}
}

/** How a file's bytes, as `EntryReader` gives them, go into an entry. */
function copierOf(
  file: ArchiveFile,
  entry: ZipInputFile,
): { write: (bytes: Uint8Array<ArrayBuffer>) => void; end: () => void } {
  const pass = (bytes: Uint8Array<ArrayBuffer>, isLast = false): void => entry.ondata?.(null, bytes, isLast);
  if (isDeflate64(file)) {
    const deflate = new Deflate({ level: 1 }, pass);
    return { write: (bytes) => deflate.push(bytes), end: () => deflate.push(NOTHING, true) };
  }
  if (isPacked(file)) return { write: pass, end: () => pass(NOTHING, true) };
  return { write: (bytes) => writeBlocks(entry, bytes), end: () => pass(LAST_BLOCK, true) };
}

const isPacked = ({ packing }: ArchiveFile): boolean =>
  packing !== undefined && ![STORED, DEFLATE64].includes(packing.method);

/**
 * Streams a ZIP, in which files from another keep their compressed bytes. fflate gives an entry's size only after
 * its data, and a streaming reader cannot find the end of a stored entry that way. So what is not compressed goes
 * into Deflate's own uncompressed blocks.
 */
export class ZipWriter {
  /** Filled only where the files are hashed. */
  readonly written: WrittenFile[] = [];
  private readonly directory = new ZipDirectory();
  private segment?: { zip: Zip; start: number; entries: number };
  private readonly now = Date.now();
  private readonly full: Uint8Array<ArrayBuffer>[] = [];
  private readonly scratch = new Uint8Array(BLOCK_HEADER_BYTES + MOST_BLOCK_BYTES);
  private readonly scratchBody = this.scratch.subarray(BLOCK_HEADER_BYTES);
  private chunk = new Uint8Array(CHUNK_BYTES);
  private used = 0;
  private position = 0;

  private constructor(
    private readonly sink: Sink,
    private readonly crc: IHasher,
    private readonly reader: EntryReader,
    private readonly sha256?: IHasher,
  ) {}

  static async create(sink: Sink, { hashesFiles = false } = {}): Promise<ZipWriter> {
    return new ZipWriter(
      sink,
      await createCRC32(),
      await EntryReader.create(),
      hashesFiles ? await createSHA256() : undefined,
    );
  }

  addFolder(path: string): void {
    this.begin(`${path}/`, FOLDER_MODE).ondata?.(null, LAST_BLOCK, true);
  }

  addFile(path: string, content: string | Uint8Array<ArrayBuffer>): void {
    const entry = this.beginStored(path);
    if (typeof content !== 'string' || content.length * 3 > MOST_BLOCK_BYTES) {
      this.append(entry, content);
      return this.endStored(entry, LAST_BLOCK);
    }
    // Most files are short texts, which make one block in the scratch space.
    const { written } = utf8.encodeInto(content, this.scratchBody);
    this.scratch.set(blockHeader(written, true));
    this.hash(entry, this.scratchBody.subarray(0, written));
    this.endStored(entry, this.scratch.subarray(0, BLOCK_HEADER_BYTES + written));
  }

  /** For a file too large to hold whole. */
  async addParts(path: string, parts: Iterable<string>): Promise<void> {
    const entry = this.beginStored(path);
    for (const part of parts) {
      this.append(entry, part);
      await this.drain();
    }
    this.endStored(entry, LAST_BLOCK);
  }

  /** Throws a Refusal, and leaves the ZIP unfinished, if the file is damaged. */
  async copyFile(path: string, file: ArchiveFile): Promise<void> {
    const { size, packing, modified = this.now } = file;
    const mtime = modified >= EARLIEST_TIME && modified <= LATEST_TIME ? modified : this.now;
    const kept = packing &&
      isPacked(file) && { compression: packing.method, flag: packing.methodFlags as ZipInputFile['flag'] };
    const entry = this.begin(path, FILE_MODE, { size, mtime, ...kept });
    const copier = copierOf(file, entry);
    const sha256 = this.sha256?.init();
    entry.crc = await this.reader.read(file, {
      onUnpacked: sha256 && ((bytes) => sha256.update(bytes)),
      onPacked: (bytes) => {
        copier.write(bytes);
        return this.full.length > 0 ? this.drain() : undefined;
      },
    });
    copier.end();
    if (sha256) this.written.push({ path, size, sha256: canUnpack(file) ? sha256.digest() : undefined });
  }

  /** Hands what is ready to the sink. */
  async drain(): Promise<void> {
    for (const chunk of this.full.splice(0)) await this.sink(chunk);
  }

  async finish(): Promise<void> {
    this.segment?.zip.end();
    for (const part of this.directory.bytes(this.position)) {
      this.collect(part);
      await this.drain();
    }
    await this.sink(this.chunk.subarray(0, this.used));
  }

  private beginStored(path: string): ZipInputFile {
    this.crc.init();
    this.sha256?.init();
    return this.begin(path, FILE_MODE);
  }

  private hash(entry: ZipInputFile, bytes: Uint8Array): void {
    this.crc.update(bytes);
    this.sha256?.update(bytes);
    entry.size += bytes.length;
  }

  private append(entry: ZipInputFile, content: string | Uint8Array<ArrayBuffer>): void {
    const bytes = typeof content === 'string' ? utf8.encode(content) : content;
    this.hash(entry, bytes);
    writeBlocks(entry, bytes);
  }

  private endStored(entry: ZipInputFile, lastBlock: Uint8Array<ArrayBuffer>): void {
    entry.crc = parseInt(this.crc.digest(), 16);
    entry.ondata?.(null, lastBlock, true);
    if (this.sha256) this.written.push({ path: entry.filename, size: entry.size, sha256: this.sha256.digest() });
  }

  private begin(filename: string, attrs: number, own?: Partial<ZipInputFile>): ZipInputFile {
    const { segment } = this;
    if (segment && (segment.entries === SEGMENT_ENTRIES || this.position - segment.start > SEGMENT_BYTES)) {
      segment.zip.end();
      this.segment = undefined;
    }
    this.segment ??= this.newSegment();
    const entry = Object.assign(new OutputEntry(filename, attrs, this.now), own);
    this.segment.entries++;
    this.segment.zip.add(entry);
    return entry;
  }

  private newSegment(): NonNullable<ZipWriter['segment']> {
    const start = this.position;
    const zip = new Zip((failure, bytes, isEnding) => {
      if (failure) throw failure;
      if (isEnding) this.directory.add(bytes, start);
      else this.collect(bytes);
    });
    return { zip, start, entries: 0 };
  }

  private collect(bytes: Uint8Array): void {
    this.position += bytes.length;
    let rest = bytes;
    while (this.used + rest.length >= CHUNK_BYTES) {
      const room = CHUNK_BYTES - this.used;
      this.chunk.set(rest.subarray(0, room), this.used);
      this.full.push(this.chunk);
      [this.chunk, this.used, rest] = [new Uint8Array(CHUNK_BYTES), 0, rest.subarray(room)];
    }
    this.chunk.set(rest, this.used);
    this.used += rest.length;
  }
}
