import { baseName, extensionOf, type InputFile, readBytes } from '../files/input-file';
import { isCompoundFile, isMarkupTable, isZip } from '../files/signatures';
import { finding } from '../findings/finding';
import { enforceLimit, Refusal } from '../findings/refusal';
import { isBlank } from '../text/blank';
import { noteMerges } from './merged-cells';
import { plainHeader } from './plain-header';
import { readDelimited } from './read-delimited';
import { findKeyRow, type Sheet } from './sheet';
import { cellText, type Column, type ReadOptions, type Row, type Table, trimCells, WORKBOOK_EXTENSIONS } from './table';
import { someRows } from './table-facts';

const isEmpty = ({ cells }: Row): boolean => cells.every(isBlank);

function enforceSize(rows: Row[], firstRow: number): number {
  enforceLimit('rows', rows.length);
  let width = 0;
  rows.forEach(({ cells }, index) => {
    width = Math.max(width, trimCells(cells).length);
    enforceLimit(
      'cellLength',
      cells.reduce((most, text) => Math.max(most, text.length), 0),
      { row: firstRow + index },
    );
  });
  enforceLimit('columns', width);
  enforceLimit('cells', width * rows.length);
  return width;
}

function columnsOf(labels: Row | undefined, keys: Row | undefined, rows: Row[], width: number): Column[] {
  const columns = Array.from({ length: width }, (_, slot) => ({
    slot,
    label: cellText(labels, slot),
    key: cellText(keys, slot),
  }));
  return columns.filter(
    ({ slot, label, key }) => !isBlank(label + key) || rows.some((row) => !isBlank(cellText(row, slot))),
  );
}

function tableOf(sheet: Sheet, { id: fileId, path }: InputFile): Table {
  const all = sheet.rows.slice(0, sheet.rows.findLastIndex((row) => !isEmpty(row)) + 1);
  if (all.length === 0) throw new Refusal(finding('file-empty', {}));
  const width = enforceSize(all, 1);
  const keyRow = findKeyRow(all);
  const hasKeys = keyRow.keys > 0;
  const { merges = [] } = sheet;
  const plain = hasKeys ? undefined : plainHeader(all, width, merges);
  const lastHeader = plain?.last ?? keyRow.index;
  const rows = all.slice(lastHeader + 1);
  const labels = plain ? { cells: plain.labels } : all.slice(0, lastHeader).findLast((row) => !isEmpty(row));
  const columns = columnsOf(labels, hasKeys ? all[lastHeader] : undefined, rows, width);

  const empty = sheet.rows.flatMap((row, index) =>
    index > lastHeader && isEmpty(row) && sheet.isWritten(index) ? [index + 1] : [],
  );
  const facts = {
    ...sheet.origin.facts,
    keyRow: hasKeys && lastHeader !== 1 ? lastHeader + 1 : undefined,
    emptyRows: someRows(empty),
    headingRows: plain && plain.last > plain.first ? { from: plain.first + 1, to: plain.last + 1 } : undefined,
    mergedRanges: noteMerges(all, lastHeader + 1, columns, merges),
  };
  return {
    origin: { ...sheet.origin, name: baseName(path), fileId, columns, facts },
    columns,
    rows,
    firstRow: lastHeader + 2,
  };
}

/** Reads by content, whatever the extension says. Throws a Refusal for a file that cannot be a table. */
export async function readTable(file: InputFile, options: ReadOptions = {}): Promise<Table> {
  enforceLimit('tableBytes', file.data.size);
  const bytes = await readBytes(file.data);
  const extension = extensionOf(file.path);
  const sheet =
    isZip(bytes) || isCompoundFile(bytes) || isMarkupTable(bytes)
      ? await (await import('./workbook/read-workbook')).readWorkbook(file, bytes, options)
      : await readDelimited(bytes, extension, options.encoding);
  const isWorkbookName = WORKBOOK_EXTENSIONS.includes(extension);
  if (isWorkbookName && !sheet.origin.sheet && bytes.length > 0 && findKeyRow(sheet.rows).keys === 0) {
    throw new Refusal(finding('workbook-damaged', {}));
  }
  return tableOf(sheet, file);
}
