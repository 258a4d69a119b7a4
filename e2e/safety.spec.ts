import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { zipOf } from './support/files';
import { App, expect, test } from './support/page';
import { invoiceIn } from './support/product';

const ROWS = [
  ['basic/dataName', 'custom/note', 'inputdata1'],
  ['a', 'aaa', 'a.txt'],
  ['b', 'aa', 'a.txt'],
];
const BATCH = { rows: ROWS, zip: ['a.txt'] };
const ENDLESS = { ...BATCH, tweak: ({ fields }) => (fields.note.pattern = '^(a+)+$') };
const POISON = `${'a'.repeat(60)}!`;

test('a pattern that hangs on an edit ends in a message and a fresh worker, with the edits intact', async ({ app }) => {
  await app.load(ENDLESS);
  await app.enter(0, 1, POISON);
  await app.keys('Control+Shift+D');
  await expect(app.problems).toContainText(/invoice.schema.json, line.*note\/pattern.*\^\(a\+\)\+\$ did not finish/);
  await expect(app.verdict).toContainText(/1 problem.*3 rows/);
  expect(invoiceIn(await app.downloadZip(), 1).custom.note).toBe(POISON);
});

test('a pattern that hangs on a drop ends the same way', async ({ app }) => {
  await app.load({ ...ENDLESS, rows: [ROWS[0], ['a', POISON, 'a.txt']] });
  await expect(app.problems).toContainText('did not finish');
  await app.expectColumn(1, [POISON]);
});

for (const [how, crash] of Object.entries({
  throws: () => setTimeout(() => JSON.parse('{')),
  dies: () => setTimeout(() => self.close()),
})) {
  test(`a worker that ${how} is replaced, with the edits intact`, async ({ page, context }) => {
    const app = new App(await context.newPage());
    await page.close();
    await app.page.goto('./?lang=en');
    await app.load(BATCH);
    await app.enter(0, 0, 'edited');
    await app.page.workers()[0].evaluate(crash);
    await expect(app.page.getByRole('alert')).toContainText('stopped unexpectedly');
    await app.enter(1, 0, 'later');
    const zip = await app.downloadZip();
    expect([1, 2].map((tile) => invoiceIn(zip, tile).basic.dataName)).toEqual(['edited', 'later']);
  });
}

test('a load shows progress, and cancelling it changes nothing', async ({ app, page }) => {
  await app.load(BATCH);
  await app.enter(0, 0, 'edited');
  // The worker's reads never finish, as on a network drive that has gone.
  await page.workers()[0].evaluate(() => void (Blob.prototype.arrayBuffer = () => new Promise(() => {})));
  await app.pick({ 'other.zip': zipOf(['b.txt']) });
  await expect(page.getByRole('progressbar', { name: 'Reading the files' })).toBeVisible();
  await app.enter(0, 0, 'too soon');
  await expect(page.getByText('The files are still being read')).toBeVisible();
  await app.button('Cancel').click();
  await expect(page.getByText('Cancelled. Nothing has changed.')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Loaded files' })).not.toContainText('other.zip');
  expect(invoiceIn(await app.downloadZip(), 1).basic.dataName).toBe('edited');
});

test('a load is also cancelled before the worker has heard of it', async ({ app, page }) => {
  await app.load(BATCH);
  await page.evaluate(() => {
    const { arrayBuffer } = Blob.prototype;
    const allowed = new Promise((resolve) => (window.allowReading = resolve));
    Blob.prototype.arrayBuffer = function () {
      return allowed.then(() => arrayBuffer.call(this));
    };
  });
  await app.pick({ 'other.zip': zipOf(['b.txt']) });
  await app.button('Cancel').click();
  await page.evaluate(() => window.allowReading());
  await expect(page.getByText('Cancelled. Nothing has changed.')).toBeVisible();
  await expect(app.files).not.toContainText('other.zip');
});

test('a damaged file in a large ZIP is found in the background, and is never exported', async ({ app, page }) => {
  const zip = zipOf(['a.txt', ...Array.from({ length: 1500 }, (_, at) => `${at}.dat`)]);
  zip[zip.indexOf('data of a.txt')] ^= 1;
  await app.load({ rows: ROWS, files: { 'inputdata/data.zip': zip } });
  await expect(app.problems).toContainText(/“a.txt” in the ZIP is damaged/);
  page.on('download', () => expect('a download').toBe('none'));
  await app.button('Download invoices').click();
  await app.button(/All rows/).click();
  await expect(page.getByRole('alert')).toContainText(/data.zip “a.txt” in the ZIP is damaged/);
});

test('a large output streams to the chosen file, and a cancelled one leaves none', async ({ app, page }) => {
  await page.evaluate(
    () =>
      (window.showSaveFilePicker = async ({ suggestedName }) =>
        (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true })),
  );
  const savedSizes = () =>
    page.evaluate(async () =>
      Promise.all(
        (await Array.fromAsync((await navigator.storage.getDirectory()).values())).map(
          async (handle) => (await handle.getFile()).size,
        ),
      ),
    );
  await app.load({
    rows: [ROWS[0], ...Array.from({ length: 52 }, (_, at) => [`run ${at}`, '', 'a.txt'])],
    zip: [{ path: 'a.txt', content: Buffer.alloc(10_000_000) }],
  });
  await app.button('Download invoices').click();
  await app.button('Cancel').click();
  await expect(page.getByText('Cancelled. No file was saved.')).toBeVisible();
  expect(await savedSizes()).toEqual([]);
  await app.button('Download invoices').click();
  await expect(page.getByText('Downloaded invoices_t.zip')).toBeVisible({ timeout: 60_000 });
  expect((await savedSizes())[0]).toBeGreaterThan(520_000_000);
});

