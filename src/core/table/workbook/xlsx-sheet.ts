import type { Archive } from '../../archive/archive';
import { enforceLimit } from '../../findings/refusal';
import { EXCEL_ERROR } from '../../text/blank';
import { findKeyRow } from '../sheet';
import { cellText, type Row, setText } from '../table';
import { columnLetters, slotOfAddress } from '../xlsx-parts';
import type { Book, SheetCells } from './book';
import { ColumnKinds } from './column-kinds';
import { PART_SHAPES } from './known-shapes';
import { noteOfRuns } from './looks';
import { plainReader } from './plain-workbook';
import { type CellText, cellTextOf, RunCollector } from './rich-text';
import { readPackage, type XlsxPackage } from './xlsx-package';
import { type Attributes, isTrue, type XmlVisitor } from './xml';

const ROWS_IN_A_CHUNK = 1000;
const MOST_EXCEL_ROWS = 1_048_576;
const NUMBER = /^\s*[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?\s*$/i;

/** In the General format, such a number is its own text. */
const SHORT_NUMBER = /^(0|-?[1-9]\d{0,8}(\.\d{0,5}[1-9])?)$/;

/** A cell's text, or the rest of its element for SheetJS to read. */
type Content = string | { xml: string };

/** A row under way: the texts that are known, and the XML of its other cells. */
interface Line {
  number: number;
  row: Row;
  xml: string;
}

interface RawCell {
  slot: number;
  type: string;
  style: number;
  value?: string;
  inline?: CellText;
  formula?: string;
}

/** Follows one sheet's XML, and has SheetJS read every value that is more than its own text: dates, formatted and long numbers, and booleans. */
class SheetReader implements XmlVisitor {
  readonly sheet: SheetCells = { rows: [], hiddenRows: [], merges: [], hasDisputedValues: false };
  private readonly readPlain: (rowsXml: string) => Row[];
  private readonly runs = new RunCollector();
  private readonly kinds = new ColumnKinds();
  private chunk: Line[] = [];
  private line: Line = { number: 0, row: { cells: [] }, xml: '' };
  private cell: RawCell = { slot: -1, type: 'n', style: 0 };
  private cellCount = 0;

  constructor(
    private readonly book: XlsxPackage,
    private readonly path: string,
    private readonly mostRows: number,
  ) {
    this.readPlain = plainReader(book);
  }

  open = (name: string, attributes: Attributes, parent: string): void => {
    if (name === 'c') this.openCell(attributes);
    else if (name === 'row') this.openRow(attributes);
    else if (name === 'mergeCell') this.sheet.merges.push(attributes.ref ?? '');
    else this.runs.open(name, attributes, parent);
  };

  close = (name: string, text: string): void => {
    if (name === 'v') this.cell.value = text;
    else if (name === 'c') this.closeCell();
    else if (name === 'f') this.cell.formula = text;
    else if (name === 'is') this.cell.inline = this.runs.take(false);
    else if (name === 'row') this.closeRow();
    else this.runs.close(name, text);
  };

  isDone = (): boolean => this.line.number > this.mostRows;

  finish(): SheetCells {
    this.flush();
    const rows = Array.from(this.sheet.rows, (row?: Row) => row ?? { cells: [] });
    const { index, keys } = findKeyRow(rows);
    const hasDisputedValues = this.sheet.hasDisputedValues || this.kinds.confusePandas(keys > 0 ? index + 1 : 0);
    return { ...this.sheet, rows, hasDisputedValues };
  }

  private noteOdd(element: string): void {
    if (this.mostRows === Infinity) this.book.parts.noteOdd(this.path, element);
  }

  private openRow({ r: written, hidden, ht: height }: Attributes): void {
    const number = written === undefined ? this.line.number + 1 : Number(written);
    if (!Number.isInteger(number) || number < 1 || number > MOST_EXCEL_ROWS) throw new Error('No such row');
    // openpyxl drops a row that comes late.
    if (number <= this.line.number) this.noteOdd('row');
    if (isTrue(hidden) || height === '0') this.sheet.hiddenRows.push(number);
    this.line = { number, row: { cells: [] }, xml: '' };
    this.cell = { slot: -1, type: 'n', style: 0 };
  }

  private openCell({ r: address, t: type = 'n', s: style = '0' }: Attributes): void {
    const slot = address ? slotOfAddress(address) : this.cell.slot + 1;
    const isAddress = !address || /^[A-Z]{1,3}\d+$/.test(address);
    if (slot < 0) throw new Error('No such column');
    if (slot <= this.cell.slot || !isAddress || !/^\d+$/.test(style)) this.noteOdd('c');
    this.cell = { slot, type, style: Number(style) };
  }

  private closeCell(): void {
    const content = this.contentOf(this.cell);
    if (!content) return;
    enforceLimit('cells', ++this.cellCount);
    enforceLimit('columns', this.cell.slot + 1);
    this.noteLooks(this.cell);
    if (typeof content === 'string') setText(this.line.row, this.cell.slot, content);
    else this.line.xml += `<c r="${columnLetters(this.cell.slot)}${this.chunk.length + 1}"${content.xml}`;
  }

  private noteLooks({ slot, type, style, value = '', inline }: RawCell): void {
    const font = this.book.styles[style]?.font;
    const runs = (type === 's' ? this.book.strings[Number(value)] : inline)?.runs;
    if (!runs && !font?.isStruck) return;
    const note = noteOfRuns(runs ?? [{ text: inline?.text ?? value }], font);
    if (note) (this.line.row.notes ??= {})[slot] = note;
  }

  private textOf({ text, isDisputed }: CellText): string {
    this.sheet.hasDisputedValues ||= isDisputed;
    return text;
  }

  /** Empty for a cell with no value. */
  private contentOf({ slot, type, style, value = '', inline, formula }: RawCell): Content {
    if (inline) return this.textOf({ ...inline, isDisputed: inline.isDisputed || type !== 'inlineStr' });
    const isPlaceholder = formula !== undefined && value === '0' && this.book.isUncalculated;
    // A formula that gave empty text is told from one that was never run by its type.
    if (isPlaceholder || (value === '' && formula !== undefined && type !== 'str')) {
      this.sheet.hasDisputedValues ||= isPlaceholder;
      (this.line.row.notes ??= {})[slot] = { kind: 'formula' };
      return `=${formula}`;
    }
    if (value === '') return '';
    if (type === 's') return this.textOf(this.sharedString(value));
    if (type === 'str') return this.textOf(cellTextOf([value], false));
    if (type === 'e') return EXCEL_ERROR.test(value) ? value : '#VALUE!';
    if (type === 'b') {
      if (value !== '0' && value !== '1') this.noteOdd('v');
      this.kinds.note('boolean', this.line.number, slot);
      return { xml: ` t="b"><v>${Number(/^\s*(1|true)\s*$/i.test(value))}</v></c>` };
    }
    if (type === 'n' && NUMBER.test(value)) return this.numberOf(value.trim(), style, slot);
    // What is left is an ISO date, or text where a number should be.
    return this.textOf({
      text: type === 'd' ? value.replace(/^T|Z$/g, '').replace('T', ' ') : value,
      isDisputed: true,
    });
  }

  private sharedString(index: string): CellText {
    const found = this.book.strings[Number(index)];
    if (!found) throw new Error('No such shared string');
    if (!/^\d+$/.test(index)) this.noteOdd('v');
    return found;
  }

  private numberOf(literal: string, style: number, slot: number): Content {
    const value = Number(literal);
    this.kinds.note(value === 0 || value === 1 ? 'bit' : 'number', this.line.number, slot);
    const known = this.book.styles[style];
    const isHuge = Math.abs(value) > Number.MAX_SAFE_INTEGER;
    this.sheet.hasDisputedValues ||= isHuge || known?.isDisputed === true;
    // A double would lose the last digits of a long whole number.
    if (isHuge && /^[+-]?\d+$/.test(literal)) return BigInt(literal).toString();
    const isGeneral = !known || (known.formatId === 0 && known.format === undefined);
    if (isGeneral && SHORT_NUMBER.test(literal)) return literal;
    return { xml: `${known ? ` s="${style}"` : ''}><v>${literal}</v></c>` };
  }

  private closeRow(): void {
    const isFilled = this.line.xml !== '' || this.line.row.cells.length > 0;
    if (isFilled && this.chunk.push(this.line) === ROWS_IN_A_CHUNK) this.flush();
  }

  private flush(): void {
    if (this.chunk.length === 0) return;
    const rows = this.readPlain(this.chunk.map(({ xml }, at) => `<row r="${at + 1}">${xml}</row>`).join(''));
    this.chunk.forEach(({ number, row }, at) => {
      const { cells = [], notes } = rows[at] ?? {};
      cells.forEach((text, slot) => text && setText(row, slot, text));
      if (notes) row.notes = { ...notes, ...row.notes };
      this.sheet.rows[number - 1] = joined(this.sheet.rows[number - 1], row);
    });
    this.chunk = [];
  }
}

/** A row that is written in two pieces. */
function joined(earlier: Row | undefined, later: Row): Row {
  if (!earlier) return later;
  const length = Math.max(earlier.cells.length, later.cells.length);
  const cells = Array.from({ length }, (_, slot) => cellText(later, slot) || cellText(earlier, slot));
  return { cells, notes: { ...earlier.notes, ...later.notes } };
}

/** Gives nothing for a ZIP that is no xlsx file. */
export async function openXlsx(archive: Archive): Promise<Book | undefined> {
  const book = await readPackage(archive);
  if (!book) return undefined;
  const read: Book['read'] = async (name, mostRows = Infinity) => {
    const path = book.sheets.get(name) ?? '';
    const reader = new SheetReader(book, path, mostRows);
    // Of a sheet that is only glanced at, openpyxl too reads no more than the start.
    if (mostRows === Infinity) await book.parts.visit(path, PART_SHAPES.sheet, reader);
    else await book.parts.glance(path, reader);
    return reader.finish();
  };
  return {
    isXlsx: true,
    sheets: [...book.sheets.keys()],
    hiddenSheets: book.hiddenSheets,
    read,
    oddPart: () => book.parts.odd,
  };
}
