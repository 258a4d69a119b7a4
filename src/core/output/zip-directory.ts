import { END, END64, LOCATOR, OVERFLOW, RECORD, RECORD_BYTES } from '../archive/zip-records';

const [VERSION_AT, NAME_LENGTH_AT, EXTRA_LENGTH_AT, OFFSET_AT] = [6, 28, 30, 42];

const ZIP64_VERSION = 45;

type Field = [bytes: 2 | 4 | 8, value: number];

function pack(...fields: Field[]): Uint8Array<ArrayBuffer> {
  const bytesOf = ([length, value]: Field): number[] =>
    Array.from({ length }, (_, at) => Math.floor(value / 256 ** at) % 256);
  return Uint8Array.from(fields.flatMap(bytesOf));
}

/**
 * Joins the central directories of ZIPs that were written one after another, so that they make one ZIP.
 * fflate keeps about a kilobyte for each entry until its ZIP ends, which is too much for a million of them.
 */
export class ZipDirectory {
  private readonly parts: Uint8Array<ArrayBuffer>[] = [];
  private entries = 0;

  /** `ending` is what fflate wrote last for a ZIP of under 4 GB, or with only its last entry past that, which began at `start`. */
  add(ending: Uint8Array<ArrayBuffer>, start: number): void {
    const view = new DataView(ending.buffer, ending.byteOffset, ending.length);
    let [at, kept] = [0, 0];
    for (; view.getUint32(at, true) === RECORD; this.entries++) {
      const extraLength = view.getUint16(at + EXTRA_LENGTH_AT, true);
      const end = at + RECORD_BYTES + view.getUint16(at + NAME_LENGTH_AT, true) + extraLength;
      const offset = start + view.getUint32(at + OFFSET_AT, true);
      view.setUint32(at + OFFSET_AT, Math.min(offset, OVERFLOW), true);
      if (offset >= OVERFLOW) view.setUint16(at + VERSION_AT, ZIP64_VERSION, true);
      // The only extra field is ZIP64's, and its last value is the offset.
      if (extraLength > 0) view.setBigUint64(end - 8, view.getBigUint64(end - 8, true) + BigInt(start), true);
      else if (offset >= OVERFLOW) {
        view.setUint16(at + EXTRA_LENGTH_AT, 12, true);
        this.parts.push(ending.subarray(kept, end), pack([2, 1], [2, 8], [8, offset]));
        kept = end;
      }
      at = end;
    }
    this.parts.push(ending.subarray(kept, at));
  }

  /** The joined directory, which begins at `start`, and the records that end a ZIP. */
  *bytes(start: number): Generator<Uint8Array<ArrayBuffer>> {
    yield* this.parts;
    const { entries } = this;
    const size = this.parts.reduce((sum, { length }) => sum + length, 0);
    if (entries >= 0xffff || start + size >= OVERFLOW) {
      yield pack(
        [4, END64],
        [8, 44],
        [2, ZIP64_VERSION],
        [2, ZIP64_VERSION],
        [8, 0],
        [8, entries],
        [8, entries],
        [8, size],
        [8, start],
      );
      yield pack([4, LOCATOR], [4, 0], [8, start + size], [4, 1]);
    }
    const count: Field = [2, Math.min(entries, 0xffff)];
    yield pack([4, END], [4, 0], count, count, [4, size], [4, Math.min(start, OVERFLOW)], [2, 0]);
  }
}
