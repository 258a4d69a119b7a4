import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { encode, writeFolder } from './support/files';
import { expect, test } from './support/page';

const PLOT = Object.entries(unzipSync(readFileSync('public/examples/inputdata.zip'))).find(([path]) =>
  path.endsWith('.png'),
)[1];

test('shows which rows use each file, which are unused, and what they hold', async ({ app, page }) => {
  const zip = [
    { path: 'log.txt', content: encode('測定ログです\n'.repeat(9000), 'cp932'), method: 8 },
    { path: 'plot.png', content: PLOT },
  ];
  await app.load({
    rows: [
      ['basic/dataName', 'inputdata1'],
      ['a', 'log.txt'],
      ['b', 'log.txt'],
    ],
    zip,
  });
  await page.getByRole('tab', { name: 'Data files' }).click();
  const files = page.getByRole('listbox').getByRole('option');
  await expect(files).toHaveText([/log.txt.*Row 3, 4/, /plot.png.*Unused/]);
  await expect(page.getByRole('region', { name: 'File preview' })).toContainText('測定ログです');
  await app.button('Unused (1)').click();
  await expect(files).toHaveCount(1);
  await expect(page.getByRole('img', { name: 'plot.png' })).toHaveJSProperty('naturalWidth', 320);
  await app.button('Unused (1)').click();
  await app.button('Row 4').click();
  await expect(app.cell(1, 1).getByRole('textbox')).toBeFocused();
});

test('builds the ZIP from a folder and from loose files', async ({ app, page }, info) => {
  await app.load({
    rows: [
      ['basic/dataName', 'inputdata1', 'inputdata2'],
      ['a', 'scans/一.csv', 'notes.txt'],
    ],
  });
  writeFolder(info.outputPath('scans'), { '一.csv': 'x,y\n1,2\n', '.DS_Store': '' });
  await page.locator('input[webkitdirectory]').setInputFiles(info.outputPath('scans'));
  await app.pick({ 'notes.txt': 'hello' });
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  expect(strFromU8((await app.downloadZip())['data/divided/0001/raw/notes.txt'])).toBe('hello');

  await app.button('Upload files').click();
  const built = await app.download(app.button('Download inputdata.zip'));
  expect(Object.keys(unzipSync(built.bytes))).toEqual(['scans/一.csv', 'notes.txt']);
  await app.keys('Escape');
  await app.pick({ [built.name]: built.bytes });
  await expect(app.verdict).toContainText('Waiting for RDE’s download');
  await expect(app.problems).toContainText('Nothing to mend');
});
