import { plainForm } from './conformance/cases/releases';
import { encode } from './support/files';
import { expect, test } from './support/page';

const ROWS = [
  ['basic/dataName', 'custom/annealed', 'custom/ratio', 'sample/names'],
  ['a', 'TRUE', '1', 'film'],
  ['b', 'FALSE', '', 'foil'],
  ['c', 'FALSE', '2', 'wire'],
];

test('the verdict says from which release it holds, and opens to the details and the picker', async ({ app, page }) => {
  await app.load({ rows: ROWS, tweak: plainForm(), isPinned: false });
  await expect(app.verdict).toContainText('Ready to upload');
  await expect(app.verdict).toContainText('Holds for rdetoolkit 1.6.3 or later');
  await expect(app.problems).toContainText('Nothing to mend');
  await app.button('Holds for rdetoolkit 1.6.3 or later').click();
  await expect(app.dialog).toContainText('If the template runs rdetoolkit 1.4.2 or older');
  await app.dialog.getByLabel('Toolkit release').selectOption('1.4.2');
  await app.keys('Escape');
  await expect(app.verdict).toContainText('Ready with the cleaned files');

  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Continue').click();
  await expect(app.verdict).toContainText('Checked for rdetoolkit 1.4.2');
  await app.cell(0, 0).click();
  await app.keys('Control+z');
  await expect(app.verdict).toContainText('Ready to upload');
});

test('the page says how to find the release out, and takes it from a requirements.txt', async ({
  app,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.load({ rows: [['basic/dataName'], ['a']], tweak: plainForm(), isPinned: false });
  await app.button('Holds for every supported release').click();
  await app.button('Copy the question').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('Which release of rdetoolkit');
  await app.keys('Escape');
  await app.pick({ 'requirements.txt': encode('rdetoolkit==1.2.0\r\n', 'utf16le', true) });
  await expect(app.verdict).toContainText(/as an ExcelInvoice workbook.*rdetoolkit 1.2.0/);
});

test('the upload files are recommended where they reach further back', async ({ app }) => {
  const rows = [
    ['basic/dataName', 'inputdata1'],
    ['a', '測定.txt'],
  ];
  await app.load({ rows, zip: [{ path: '測定.txt', encoding: 'cp932' }], tweak: plainForm(), isPinned: false });
  await expect(app.verdict).toContainText('Holds for rdetoolkit 1.7.1 only');
  await app.button('Upload files').click();
  await expect(app.dialog).toContainText('they hold for every supported release');
  expect(Object.keys(await app.downloadZip(app.button('Download data.zip')))).toEqual(['測定.txt']);
});
