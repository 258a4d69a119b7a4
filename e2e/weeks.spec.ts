import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { readTable } from '../src/core/table/read-table';
import { dataFolder, workbookOf } from './support/files';
import { App, expect, test } from './support/page';
import { inputsOf } from './support/product';
import {
  dataOf,
  DATASET_ID,
  downloadOf,
  issuedSampleId,
  LOG_HEADINGS,
  logOf,
  oldDownload,
  tilesIn,
  WEEK_1,
  zipOfFiles,
} from './support/sources';
import { SAMPLE_ID } from './support/template';

const WEEK_2 = [['GaN_02', 'GaN', '12/3/2026', 450, 2], ...WEEK_1, ['ZnO_02', 'ZnO', '11/3/2026', 500, 2]];
const weekOf = (rows) => ({ 'log.xlsx': logOf(rows), 'scans.zip': zipOfFiles(dataOf(rows)) });
const gutter = (app) => app.page.locator('[role=rowheader] .row-mark + :is(.standing, .badge)');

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
  await app.button('Use these keys').click();
  await app.page.getByLabel('Toolkit release').selectOption('1.7.1');
  await app.button('All day first').click();
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  const tiles = tilesIn(await app.downloadZip());
  await app.button('Upload files').click();
  expect(await savedTable(app)).toHaveLength(2);
  await app.keys('Escape');
  return zipOfFiles(downloadOf(tiles, { first: 2 }));
}

