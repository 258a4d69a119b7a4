import { csvOf, dataFolder, encode, withLabels, workbookOf } from './support/files';
import { expect, test } from './support/page';

const ROWS = [
  ['basic/dataName', 'custom/day', 'inputdata1', 'remarks'],
  ['実験その一', '03/04/2026', 'データ.txt', 'メモ'],
];
const tilesOf = (zip) => Object.entries(zip).filter(([path]) => path.startsWith('data/divided/'));

test('the upload files hold the edits and repairs, and come back ready with the same tiles', async ({ app, page }) => {
  await app.load({
    name: 'runs.csv',
    table: encode(csvOf(withLabels(ROWS)), 'cp932'),
    zip: ['データ.txt'.normalize('NFD')],
  });
  await expect(page.getByLabel('Encoding')).toHaveValue('shift_jis');
  await app.button('Use 2026-04-03', app.problems).click();
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  const before = await app.downloadZip();

  await app.button('Upload files').click();
  await expect(app.dialog).toContainText(/Shift_JIS.*smarttable_runs.csv.*plain UTF-8/);
  const table = await app.download(app.button('Download smarttable_runs.csv'));
  const zip = await app.download(app.button('Download data.zip'));
  expect(String(table.bytes)).toBe(`\ufeff列1,列2,列3,列4\r\n${ROWS[0]}\r\n実験その一,2026-04-03,データ.txt,メモ\r\n`);
  await app.keys('Escape');

  await app.pick({ [table.name]: table.bytes, [zip.name]: zip.bytes });
  await expect(app.verdict).toContainText('Waiting for RDE’s download');
  await expect(app.problems).toContainText('Nothing to mend');
  expect(tilesOf(await app.downloadZip())).toEqual(tilesOf(before));
});

test('a cell that Excel would run makes xlsx the default, and a sound ZIP is left alone', async ({ app }) => {
  await app.load({
    rows: [
      ['basic/dataName', 'inputdata1'],
      ['=HYPERLINK("x")', 'a.txt'],
    ],
    zip: ['a.txt'],
  });
  await app.button('Upload files').click();
  await expect(app.dialog.getByLabel('Format')).toHaveValue('xlsx');
  await expect(app.dialog).toContainText(/data.zipNeeds no change.*as a formula/);
  const sheet = (await app.downloadZip(app.button('Download smarttable_t.xlsx')))['xl/worksheets/sheet1.xml'];
  expect(String(Buffer.from(sheet))).toMatch(/t="inlineStr"><is><t>=HYPERLINK/);
  await app.dialog.getByLabel('Format').selectOption('csv');
  await expect(app.dialog).toContainText('Do not open this file in Excel');
});

test('the encoding and the sheet can be chosen', async ({ app, page }) => {
  await app.load({ table: encode('a\nbasic/dataName\ncafé\n', 'macintosh') });
  await expect(app.problems).toContainText('Encoding is a guess');
  await page.getByLabel('Encoding', { exact: true }).selectOption('macintosh');
  await app.expectColumn(0, ['café']);

  const sheet = (name) => withLabels([['basic/dataName'], [name]]);
  await app.pick({ 'smarttable_t.xlsx': workbookOf({ Notes: [['read me']], May: sheet('may'), June: sheet('june') }) });
  await app.expectColumn(0, ['may']);
  await page.getByLabel('Sheet', { exact: true }).selectOption('June');
  await app.expectColumn(0, ['june']);
});

test('the report lists every finding, and nothing in it runs in Excel', async ({ app }) => {
  await app.pick(
    dataFolder({
      rows: [
        ['basic/dataName', 'custom/cycle', '=cmd|x'],
        ['a', '-1', ''],
        ['b', 'x', ''],
      ],
    }),
  );
  const { name, bytes } = await app.download(app.button('Save report'));
  expect(name).toBe('findings_t.csv');
  expect(String(bytes)).toMatch(
    /^\ufeff"Severity".*"'=cmd\|x".*"3","custom\/cycle","'-1 is out of range.*"4","custom\/cycle"/s,
  );
});
