import { strFromU8, unzipSync } from 'fflate';
import { readTable } from '../src/core/table/read-table';
import { dataFolder, workbookOf } from './support/files';
import { App, expect, test } from './support/page';
import { inputsOf } from './support/product';
import {
  dataOf,
  DATASET_ID,
  DATASET_NAME,
  downloadOf,
  issuedSampleId,
  logOf,
  oldDownload,
  tilesIn,
  WEEK_1,
  zipOfFiles,
} from './support/sources';
import { SAMPLE_ID } from './support/template';

const WEEK_2 = [['GaN_02', 'GaN', '12/3/2026', 450, 2], ...WEEK_1, ['ZnO_02', 'ZnO', '11/3/2026', 500, 2]];
const weekOf = (rows) => ({ 'log.xlsx': logOf(rows), 'scans.zip': zipOfFiles(dataOf(rows)) });
const gutter = (app) => app.page.locator('[role=rowheader] .badge');

const setupsIn = (page) => page.getByRole('list', { name: 'Remembered setups' });

/** The empty page has buttons of the same name, and stays until the drop has been read. */
const takeOfferedSetup = (app) => app.button('Use this setup', app.page.locator('.banner')).click();

const storedSetupNames = (page) =>
  page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await done(indexedDB.open('smarttable-preflight-setups'));
    return done(database.transaction('setups').objectStore('setups').getAllKeys());
  });

async function savedTable(app) {
  await app.dialog.getByLabel('Format').selectOption('csv');
  return strFromU8((await app.download(app.button('Download smarttable_log.csv'))).bytes)
    .trim()
    .split('\r\n')
    .slice(2);
}

/** Gives the download that RDE would offer after the upload. */
async function firstWeek(app) {
  await app.pick({ ...weekOf(WEEK_1), 'old.zip': zipOfFiles(oldDownload()) });
  await app.page.getByLabel('Toolkit release').selectOption('1.7.1');
  await app.button('Map the columns').click();
  await app.button('Use these keys').click();
  await app.button('All day first').click();
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  const tiles = tilesIn(await app.downloadZip());
  await app.button('Upload files').click();
  expect(await savedTable(app)).toHaveLength(2);
  await app.keys('Escape');
  return zipOfFiles(downloadOf(tiles, { first: 2 }));
}

async function expectOnlyNewRows(app) {
  await expect(gutter(app)).toHaveText(['New', 'Registered', 'Registered', 'New']);
  await expect(app.badCells).toHaveCount(0);
  await app.tab('Samples').click();
  await app.button('Link 2 known samples').click();
  await app.button('Upload files').click();
  await app.dialog.getByLabel('Leave out the 2 rows that RDE has').click();
  await expect(app.dialog.locator('.figures dd')).toHaveText(['2', '2', '22 B', '0', '2']);
  expect(await savedTable(app)).toEqual([
    `scans/GaN_02.xy,GaN,2026-03-12,450,2,GaN_02,${issuedSampleId(3)}`,
    `scans/ZnO_02.xy,ZnO,2026-03-11,500,2,ZnO_02,${issuedSampleId(2)}`,
  ]);
  expect(Object.keys(unzipSync((await app.download(app.button('Download scans.zip'))).bytes))).toEqual([
    'scans/GaN_02.xy',
    'scans/ZnO_02.xy',
  ]);
}

test('the second week starts from the setup, and uploads only the new rows', async ({ app, page }) => {
  const download = await firstWeek(app);
  await app.button('Close').click();
  await expect(setupsIn(page)).toContainText(DATASET_NAME);
  await page.reload();
  await app.pick(weekOf(WEEK_2));
  await takeOfferedSetup(app);
  await expect(page.locator('.banner')).toContainText('6 columns mapped');
  await expect(gutter(app)).toHaveText(['New', 'Handed out', 'Handed out', 'New']);
  await app.button('Undo this').click();
  await expect(app.button('Map the columns')).toBeVisible();
  await app.button('Redo').click();
  await app.pick({ 'week1.zip': download });
  await expectOnlyNewRows(app);
});

test('or from the restored batch, into which the longer log merges', async ({ app, page }) => {
  const download = await firstWeek(app);
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Restore').click();
  await app.pick({ ...weekOf(WEEK_2), 'week1.zip': download });
  await expect(page.locator('.banner')).toContainText('2 new rows');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Restore').click();
  await expectOnlyNewRows(app);
});

