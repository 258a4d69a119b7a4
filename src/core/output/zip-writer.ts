import { Deflate } from 'fflate';
import { createCRC32, createSHA256, type IHasher } from 'hash-wasm';
import type { ArchiveFile } from '../archive/archive';
import { crcOf } from '../archive/crc';
import { canUnpack, EntryReader, isDeflate64 } from '../archive/entry-reader';
import { DEFLATED, OVERFLOW, STORED } from '../archive/zip-records';
import { ByteQueue } from './byte-queue';
import type { WrittenFile } from './manifest';
import {
  dosTimeOf,
  writeDescriptor,
  writeDirectoryRecord,
  writeEnd,
  writeLocalHeader,
  type ZipEntry,
} from './zip-headers';

/** Takes the output piece by piece. The writer waits for it, so a slow disk never fills memory. */
export type Sink = (chunk: Uint8Array<ArrayBuffer>) => Promise<void>;

const NOTHING = new Uint8Array(0);
const [EARLIEST_TIME, LATEST_TIME] = [Date.UTC(1980, 0, 3), Date.UTC(2099, 0, 1)];
const MOST_BLOCK_BYTES = 0xffff;
/** Deflate's last block, with nothing in it. */
const LAST_BLOCK = Uint8Array.of(3, 0);
/** Deflate adds far less than a hundredth to what it cannot compress. */
const LARGE_BYTES = OVERFLOW * 0.99;
const utf8 = new TextEncoder();

/**
 * Streams a ZIP, in which files from another keep their compressed bytes. A streaming reader cannot find the end of a
 * stored entry whose size comes after its data, so such an entry goes into Deflate's own uncompressed blocks.
 */
export class ZipWriter {
  /** Filled only where the files are hashed. */
  readonly written: WrittenFile[] = [];
  private readonly out = new ByteQueue();
  private readonly directory = new ByteQueue();
  private readonly now = dosTimeOf(Date.now());
  private readonly scratch = new Uint8Array(MOST_BLOCK_BYTES);
  private entries = 0;
  private dataStart = 0;

  private constructor(
    private readonly sink: Sink,
    private readonly crc: IHasher,
    private readonly reader: EntryReader,
    private readonly sha256?: IHasher,
  ) {}

  static async create(sink: Sink, { hashesFiles = false } = {}): Promise<ZipWriter> {
    const sha256 = hashesFiles ? await createSHA256() : undefined;
    return new ZipWriter(sink, await createCRC32(), await EntryReader.create(), sha256);
  }

  addFolder(path: string): void {
    this.end(this.begin(this.newEntry(`${path}/`)));
  }

  addFile(path: string, content: string | Uint8Array<ArrayBuffer>): void {
    const bytes = typeof content === 'string' ? this.encode(content) : content;
    const entry = this.newEntry(path);
    entry.size = entry.packedSize = bytes.length;
    entry.crc = crcOf(this.crc.init().update(bytes));
    this.begin(entry);
    this.out.bytes(bytes);
    this.end(entry);
    if (this.sha256) this.written.push({ path, size: entry.size, sha256: this.sha256.init().update(bytes).digest() });
  }

  /** For a text too large to hold whole. */
  async addParts(path: string, parts: Iterable<string>): Promise<void> {
    const entry = this.begin({ ...this.newEntry(path), method: DEFLATED, isStreamed: true });
    this.crc.init();
    this.sha256?.init();
    for (const part of parts) {
      const bytes = this.encode(part);
      this.crc.update(bytes);
      this.sha256?.update(bytes);
      entry.size += bytes.length;
      this.writeBlocks(bytes);
      await this.drain();
    }
    this.out.bytes(LAST_BLOCK);
    entry.crc = crcOf(this.crc);
    this.end(entry);
    if (this.sha256) this.written.push({ path, size: entry.size, sha256: this.sha256.digest() });
  }

  /** Throws a Refusal, and leaves the ZIP unfinished, if the file is damaged. */
  async copyFile(path: string, file: ArchiveFile): Promise<void> {
    const { size } = file;
    const entry = this.begin(this.entryOfCopy(path, file));
    const copier = this.copierOf(file);
    const sha256 = this.sha256?.init();
    entry.crc = await this.reader.read(file, {
      onUnpacked: sha256 && ((bytes) => sha256.update(bytes)),
      onPacked: (bytes) => {
        copier.write(bytes);
        return this.out.hasFullChunks ? this.drain() : undefined;
      },
    });
    copier.end?.();
    entry.size = size;
    this.end(entry);
    if (sha256) this.written.push({ path, size, sha256: canUnpack(file) ? sha256.digest() : undefined });
  }

  /** Hands what is ready to the sink. */
  async drain(): Promise<void> {
    for (const chunk of this.out.takeFullChunks()) await this.sink(chunk);
  }

  async finish(): Promise<void> {
    writeEnd(this.directory, this.entries, this.out.length, this.directory.length);
    for (const chunk of [...this.out.takeRest(), ...this.directory.takeRest()]) await this.sink(chunk);
  }

  /** The bytes hold only until the next text. */
  private encode(text: string): Uint8Array {
    if (text.length * 3 > this.scratch.length) return utf8.encode(text);
    return this.scratch.subarray(0, utf8.encodeInto(text, this.scratch).written);
  }

  private newEntry(path: string): ZipEntry {
    const offset = this.out.length;
    const dosTime = this.now;
    return {
      path,
      method: STORED,
      methodFlags: 0,
      dosTime,
      offset,
      crc: 0,
      size: 0,
      packedSize: 0,
      isStreamed: false,
      isLarge: false,
    };
  }

  private entryOfCopy(path: string, file: ArchiveFile): ZipEntry {
    const { size, packing, modified = 0 } = file;
    const entry = this.newEntry(path);
    if (modified >= EARLIEST_TIME && modified <= LATEST_TIME) entry.dosTime = dosTimeOf(modified);
    entry.isLarge = Math.max(size, packing?.size ?? 0) > LARGE_BYTES;
    if (!packing || isDeflate64(file)) return { ...entry, method: DEFLATED, isStreamed: true };
    const { method, methodFlags, crc } = packing;
    return { ...entry, method, methodFlags, crc, size, packedSize: packing.size };
  }

  /** How a file's bytes, as `EntryReader` gives them, go into its entry. */
  private copierOf(file: ArchiveFile): { write: (bytes: Uint8Array) => void; end?: () => void } {
    if (isDeflate64(file)) {
      const deflate = new Deflate({ level: 1 }, (bytes) => this.out.bytes(bytes));
      return { write: (bytes) => deflate.push(bytes), end: () => deflate.push(NOTHING, true) };
    }
    if (file.packing) return { write: (bytes) => this.out.bytes(bytes) };
    return { write: (bytes) => this.writeBlocks(bytes), end: () => this.out.bytes(LAST_BLOCK) };
  }

  private writeBlocks(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += MOST_BLOCK_BYTES) {
      const block = bytes.subarray(at, at + MOST_BLOCK_BYTES);
      this.out.byte(0);
      this.out.uint16(block.length);
      this.out.uint16(~block.length);
      this.out.bytes(block);
    }
  }

  private begin(entry: ZipEntry): ZipEntry {
    writeLocalHeader(this.out, entry);
    this.dataStart = this.out.length;
    return entry;
  }

  private end(entry: ZipEntry): void {
    entry.packedSize = this.out.length - this.dataStart;
    if (entry.isStreamed) writeDescriptor(this.out, entry);
    writeDirectoryRecord(this.directory, entry);
    this.entries++;
  }
}
