import { writeFileSync } from 'node:fs';
import { plainForm } from './conformance/cases/releases';
import { dataFolder, writeFolder, zipOf } from './support/files';
import { expect, test } from './support/page';

const rowsNamed = (name) => ({
  rows: [
    ['basic/dataName', 'inputdata1'],
    [name, 'a.txt'],
  ],
  zip: ['a.txt'],
  tweak: plainForm(),
});

async function dropFromDisk({ page, verdict }, folder, description) {
  const files = dataFolder(description);
  writeFolder(folder, files);
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles(Object.keys(files).map((path) => `${folder}/${path}`));
  await expect(verdict).toContainText('Ready to upload');
}

test('a table that is saved again loses its verdict once the window has the focus', async ({ app, page }, info) => {
  await dropFromDisk(app, info.outputPath(), rowsNamed('old'));
  const table = info.outputPath('inputdata/smarttable_t.csv');
  writeFileSync(table, dataFolder(rowsNamed('newer'))['inputdata/smarttable_t.csv']);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(app.verdict).toContainText('A file has changed');
  await expect(app.button('Download invoices')).toBeDisabled();
  await page.locator('input[type=file]').first().setInputFiles(table);
  await expect(app.verdict).toContainText('Ready to upload');
  await app.expectColumn(0, ['newer']);
});

test('a change is noticed while the workspace is still on its way', async ({ app, page }, info) => {
  const held = [];
  await page.route('**/Workspace-*.js', (route) => held.push(route));
  await dropFromDisk(app, info.outputPath(), rowsNamed('old'));
  writeFileSync(info.outputPath('inputdata/smarttable_t.csv'), 'saved again');
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await expect(app.verdict).toContainText('A file has changed');
  await expect.poll(() => held.length).toBe(1);
  await held[0].continue();
  await expect(page.getByRole('alert')).toContainText('smarttable_t.csv');
});

test('a ZIP that has changed is noticed before any advice', async ({ app, page }, info) => {
  await dropFromDisk(app, info.outputPath(), rowsNamed('one'));
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  writeFileSync(info.outputPath('inputdata/data.zip'), zipOf(['other.txt']));
  await app.button('Upload files').click();
  await expect(page.getByRole('alert')).toContainText('data.zip');
  await expect(app.dialog).toBeHidden();
  await expect(app.button('Go on with the earlier copy')).toBeHidden();
});

test('after a restore, the copies that were checked are offered', async ({ app, page }, info) => {
  await dropFromDisk(app, info.outputPath(), rowsNamed('one'));
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Continue').click();
  await app.button('Upload files').click();
  expect(Object.keys(await app.downloadZip(app.button('Download data.zip')))).toEqual(['a.txt']);
  await expect(app.dialog).not.toContainText('Your own file is fine');
});

test('a cleaned workbook has a name of its own, and a ZIP’s encoding can be chosen', async ({ app, page }) => {
  const rows = [
    ['basic/dataName', 'inputdata1'],
    ['a', '样品.txt'],
  ];
  await app.load({ name: 'smarttable_t.xlsx', rows, zip: [{ path: '样品.txt', encoding: 'gbk', method: 9 }] });
  const encoding = page.getByLabel('Encoding of the names in the ZIP');
  await expect(encoding).toHaveValue('gb18030');
  await app.button('Upload files').click();
  await expect(app.dialog).toContainText('without other sheets, formulas or colours');
  await expect(app.button('Download smarttable_t_upload.xlsx')).toBeVisible();
  expect(Object.keys(await app.downloadZip(app.button('Download data.zip')))).toEqual(['样品.txt']);
  await app.keys('Escape');
  await encoding.selectOption('big5');
  await expect(app.problems).toContainText('is not in the ZIP');
});
