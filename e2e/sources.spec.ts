import { strFromU8, unzipSync } from 'fflate';
import { zipOf } from './support/files';
import { expect, test } from './support/page';
import { dataOf, DATASET_NAME, excelInvoice, logOf, oldDownload, repositoryFiles, zipOfFiles } from './support/sources';

const LOG = [
  ['ZnO_01', 'ZnO', '2026/4/14', 300, 1],
  ['GaN_01', 'GaN', '2026/4/15', 400, 2],
];

async function uploadFiles(app, table, zip) {
  await app.button('Upload files').click();
  await app.dialog.getByLabel('Format').selectOption('csv');
  const lines = strFromU8((await app.download(app.button(`Download ${table}`))).bytes)
    .trim()
    .split('\r\n');
  return {
    lines: lines.slice(1),
    paths: zip && Object.keys(unzipSync((await app.download(app.button(`Download ${zip}`))).bytes)),
  };
}

test('a download, a plain log and a folder of data end in upload files', async ({ app, page }) => {
  await expect(page.getByText('Download any one entry of the dataset')).toBeVisible();
  await app.pick({ 'log.xlsx': logOf(LOG) });
  await expect(app.verdict).toContainText('map the columns');
  await app.pick({ 'data_2026.zip': zipOfFiles(oldDownload()) });
  await expect(app.files).toContainText(DATASET_NAME);
  await app.pickFolder(dataOf(LOG));
  await expect(app.files).toContainText('2 files');
  await expect(app.dialog.getByLabel('What should each tile be called?')).toHaveValue('0');
  await app.button('Use these keys').click();
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await app.expectColumn(5, ['ZnO_01', 'GaN_01']);

  await app.menu('Fill', 'Map the columns');
  await expect(app.dialog.getByLabel('Key for 測定日')).toHaveValue('custom/day');
  await app.keys('Escape');
  await app.tab('Base invoice').click();
  await page.getByLabel('Experiment ID', { exact: true }).fill('E-7');
  await app.keys('Enter');
  await expect(page.getByRole('region', { name: 'What to enter' })).toContainText('E-7');

  const { lines, paths } = await uploadFiles(app, 'smarttable_log.csv', 'inputdata.zip');
  expect(lines[1]).toContain('scans/ZnO_01.xy,ZnO,2026/4/14,300,1,ZnO_01');
  expect(paths.sort()).toEqual(Object.keys(dataOf(LOG)).sort());
  await expect(app.dialog).toContainText('Choose a new sample, give it any name');
  await expect(app.dialog).not.toContainText('data_2026.zip');
});

test('a repository’s ZIP and data, with no table, end in upload files', async ({ app }) => {
  await app.pick({ 'RDE_FILM-main.zip': zipOfFiles(repositoryFiles()), 'data.zip': zipOf(['a.xy', 'b.xy']) });
  await app.button('powder', app.dialog).click();
  await app.button('New table from template').click();
  await app.dialog.getByLabel('Mesh').check();
  await app.dialog.getByLabel('Sample name').uncheck();
  await app.dialog.getByLabel('Cycle').uncheck();
  await app.button('Open in the grid').click();
  await app.enter(0, 2, '200');
  await expect(app.verdict).toContainText(/Ready with the cleaned files.*1\.6\.4/);
  await expect(app.problems).toContainText('Nothing to mend');
  expect((await uploadFiles(app, 'smarttable_new.csv')).lines).toEqual([
    'basic/dataName,inputdata1,custom/mesh',
    'a,a.xy,200',
    'b,b.xy,',
  ]);
  await expect(app.dialog).not.toContainText('RDE_FILM');

  await app.keys('Escape');
  await app.files.getByLabel('Template', { exact: true }).selectOption('film');
  await expect(app.problems).toContainText('custom/mesh');
});

test('an ExcelInvoice workbook, and its ZIP after it, end in upload files', async ({ app, page }) => {
  const { zip, ...workbook } = excelInvoice('folder');
  await app.load(workbook);
  await app.pick({ 'runs.zip': zipOf(zip) });
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await expect(app.problems).toContainText('you need not convert it');
  await app.cell(0, 2).click();
  await page.keyboard.type('Lab');
  await expect(page.getByRole('option', { name: /Lab account/ })).toBeVisible();
  await app.keys('Escape');
  const { lines } = await uploadFiles(app, 'smarttable_runs.csv');
  expect(lines[2]).toContain('runs/b/b.log,runs/b/b.xy');
});

test('what a file was taken for can be changed, and a removal undone', async ({ app, page }) => {
  await app.pickFolder({ 'week/log.xlsx': logOf(LOG), 'week/a.xy': 'a', 'week/b.xy': 'b' });
  await app.button('Use log.xlsx as the table').click();
  await app.expectColumn(0, ['ZnO_01', 'GaN_01']);
  await expect(app.files).toContainText('2 files');
  await app.pick({ 'log.xlsx': logOf(LOG.slice(1)) });
  await app.expectColumn(0, ['GaN_01']);
  await expect(app.files).toContainText('2 files');

  await app.keys('Escape');
  await app.tab('Data files').click();
  await app.button('Remove this file').click();
  await expect(app.files).toContainText('1 file');
  await app.button('Put back').click();
  await expect(app.files).toContainText('2 files');

  await app.pick({ 'd.zip': zipOfFiles(oldDownload()) });
  await expect(app.dialog).toContainText('Map the columns');
  await app.keys('Escape');
  await app.button('All files').click();
  await page.getByLabel('What d.zip is').selectOption('zip');
  await expect(page.getByText('There is no template yet')).toBeAttached();
  await page.getByLabel('What d.zip is').selectOption('');
  await expect(app.files).not.toContainText('d.zip');
  await page.getByLabel('What d.zip is').selectOption('download');
  await expect(app.files).toContainText(DATASET_NAME);
});

test('the guide opens in both languages', async ({ app }) => {
  await app.button('Guide').click();
  await expect(app.dialog).toContainText('Next week');
  await app.keys('Escape');
  await app.button('日本語').click();
  await app.button('使い方').click();
  await expect(app.dialog).toContainText('翌週');
});
