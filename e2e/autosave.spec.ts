import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dataFolder, zipOf } from './support/files';
import { App, expect, test } from './support/page';

const BATCH = {
  rows: [
    ['basic/dataName', 'inputdata1'],
    ['one', 'a.txt'],
    ['two', 'a.txt'],
  ],
  zip: ['a.txt'],
};
const saved = (app) => expect(app.page.getByText('Saved in this browser')).toBeVisible();

async function editAndSave(app, text) {
  await app.enter(0, 0, text);
  await expect(app.cell(0, 0)).toHaveText(text);
  await saved(app);
}

const storedKeys = (page) =>
  page.evaluate(async () => {
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    return result(
      (await result(indexedDB.open('smarttable-preflight')))
        .transaction('autosave')
        .objectStore('autosave')
        .getAllKeys(),
    );
  });

test('after a reload the batch is offered back, with its edits and their undo', async ({ app, page }) => {
  await app.load(BATCH);
  await editAndSave(app, 'edited');
  await page.reload();
  await expect(page.getByRole('list', { name: 'Saved batches' })).toContainText(/smarttable_t.csv\s*1 edit/);
  await app.button('Continue').click();
  await app.expectColumn(0, ['edited', 'two']);
  expect(await app.downloadZip()).toHaveProperty(['data/divided/0001/raw/a.txt']);
  await app.keys('Control+z');
  await expect(app.verdict).toContainText('Ready to upload');

  await app.button('Forget this batch').click();
  await app.button('Forget it').click();
  await expect(app.button('Try an example')).toBeVisible();
  expect(await storedKeys(page)).toEqual([]);
});

test('a ZIP too large to keep is asked for again by name', async ({ app, page }, info) => {
  const large = info.outputPath('large.zip');
  writeFileSync(large, zipOf([{ path: 'a.txt', content: Buffer.alloc(101_000_000) }]));
  await app.load({ rows: BATCH.rows });
  await page.locator('input[type=file]').first().setInputFiles(large);
  await expect(app.verdict).toContainText('Ready to upload');
  await editAndSave(app, 'edited');
  await page.reload();
  await app.button('Continue').click();
  await expect(app.button(/Drop again: large.zip/)).toBeVisible();
  await page.locator('input[type=file]').first().setInputFiles(large);
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await expect(app.button(/drop it again/)).toHaveCount(0);
});

// A test's browser context is a private window, which stores a reference to a file and not its contents.
test('a data file that was moved since a private window saved it is asked for again', async ({ app, page }, info) => {
  const [zip, moved] = [info.outputPath('data.zip'), info.outputPath('moved', 'data.zip')];
  writeFileSync(zip, zipOf(['a.txt']));
  await app.load({ rows: BATCH.rows });
  await page.locator('input[type=file]').first().setInputFiles(zip);
  await editAndSave(app, 'edited');
  cpSync(zip, moved);
  rmSync(zip);
  await page.reload();
  await app.button('Continue').click();
  await expect(app.button(/Drop again: data.zip/)).toBeVisible();
  await page.locator('input[type=file]').first().setInputFiles(moved);
  expect(await app.downloadZip()).toHaveProperty(['data/divided/0001/raw/a.txt']);
});

test('two tabs on one batch each keep their own work', async ({ app, page, context }) => {
  await app.load(BATCH);
  await editAndSave(app, 'shared');
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.button('Continue').click();
  await editAndSave(other, 'second tab');
  await editAndSave(app, 'first tab');

  for (const [at, text] of ['first tab', 'second tab'].entries()) {
    await page.reload();
    await expect(page.getByText('Copy from a second tab')).toHaveCount(1);
    await app.button('Continue').nth(at).click();
    await expect(app.cell(0, 0)).toHaveText(text);
    await saved(app);
  }
});

test('a full store is reported', async ({ app, page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await page.reload();
  await app.load(BATCH);
  await expect(page.getByRole('alert')).toContainText('storage is full');
});

test('a blocked store is reported, and the app works without it', async ({ app, page }) => {
  await page.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('denied', 'SecurityError');
    };
  });
  await page.reload();
  await app.load(BATCH);
  await expect(page.getByRole('alert')).toContainText('blocks storage');
  await expect(app.verdict).toContainText('Ready to upload');
});

test('another table leaves the edited one saved', async ({ app }) => {
  await app.load(BATCH);
  await editAndSave(app, 'edited');
  const newer = {
    'smarttable_other.csv': dataFolder({ rows: [['basic/dataName'], ['newer']] })['inputdata/smarttable_t.csv'],
  };
  await app.pick(newer);
  await app.expectColumn(0, ['newer']);
  await app.reload();
  await app.button('Continue').last().click();
  await app.expectColumn(0, ['edited', 'two']);
});

// A fixture is what a release stored. It must never be edited: add one for each new format version.
async function restoreFixture(app, version) {
  const { page } = app;
  await storedKeys(page);
  await page.evaluate(
    async (json) => {
      const records = JSON.parse(json, (_, value) =>
        typeof value?.blob === 'string' ? new Blob([value.blob]) : value,
      );
      const request = indexedDB.open('smarttable-preflight');
      request.onupgradeneeded = () => request.result.createObjectStore('autosave');
      const database = await new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const transaction = database.transaction('autosave', 'readwrite');
      for (const [key, value] of Object.entries(records)) transaction.objectStore('autosave').put(value, key);
      await new Promise((resolve) => (transaction.oncomplete = resolve));
    },
    readFileSync(`e2e/fixtures/autosave-v${version}.json`, 'utf8'),
  );
  await page.reload();
  await app.button('Continue').click();
}

test('work saved in format version 1 opens whole', async ({ app }) => {
  await restoreFixture(app, 1);
  await app.expectColumn(0, ['edited', 'inserted', '7']);
  await expect(app.grid).toContainText('Renamed');
  await expect(app.problems).toContainText(/Excel shows “007”/);
  await expect(app.button(/Drop again: large.zip/)).toBeVisible();
  await app.button('Upload files').click();
  await expect(app.dialog).toContainText(/smarttable_runs.xlsx/);
});

test('work saved in format version 2 opens whole', async ({ app, page }) => {
  await restoreFixture(app, 2);
  await app.expectColumn(0, ['scans/a.xy', 'scans/b.xy', 'scans/c.xy']);
  await expect(page.getByRole('rowheader')).toHaveText([/Handed out/, /^\d+New/, /^\d+New/]);
  await expect(app.files).toContainText('Oxide films');
  await expect(app.problems).toContainText('You made this cell “350” here, and the newer copy has “410”');
  await expect(page.getByLabel('Toolkit release')).toHaveValue('1.6.4');
  await expect(app.verdict).toContainText('Did the last upload go through?');
  await app.enter(2, 0, 'scans/d.xy');
  await expect(app.cell(2, 5)).toHaveText('d');
});

test('work saved in format version 3 opens whole, with the record of its upload', async ({ app, page }) => {
  await restoreFixture(app, 3);
  await app.expectColumn(0, ['scans/a.xy', 'scans/b.xy']);
  await app.expectColumn(2, ['350', '400']);
  await expect(page.getByRole('rowheader')).toHaveText([/Handed out/, /Handed out/]);
  await expect(app.verdict).toContainText('Waiting for RDE’s download');
});
