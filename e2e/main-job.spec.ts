import { strFromU8 } from 'fflate';
import { dataFolder, withLabels, workbookOf, zipOf } from './support/files';
import { expect, test } from './support/page';
import { invoiceIn, jsonIn } from './support/product';
import { SAMPLE_ID } from './support/template';

const KEYS = ['basic/dataName', 'custom/cycle', 'inputdata1', 'sample/names', 'sample/sampleId', 'meta/voltage'];
const WITH_A_MISTAKE = {
  rows: [KEYS, ['run-1', 'two', 'a.txt', 'film', '', '40.0'], ['run-2', '2', 'b.txt', 'ref', SAMPLE_ID, '']],
  zip: ['a.txt', 'sub/b.txt'],
};

test('drop, find the bad cell, mend it, and download the invoices', async ({ app, page }) => {
  await app.load(WITH_A_MISTAKE);
  await expect(app.verdict).toContainText('1 problem');
  await expect(app.badCells).toHaveText(['two']);
  await app.badCells.hover();
  await expect(page.getByRole('tooltip')).toContainText('“two” is not a whole number');

  await app.button(/row 3/, app.problems).click();
  await expect(app.cell(0, 1).getByRole('textbox')).toBeFocused();
  await expect(app.cell(0, 1).getByRole('textbox')).toHaveAccessibleDescription(/not a whole number/);
  await page.keyboard.type('12');
  await app.keys('Enter');
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await expect(app.badCells).toHaveCount(0);

  const zip = await app.downloadZip();
  expect(invoiceIn(zip, 1)).toMatchObject({
    custom: { cycle: 12 },
    sample: { sampleId: '', names: ['film'], composition: null },
  });
  expect(invoiceIn(zip, 2).sample.sampleId).toBe(SAMPLE_ID);
  expect(strFromU8(zip['data/divided/0001/meta/metadata.json'])).toContain('"value": 40.0,');
  expect(strFromU8(zip['data/divided/0002/raw/b.txt'])).toBe('data of sub/b.txt');
  expect(strFromU8(zip['data/temp/fsmarttable_t_0001.csv'])).toBe(`${KEYS}\nrun-1,12,a.txt,film,,40.0\n`);
  expect(zip).toHaveProperty(['data/divided/0002/thumbnail/']);
});

test('shows the kind of each sample, the values that are cleared, and where each field came from', async ({ app }) => {
  await app.load(WITH_A_MISTAKE);
  await expect(app.grid.getByRole('rowheader')).toHaveText([/3.*New/, /4.*Linked/]);
  await expect(app.grid.locator('[data-row="0"] del')).toContainText([
    '99999999',
    'dummy formula',
    'dummy text',
    'dummy 0',
  ]);
  await expect(app.grid.locator('[data-row="1"] del')).toHaveCount(0);
  await expect(app.grid.getByRole('columnheader')).toContainText(['列2*', '列6(kV)', 'meta/voltage']);

  await expect(app.inspector).toContainText(/Composition\s*dummy formula\s*Cleared/);
  await expect(app.inspector).toContainText(/From RDE’s form.*Experiment ID\s*E-1/);
  await app.button('JSON').click();
  await expect(app.inspector).toContainText('data/divided/0001/');
  await expect(app.inspector).toContainText('"dataName": "run-1"');
  await app.cell(1, 0).click();
  await app.inspector.getByRole('tab', { name: 'Files' }).click();
  await expect(app.inspector).toContainText('sub/b.txt');
});

test('with errors, offers the valid rows under their own numbers, or all rows, with a report', async ({ app }) => {
  await app.load(WITH_A_MISTAKE);
  await app.button('Download invoices').click();
  const valid = await app.downloadZip(app.button(/Valid rows only/));
  expect(Object.keys(valid).filter((path) => /divided.*invoice.json/.test(path))).toEqual([
    'data/divided/0002/invoice/invoice.json',
  ]);
  expect(strFromU8(valid['findings.csv'])).toContain('not-an-integer');

  await app.button('Download invoices').click();
  await app.dialog.getByLabel(/As rdetoolkit/).check();
  await app.dialog.getByLabel('Include the data files').uncheck();
  const all = await app.downloadZip(app.button(/All rows/));
  expect(invoiceIn(all, 1)).toMatchObject({ custom: { cycle: 'two' }, sample: { sampleId: null } });
  expect(jsonIn(all, 'data/invoice/invoice.json').basic.dataName).toBe('run-2');
  expect(Object.keys(all).filter((path) => path.endsWith('.txt'))).toEqual([]);
});