/** Four clicks, each on a main button. */
async function expectOnlyNewRows(app) {
  await expect(gutter(app)).toHaveText(['New', 'Registered', 'Registered', 'New']);
  await expect(app.verdict).toContainText(/2 things to confirm.*2 new rows · 2 registered/);
  await app.button('Upload files').click();
  await app.button('Confirm').click();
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

test('the second week takes one drop and four clicks, and uploads only the new rows', async ({ app, page }) => {
  const download = await firstWeek(app);
  await expect(app.verdict).toContainText('Waiting for RDE’s download');
  await app.reload();
  await app.pick({ ...weekOf(WEEK_2), 'week1.zip': download });
  await expect(page.locator('.banner')).toContainText(/Continued your work on log.xlsx.*2 new rows/);
  await expectOnlyNewRows(app);
});

test('or starts from Continue, and outlasts another reload', async ({ app, page }) => {
  const download = await firstWeek(app);
  await app.reload();
  await app.button('Continue').click();
  await app.pick({ 'week1.zip': download });
  await expect(app.verdict).toContainText('All rows are registered');
  await expect(app.button('Upload files')).toBeDisabled();
  expect(tilesIn(await app.downloadZip())).toHaveLength(2);
  await app.pick(weekOf(WEEK_2));
  await expect(page.locator('.banner')).toContainText('2 new rows');
  await app.reload();
  await app.button('Continue').click();
  await expectOnlyNewRows(app);
});

const NEW_ROWS = [WEEK_2[0], WEEK_2[3]];
for (const [kind, files] of [
  ['file', { 'log_0312.xlsx': logOf(NEW_ROWS) }],
  ['sheet', { 'log.xlsx': workbookOf({ log: [LOG_HEADINGS, ...WEEK_1], next: [LOG_HEADINGS, ...NEW_ROWS] }) }],
]) {
  test(`a new ${kind} each week goes on from the last, which stays saved`, async ({ app }) => {
    const download = await firstWeek(app);
    await app.reload();
    await app.pick({ ...files, 'more.zip': zipOfFiles(dataOf(NEW_ROWS)), 'week1.zip': download });
    await app.expectColumn(2, ['2026-03-12', '2026-03-11']);
    await app.button('Upload files').click();
    await app.button('Confirm').click();
    await expect(app.dialog.locator('.figures dd')).toHaveText(['2', '2', '22 B', '0', '2']);
    await expect(app.dialog.locator('.upload-list strong')).toHaveText([/^smarttable_log/, 'more.zip']);
    await app.keys('Escape');
    await app.button('Close').click();
    await app.button('Continue').last().click();
    await expect(gutter(app)).toHaveText(['Handed out', 'Handed out']);
  });
}

test('another sheet of the log is named until its rows have gone up', async ({ app, page }) => {
  const download = await firstWeek(app);
  const [first, second, third] = [WEEK_1, [NEW_ROWS[0]], [NEW_ROWS[1]]].map((rows) => [LOG_HEADINGS, ...rows]);
  const bookWith = (sheets) => ({ 'log.xlsx': workbookOf(sheets) });
  const banner = page.locator('.banner', { hasText: 'other sheet' });
  // A copy that was made in advance has nothing new, and nor has an empty sheet.
  await app.pick({
    ...bookWith({ log: first, second: first, third: [LOG_HEADINGS], notes: [['Oven', 'broken']] }),
    'week1.zip': download,
  });
  await expect(app.verdict).toContainText('All rows are registered');
  await expect(banner).toHaveCount(0);

  await app.pick({ ...bookWith({ log: first, second, third }), 'more.zip': zipOfFiles(dataOf(NEW_ROWS)) });
  await app.expectColumn(2, ['2026-03-12']);
  await app.reload();
  await app.pick(bookWith({ log: first, second, third }));
  await expect(banner).toContainText('1 other sheet has rows that may still need uploading: third');
  await app.button('Open third').click();
  await app.expectColumn(2, ['2026-03-11']);
  await expect(banner).toContainText('uploading: second.');
  await banner.getByRole('button', { name: 'Dismiss' }).click();
  await app.reload();
  await app.button('Continue').first().click();
  await app.expectColumn(2, ['2026-03-11']);
  await expect(banner).toHaveCount(0);
});

test('a sheet whose upload failed is named again', async ({ app, page }) => {
  await firstWeek(app);
  const book = workbookOf({ log: [LOG_HEADINGS, ...WEEK_1], next: [LOG_HEADINGS, ...NEW_ROWS] });
  await app.pick({ 'log.xlsx': book, 'more.zip': zipOfFiles(dataOf(NEW_ROWS)) });
  await app.button('Upload files').click();
  await expect(app.dialog).toContainText('They are not in the open table');
  await expect(page.locator('.banner', { hasText: 'other sheet' })).toHaveCount(0);
  await app.button('No, they are not in RDE').click();
  await expect(app.dialog).not.toContainText('go through');
  await app.keys('Escape');
  await app.button('Open log').click();
  await expect(gutter(app)).toHaveText(['New', 'New']);
  await expect(app.verdict).toContainText('Ready');
});

test('a sheet that is written over each week stays open, whatever its old rows are copied to', async ({
  app,
  page,
}) => {
  const download = await firstWeek(app);
  const book = workbookOf({ archive: [LOG_HEADINGS, ...WEEK_1], log: [LOG_HEADINGS, ...NEW_ROWS] });
  await app.pick({ 'log.xlsx': book, 'more.zip': zipOfFiles(dataOf(NEW_ROWS)), 'week1.zip': download });
  await expect(app.grid).toContainText('2026-03-12');
  await expect(page.locator('.banner', { hasText: 'other sheet' })).toHaveCount(0);
});

test('last week’s upload table does not hide the log beside it', async ({ app }) => {
  const download = await firstWeek(app);
  await app.button('Upload files').click();
  await app.dialog.getByLabel('Format').selectOption('xlsx');
  const { bytes } = await app.download(app.button('Download smarttable_log.xlsx'));
  await app.keys('Escape');
  await app.reload();
  await app.pick({ ...weekOf(WEEK_2), 'smarttable_log.xlsx': Buffer.from(bytes), 'week1.zip': download });
  await app.button('Use log.xlsx as the table').click();
  await expectOnlyNewRows(app);
});

test('nor does last week’s log hide this week’s', async ({ app }) => {
  const download = await firstWeek(app);
  await app.pick({ ...weekOf(WEEK_1), 'log_0312.xlsx': logOf(NEW_ROWS), 'week1.zip': download });
  await app.button('Use log_0312.xlsx as the table').click();
  await app.expectColumn(2, ['2026-03-12', '2026-03-11']);
});

test('the upload says that a download could not be read', async ({ app }) => {
  await app.pick({ ...weekOf(WEEK_1), 'old.zip': zipOfFiles(oldDownload()) });
  await app.button('Use these keys').click();
  await app.button('All day first').click();
  await app.pick({
    'new.zip': zipOfFiles({ ...oldDownload(), [`dataset_${DATASET_ID}/data_0002/invoice.json`]: '{' }),
  });
  await app.button('Upload files').click();
  await expect(app.dialog).toContainText(/what could not be read: .*data_0002/);
});

test('Start afresh leaves the saved work as it was', async ({ app }) => {
  await firstWeek(app);
  await app.reload();
  await app.pick(weekOf(WEEK_2));
  await app.button('Start afresh').click();
  await expect(app.grid).toContainText('12/3/2026');
  await app.keys('Escape');
  await app.reload();
  await app.button('Continue').last().click();
  await app.expectColumn(2, ['2026-03-04', '2026-03-05']);
});

test('an upload that another tab saved outlasts an edit here, and is asked about once', async ({
  app,
  page,
  context,
}) => {
  const rows = [
    ['basic/dataName', 'custom/cycle'],
    ['a', '1'],
  ];
  await app.load({ rows });
  await app.enter(0, 1, '2');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.button('Continue').click();
  await other.button('Upload files').click();
  await other.download(other.button(/^Download smarttable_t/));
  await other.page.close();

  await app.page.getByLabel('Toolkit release').selectOption('1.7.0');
  await app.reload();
  await app.load({ rows: [...rows, ['b', '1']] });
  await expect(app.verdict).toContainText('Did the last upload go through?');
  await app.button('Upload files').click();
  await app.button('Yes, RDE registered them').click();
  await expect(app.dialog.locator('.figures dd').first()).toHaveText('1');
  await app.keys('Escape');
  await app.reload();
  await app.button('Continue').first().click();
  await expect(gutter(app).first()).toHaveText('Uploaded');
  await expect(app.verdict).toContainText(/Ready.*1 new row/);
});

test('unsure rows are one question, and a registered row can be put back', async ({ app, page }) => {
  const tableOf = (...cycles) => ({
    rows: [['basic/dataName', 'custom/cycle'], ...cycles.map((cycle, at) => [`run ${at}`, cycle])],
  });
  await app.load(tableOf('1', '1', '1'));
  const download = zipOfFiles(downloadOf(tilesIn(await app.downloadZip())));
  await app.load({ ...tableOf('1', '2', '3'), files: { 'd.zip': download } });
  await expect(app.verdict).toContainText('2 rows may be registered already');
  await app.button('Upload files').click();
  await expect(app.dialog.getByRole('listitem').first()).toContainText(/Row 4.*data_0002.*Cycle\s*2\s*1/);
  await app.button('Upload all 2').click();
  await expect(app.dialog.locator('.figures dd').first()).toHaveText('2');
  await app.keys('Escape');
  await app.cell(0, 0).click();
  await app.menu('Edit', 'Upload the registered rows again');
  await expect(app.problems).toContainText('Uploading them again registers them twice');
  await expect(page.locator('.left-out')).toHaveCount(0);
});

test('a setup goes to a colleague as a file', async ({ app, page, browser }) => {
  await firstWeek(app);
  await app.button('All files').click();
  const { name, bytes } = await app.download(app.button('Save the setup as a file'));

  const colleague = new App(await browser.newPage());
  await colleague.page.goto(page.url());
  await colleague.pick({ [name]: String(bytes).replace('"version": 2', '"version": 9') });
  await expect(colleague.page.getByRole('alert')).toContainText('saved by a newer version');
  await colleague.pick({ [name]: bytes, ...weekOf(WEEK_2) });
  await colleague.button('Upload files').click();
  await colleague.button('No, they are not in RDE').click();
  await expect(colleague.verdict).toContainText(/Ready with the cleaned files.*1\.7\.1/);
  await colleague.page.close();
});

test('a setup that an earlier release remembered comes back with its log', async ({ app, page }) => {
  await page.evaluate(
    async ([json, headings]) => {
      const request = indexedDB.open('smarttable-preflight-setups');
      request.onupgradeneeded = () => request.result.createObjectStore('setups');
      const database = await new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const transaction = database.transaction('setups', 'readwrite');
      transaction
        .objectStore('setups')
        .put({ version: 1, name: 'Oxide films', savedAt: 1, headings, file: new Blob([json]) }, 'Oxide films');
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    [readFileSync('e2e/fixtures/setup-v1.json', 'utf8'), LOG_HEADINGS],
  );
  await page.reload();
  await expect(page.getByRole('list', { name: 'Saved batches' })).toContainText('Oxide films');
  await app.pick(weekOf([['a', 'ZnO', '4/3/2026', 300, 1], WEEK_1[1]]));
  await expect(gutter(app)).toHaveText(['Handed out', 'New']);
  await app.expectColumn(2, ['2026-03-04', '2026-03-05']);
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
  await expect(app.verdict).toContainText('Upload 1 of 2: 1 row waits');
  await app.button('Upload files').click();
  await expect(app.button('Download smarttable_t_upload1.csv')).toBeVisible();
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
      ['basic/dataName', 'custom/annealed', 'inputdata1'],
      ['a', 'FALSE', 'a.xy'],
    ],
    zip: ['a.xy'],
    isPinned: false,
  });
  const tiles = tilesIn(await app.downloadZip());
  tiles[0].invoice.custom.annealed = true;
  await app.pick({ 'd.zip': zipOfFiles(downloadOf(tiles)) });
  await expect(gutter(app)).toHaveText(['Differs']);
  await app.cell(0, 1).click();
  await expect(page.getByRole('tooltip')).toContainText('The preview has “false”, and RDE has “true”');
  await app.button('Set the release to 1.4.2').click();
  await expect(page.getByLabel('Toolkit release')).toHaveValue('1.4.2');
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
  await app.button('Use these keys').click();
  await app.button('Close').click();
  await app.pick(other);
  await app.expectColumn(0, ['image 1']);
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await app.pick(weekOf(WEEK_2));
  await expect(gutter(app)).toHaveText(['New', 'Handed out', 'Handed out', 'New']);
  await app.button('Close').click();
  await expect(page.getByRole('list', { name: 'Saved batches' }).locator('strong')).toHaveText([
    'log.xlsx',
    'sem.xlsx (Images)',
  ]);
});

