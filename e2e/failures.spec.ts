import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { dataFolder } from './support/files';
import { expect, test } from './support/page';

const BATCH = { rows: [['basic/dataName'], ['a']] };
const NOT_LOADED = 'Part of this app could not be loaded';
const deploy = (context) => context.route('**/assets/**', (route) => route.abort());

test('a tab that outlives a deployment says so, and keeps the work', async ({ app, page, context }) => {
  await app.load(BATCH);
  await app.enter(0, 0, 'edited');
  await deploy(context);
  await app.tab('RO-Crate').click();
  await expect(page.getByRole('alert')).toContainText(NOT_LOADED);
  await app.tab('Table').click();
  await app.expectColumn(0, ['edited']);

  await app.pick({
    'smarttable_t.xlsx': dataFolder({ ...BATCH, name: 'smarttable_t.xlsx' })['inputdata/smarttable_t.xlsx'],
  });
  await expect(page.getByRole('alert')).toContainText(NOT_LOADED);
  await context.unrouteAll();
  await app.button('Reload').click();
  await app.button('Continue').click();
  await app.expectColumn(0, ['edited']);
});

test('a worker that cannot be loaded does not blame the file', async ({ app, page, context }) => {
  await deploy(context);
  await app.pick(dataFolder(BATCH));
  await expect(page.getByRole('alert')).toContainText(NOT_LOADED);
  await expect(app.verdict).not.toContainText('Checking');
  await expect(page.getByRole('alert')).not.toContainText('cannot be read');
});

test('index.html opened from the disk points to the single file, which has the guide', async ({ page }) => {
  await page.goto(pathToFileURL(resolve('dist/index.html')).href);
  await page.getByRole('link').last().click();
  await page.getByRole('button', { name: 'Guide' }).click();
  await expect(page.getByRole('dialog')).toContainText('Next week');
});

test('the browser is asked to keep the work once there is some', async ({ app, page }) => {
  await page.evaluate(() => void (navigator.storage.persist = async () => void (window.wasAsked = true)));
  await app.load(BATCH);
  await app.enter(0, 0, 'edited');
  await expect.poll(() => page.evaluate(() => window.wasAsked)).toBe(true);
});

test('a key is copied where the page has no clipboard API, as over plain http', async ({ app, page }) => {
  await app.load(BATCH);
  await page.evaluate(() => Object.defineProperty(window, 'isSecureContext', { value: false }));
  await app.tab('Template').click();
  await app.button('custom/gas').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('custom/gas');
});
