// Windows compresses large files with Deflate64, which fflate cannot inflate. zip.js can, and loads only for them.

import { configure, type Entry, Reader, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { type FileData, readBytes } from '../files/input-file';

class DataReader extends Reader<FileData> {
  constructor(private readonly data: FileData) {
    super(data);
    this.size = data.size;
  }

  override readUint8Array(start: number, length: number): Promise<Uint8Array> {
    return readBytes(this.data, start, start + length);
  }
}

configure({ useWebWorkers: false });
const entriesByOffset = new WeakMap<FileData, Map<number, Entry>>();

/** Streams the entry whose header is at `offset`. Reading waits for `onChunk`, and ends if that throws. */
export async function inflate64(
  data: FileData,
  offset: number,
  onChunk: (chunk: Uint8Array<ArrayBuffer>) => Promise<void>,
): Promise<void> {
  const entries =
    entriesByOffset.get(data) ??
    new Map((await new ZipReader(new DataReader(data)).getEntries()).map((entry) => [entry.offset, entry]));
  entriesByOffset.set(data, entries);
  const entry = entries.get(offset);
  if (!entry || entry.directory) throw new Error('No such entry');
  await entry.getData(new WritableStream<Uint8Array<ArrayBuffer>>({ write: onChunk }));
}