test('markup and prototype keys stay plain text', async ({ app, page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const tweak = ({ fields }) =>
    Object.defineProperty(fields, '__proto__', {
      enumerable: true,
      value: { label: { ja: markup, en: markup }, type: 'string' },
    });
  await app.load({
    rows: [
      ['basic/dataName', 'custom/__proto__', 'inputdata1'],
      [`${markup}\u202e`, markup, `${markup}.txt`],
    ],
    zip: [`${markup}.txt`],
    tweak,
  });
  await expect(app.cell(0, 0)).toHaveText(`${markup}\\u202e`);
  await expect(app.inspector.getByRole('button', { name: markup })).toBeVisible();
  await expect(page.locator('img')).toHaveCount(0);
  expect(Object.entries(invoiceIn(await app.downloadZip(), 1).custom)).toContainEqual(['__proto__', markup]);
});

test('the policy keeps the page and its worker from any other origin', async ({ page }) => {
  let requests = 0;
  const other = createServer((_, response) => response.end(String(++requests))).listen(0, '127.0.0.1');
  await once(other, 'listening');
  await page.goto('./?lang=en');
  await new App(page).load(BATCH);
  for (const scope of [page, page.workers()[0]]) {
    const reach = (url) =>
      fetch(url, { mode: 'no-cors' }).then(
        () => 'reached',
        () => 'refused',
      );
    expect(await scope.evaluate(reach, `http://127.0.0.1:${other.address().port}/`)).toBe('refused');
  }
  other.close();
  expect(requests).toBe(0);
});

test('a ZIP that vanishes from disk can be replaced after a restart', async ({ app, page }, info) => {
  await app.load({ rows: ROWS });
  writeFileSync(info.outputPath('data.zip'), zipOf(['a.txt']));
  await page.locator('input[type=file]').first().setInputFiles(info.outputPath('data.zip'));
  await expect(app.verdict).toContainText('Ready to upload');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  rmSync(info.outputPath('data.zip'));
  await page.workers()[0].evaluate(() => setTimeout(() => self.close()));
  await expect(page.getByRole('alert')).toContainText('stopped unexpectedly');
  await app.enter(0, 0, 'edited');
  await expect(app.problems).toContainText(/data.zip.*could not be read/);
  await app.pick({ 'data.zip': zipOf(['a.txt']) });
  await expect(app.verdict).toContainText('Ready with the cleaned files');
});
