/** A workbook's text, as Excel reads it. */
export interface CellText {
  text: string;
  /** openpyxl or pandas gets other text from it. */
  isDisputed: boolean;
}

const ESCAPE = /_x([\dA-Fa-f]{4})_/g;
export const hasEscape = (text: string): boolean => text.includes('_x') && text.search(ESCAPE) >= 0;

/**
 * `runs` are the texts of one string's `<t>` elements. Excel undoes `_x000D_` escapes in each. openpyxl does not,
 * and deletes every `x005F_` from a shared string.
 */
export function cellTextOf(runs: string[], isShared: boolean): CellText {
  const raw = runs.join('');
  const unescape = (run: string): string =>
    run.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  const text = hasEscape(raw) ? runs.map(unescape).join('') : raw;
  return { text, isDisputed: text !== (isShared ? raw.replaceAll('x005F_', '') : raw) || text.includes('\r') };
}

/** Gathers the `<t>` elements of one string: its plain text and its runs, but not its phonetic reading. */
export class RunCollector {
  private runs: string[] = [];
  private isPhonetic = false;
  /** Plain text after a run, or twice: openpyxl reorders or drops it. */
  private isOutOfOrder = false;

  open(name: string, parent: string): void {
    this.isPhonetic ||= name === 'rPh';
    this.isOutOfOrder ||= name === 't' && parent !== 'r' && !this.isPhonetic && this.runs.length > 0;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 't' && !this.isPhonetic) this.runs.push(text);
  }

  take(isShared: boolean): CellText {
    const taken = cellTextOf(this.runs, isShared);
    taken.isDisputed ||= this.isOutOfOrder;
    this.runs = [];
    this.isOutOfOrder = false;
    return taken;
  }
}
