import { startsWithBytes } from './bytes';

export const ENCODINGS = {
  'utf-8': 'UTF-8',
  shift_jis: 'Shift_JIS',
  'euc-jp': 'EUC-JP',
  'iso-2022-jp': 'ISO-2022-JP',
  'utf-16le': 'UTF-16LE',
  'utf-16be': 'UTF-16BE',
  'utf-32le': 'UTF-32LE',
  'utf-32be': 'UTF-32BE',
  gb18030: 'GB18030',
  big5: 'Big5',
  'euc-kr': 'EUC-KR',
  'windows-1250': 'Windows-1250',
  'windows-1251': 'Windows-1251',
  'windows-1252': 'Windows-1252',
  macintosh: 'Mac Roman',
} as const;

export type Encoding = keyof typeof ENCODINGS;
export const isEncoding = (name: string): name is Encoding => Object.hasOwn(ENCODINGS, name);

export interface DecodedText {
  text: string;
  encoding: Encoding;
  /** The bytes fit other encodings too. */
  guessed: boolean;
}

const SAMPLE_BYTES = 1 << 18;
const BYTE_ORDER_MARKS: [Encoding, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, littleEndian);
    text += point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
  }
  return text;
}

/** Bytes that the encoding cannot explain become U+FFFD. */
export function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding.startsWith('utf-32')) return decodeUtf32(bytes, encoding === 'utf-32le').replace(/^\ufeff/, '');
  const decoder = new TextDecoder(encoding);
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Streaming avoids a shortcut in some Node releases that reads Windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

export const isAscii = (text: string): boolean => !/[^\0-\x7f]/.test(text);

const strictDecoders = new Map<string, InstanceType<typeof TextDecoder>>();

/** The text, if every byte is valid in the encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    const decoder = strictDecoders.get(encoding) ?? new TextDecoder(encoding, { fatal: true });
    strictDecoders.set(encoding, decoder);
    return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    strictDecoders.delete(encoding);
    return undefined;
  }
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** Mapping keys and JSON are mostly ASCII, so UTF-16 shows as zeros in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const start = bytes.subarray(0, 4096);
  const zerosAt = (parity: number): number => start.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const even = zerosAt(0);
  const odd = zerosAt(1);
  if (Math.max(even, odd) <= start.length / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Other encodings read as Japanese give half-width kana, or lone kanji inside Latin words. */
function readsAsJapanese(text: string, telltale: RegExp): boolean {
  if (/[\ufffd\x80\ue000-\uf8ff]/.test(text.slice(0, -1))) return false;
  return count(text, telltale) > count(text, /[\uff61-\uff9f]+/g);
}

/** Characters that lab tables are full of, for the double-byte encodings whose byte patterns overlap. */
const FREQUENT: [Encoding, RegExp][] = [
  ['euc-jp', /[実験試料測定温度名前日時間入力値数番号厚膜列説明℃]/g],
  ['gb18030', /[实验样品测试温度名称日时间数据号厚列说明的ぁ-ヶ]/g],
  ['big5', /[實驗樣品測試溫度名稱日時間數據號厚列說明的]/g],
  ['euc-kr', /[실험시료측정온도이름날짜간데터번호두께설명]/g],
];

async function guessEncoding(sample: Uint8Array): Promise<Encoding> {
  const decodes = (encoding: Encoding): boolean => !decodeAs(sample, encoding).slice(0, -1).includes('\ufffd');
  // These bytes start Japanese symbols and kanji. In Western text they are unused, or all but.
  if (decodes('shift_jis') && sample.some((byte) => [0x81, 0x82, 0x83, 0x87, 0x88, 0x8d, 0x8f, 0x90].includes(byte)))
    return 'shift_jis';

  const scored = FREQUENT.filter(([encoding]) => decodes(encoding)).map(([encoding, frequent]) => ({
    encoding,
    score: count(decodeAs(sample, encoding), frequent),
  }));
  const [best] = scored.sort((a, b) => b.score - a.score);
  if (best && best.score > 1) return best.encoding;

  // Western accents stand alone among ASCII letters.
  const isHigh = (at: number): boolean => (sample[at] ?? 0) > 0x7f;
  const inRuns = sample.filter((_, at) => isHigh(at) && (isHigh(at - 1) || isHigh(at + 1))).length;
  if (inRuns * 2 <= sample.filter((_, at) => isHigh(at)).length) return 'windows-1252';
  const { analyse } = await import('chardet');
  const ranked = analyse(sample).map(({ name }) => name.toLowerCase());
  return (
    ranked.filter(isEncoding).find((encoding) => !encoding.startsWith('utf') && decodes(encoding)) ?? 'windows-1252'
  );
}

export async function decodeText(bytes: Uint8Array, chosen?: Encoding): Promise<DecodedText> {
  const as = (encoding: Encoding, guessed = false): DecodedText => ({
    text: decodeAs(bytes, encoding),
    encoding,
    guessed,
  });
  const marked =
    chosen ?? BYTE_ORDER_MARKS.find(([, mark]) => startsWithBytes(bytes, mark))?.[0] ?? unmarkedUtf16(bytes);
  if (marked) return as(marked);

  const text = decodeStrictly(bytes, 'utf-8');
  if (text !== undefined)
    return text.includes('\x1b$B') ? as('iso-2022-jp') : { text, encoding: 'utf-8', guessed: false };

  const start = bytes.findIndex((byte) => byte > 0x7f);
  const sample = bytes.subarray(Math.max(0, start - 64), start + SAMPLE_BYTES);
  const lenient = decodeAs(sample, 'utf-8');
  const damagedUtf8 = count(lenient, /[^\0-\x7f\ufffd]/g) > 2 * count(lenient, /\ufffd/g);
  if (damagedUtf8) return as('utf-8');
  if (readsAsJapanese(decodeAs(sample, 'euc-jp'), /[ぁ-ヶ]/g)) return as('euc-jp');
  if (readsAsJapanese(decodeAs(sample, 'shift_jis'), /[ぁ-ヶ]|[一-龠]{2}/g)) return as('shift_jis');
  return as(await guessEncoding(sample), true);
}

/** Some text around the first character beyond ASCII, by which a reader can tell whether a guess was right. */
export const firstNonAscii = (text: string): string =>
  /[ -+\--~]{0,10}[^\0-\x7f][^,;\t\r\n]{0,20}/.exec(text)?.[0] ?? '';
