import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { withLabels, workbookOf } from '../../e2e/support/files';
import { collect, exported, invoiceIn, openBatch, openFiles } from '../../e2e/support/product';
import { downloadOf, zipOfFiles } from '../../e2e/support/sources';
import { makeTemplate } from '../../e2e/support/template';
import { LIMITS } from './findings/limits';
import { writeUploadZip } from './output/upload-files';
import { readTable } from './table/read-table';

const ROWS = [
  ['basic/dataName', 'inputdata1'],
  ['a', 'a.txt'],
];
const WORKBOOK = unzipSync(workbookOf({ a: withLabels(ROWS) }));
const SHEET = 'xl/worksheets/sheet1.xml';
const withSheet = (change) => ({
  name: 'smarttable_t.xlsx',
  table: zipSync({ ...WORKBOOK, [SHEET]: strToU8(change(strFromU8(WORKBOOK[SHEET]))) }, { level: 1 }),
});
const config = (text) => ({ rows: ROWS, config: text });

/** Makes every entry of the ZIP with such a name claim this unpacked size. */
function claiming(size, zip, names = /./) {
  const bytes = Buffer.from(zip);
  for (let at = bytes.indexOf('PK\x01\x02'); at >= 0; at = bytes.indexOf('PK\x01\x02', at + 1)) {
    const name = bytes.toString('utf8', at + 46, at + 46 + bytes.readUInt16LE(at + 28));
    if (names.test(name)) bytes.writeUInt32LE(size, at + 24);
  }
  return bytes;
}

test.each([
  ['rows', () => ({ table: `a\nbasic/dataName\n${'a\n'.repeat(LIMITS.rows)}` })],
  ['columns', () => ({ table: `a\nbasic/dataName${',a'.repeat(LIMITS.columns)}\n` })],
  ['columns', () => withSheet((xml) => xml.replace('r="B3"', 'r="XFD3"'))],
  ['cells', () => ({ table: `a\nbasic/dataName\n${','.repeat(LIMITS.cells + 1)}` })],
  ['cellLength', () => ({ rows: [ROWS[0], ['a'.repeat(LIMITS.cellLength + 1), '']] })],
  ['workbookBytes', () => ({ name: 'smarttable_t.xlsx', table: claiming(LIMITS.workbookBytes, zipSync(WORKBOOK)) })],
  ['templateBytes', () => config(`#${'a'.repeat(LIMITS.templateBytes)}`)],
  ['depth', () => ({ files: { 'invoice/invoice.json': '['.repeat(100_000) } })],
  ['depth', () => config(`system: ${'['.repeat(100)}${']'.repeat(100)}`)],
  [
    'aliases',
    () =>
      config(
        `a: &a [x, x]\n${[...'bcdefghijk'].map((name, at) => `${name}: &${name} [${Array(9).fill(`*${'abcdefghij'[at]}`)}]`).join('\n')}`,
      ),
  ],
])('past the limit on %s, a file is refused by name', async (what, describe) => {
  expect((await openBatch(describe())).drop.findings).toMatchObject([
    { code: 'limit-exceeded', file: expect.any(String), params: { what, limit: LIMITS[what] } },
  ]);
});

/** A download of so many entries, each with these custom values. */
function downloadWith(count, values) {
  const tile = { invoice: { ...makeTemplate().invoice, custom: Object.fromEntries(values.entries()) }, files: {} };
  return downloadOf(Array(count).fill(tile));
}

test.each([
  ['sourceBytes', () => claiming(9_000_000, zipOfFiles(downloadWith(300, [])), /invoice\.json$/)],
  ['keptBytes', () => zipSync(downloadWith(12, Array(90).fill('a'.repeat(LIMITS.cellLength))), { level: 0 })],
  ['entryValues', () => zipOfFiles(downloadWith(1, Array(LIMITS.entryValues).fill('a')))],
])('past the limit on %s, a download is refused by name', async (what, zip) => {
  expect((await openFiles({ 'download.zip': zip() })).drop.findings).toMatchObject([
    { code: 'limit-exceeded', file: expect.stringMatching(/download.zip|invoice.json/), params: { what } },
  ]);
});

test('a table file past the limit is refused without being read', async () => {
  const data = { size: LIMITS.tableBytes + 1 };
  await expect(readTable({ path: 'smarttable_t.csv', data })).rejects.toMatchObject({
    finding: { params: { what: 'tableBytes' } },
  });
});

test('a workbook that is larger than it claims is damaged', async () => {
  const { drop } = await openBatch({ name: 'smarttable_t.xlsx', table: claiming(10, zipSync(WORKBOOK)) });
  expect(drop.findings).toMatchObject([{ code: 'workbook-damaged' }]);
});

test.each(['', 'x:'])(
  'a sheet with a million formatted empty rows, and a link over all of them, opens: <%srow>',
  async (prefix) => {
    const empty = Array.from(
      { length: 1_048_573 },
      (_, at) => `<row r="${at + 4}"><c r="A${at + 4}" s="0"/></row>`,
    ).join('');
    const link = '<hyperlinks><hyperlink ref="A1:Z1048576" location="A1"/></hyperlinks>';
    const { batch, findings } = await openBatch({
      ...withSheet((xml) =>
        xml
          .replace('ref="A1:B3"', 'ref="A1:XFD1048576"')
          .replace('</sheetData>', `${empty}</sheetData>${link}`)
          .replace(/<\/?(?=\w)/g, `$&${prefix}`)
          .replace('xmlns=', prefix ? 'xmlns:x=' : '$&'),
      ),
      zip: ['a.txt'],
    });
    expect([batch.table.rows.length, findings]).toEqual([1, []]);
  },
);

test('names that climb out of the ZIP reach no output', async () => {
  const { batch, findings } = await openBatch({
    rows: ROWS,
    zip: ['a.txt', '../up.txt', '/etc/root.txt', 'C:\\drive.txt', 'x/..\\..\\back.txt'],
  });
  expect(findings).toMatchObject([{ code: 'zip-entry-unusable', params: { count: 4 } }]);
  expect(Object.keys(unzipSync(await collect((sink) => writeUploadZip(batch, batch.archives[0], sink))))).toEqual([
    'a.txt',
  ]);
});

test('past 65,535 entries and tile 9999, the output is one whole ZIP', async () => {
  const { batch } = await openBatch({
    rows: [['basic/dataName'], ...Array.from({ length: 10_001 }, (_, at) => [`run ${at + 1}`])],
  });
  const zip = await exported(batch);
  expect(Object.keys(zip)).toHaveLength(10_001 * 13 + 1);
  expect([9999, 10_000].map((tile) => invoiceIn(zip, tile).basic.dataName)).toEqual(['run 9999', 'run 10000']);
});
