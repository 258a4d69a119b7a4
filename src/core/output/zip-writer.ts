import { Zip, type ZipInputFile } from 'fflate';
import { createCRC32, createSHA256, type IHasher } from 'hash-wasm';
import { type ArchiveFile, STORED } from '../archive/archive';
import { canUnpack, EntryReader } from '../archive/entry-reader';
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

/** Streams a ZIP. Small files are stored, and files from another ZIP keep their compressed bytes. */
export class ZipWriter {
  /** Filled only where the files are hashed. */
  readonly written: WrittenFile[] = [];
  private readonly directory = new ZipDirectory();
  private segment?: { zip: Zip; start: number; entries: number };
  private readonly now = Date.now();
  private readonly full: Uint8Array<ArrayBuffer>[] = [];
  private readonly scratch = new Uint8Array(1 << 16);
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
    this.begin(`${path}/`, FOLDER_MODE).ondata?.(null, NOTHING, true);
  }

  addFile(path: string, content: string | Uint8Array<ArrayBuffer>): void {
    const entry = this.beginStored(path);
    this.append(entry, content);
    this.endStored(entry);
  }

  /** For a file too large to hold whole. */
  async addParts(path: string, parts: Iterable<string>): Promise<void> {
    const entry = this.beginStored(path);
    for (const part of parts) {
      this.append(entry, part);
      await this.drain();
    }
    this.endStored(entry);
  }

  /** Throws a Refusal, and leaves the ZIP unfinished, if the file is damaged. */
  async copyFile(path: string, file: ArchiveFile): Promise<void> {
    const { size, packing, modified = this.now } = file;
    const entry = this.begin(
      path,
      FILE_MODE,
      size,
      packing?.method,
      modified >= EARLIEST_TIME && modified <= LATEST_TIME ? modified : this.now,
    );
    const sha256 = this.sha256?.init();
    entry.crc = await this.reader.read(file, {
      onUnpacked: sha256 && ((bytes) => sha256.update(bytes)),
      onPacked: (bytes) => {
        entry.ondata?.(null, bytes, false);
        return this.full.length > 0 ? this.drain() : undefined;
      },
    });
    entry.ondata?.(null, NOTHING, true);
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

  private append(entry: ZipInputFile, content: string | Uint8Array<ArrayBuffer>): void {
    const bytes = typeof content === 'string' ? this.encode(content) : content;
    this.crc.update(bytes);
    this.sha256?.update(bytes);
    entry.size += bytes.length;
    entry.ondata?.(null, bytes, false);
  }

  private endStored(entry: ZipInputFile): void {
    entry.crc = parseInt(this.crc.digest(), 16);
    entry.ondata?.(null, NOTHING, true);
    if (this.sha256) this.written.push({ path: entry.filename, size: entry.size, sha256: this.sha256.digest() });
  }

  /** The bytes last until the next call. */
  private encode(text: string): Uint8Array<ArrayBuffer> {
    return text.length * 3 > this.scratch.length
      ? utf8.encode(text)
      : this.scratch.subarray(0, utf8.encodeInto(text, this.scratch).written);
  }

  private begin(filename: string, attrs: number, size = 0, compression = STORED, mtime = this.now): ZipInputFile {
    const { segment } = this;
    if (segment && (segment.entries === SEGMENT_ENTRIES || this.position - segment.start > SEGMENT_BYTES)) {
      segment.zip.end();
      this.segment = undefined;
    }
    this.segment ??= this.newSegment();
    const entry: ZipInputFile = { filename, attrs, size, compression, mtime, crc: 0, os: UNIX };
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