test('takes files over several drops, by content, and re-checks on a newer copy or a removal', async ({
  app,
  page,
}) => {
  const files = dataFolder({ rows: [KEYS.slice(0, 3), ['run-1', '1', 'a.txt']], zip: ['a.txt'] });
  await app.pick({ 'smarttable_t.xlsx': workbookOf({ runs: withLabels([KEYS.slice(0, 3), ['run-1', 1, 'a.txt']]) }) });
  await expect(app.verdict).toContainText(/Partly checked.*the data ZIP, the template/);
  await app.pick({ 'one.json': files['tasksupport/invoice.schema.json'], 'data.zip': files['inputdata/data.zip'] });
  await expect(app.verdict).toContainText('Ready to upload');
  await expect(app.problems).toContainText('Nothing to mend');
  await app.button('All files').click();
  await expect(page.getByLabel('What one.json is')).toHaveValue('schema');
  await app.keys('Escape');

  const dataTransfer = await page.evaluateHandle((json) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([json], 'two.json'));
    return transfer;
  }, String(files['invoice/invoice.json']));
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(app.problems).not.toContainText('stands for that form');

  await app.pick({ 'data.zip': zipOf(['other.txt']) });
  await expect(app.badCells).toHaveText(['a.txt']);
  await app.button('Remove data.zip').click();
  await expect(app.verdict).toContainText(/Partly checked.*the data ZIP/);
});

test('bad input gets a message with its place, and costs nothing that was loaded or edited', async ({ app, page }) => {
  await app.load(WITH_A_MISTAKE);
  await app.enter(0, 1, '5');
  const table = dataFolder(WITH_A_MISTAKE)['inputdata/smarttable_t.csv'];
  const drops = [
    [{ 'invoice.json': '{\n  "a": 1\n  "b": 2\n}' }, /invoice.json, line 2, column 9.*comma is missing/],
    [{ 'data.zip': zipOf(['a.txt']).subarray(0, 60) }, /data.zip.*damaged or cut short/],
    [{ 'data.zip': zipOf([{ path: 'a.txt', flags: 1 }]) }, /data.zip.*encrypted/],
    [{ 'smarttable_x.xlsx': workbookOf({ a: [KEYS] }).subarray(0, 900) }, /smarttable_x.xlsx.*damaged/],
    [{ 'smarttable_x.csv': '' }, /smarttable_x.csv.*empty/],
    [
      { 'smarttable_a.csv': table, 'smarttable_b.csv': table },
      /more than one table: smarttable_a.csv, smarttable_b.csv/,
    ],
  ];
  for (const [files, message] of drops) {
    await app.pick(files);
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(app.verdict).toContainText('Ready with the cleaned files');
    await app.expectColumn(1, ['5', '2']);
  }
});

test('draws only what is in view of a long and wide table', async ({ app }) => {
  const keys = ['basic/dataName', ...Array.from({ length: 79 }, (_, at) => `extra${at}`)];
  await app.load({
    rows: [keys, ...Array.from({ length: 2000 }, (_, row) => keys.map((_, column) => `${row}:${column}`))],
  });
  await app.cell(0, 0).click();
  await app.keys('Control+End');
  await expect(app.cell(1999, 79)).toBeInViewport();
  await expect(app.cell(1999, 0)).toBeInViewport();
  expect(await app.grid.getByRole('gridcell').count()).toBeLessThan(1200);
});

test('both examples open, in Japanese too', async ({ app, page }) => {
  await app.button('Try an example').click();
  await expect(app.verdict).toContainText('Ready to upload');
  await app.pick({ 'smarttable_mine.csv': 'a\nbasic/dataName\nb\n' });
  await expect(app.verdict).toContainText('Partly checked');
  await expect(page.getByRole('list', { name: 'Loaded files' })).not.toContainText('inputdata.zip');
  await page.goto('./?lang=ja');
  await app.button('よくある間違いの例を試す').click();
  await expect(app.verdict).toContainText('問題が9件あります');
  await expect(app.inspector).toContainText('この行の値');
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja');
});

test('a table named like the example’s is the user’s own, and takes nothing from it', async ({ app, page }) => {
  await app
    .button(/example/i)
    .first()
    .click();
  await page.getByLabel('Toolkit release').selectOption('1.4.2');
  await expect(app.verdict).toContainText('1.4.2');
  await app.pick({ 'smarttable_annealing.csv': 'Name\nbasic/dataName\nmine\n' });
  await app.expectColumn(0, ['mine']);
  await expect(app.verdict).toContainText('missing the template');
  await expect(page.getByLabel('Toolkit release')).toHaveValue('');
});