test('a setup goes to a colleague as a file, and can be forgotten', async ({ app, page, browser }) => {
  await firstWeek(app);
  await app.button('All files').click();
  const { name, bytes } = await app.download(app.button('Save the setup as a file'));
  await app.keys('Escape');
  await app.button('Close').click();
  await app.button('Forget this setup').click();
  await app.button('Forget it').click();
  await expect(setupsIn(page)).toBeHidden();

  const colleague = new App(await browser.newPage());
  await colleague.page.goto(page.url());
  await colleague.pick({ [name]: String(bytes).replace('"version": 1', '"version": 9') });
  await expect(colleague.page.getByRole('alert')).toContainText('saved by a newer version');
  await colleague.pick({ [name]: bytes, ...weekOf(WEEK_2) });
  await expect(colleague.verdict).toContainText(/Ready with the cleaned files.*1\.7\.1/);
  await colleague.page.close();
});

test('a cell changed on both sides is a conflict, and the merge is one undo step', async ({ app }) => {
  const tableOf = (...rows) => ({ rows: [['basic/dataName', 'custom/cycle', 'custom/note'], ...rows] });
  await app.load(tableOf(['a', '1', ''], ['b', '1', '']));
  await app.enter(0, 1, '2');
  await app.enter(1, 2, 'mine');
  await app.pick({
    'smarttable_t.csv': dataFolder(tableOf(['b', '1', ''], ['c', '1', ''], ['a', '3', '']))[
      'inputdata/smarttable_t.csv'
    ],
  });
  await app.expectColumn(2, ['mine', '', '']);
  await expect(app.problems).toContainText('You made this cell “2” here, and the newer copy has “3”');
  await app.button('Keep mine').click();
  await expect(app.button('Keep mine')).toBeHidden();
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await app.keys('Control+z', 'Control+z');
  await app.expectColumn(0, ['a', 'b']);
});

test('samples are merged, linked by a pasted address, and their warnings acknowledged', async ({ app, page }) => {
  const names = ['LCO-A', 'LCO-A', 'LCO-a', 'LCO-B', 'LCO-B'];
  await app.load({ rows: [['basic/dataName', 'sample/names'], ...names.map((name, at) => [`run ${at}`, name])] });
  await app.tab('Samples').click();
  await app.button('Merge 1 look-alike').click();
  await expect(page.getByRole('row', { name: /^LCO-A/ })).toContainText('3 rows');
  await page.getByLabel('ID of LCO-A').fill(`https://example.org/datasets/${DATASET_ID}`);
  await expect(page.getByText('neither a sample’s ID')).toBeVisible();
  await page.getByLabel('ID of LCO-A').fill(`https://example.org/samples/${SAMPLE_ID}?from=${DATASET_ID}`);
  await expect(page.getByRole('row', { name: /LCO-A/ })).toContainText(SAMPLE_ID);
  await app.button('This is intended: hide the warning').click();
  await expect(app.problems).toContainText('Nothing to mend');
  await app.button('Register it once').click();
  await app.tab('Table').click();
  await expect(gutter(app)).toHaveText(['Linked', 'Linked', 'Linked', 'New', 'Waiting']);
});

test('the summary makes a likely mistake stand out', async ({ app }) => {
  await app.load({ rows: [['basic/dataName'], ...Array(8).fill(['test'])] });
  await app.button('Upload files').click();
  await expect(app.dialog.locator('.callout.warning')).toContainText(
    /8 tiles are all named “test”.*8 rows have no file/,
  );
});

test('a difference is on its cell, with the releases that explain it', async ({ app, page }) => {
  await app.load({
    rows: [
      ['basic/dataName', 'custom/annealed'],
      ['a', 'FALSE'],
    ],
    isPinned: false,
  });
  const tiles = tilesIn(await app.downloadZip());
  tiles[0].invoice.custom.annealed = true;
  await app.pick({ 'd.zip': zipOfFiles(downloadOf(tiles)) });
  await expect(gutter(app)).toHaveText(['Differs']);
  await app.cell(0, 1).click();
  await expect(page.getByRole('tooltip')).toContainText('The preview has “false”, and RDE has “true”');
  await app.button('Set the release to 1.4.2').click();
  await expect(app.verdict).toContainText('Checked for rdetoolkit 1.4.2');
});

test('a look at last week’s batch leaves the setup as this week made it', async ({ app, page }) => {
  await firstWeek(app);
  await app.button('Close').click();
  await app.pick(weekOf(WEEK_2));
  await takeOfferedSetup(app);
  await expect(app.verdict).toContainText('1.7.1');
  await page.getByLabel('Toolkit release').selectOption('1.6.4');
  await app.button('Close').click();

  await app.button('Restore').last().click();
  await expect(app.verdict).toContainText('1.7.1');
  await app.button('Close').click();
  await app.pick(weekOf(WEEK_2));
  await takeOfferedSetup(app);
  await expect(app.verdict).toContainText('1.6.4');
});

