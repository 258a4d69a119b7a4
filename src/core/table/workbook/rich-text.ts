import type { Font, Run } from './looks';
import type { Attributes } from './xml';

/** A workbook's text, as Excel reads it. */
export interface CellText {
  text: string;
  /** openpyxl or pandas gets other text from it. */
  isDisputed: boolean;
  /** Only where a part of it has a font of its own. */
  runs?: Run[];
}

const ESCAPE = /_x([\dA-Fa-f]{4})_/g;

export const hasEscape = (text: string): boolean => text.includes('_x') && text.search(ESCAPE) >= 0;

const unescaped = (text: string): string =>
  text.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/**
 * `runs` are the texts of one string's `<t>` elements. Excel undoes `_x000D_` escapes in each. openpyxl does not,
 * and deletes every `x005F_` from a shared string.
 */
export function cellTextOf(runs: string[], isShared: boolean): CellText {
  const raw = runs.join('');
  const text = hasEscape(raw) ? runs.map(unescaped).join('') : raw;
  return { text, isDisputed: text !== (isShared ? raw.replaceAll('x005F_', '') : raw) || text.includes('\r') };
}

/** Takes in one child of a `<font>` or an `<rPr>`. */
export function readFontPart(font: Font, name: string, { val }: Attributes): void {
  if (name === 'strike') font.isStruck = val !== '0' && val !== 'false';
  if (name !== 'vertAlign') return;
  font.isRaised = val === 'superscript';
  font.isLowered = val === 'subscript';
}

/** Gathers the `<t>` elements of one string: its plain text and its runs, but not its phonetic reading. */
export class RunCollector {
  private texts: string[] = [];
  /** By run, as far as any has one. */
  private fonts: (Font | undefined)[] = [];
  private isPhonetic = false;
  /** Plain text after a run, or twice: openpyxl reorders or drops it. */
  private isOutOfOrder = false;

  open(name: string, attributes: Attributes, parent: string): void {
    this.isPhonetic ||= name === 'rPh';
    this.isOutOfOrder ||= name === 't' && parent !== 'r' && !this.isPhonetic && this.texts.length > 0;
    if (name === 'rPr' || parent === 'rPr') readFontPart((this.fonts[this.texts.length] ??= {}), name, attributes);
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 't' && !this.isPhonetic) this.texts.push(text);
  }

  take(isShared: boolean): CellText {
    const taken = cellTextOf(this.texts, isShared);
    taken.isDisputed ||= this.isOutOfOrder;
    if (this.fonts.length > 0) {
      taken.runs = this.texts.map((text, at) => ({ text: unescaped(text), font: this.fonts[at] }));
      this.fonts = [];
    }
    this.texts = [];
    this.isOutOfOrder = false;
    return taken;
  }
}