test('Replace all is offered for a newer copy’s rows, and the view of the columns stays', async ({ app, page }) => {
  const tableOf = (...rows) => ({ rows: [['basic/dataName', 'custom/note', 'custom/cycle'], ...rows] });
  await app.load(tableOf(['a', 'in Ar', '1']));
  await app.cell(0, 2).click();
  await app.menu('Edit', 'Hide');
  await app.keys('Control+h');
  await page.getByLabel('Find', { exact: true }).fill('Ar');
  await page.getByLabel('Replace with').fill('argon');
  await app.button('Replace all').click();
  await app.load(tableOf(['a', 'in Ar', '1'], ['b', 'Ar flow, Area 2', '2']));
  await app.expectColumn(1, ['in argon', 'Ar flow, Area 2']);
  await app.button('Upload files').click();
  await app.dialog.getByLabel('Change it to “argon flow, Area 2”').check();
  await app.button('Confirm').click();
  await expect(app.dialog).toContainText('RDE will register');
  await app.keys('Escape');
  await app.expectColumn(1, ['in argon', 'argon flow, Area 2']);
  await expect(app.grid).toHaveAttribute('aria-colcount', '3');
  await app.cell(0, 0).click();
  await app.keys('Control+z', 'Control+z', 'Control+z', 'Control+z');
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
  await app.button('Continue').click();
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

test('mending the only cell of its kind is remembered', async ({ app }) => {
  const tableOf = (...rows) => ({ rows: [['basic/dataName', 'custom/note'], ...rows] });
  await app.load(tableOf(['a', 'padded ']));
  await app.button(/^Use /, app.problems).click();
  await expect(app.problems).toContainText('Nothing to mend');
  await app.load(tableOf(['a', 'padded '], ['b', ' too']));
  await expect(app.page.locator('.banner')).toContainText('1 cell mended as before');
});