test('going on to another table keeps the first one’s setup', async ({ app, page }) => {
  const tableOf = (key, name) => ({
    name,
    rows: [
      ['basic/dataName', key],
      ['a', '1'],
    ],
  });
  await app.load(tableOf('custom/cycle', 'smarttable_first.csv'));
  // Saving the upload table has the setup remembered at once.
  await app.button('Upload files').click();
  await app.download(app.button('Download smarttable_first.csv'));
  await app.keys('Escape');
  await expect.poll(() => storedSetupNames(page)).toEqual(['smarttable_first']);
  await app.load(tableOf('custom/temperature', 'smarttable_second.csv'));
  await expect.poll(() => storedSetupNames(page)).toEqual(['smarttable_first', 'smarttable_second']);
  await app.load(tableOf('custom/cycle', 'smarttable_first.csv'));
  await expect(page.locator('.banner')).toContainText('smarttable_first');
  await takeOfferedSetup(app);
  await expect(gutter(app)).toHaveText(['Handed out']);
});

test('two logs of one dataset each keep their mapping and their sheet', async ({ app, page }) => {
  const other = {
    'sem.xlsx': workbookOf({
      Notes: [['Written by', 'the SEM group']],
      Images: [
        ['Data name', 'Cycle'],
        ['image 1', '1'],
      ],
    }),
  };
  await firstWeek(app);
  await app.button('Close').click();
  await app.pick({ ...other, 'old.zip': zipOfFiles(oldDownload()) });
  await page.getByLabel('Sheet').selectOption('Images');
  await app.expectColumn(0, ['image 1']);
  await app.button('Map the columns').click();
  await app.button('Use these keys').click();
  await app.button('Close').click();
  await expect(setupsIn(page).getByRole('listitem')).toContainText([`${DATASET_NAME} (sem, Images)`, DATASET_NAME]);

  for (const files of [other, weekOf(WEEK_2)]) {
    await app.pick(files);
    await takeOfferedSetup(app);
    await expect(app.verdict).toContainText('Ready with the cleaned files');
    await app.button('Close').click();
  }
  await expect(setupsIn(page).getByRole('listitem')).toHaveCount(2);

  // One setup is in use when the other log takes the table's place.
  await app.button('Use this setup', setupsIn(page).getByRole('listitem').filter({ hasText: '(sem' })).click();
  await app.pick(weekOf(WEEK_2));
  await takeOfferedSetup(app);
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await expect(gutter(app)).toHaveText(['New', 'Handed out', 'Handed out', 'New']);
});

test('Replace all is made again in a newer copy’s rows, and the view of the columns stays', async ({ app, page }) => {
  const tableOf = (...rows) => ({ rows: [['basic/dataName', 'custom/note', 'custom/cycle'], ...rows] });
  await app.load(tableOf(['a', 'in Ar', '1']));
  await app.cell(0, 2).click();
  await app.menu('Edit', 'Hide');
  await app.keys('Control+h');
  await page.getByLabel('Find', { exact: true }).fill('Ar');
  await page.getByLabel('Replace with').fill('argon');
  await app.button('Replace all').click();
  await app.load(tableOf(['a', 'in Ar', '1'], ['b', 'Ar flow, Area 2', '2']));
  await app.expectColumn(1, ['in argon', 'argon flow, Area 2']);
  await expect(app.grid).toHaveAttribute('aria-colcount', '3');
  await app.cell(0, 0).click();
  await app.keys('Control+z', 'Control+z', 'Control+z');
  await expect(app.grid).toHaveAttribute('aria-colcount', '4');
  await app.button(/^Redo/).click();
  await expect(app.grid).toHaveAttribute('aria-colcount', '3');
  await app.button(/^Undo/).click();
  await expect(app.grid).toHaveAttribute('aria-colcount', '4');
  await app.keys('Control+y', 'Control+y');
  await app.expectColumn(1, ['in argon']);
});

test('the whole table is saved with its edits, and hands nothing out', async ({ app, page }) => {
  await app.load({
    rows: [
      ['basic/dataName', 'sample/names'],
      ['a', 'ZnO'],
      ['b', 'ZnO'],
    ],
  });
  await app.tab('Samples').click();
  await app.button('Register it once').click();
  await app.tab('Table').click();
  await app.cell(1, 0).click();
  await page.keyboard.type('=typed');
  const { name, bytes } = await app.download({ click: () => app.keys('Control+s') });
  const { rows } = await readTable(inputsOf({ [name]: bytes })[0]);
  expect([name, ...rows.map(({ cells }) => cells)]).toEqual([
    'smarttable_t_edited.xlsx',
    ['a', 'ZnO'],
    ['=typed', 'ZnO'],
  ]);
  await app.enter(0, 0, 'c');
  await expect(gutter(app)).toHaveText(['New', 'Waiting']);
});

