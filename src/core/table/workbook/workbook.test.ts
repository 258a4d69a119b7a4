import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputsOf, openBatch } from '../../../../e2e/support/product';
import { speltWorkbooks, xlsxOf } from '../../../../e2e/support/xlsx';
import { isError } from '../../findings/finding';
import { uploadTable } from '../../output/upload-files';
import { editOfFix } from '../../steps/fixes';
import { judgeTable } from '../../toolkit/judge-table';
import { readTable } from '../read-table';
import { cellText, TABLE_FORMATS } from '../table';
import { writeTable } from '../write-table';
import { xlsxObstacle } from '../write-xlsx';
import { STYLES_PART } from '../xlsx-parts';

const read = (name, bytes) => readTable(inputsOf({ [name]: bytes })[0]);
const padded = ({ rows }, width) => rows.map((row) => Array.from({ length: width }, (_, slot) => cellText(row, slot)));

test('a workbook reads the same however its XML is spelt', async () => {
  for (const { bytes, texts } of speltWorkbooks(300, 2)) expect(padded(await read('t.xlsx', bytes), 3)).toEqual(texts);
});

test.each([
  [31, '2026年1月5日'],
  [56, '1月5日'],
  [57, 'R8.1.5'],
  [58, '令和8年1月5日'],
  ['[$-411]gge"年"m"月"d"日"(aaa)', '令8年1月5日(月)'],
  ['[$-404]e/m/d', undefined],
  ['[DBNum1]yyyy"年"', undefined],
])('format %s shows %s', async (format, shown) => {
  const { rows } = await read(
    't.xlsx',
    xlsxOf({ keys: ['basic/dataName'], cells: [['s="1"><v>46027</v>']], formats: [format] }),
  );
  expect([rows[0].cells[0], rows[0].notes?.[0].shown]).toEqual(['2026-01-05 00:00:00', shown]);
});

test('the built-in formats are those of the Excel that the fonts show', async () => {
  const change = (parts) => (parts[STYLES_PART] = parts[STYLES_PART].replace('<font>', '<font><charset val="129"/>'));
  const { rows } = await read(
    't.xlsx',
    xlsxOf({ keys: ['basic/dataName'], cells: [['s="1"><v>46027</v>']], formats: [31], change }),
  );
  expect(rows[0].notes[0].shown).toBe('2026년 01월 05일');
});

test('an old workbook’s East Asian date is a date', async () => {
  const bytes = readFileSync('e2e/fixtures/smarttable_date.xls');
  expect((await read('t.xls', bytes)).rows[0].cells).toEqual(['2026-01-05 00:00:00']);
});

test('a web page’s cells stay text', async () => {
  const html =
    '<table><tr><td>a</td></tr><tr><td>basic/dataName</td></tr><tr><td>007</td></tr><tr><td>&#134071; 1/2&deg; &amp;lt;</td></tr></table>';
  expect(padded(await read('t.xls', html), 1)).toEqual([['007'], ['𠮷 1/2° &lt;']]);
});

const PIECES = [...'a1 ,;|"\'\n\t#=&<\u00a0\u0085\u2028\ufeffé𠮷', '_x0010_', '_x000D_', 'x005F_', '_', '&lt;', ']]>'];

test.each(TABLE_FORMATS)('what is written as %s reads back the same', async (format) => {
  const cell = fc
    .string({ unit: fc.constantFrom(...PIECES), maxLength: 5 })
    .filter((text) => format !== 'xlsx' || !xlsxObstacle(text));
  const lines = fc.array(fc.tuple(cell, fc.constant('x'), cell), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(fc.tuple(cell, cell, cell), lines, async (labels, rows) => {
    const keys = ['basic/dataName', 'custom/a', 'custom/b'];
    const table = await read(`smarttable_t.${format}`, writeTable([labels, keys, ...rows], format));
    expect(padded(table, 3)).toEqual(rows);
    expect(judgeTable(table)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each(['_x005F_x0041_', 'x'.repeat(32_768)])(
  'a cell that xlsx cannot hold makes the upload table a csv: %#',
  async (text) => {
    const { batch } = await openBatch({ rows: [['custom/note'], [text]] });
    expect(uploadTable(batch, { format: 'xlsx', validOnly: false }).name).toBe('smarttable_t.csv');
  },
);

test('two ditto marks can be split back into their rows', async () => {
  const { batch, findings } = await openBatch({
    table: 'a,b,c\nbasic/dataName,custom/note,custom/cycle\na,",1\nb,",2\n',
  });
  batch.apply(editOfFix(batch, findings[0], findings[0].fixes[0], 'en'));
  expect(padded(batch.table, 3)).toEqual([
    ['a', '"', '1'],
    ['b', '"', '2'],
  ]);
});

test('a clear date settles the order of its column, for as long as it is there', async () => {
  const { batch, findings } = await openBatch({
    rows: [
      ['basic/dataName', 'custom/day'],
      ['a', '15.01.2026'],
      ['b', '04.03.2026'],
    ],
  });
  expect(findings).toMatchObject([{ code: 'date-order-settled', params: { meant: '2026-03-04' } }]);
  batch.apply([{ kind: 'cells', cells: [[0, 1, '']] }]);
  expect([...batch.findings()].filter(isError)).toMatchObject([{ code: 'date-ambiguous' }]);
});
