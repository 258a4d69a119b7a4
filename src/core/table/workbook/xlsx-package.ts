import type { Archive } from '../../archive/archive';
import { baseName } from '../../files/input-file';
import { STRINGS_PART, STYLES_PART } from '../xlsx-parts';
import { PART_SHAPES } from './known-shapes';
import type { Font } from './looks';
import { eastAsianFormat, hasDateLetter, showsDate } from './number-formats';
import { Parts } from './parts';
import { type CellText, cellTextOf, readFontPart, RunCollector } from './rich-text';
import { type Attributes, isTrue } from './xml';

/** All that an xlsx file says outside its sheets. */
export interface XlsxPackage {
  parts: Parts;
  /** The worksheets' parts, by name and in order. */
  sheets: Map<string, string>;
  hiddenSheets: string[];
  date1904: boolean;
  /** Its writer has left the formulas for Excel to work out. */
  isUncalculated: boolean;
  strings: CellText[];
  styles: CellStyle[];
}

export interface CellStyle {
  formatId: number;
  /** Absent for a built-in format that every reader knows. */
  format?: string;
  /** Excel shows a date with it, and openpyxl a number. */
  isDisputed: boolean;
  font?: Font;
}

const WORKBOOK_PART = 'xl/workbook.xml';
const TYPES_PART = '[Content_Types].xml';
const PROPERTY_PARTS = ['docProps/core.xml', 'docProps/custom.xml'];
const SHEET_NAME = String.raw`('([^']|'')+'|[^'!, ]+)!`;
const [ROWS, COLUMNS] = [String.raw`\$?\d+:\$?\d+`, String.raw`\$?[A-Z]+:\$?[A-Z]+`];
const CELLS = String.raw`\$?[A-Z]+\$?\d+(:\$?[A-Z]+\$?\d+)?`;
/** The defined names that openpyxl takes apart. */
const PRINT_RANGES: Record<string, RegExp | undefined> = {
  '_xlnm.Print_Area': new RegExp(`^(${SHEET_NAME}(${CELLS}|${ROWS}|${COLUMNS})(,|$))+$|^(${SHEET_NAME})?#REF!$`),
  '_xlnm.Print_Titles': new RegExp(`^(${SHEET_NAME}(${ROWS}|${COLUMNS})(,|$)){1,2}$`),
};

const relationsPart = (path: string): string => path.replace(/[^/]*$/, '_rels/$&.rels');

/** A part's links, by their IDs: each with the last word of its type, and the path that it leads to. */
async function readRelations(parts: Parts, from: string): Promise<Map<string, { type: string; path: string }>> {
  const relations = new Map<string, { type: string; path: string }>();
  await parts.visit(relationsPart(from), PART_SHAPES.package, {
    open: (_, { Id: id, Type: type = '', Target: target = '' }) => {
      const steps: string[] = target.startsWith('/') ? [] : from.split('/').slice(0, -1);
      if (target.includes('\\')) parts.noteOdd(relationsPart(from));
      for (const step of target.split(/[\\/]/)) {
        if (step === '..') steps.pop();
        else if (step !== '' && step !== '.') steps.push(step);
      }
      if (id) relations.set(id, { type: baseName(type), path: steps.join('/') });
    },
  });
  return relations;
}

async function linksOf(parts: Parts, from: string, kind: string): Promise<string[]> {
  const relations = parts.has(relationsPart(from)) ? await readRelations(parts, from) : undefined;
  return [...(relations?.values() ?? [])].filter(({ type }) => type === kind).map(({ path }) => path);
}

/** openpyxl passes over a chart in a worksheet, but reads one that has a sheet of its own. */
async function inspectChartSheet(parts: Parts, path: string): Promise<void> {
  await parts.inspect(path, PART_SHAPES.sheet);
  for (const drawing of await linksOf(parts, path, 'drawing'))
    for (const chart of await linksOf(parts, drawing, 'chart')) await parts.inspect(chart, PART_SHAPES.chart);
}

async function readStrings(parts: Parts, path: string): Promise<CellText[]> {
  const strings: CellText[] = [];
  const runs = new RunCollector();
  await parts.visit(path, PART_SHAPES.strings, {
    open: (name, attributes, parent) => runs.open(name, attributes, parent),
    close: (name, text) => (name === 'si' ? void strings.push(runs.take(true)) : runs.close(name, text)),
  });
  return strings;
}

/** openpyxl looks up the font, fill and border of each named style, and fails on one that is not there. */
function hasBrokenLink(lists: Map<string, Attributes[]>): boolean {
  const countOf = (list: string): number => lists.get(list)?.length ?? 0;
  return (lists.get('cellStyles') ?? []).some(({ xfId }) => {
    const style = lists.get('cellStyleXfs')?.[Number(xfId)];
    return !style || ['font', 'fill', 'border'].some((kind) => Number(style[`${kind}Id`] ?? 0) >= countOf(`${kind}s`));
  });
}

