import { Zip, ZipPassThrough, type ZipInputFile } from 'fflate';
import { createCRC32, createSHA256, type IHasher } from 'hash-wasm';
import { type ArchiveFile, STORED } from '../archive/archive';
import { canUnpack, EntryReader } from '../archive/entry-reader';
import type { WrittenFile } from './manifest';

/** Takes the output piece by piece. The writer waits for it, so a slow disk never fills memory. */
export type Sink = (chunk: Uint8Array<ArrayBuffer>) => Promise<void>;

const CHUNK_BYTES = 1 << 20;
const NOTHING = new Uint8Array(0);
const UNIX = 3;
const [FILE_MODE, FOLDER_MODE] = [0o100644 * 0x10000, 0o40755 * 0x10000 + 0x10];
const [EARLIEST_TIME, LATEST_TIME] = [Date.UTC(1980, 0, 3), Date.UTC(2099, 0, 1)];
const utf8 = new TextEncoder();

/** Streams a ZIP. Small files are stored, and files from another ZIP keep their compressed bytes. */
export class ZipWriter {
  private readonly zip = new Zip((failure, bytes) => {
    if (failure) throw failure;
    this.collect(bytes);
  });
  private readonly now = Date.now();
  private readonly full: Uint8Array<ArrayBuffer>[] = [];
  private chunk = new Uint8Array(CHUNK_BYTES);
  private used = 0;
  /** Filled only where the files are hashed. */
  readonly written: WrittenFile[] = [];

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
    this.begin({ filename: `${path}/`, size: 0, crc: 0, compression: STORED, attrs: FOLDER_MODE }).ondata?.(
      null,
      NOTHING,
      true,
    );
  }

  addFile(path: string, content: string | Uint8Array<ArrayBuffer>): void {
    const bytes = typeof content === 'string' ? utf8.encode(content) : content;
    const crc = parseInt(this.crc.init().update(bytes).digest(), 16);
    this.begin({ filename: path, size: bytes.length, crc, compression: STORED }).ondata?.(null, bytes, true);
    if (this.sha256) this.written.push({ path, size: bytes.length, sha256: this.sha256.init().update(bytes).digest() });
  }

  /** For a file too large to hold whole. */
  async addParts(path: string, parts: Iterable<string>): Promise<void> {
    const entry = new ZipPassThrough(path);
    this.zip.add(Object.assign(entry, { os: UNIX, attrs: FILE_MODE }));
    for (const part of parts) {
      entry.push(utf8.encode(part));
      await this.drain();
    }
    entry.push(NOTHING, true);
  }

  /** Throws a Refusal, and leaves the ZIP unfinished, if the file is damaged. */
  async copyFile(path: string, file: ArchiveFile): Promise<void> {
    const { size, packing, modified = this.now } = file;
    const mtime = modified >= EARLIEST_TIME && modified <= LATEST_TIME ? modified : this.now;
    const entry = this.begin({ filename: path, size, crc: 0, compression: packing?.method ?? STORED, mtime });
    const sha256 = this.sha256?.init();
    entry.crc = await this.reader.read(file, {
      onUnpacked: (bytes) => sha256?.update(bytes),
      onPacked: (bytes) => {
        entry.ondata?.(null, bytes, false);
        return this.full.length > 0 ? this.drain() : undefined;
      },
    });
    if (sha256) this.written.push({ path, size, sha256: canUnpack(file) ? sha256.digest() : undefined });
    entry.ondata?.(null, NOTHING, true);
    await this.drain();
  }

  /** Hands what is ready to the sink. */
  async drain(): Promise<void> {
    for (const chunk of this.full.splice(0)) await this.sink(chunk);
  }

  async finish(): Promise<void> {
    this.zip.end();
    this.full.push(this.chunk.subarray(0, this.used));
    await this.drain();
  }

  private begin(description: ZipInputFile): ZipInputFile {
    const entry: ZipInputFile = { os: UNIX, attrs: FILE_MODE, mtime: this.now, ...description };
    this.zip.add(entry);
    return entry;
  }

  private collect(bytes: Uint8Array): void {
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
