import { isAscii } from '../text/encoding';

const CHUNK_BYTES = 1 << 20;
const utf8 = new TextEncoder();

export const utf8Length = (text: string): number => (isAscii(text) ? text.length : utf8.encode(text).length);

/** Gathers many small writes into large chunks. Numbers are little-endian. */
export class ByteQueue {
  /** Of all that has been written. */
  length = 0;
  private readonly full: Uint8Array<ArrayBuffer>[] = [];
  private chunk = new Uint8Array(CHUNK_BYTES);
  private used = 0;

  get hasFullChunks(): boolean {
    return this.full.length > 0;
  }

  byte(value: number): void {
    this.chunk[this.used] = value;
    this.advance(1);
  }

  uint16(value: number): void {
    this.byte(value & 0xff);
    this.byte((value >>> 8) & 0xff);
  }

  uint32(value: number): void {
    this.uint16(value & 0xffff);
    this.uint16(value >>> 16);
  }

  uint64(value: number): void {
    this.uint32(value % 2 ** 32);
    this.uint32(Math.floor(value / 2 ** 32));
  }

  text(text: string): void {
    if (!isAscii(text)) return this.bytes(utf8.encode(text));
    for (let at = 0; at < text.length; at++) this.byte(text.charCodeAt(at));
  }

  bytes(bytes: Uint8Array): void {
    let rest = bytes;
    while (rest.length > CHUNK_BYTES - this.used) {
      const room = CHUNK_BYTES - this.used;
      this.chunk.set(rest.subarray(0, room), this.used);
      rest = rest.subarray(room);
      this.advance(room);
    }
    this.chunk.set(rest, this.used);
    this.advance(rest.length);
  }

  takeFullChunks(): Uint8Array<ArrayBuffer>[] {
    return this.full.splice(0);
  }

  /** After the last write. */
  takeRest(): Uint8Array<ArrayBuffer>[] {
    return [...this.takeFullChunks(), this.chunk.subarray(0, this.used)];
  }

  private advance(count: number): void {
    this.length += count;
    this.used += count;
    if (this.used < CHUNK_BYTES) return;
    this.full.push(this.chunk);
    this.chunk = new Uint8Array(CHUNK_BYTES);
    this.used = 0;
  }
}