async function readStyles(parts: Parts, path: string): Promise<CellStyle[]> {
  const lists = new Map<string, Attributes[]>();
  const charsets: string[] = [];
  const fonts: Font[] = [];
  let font: Font = {};
  await parts.visit(path, PART_SHAPES.styles, {
    open: (name, attributes, parent) => {
      if (name === 'charset') charsets.push(attributes.val ?? '');
      if (name === 'font') font = {};
      if (parent === 'fonts') fonts.push(font);
      if (parent === 'font') readFontPart(font, name, attributes);
      const list = lists.get(parent) ?? [];
      list.push(attributes);
      lists.set(parent, list);
    },
  });
  if (path !== STYLES_PART || hasBrokenLink(lists)) parts.noteOdd(path);
  const custom = new Map(lists.get('numFmts')?.map(({ numFmtId, formatCode }) => [Number(numFmtId), formatCode]));
  return (lists.get('cellXfs') ?? []).map(({ numFmtId = '0', fontId = '0' }) => {
    const style = { formatId: Number(numFmtId), font: fonts[Number(fontId)] };
    const own = custom.get(style.formatId);
    if (own !== undefined) return { ...style, format: own, isDisputed: showsDate(own) !== hasDateLetter(own) };
    const format = eastAsianFormat(style.formatId, charsets);
    return { ...style, format, isDisputed: format !== undefined };
  });
}

/** openpyxl finds the workbook and its strings by their content types, where Excel follows the links. */
async function inspectTypes(parts: Parts, stringsPart?: string): Promise<void> {
  const typed = new Map<string, string | undefined>();
  await parts.inspect(TYPES_PART, PART_SHAPES.package, {
    open: (_, { ContentType: type = '', PartName: name = `/${WORKBOOK_PART}` }) => {
      const kind = /sharedStrings\+xml$|(?<=\.(sheet|template|macroEnabled))\.main\+xml$/.exec(type)?.[0];
      if (kind && !typed.has(kind)) typed.set(kind, name.slice(1));
    },
  });
  if (typed.get('.main+xml') !== WORKBOOK_PART || typed.get('sharedStrings+xml') !== stringsPart)
    parts.noteOdd(TYPES_PART);
}

interface WorkbookPart extends Pick<XlsxPackage, 'date1904' | 'isUncalculated'> {
  listed: { name: string; id: string; isHidden: boolean }[];
}

async function readWorkbookPart(parts: Parts, path: string): Promise<WorkbookPart> {
  const workbook: WorkbookPart = { date1904: false, isUncalculated: false, listed: [] };
  let definedName = '';
  await parts.visit(path, PART_SHAPES.workbook, {
    open: (element, attributes) => {
      const { name = '', date1904, state = 'visible', fullCalcOnLoad } = attributes;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1] ?? '';
      if (element === 'sheet')
        workbook.listed.push({ name: cellTextOf([name], false).text, id, isHidden: state !== 'visible' });
      if (element === 'calcPr') workbook.isUncalculated = isTrue(fullCalcOnLoad);
      if (element === 'workbookPr') workbook.date1904 = isTrue(date1904);
      if (!/^(0|1|true|false)$/.test(date1904 ?? '0')) parts.noteOdd(WORKBOOK_PART, element);
      definedName = name;
    },
    close: (element, text) => {
      const range =
        element === 'definedName' && definedName.startsWith('_xlnm.') ? PRINT_RANGES[definedName] : undefined;
      if (range?.test(text) === false) parts.noteOdd(WORKBOOK_PART, element);
    },
  });
  return workbook;
}

export async function readPackage(archive: Archive): Promise<XlsxPackage | undefined> {
  const parts = new Parts(archive);
  const linked = parts.has(WORKBOOK_PART) ? [] : await linksOf(parts, '', 'officeDocument');
  const workbookPart = [WORKBOOK_PART, ...linked].find((path) => parts.has(path) && path.endsWith('.xml'));
  if (workbookPart === undefined) return undefined;
  const { date1904, isUncalculated, listed } = await readWorkbookPart(parts, workbookPart);
  const relations = await readRelations(parts, workbookPart);
  const partOf = (kind: string, usual: string): string | undefined => {
    const path = [...relations.values()].find(({ type }) => type === kind)?.path ?? usual;
    return parts.has(path) ? path : undefined;
  };
  const sheets = new Map<string, string>();
  for (const { name, id } of listed) {
    const { type, path = '' } = relations.get(id) ?? {};
    if (type === 'worksheet' && parts.has(path)) sheets.set(name, path);
    else if (type === 'chartsheet' && parts.has(relationsPart(path))) await inspectChartSheet(parts, path);
    else parts.noteOdd(WORKBOOK_PART, 'sheet');
    if (parts.has(relationsPart(path))) await parts.inspect(relationsPart(path), PART_SHAPES.package);
  }
  const stringsPart = partOf('sharedStrings', STRINGS_PART);
  const stylesPart = partOf('styles', STYLES_PART);
  await inspectTypes(parts, stringsPart);
  for (const path of PROPERTY_PARTS) if (parts.has(path)) await parts.inspect(path, PART_SHAPES.properties);
  return {
    parts,
    sheets,
    hiddenSheets: listed.filter(({ isHidden }) => isHidden).map(({ name }) => name),
    date1904,
    isUncalculated,
    strings: stringsPart ? await readStrings(parts, stringsPart) : [],
    styles: stylesPart ? await readStyles(parts, stylesPart) : [],
  };
}
