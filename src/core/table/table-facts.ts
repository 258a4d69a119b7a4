import { listSome } from '../findings/finding';

/** How many rows, and the first few of their numbers. */
export type SomeRows = { count: number; rows: string };

export const someRows = (numbers: number[]): SomeRows | undefined =>
  numbers.length > 0 ? { count: numbers.length, rows: listSome(numbers) } : undefined;

export interface LikeSheet {
  name: string;
  /** Stands for its rows, so that it is known again under another name, and is another once a cell has changed. */
  print: string;
}

/** What a reader saw in a table's file, beyond its cells. Whether any of it matters is for `toolkit/` to judge. */
export interface TableFacts {
  /** Some of the text, where its bytes fit other encodings too. */
  guessedFrom?: string;
  /** It is UTF-8 but for some bytes. */
  hasStrayBytes?: boolean;
  /** The separator's name, where it is not the one that the extension stands for. */
  otherSeparator?: string;
  hasPaddedSeparators?: boolean;
  hasOddLineEnds?: boolean;
  hasTextAfterQuote?: boolean;
  /** Lines with more fields than the key row. */
  longRows?: SomeRows;
  /** A workbook of another kind than its .xlsx says. */
  isOtherWorkbook?: boolean;
  /** Values that readers of workbooks disagree on. */
  hasDisputedValues?: boolean;
  /** The first part of a workbook that is not of a shape known to open in every reader. */
  oddPart?: string;
  hiddenRows?: SomeRows;
  mergedRanges?: string;
  /** The other sheets that have mapping keys. */
  otherSheets?: string;
  /** The workbook's visible sheets that have rows under this one's headings, itself among them. */
  likeSheets?: LikeSheet[];
  isHiddenSheet?: boolean;
  /** It is an ExcelInvoice workbook, each of whose rows names a file or a folder. */
  excelInvoice?: 'file' | 'folder';
  /** The toolkit would register that workbook as it stands, row for row. */
  isSoundWorkbook?: boolean;
  /** The row of the keys, where that is not the second. */
  keyRow?: number;
  /** The numbers of the rows that were joined into a log's headings. */
  headingRows?: { from: number; to: number };
  /** Rows that have fields or cells, all of them empty. */
  emptyRows?: SomeRows;
}
