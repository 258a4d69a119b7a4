import { extensionOf } from '../files/input-file';
import { type Finding, finding } from '../findings/finding';
import { mergedCellFills } from '../table/edit-builders';
import type { Table, TableOrigin } from '../table/table';
import { isLongTableName, NAME_PREFIX, uploadName } from '../table/table-name';
import { ENCODINGS } from '../text/encoding';

type Judged = (Finding | false | undefined)[];

/** The toolkit reads a text table as UTF-8, with the separator that its extension stands for. */
function judgeText({ encoding, facts }: TableOrigin): Judged {
  const { guessedFrom: sample, otherSeparator: separator, longRows } = facts;
  const named = { encoding: ENCODINGS[encoding ?? 'utf-8'] };
  return [
    encoding && encoding !== 'utf-8' && finding('table-encoding', named),
    sample !== undefined && finding('encoding-guessed', { ...named, sample }),
    separator !== undefined && finding('table-separator', { separator }),
    facts.hasPaddedSeparators && finding('table-padding', {}),
    facts.hasTextAfterQuote && finding('table-quotes', {}),
    facts.hasOddLineEnds && finding('table-line-ends', {}),
    longRows && finding('extra-delimiters', longRows),
    facts.hasStrayBytes && finding('table-bytes', {}),
  ];
}

/** What a reader of the workbook does not see, or sees and does not get. */
function judgeUnseen({ sheet = '', facts: { hiddenRows, otherSheets, isHiddenSheet } }: TableOrigin): Judged {
  return [
    hiddenRows && finding('hidden-rows', hiddenRows),
    isHiddenSheet && finding('hidden-sheet', { sheet }),
    otherSheets !== undefined && finding('other-sheets', { sheet, sheets: otherSheets }),
  ];
}

/** The toolkit reads a workbook's first sheet. */
function judgeWorkbook({ sheet = '', sheets, facts }: TableOrigin): Judged {
  return [
    sheets && sheet !== sheets[0] && finding('table-sheet', { sheet }),
    facts.oddPart !== undefined && finding('workbook-shape', { part: facts.oddPart }),
    facts.hasDisputedValues && finding('workbook-values', {}),
  ];
}

/** The toolkit reads a merged cell's value in its first row only, which matters until the others are filled. */
function judgeMerges(table: Table): Finding[] {
  const { mergedRanges: ranges } = table.origin.facts;
  if (ranges === undefined) return [];
  if (mergedCellFills(table).length > 0)
    return [finding('merged-cells', { ranges }, { fixes: [{ kind: 'applyRule', rule: { kind: 'fillMerged' } }] })];
  const wereFilled = table.rows.some(({ notes = {} }) => Object.values(notes).some(({ kind }) => kind === 'merged'));
  return wereFilled ? [] : [finding('merged-cells', { ranges })];
}

/** The toolkit knows a table by its name, takes row 2 for the keys, and makes a tile even of an empty row. */
function judgeLayout({ name, format, facts }: TableOrigin): Judged {
  const { keyRow: row, emptyRows, headingRows } = facts;
  return [
    headingRows && finding('headings-joined', headingRows),
    (extensionOf(name) !== format || facts.isOtherWorkbook) && finding('table-format', {}),
    (!name.startsWith(NAME_PREFIX) || isLongTableName(name)) &&
      finding('table-name', { name: uploadName(name, format) }),
    row !== undefined && finding('header-position', { row }),
    emptyRows && finding('empty-rows', emptyRows),
  ];
}

const judgeConverted = (): Judged => [finding('excel-invoice', {})];

export function judgeTable(table: Table): Finding[] {
  const { origin } = table;
  // The converted table is written afresh, so nothing of the workbook's own layout matters.
  const judges = origin.facts.excelInvoice
    ? [judgeConverted, judgeUnseen]
    : [judgeText, judgeUnseen, judgeWorkbook, judgeLayout];
  const ofFile = judges.flatMap((judge) => judge(origin)).flatMap((item) => item || []);
  return [...ofFile, ...judgeMerges(table)];
}
