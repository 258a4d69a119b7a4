// RDE's older bulk format. Its form sheet has a mark, two rows of keys and a row of names above the data.
import { finding } from '../../findings/finding';
import { Refusal } from '../../findings/refusal';
import { isBlank } from '../../text/blank';
import { isUserId, isUuid, type Named } from '../../text/named';
import type { Sheet } from '../sheet';
import { cellText, type Row, type TableOrigin, trimCells } from '../table';
import type { Book } from './book';

const FORM_MARK = 'invoiceList_format_id';
const FILE_KEY = 'data_file_names/name';
const FILE_OR_FOLDER_KEY = /^(data_file_names|data_folder)(\/|$)/;
const TERM_SHEETS = { generalTerm: 'generalAttributes', specificTerm: 'specificAttributes' };

export const isFormSheet = (rows: Row[]): boolean => rows[0]?.cells[0] === FORM_MARK;

/** The SmartTable's key for each of the workbook's own keys of sample attributes. */
async function termKeys(book: Book): Promise<Map<string, string>> {
  const keys = new Map<string, string>();
  for (const [sheet, list] of Object.entries(TERM_SHEETS).filter(([name]) => book.sheets.includes(name))) {
    const idCount = sheet === 'generalTerm' ? 1 : 2;
    for (const { cells } of (await book.read(sheet)).rows.slice(1)) {
      const own = cells[idCount]?.replace(/^(sample\.\w+)\./, '$1/');
      if (own && !keys.has(own)) keys.set(own, `sample/${list}.${cells.slice(0, idCount).join('.')}`);
    }
  }
  return keys;
}

/** A list is a sheet whose rows have a name, and beside it an ID. */
async function listsOf(book: Book, form: string): Promise<TableOrigin['lists']> {
  const pairs: Named[] = [];
  for (const sheet of book.sheets.filter((name) => name !== form && !Object.hasOwn(TERM_SHEETS, name))) {
    const rows = await book.read(sheet).then(
      (cells) => cells.rows,
      () => [],
    );
    for (const {
      cells: [name = '', id = ''],
    } of rows)
      if (!isBlank(name)) pairs.push({ name: name.trim(), id: id.trim() });
  }
  return { samples: pairs.filter(({ id }) => isUuid(id)), users: pairs.filter(({ id }) => isUserId(id)) };
}

/** A blank cell takes a linked sample's attribute out of its list, which RDE refuses unless no later one is in use. */
function withoutGaps(keys: string[], rows: Row[]): string[] {
  const isUsed = keys.map((_, slot) => rows.some((row) => !isBlank(cellText(row, slot))));
  if (!isUsed[keys.indexOf('sample/sampleId')]) return keys;
  const listOf = (key: string): string | undefined => /^sample\/\w+Attributes\./.exec(key)?.[0];
  const isGap = (key: string, slot: number): boolean =>
    listOf(key) !== undefined &&
    !isUsed[slot] &&
    keys.some((other, at) => at > slot && isUsed[at] && listOf(other) === listOf(key));
  return keys.map((key, slot) => (isGap(key, slot) ? '' : key));
}

/** The rest of a name is advice on filling in the workbook. */
const firstLine = (label: string): string => label.replace(/\s*\n.*/s, '');

/** The form sheet as a SmartTable's: its names, its keys, and its data in the rows where Excel shows them. */
export async function convertForm(book: Book, { rows, merges, origin }: Sheet, path: string): Promise<Sheet> {
  const filled = rows.flatMap(({ cells }, at) => (cells.some((text) => text !== '') ? at : []));
  const [, sections = [], names = [], labels = []] = filled.slice(0, 4).map((at) => rows[at]?.cells);
  const labelRow = filled[3];
  if (labelRow === undefined) throw new Refusal(finding('excel-invoice-header', { sheet: origin.sheet ?? '' }));

  const written = names.map((name, slot) => (sections[slot] ? `${sections[slot]}/${name}` : name));
  const terms = await termKeys(book);
  const fileSlot = Math.max(
    0,
    written.findIndex((key) => FILE_OR_FOLDER_KEY.test(key)),
  );
  const keyOf = (key: string, slot: number): string => {
    if (/^sample\.(general|specific)\//.test(key)) return terms.get(key) ?? key;
    if (/^(basic|custom|sample)\//.test(key)) return key;
    return slot === fileSlot ? 'inputdata1' : '';
  };
  const body = rows.slice(labelRow + 1);
  const keys = withoutGaps(written.map(keyOf), body);
  // RDE registers nothing from the other columns, which only help to fill in these.
  const keyed = (cells: string[]): string[] => trimCells(keys.map((key, slot) => (key ? (cells[slot] ?? '') : '')));

  const head = [...Array.from({ length: labelRow - 1 }, () => []), keyed(labels.map(firstLine)), keys].map((cells) => ({
    cells,
  }));
  const data = body.map((row) => ({ ...row, cells: keyed(row.cells) }));
  const excelInvoice = written.includes(FILE_KEY) ? 'file' : 'folder';
  const { hiddenRows, otherSheets } = origin.facts;
  // The toolkit knows the workbook by its name, takes the first column for the files, and fails on a gap.
  const isSoundWorkbook =
    /_excel_invoice\.xlsx?$/.test(path) &&
    fileSlot === 0 &&
    otherSheets === undefined &&
    filled.slice(4).every((at, place) => at === labelRow + 1 + place);
  return {
    rows: [...head, ...data],
    merges,
    origin: {
      ...origin,
      facts: { excelInvoice, isSoundWorkbook, hiddenRows, otherSheets },
      lists: await listsOf(book, origin.sheet ?? ''),
    },
    isWritten: () => false,
  };
}
