import { readFileSync } from 'node:fs';
import { csvOf, encode, withLabels, workbookOf } from '../../support/files';

const KEYS = ['basic/dataName', 'custom/cycle', 'custom/note'];
const ROWS = [KEYS, ['実験その一', '1', 'メモ, 二行\n目'], ['実験その二', '2', '']];
const ALL = withLabels(ROWS);
const HEAD = `a,b,c\n${KEYS}\n`;

const text = (table, name) => ({ table, name });
const book = (sheets, options, name = 'smarttable_t.xlsx') => ({ name, table: workbookOf(sheets, options) });
const cellIn = (key, cell, options) =>
  book(
    {
      S: withLabels([
        ['basic/dataName', key],
        ['a', cell],
      ]),
    },
    options,
  );
const formatted = (v, z) => ({ t: 'n', v, z });

export const TABLE_CASES = [
  ...['csv', 'tsv', 'xlsx'].flatMap((format) =>
    ['csv', 'tsv', 'xlsx'].map((uploadFormat) => [
      `${format}, uploaded as ${uploadFormat}`,
      '',
      { name: `smarttable_t.${format}`, rows: ROWS, uploadFormat },
    ]),
  ),
  ['an upper-case extension', '', { name: 'smarttable_T.CSV', rows: ROWS }],
  ['UTF-8 with a BOM, CRLF and quotes', '', text(encode(csvOf(ALL, { newline: '\r\n', quotes: true }), 'utf8', true))],
  ...['cp932', 'euc-jp', 'utf16le', 'utf16be'].map((encoding) => [
    encoding,
    'table-encoding',
    text(encode(csvOf(ALL), encoding)),
  ]),
  ...['utf16le', 'utf32le'].map((encoding) => [
    `${encoding} with a BOM`,
    'table-encoding',
    text(encode(csvOf(ALL), encoding, true)),
  ]),
  ['Windows-1252', 'table-encoding encoding-guessed', text(encode(`${HEAD}café,1,25 °C\n`, 'win1252'))],
  [
    'a stray byte in UTF-8',
    'table-bytes cell-undecodable',
    text(Buffer.concat([encode(`${HEAD}実験その一,1,`), Buffer.from([0xff, 10])])),
  ],
  ...[';', '\t', '|'].map((delimiter) => [
    `${JSON.stringify(delimiter)} in a .csv`,
    'table-separator',
    text(csvOf(ALL, { delimiter })),
  ]),
  ['commas in a .tsv', 'table-separator', text(csvOf(ALL), 'smarttable_t.tsv')],
  ['Excel’s sep= line', 'table-separator header-position', text(`sep=;\n${csvOf(ALL, { delimiter: ';' })}`)],
  ['a space after every separator', 'table-padding', text(`a, b, c\n${KEYS.join(', ')}\na, 1, "x, y"\n`)],
  ['CR line ends', 'table-line-ends', text(csvOf(ALL, { newline: '\r' }))],
  ['CRLF inside a cell', 'table-line-ends', text(`${HEAD}a,1,"x\r\ny"\n`)],
  ['mixed line ends, and none at the end', '', text(`${HEAD}a,1,x\r\nb,2,y\nc,3,z`)],
  ['Ctrl+Z at the end', 'table-line-ends', text(`${HEAD}a,1,x\n\x1a`)],
  ['a line break in a display name', '', text(`"a\nb",b,c\n${KEYS}\na,1,x\n`)],
  ['a line break after an empty display name', 'table-line-ends', text(`,"b\nb",c\n${KEYS}\na,1,x\n`)],
  ['an empty display row', '', text(`\n${KEYS}\na,1,x\n`)],
  ['the keys as display names', '', text(`${KEYS}\n${KEYS}\na,1,x\n`)],
  ['text after a closing quote', 'table-quotes', text(`${HEAD}"Best" run,1,x\n`)],
  ['a bare quote inside a cell', '', text(`${HEAD}5" wafer,1,"x"\n`)],
  ['an unclosed quote', 'quote-unclosed not-checked', text(`${HEAD}a,1,"x\nb,2,y\n`)],
  ['a quote that swallows a row', 'quote-unclosed not-checked', text(`${HEAD}a,1,"x\nb,2,"y\n`)],
  ['two ditto marks', 'cell-holds-rows', text(`a,b,c\nbasic/dataName,custom/note,custom/cycle\na,",1\nb,",2\n`)],
  ['text written as a formula', 'text-as-formula', text(`${HEAD}="007",1,x\n`)],
  [
    'dates whose column settles their order',
    'date-order-settled',
    {
      rows: [
        [KEYS[0], 'custom/day'],
        ['a', '15.01.2026'],
        ['b', '04.03.2026'],
      ],
    },
  ],
  [
    'dates whose column has both orders',
    'date-ambiguous',
    {
      rows: [
        [KEYS[0], 'custom/day'],
        ['a', '15/01/2026'],
        ['b', '01/15/2026'],
        ['c', '04/03/2026'],
      ],
    },
  ],
  ['a name too long for the row CSVs', 'table-name', { name: `smarttable_${'測'.repeat(79)}.csv`, rows: ROWS }],
  ['a backup beside the table', 'files-unused', { rows: ROWS, files: { 'inputdata/backup.csv': csvOf(ALL) } }],
  [
    'a blank table among the template’s files',
    'file-unrecognised',
    { rows: ROWS, files: { 'tasksupport/smarttable_blank.csv': HEAD } },
  ],
  ['a title above the header', 'header-position', text(`My runs\n\n${csvOf(ALL)}`)],
  ['blank lines above the header', 'header-position', text(`\n\n${csvOf(ALL)}`)],
  ['no display row', 'header-position', text(csvOf(ROWS))],
  ['a comment among the rows', 'comment-row', text(`${HEAD}a,1,x\n# second day, after lunch\nb,2,y\n`)],
  ['a data name like #1', '', text(`${HEAD}#1,1,\n# 2,2,\n`)],
  ['blank lines', '', text(`${HEAD}\na,1,x\n  \n\nb,2,y\n\n`)],
  ['rows of only commas', 'empty-rows', text(`${HEAD}a,1,x\n,,\nb,2,y\n,,\n`)],
  [
    'a line of one tab in a .tsv',
    'empty-rows',
    text('a\tb\nbasic/dataName\tcustom/note\na\tx\n\t\n', 'smarttable_t.tsv'),
  ],
  ['short rows', '', text(`${HEAD}a,1\n`)],
  ['one more delimiter on data rows', 'extra-delimiters', text(`${HEAD}a,1,x,\nb,2,y,\n`)],
  ['an unquoted comma', 'extra-delimiters key-missing cell-beyond-keys', text(`${HEAD}a,1,x,y\n`)],
  ['empty columns', '', text(`,a,,b,\n,basic/dataName,,custom/cycle,\n,a,,1,\n`)],
  ['no data rows', 'no-rows', text(HEAD)],
  ['no keys', 'no-keys', text('name,cycle\na,1\nb,2\n')],
  ['a name without smarttable_', 'table-name', { name: 'runs.csv', rows: ROWS }],
  ['a name in another case', 'table-name', { name: 'SmartTable_runs.xlsx', rows: ROWS }],
  [
    'Excel’s Unicode text',
    'table-format table-encoding',
    text(encode(csvOf(ALL, { delimiter: '\t' }), 'utf16le', true), 'smarttable_t.txt'),
  ],
  ['a CSV named .xlsx', 'table-format', text(csvOf(ALL), 'smarttable_t.xlsx')],
  ['a workbook named .csv', 'table-format', book({ S: ALL }, {}, 'smarttable_t.csv')],
  ...['xls', 'ods'].map((bookType) => [
    `.${bookType}`,
    'table-format',
    book({ S: ALL }, { bookType }, `smarttable_t.${bookType}`),
  ]),

  ['the table on a later sheet', 'table-sheet', book({ Notes: [['read me']], S: ALL })],
  ['tables on two sheets', 'other-sheets', book({ S: ALL, T: ALL })],
  ['an empty row in a sheet', 'empty-rows', book({ S: [...ALL.slice(0, 3), [], ALL[3]] })],
  ['an empty first row in a sheet', '', book({ S: [[], ...ROWS] })],
  ['a title in a sheet', 'header-position', book({ S: [['Title'], [], ...ALL] })],
  [
    'a workbook saved by LibreOffice',
    '',
    text(readFileSync('e2e/fixtures/smarttable_libreoffice.xlsx'), 'smarttable_t.xlsx'),
  ],
  ['a hidden row', 'hidden-rows', book({ S: ALL }, { sheetProperties: { '!rows': [{}, {}, { hidden: true }] } })],
  [
    'merged cells',
    'merged-cells',
    book({ S: ALL }, { sheetProperties: { '!merges': [{ s: { r: 2, c: 2 }, e: { r: 3, c: 2 } }] } }),
  ],
  [
    'number cells',
    'shown-differs',
    book({
      S: withLabels([
        ['basic/dataName', 'custom/ratio', 'custom/cycle'],
        [1, 25.5, 3],
        [2.5, 1e-7, 0],
        [3, 0.1 + 0.2, 1e15],
        [4, formatted(0.25, '0%'), formatted(7, '0.00')],
      ]),
    }),
  ],
  ['a boolean cell', '', cellIn('custom/annealed', true)],
  [
    'TRUE and 1 in one column',
    'workbook-values',
    book({
      S: withLabels([
        ['basic/dataName', 'custom/note'],
        ['a', true],
        ['b', 1],
      ]),
    }),
  ],
  ['a huge number cell', 'workbook-values', cellIn('custom/ratio', 1e22)],
  [
    'a number as a key',
    'workbook-values key-unmapped',
    book({
      S: [
        ['a', 'b'],
        [2026, 'basic/dataName'],
        ['x', 'a'],
      ],
    }),
  ],
  ['CRLF in a workbook cell', 'workbook-values control-characters', cellIn('custom/note', 'a\rb')],
  ['a date cell', '', cellIn('custom/day', formatted(46027, 'yyyy/m/d'))],
  [
    'a date cell in the 1904 system',
    '',
    cellIn('custom/day', formatted(44565, 'yyyy"年"m"月"d"日"'), { date1904: true }),
  ],
  ['a date cell of early 1900', '', cellIn('custom/day', formatted(59, 'm/d/yy'))],
  ['a date and time cell', '', cellIn('meta/at', formatted(46027.604166666664, 'yyyy-mm-dd hh:mm'))],
  ['a time cell', '', cellIn('custom/start', formatted(0.6041666666666666, 'h:mm'))],
  ['a bare serial number', 'date-ambiguous', cellIn('custom/day', 46027)],
  ['a date cell in a text field', 'shown-differs', cellIn('custom/note', formatted(46024, 'yyyy/m/d'))],
  ['an elapsed time in a text field', 'shown-differs', cellIn('custom/note', formatted(1.5, '[h]:mm'))],
  ['007 in a text field', 'shown-differs', cellIn('custom/note', formatted(7, '000'))],
  ['a formula with a saved value', '', cellIn('custom/cycle', { t: 'n', v: 2, f: '1+1' })],
  ['a formula that gave empty text', '', cellIn('custom/note', { t: 's', v: '', f: '""' })],
  ['a formula with no saved value', 'formula-unsaved', cellIn('custom/ratio', { t: 'n', f: '1+1' })],
  ['an error cell', 'excel-error', cellIn('custom/note', { t: 'e', v: 23 })],
  ['NA in a workbook', 'read-as-blank', cellIn('custom/note', 'NA')],
];