test('a whole table that xlsx cannot hold is saved as csv only after a warning', async ({ app }) => {
  await app.load({
    rows: [
      ['basic/dataName', 'custom/note'],
      ['=1+1', 'x'.repeat(32_768)],
    ],
  });
  await app.keys('Control+s');
  await expect(app.dialog).toContainText('as a formula');
  expect((await app.download(app.button('Save as csv'))).name).toBe('smarttable_t_edited.csv');
});

test('after a restore, a saved table still brings only what Excel changed in it', async ({ app, page }) => {
  await app.load({
    name: 'log.csv',
    rows: [
      ['basic/dataName', 'custom/note'],
      ['a', ''],
      ['b', ''],
    ],
  });
  await app.enter(0, 1, 'typed');
  await app.button('Upload files').click();
  const { name, bytes } = await app.download(app.button('Download smarttable_log.csv'));
  await app.keys('Escape');
  await app.enter(1, 1, 'since');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Restore').click();
  for (const note of ['better', 'best']) {
    await app.pick({ [name]: String(bytes).replace('typed', note) });
    await app.expectColumn(1, [note, 'since']);
    await expect(page.locator('.banner')).toHaveText(/Merged the newer copy: 1 changed\s*Undo/);
  }
});

test('the log takes the place of a table that was saved from it only after a question', async ({ app }) => {
  const tableOf = (name, note) => ({
    name,
    rows: [
      ['basic/dataName', 'custom/note'],
      ['a', note],
    ],
  });
  await app.load(tableOf('smarttable_t_edited.csv', 'mended'));
  await app.pick(dataFolder(tableOf('smarttable_t.csv', 'old')));
  await expect(app.dialog).toContainText('the log lacks its edits');
  await app.button('Cancel', app.dialog).click();
  await app.expectColumn(1, ['mended']);
});

test('a cell that is still open when the newer copy is dropped is kept', async ({ app, page }) => {
  const tableOf = (...rows) => ({ rows: [['basic/dataName', 'custom/note'], ...rows] });
  await app.load(tableOf(['a', '']));
  await app.cell(0, 1).click();
  await page.keyboard.type('typing');
  await app.load(tableOf(['a', ''], ['b', '']));
  await app.expectColumn(1, ['typing', '']);
});

test('the saved table, dropped back, changes neither the rows left out nor the setup', async ({ app, page }) => {
  await firstWeek(app);
  await app.enter(0, 3, '310');
  await app.button('Upload files').click();
  await app.dialog.getByLabel('Leave out the 2 rows of earlier').click();
  await app.keys('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  const { name, bytes } = await app.download({ click: () => app.keys('Control+s') });
  await app.pick({ [name]: bytes });
  await expect(page.locator('.banner')).toContainText('no row has changed');
  await expect(app.button('2 rows left out')).toBeVisible();
  await app.button('Close').click();
  await app.pick(weekOf(WEEK_2));
  await takeOfferedSetup(app);
  await expect(page.locator('.banner')).toContainText('6 columns mapped');
});

test('a restored batch knows the rows that were handed out since', async ({ app }) => {
  await firstWeek(app);
  await app.button('Close').click();
  await app.pick(weekOf(WEEK_2));
  await takeOfferedSetup(app);
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await app.button('Upload files').click();
  expect(await savedTable(app)).toHaveLength(4);
  await app.keys('Escape');
  await app.button('Close').click();
  await app.button('Restore').last().click();
  await expect(gutter(app)).toHaveCount(2);
  await app.pick(weekOf(WEEK_2));
  await expect(gutter(app)).toHaveText(Array(4).fill('Handed out'));
});

test('mending the only cell of its kind is remembered', async ({ app }) => {
  const tableOf = (...rows) => ({ rows: [['basic/dataName', 'custom/note'], ...rows] });
  await app.load(tableOf(['a', 'padded ']));
  await app.button(/^Use /, app.problems).click();
  await expect(app.problems).toContainText('Nothing to mend');
  await app.load(tableOf(['a', 'padded '], ['b', ' too']));
  await expect(app.page.locator('.banner')).toContainText('1 cell mended as before');
});
