// SheetJS reads no fonts from an xls file. The records are those of Microsoft's [MS-XLS], for Excel 97 and later.
import { CFB } from 'xlsx';
import type { CellLooks, Font, Run } from './looks';

const [BOF, EOF, FONT, XF, SST, CONTINUE, BOUND_SHEET] = [0x809, 0xa, 0x31, 0xe0, 0xfc, 0x3c, 0x85];
const [LABEL_SST, MUL_RK] = [0xfd, 0xbd];
/** Number, RK, Formula, BoolErr and Label. */
const PLAIN_CELLS = [0x203, 0x27e, 0x6, 0x205, 0x204];
const BIFF8 = 0x600;

interface BiffRecord {
  type: number;
  offset: number;
  body: DataView;
}

function recordsOf(stream: Uint8Array): BiffRecord[] {
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  const records: BiffRecord[] = [];
  for (let offset = 0; offset + 4 <= stream.length;) {
    const length = Math.min(view.getUint16(offset + 2, true), stream.length - offset - 4);
    const body = new DataView(stream.buffer, stream.byteOffset + offset + 4, length);
    records.push({ type: view.getUint16(offset, true), offset, body });
    offset += 4 + length;
  }
  return records;
}

/** Reads through a record and those that continue it. */
class ContinuedReader {
  private part = 0;
  private at = 0;

  constructor(private readonly parts: DataView[]) {}

  number(bytes: number): number {
    let value = 0;
    for (let place = 0; place < bytes; place++) value += this.byte() * 256 ** place;
    return value;
  }

  /** Where text runs on into the next record, that one says afresh how wide its characters are. */
  text(length: number, startsWide: boolean): string {
    let text = '';
    let isWide = startsWide;
    while (text.length < length) {
      if (this.isAtEndOfPart) isWide = (this.byte() & 1) === 1;
      text += String.fromCharCode(this.number(isWide ? 2 : 1));
    }
    return text;
  }

  private get isAtEndOfPart(): boolean {
    return this.at === this.parts[this.part]?.byteLength;
  }

  private byte(): number {
    if (this.isAtEndOfPart) [this.part, this.at] = [this.part + 1, 0];
    const part = this.parts[this.part];
    if (!part) throw new Error('The shared strings end early');
    return part.getUint8(this.at++);
  }
}

/** For each shared string, its runs if it has any. */
function sharedRuns(parts: DataView[], fontAt: (index: number) => Font | undefined): (Run[] | undefined)[] {
  const reader = new ContinuedReader(parts);
  reader.number(4);
  const strings: (Run[] | undefined)[] = [];
  for (let left = reader.number(4); left > 0; left--) {
    const length = reader.number(2);
    const flags = reader.number(1);
    const runCount = flags & 8 ? reader.number(2) : 0;
    const phoneticBytes = flags & 4 ? reader.number(4) : 0;
    const text = reader.text(length, (flags & 1) === 1);
    const changes = Array.from({ length: runCount }, () => ({
      start: reader.number(2),
      font: fontAt(reader.number(2)),
    }));
    for (let skipped = 0; skipped < phoneticBytes; skipped++) reader.number(1);
    const starts = [{ start: 0, font: undefined }, ...changes];
    const runs = starts.map(({ start, font }, at) => ({ text: text.slice(start, starts[at + 1]?.start), font }));
    strings.push(runCount > 0 ? runs : undefined);
  }
  return strings;
}

function fontOf({ body }: BiffRecord): Font {
  const script = body.getUint16(8, true);
  return { isStruck: (body.getUint16(2, true) & 8) !== 0, isRaised: script === 1, isLowered: script === 2 };
}

/** Those that follow `first`, up to the first that `ends` them. */
function recordsAfter(records: BiffRecord[], first: number, ends: (record: BiffRecord) => boolean): BiffRecord[] {
  const end = records.findIndex((record, at) => at > first && ends(record));
  return records.slice(first + 1, end < 0 ? undefined : end);
}

function cellsOf({ type, body }: BiffRecord, fonts: (Font | undefined)[], strings: (Run[] | undefined)[]): CellLooks[] {
  if (type !== MUL_RK && type !== LABEL_SST && !PLAIN_CELLS.includes(type)) return [];
  const index = body.getUint16(0, true);
  const first = body.getUint16(2, true);
  const runs = type === LABEL_SST ? strings[body.getUint32(6, true)] : undefined;
  const length = type === MUL_RK ? (body.byteLength - 6) / 6 : 1;
  return Array.from({ length }, (_, at) => ({
    index,
    slot: first + at,
    font: fonts[body.getUint16(4 + 6 * at, true)],
    runs,
  }));
}

const container = CFB as {
  read: (bytes: Uint8Array, options: object) => unknown;
  find: (file: unknown, name: string) => { content: ArrayLike<number> } | null;
};

/** For each sheet, in the workbook's order, the cells that are struck or have runs. */
export function xlsLooks(bytes: Uint8Array): CellLooks[][] {
  const stream = container.find(container.read(bytes, { type: 'buffer' }), 'Workbook');
  const records = recordsOf(Uint8Array.from(stream?.content ?? []));
  if (records[0]?.type !== BOF || records[0].body.getUint16(0, true) !== BIFF8) return [];
  const globals = recordsAfter(records, 0, ({ type }) => type === EOF);
  const ofType = (wanted: number): BiffRecord[] => globals.filter(({ type }) => type === wanted);
  const fonts = ofType(FONT).map(fontOf);
  // There is no font number 4.
  const fontAt = (index: number): Font | undefined => fonts[index < 4 ? index : index - 1];
  const styleFonts = ofType(XF).map(({ body }) => fontAt(body.getUint16(0, true)));
  const [table] = ofType(SST);
  const parts = table ? [table, ...recordsAfter(globals, globals.indexOf(table), ({ type }) => type !== CONTINUE)] : [];
  const strings = table
    ? sharedRuns(
        parts.map(({ body }) => body),
        fontAt,
      )
    : [];
  return ofType(BOUND_SHEET).map(({ body }) => {
    const start = records.findIndex(({ offset }) => offset === body.getUint32(0, true));
    return recordsAfter(records, start, ({ type }) => type === EOF || type === BOF)
      .flatMap((record) => cellsOf(record, styleFonts, strings))
      .filter(({ font, runs }) => runs ?? font?.isStruck);
  });
}
