// What SheetJS passes over in an ods file: fonts, hidden rows and sheets, and cells that hold an error.
import { SaxesParser } from 'saxes';
import type { CellLooks, Font, Run } from './looks';
import type { Attributes } from './xml';

export interface OdsSheet {
  name: string;
  isHidden: boolean;
  hiddenRows: number[];
  looks: CellLooks[];
  errors: { index: number; slot: number; text: string }[];
}

interface Style {
  parent?: string;
  font: Font;
  isHidden?: boolean;
}

/** Files end with one blank row or column, repeated to the edge of the sheet. */
const MOST_REPEATS = 10_000;

const countOf = (written = '1'): number => Math.min(Number(written), MOST_REPEATS);

function readTextProperties(font: Font, attributes: Attributes): void {
  const line = attributes['style:text-line-through-style'] ?? attributes['style:text-line-through-type'];
  const position = attributes['style:text-position'];
  if (line !== undefined) font.isStruck = line !== 'none';
  if (position === undefined) return;
  font.isRaised = position.startsWith('super') || parseFloat(position) > 0;
  font.isLowered = position.startsWith('sub') || parseFloat(position) < 0;
}

class OdsReader {
  readonly sheets: OdsSheet[] = [];
  private readonly styles = new Map<string, Style>();
  private style: Style = { font: {} };
  private columnStyles: (string | undefined)[] = [];
  private row = { index: 0, count: 0, style: undefined as string | undefined };
  private cell = { slot: 0, count: 0, isError: false, runs: [] as Run[] };
  /** The cell's font, and those of the spans that are open in it. */
  private fonts: Font[] = [];
  private isInParagraph = false;
  private isInComment = false;

  open(name: string, attributes: Attributes): void {
    this.isInComment ||= name === 'office:annotation';
    if (this.isInComment) return;
    if (name.startsWith('style:')) this.openStyle(name, attributes);
    else if (name.startsWith('table:')) this.openTablePart(name, attributes);
    else if (name === 'text:span')
      this.fonts.push({ ...this.fonts.at(-1), ...this.fontOf(attributes['text:style-name']) });
    else if (name === 'text:s') this.text(' '.repeat(countOf(attributes['text:c'])));
    else if (name === 'text:p') {
      this.isInParagraph = true;
      if (this.cell.runs.length > 0) this.text('\n');
    }
  }

  text(text: string): void {
    if (this.isInParagraph && !this.isInComment) this.cell.runs.push({ text, font: this.fonts.at(-1) });
  }

  close(name: string): void {
    if (name === 'office:annotation') this.isInComment = false;
    if (this.isInComment) return;
    if (name === 'text:span') this.fonts.pop();
    if (name === 'text:p') this.isInParagraph = false;
    if (name === 'style:style') this.style = { font: {} };
    if (name === 'table:table-cell') this.closeCell();
  }

  private fontOf(name: string | undefined): Font {
    const lineage: Style[] = [];
    for (
      let style = this.styles.get(name ?? '');
      style && !lineage.includes(style);
      style = this.styles.get(style.parent ?? '')
    )
      lineage.unshift(style);
    return lineage.reduce<Font>((inherited, { font }) => ({ ...inherited, ...font }), {});
  }

  private openStyle(name: string, attributes: Attributes): void {
    if (name === 'style:text-properties') readTextProperties(this.style.font, attributes);
    if (name === 'style:table-properties') this.style.isHidden = attributes['table:display'] === 'false';
    if (name !== 'style:style') return;
    this.style = { parent: attributes['style:parent-style-name'], font: {} };
    this.styles.set(attributes['style:name'] ?? '', this.style);
  }

  private openTablePart(name: string, attributes: Attributes): void {
    const { 'table:style-name': style, 'table:default-cell-style-name': cellStyle } = attributes;
    const columns = countOf(attributes['table:number-columns-repeated']);
    if (name === 'table:table') {
      const isHidden = this.styles.get(style ?? '')?.isHidden === true;
      this.sheets.push({ name: attributes['table:name'] ?? '', isHidden, hiddenRows: [], looks: [], errors: [] });
      this.columnStyles = [];
      this.row = { index: 0, count: 0, style: undefined };
    } else if (name === 'table:table-column') {
      this.columnStyles.push(...Array.from({ length: columns }, () => cellStyle));
    } else if (name === 'table:table-row') {
      const count = countOf(attributes['table:number-rows-repeated']);
      this.row = { index: this.row.index + this.row.count, count, style: cellStyle };
      this.cell = { slot: 0, count: 0, isError: false, runs: [] };
      if ((attributes['table:visibility'] ?? 'visible') !== 'visible')
        this.sheets.at(-1)?.hiddenRows.push(...this.rowIndices().map((index) => index + 1));
    } else if (name.endsWith('table-cell')) {
      const slot = this.cell.slot + this.cell.count;
      this.cell = { slot, count: columns, isError: attributes['calcext:value-type'] === 'error', runs: [] };
      this.fonts = [this.fontOf(style ?? this.row.style ?? this.columnStyles[slot])];
    }
  }

  private rowIndices(): number[] {
    return Array.from({ length: this.row.count }, (_, offset) => this.row.index + offset);
  }

  private closeCell(): void {
    const { slot: first, count, isError, runs } = this.cell;
    const sheet = this.sheets.at(-1);
    if (!sheet || !(isError || runs.some(({ font }) => font?.isStruck === true || font?.isRaised))) return;
    for (const index of this.rowIndices()) {
      for (let slot = first; slot < first + count; slot++) {
        if (isError) sheet.errors.push({ index, slot, text: runs.map(({ text }) => text).join('') });
        else sheet.looks.push({ index, slot, runs });
      }
    }
  }
}

/** `parts` are the texts of styles.xml and content.xml, in that order. */
export function odsSheets(parts: string[]): OdsSheet[] {
  const reader = new OdsReader();
  for (const xml of parts) {
    const parser = new SaxesParser({ xmlns: false, position: false });
    parser.on('opentag', ({ name, attributes }) => reader.open(name, attributes));
    parser.on('text', (text) => reader.text(text));
    parser.on('closetag', ({ name }) => reader.close(name));
    // SheetJS has judged whether the file can be read.
    parser.on('error', () => undefined);
    parser.write(xml).close();
  }
  return reader.sheets;
}
