import { expect, test } from './support/page';

const BATCH = {
  rows: [
    [
      'basic/dataName',
      'custom/cycle',
      ...'note story link lot code ref day'.split(' ').map((name) => `custom/${name}`),
    ],
    ...Array.from({ length: 30 }, (_, at) => [`r${at}`, 'x']),
  ],
};

test('nine rows show on a laptop at 125%, beside the problems', async ({ app, page }) => {
  await page.setViewportSize({ width: 1093, height: 513 });
  await app.load(BATCH);
  await expect(app.problems.getByRole('listitem').first()).toBeInViewport();
  await expect(app.cell(8, 0)).toBeInViewport({ ratio: 1 });
});

test('zooming an open page to 125% leaves as much room', async ({ app, page }) => {
  await app.load(BATCH);
  await expect(app.cell(8, 0)).toBeVisible();
  await page.setViewportSize({ width: 1093, height: 513 });
  await expect.poll(async () => (await app.inspector.boundingBox()).width).toBeLessThan(280);
  await expect(app.cell(8, 0)).toBeInViewport({ ratio: 1 });
});

test('a wide preview pushes no tool out of the bar', async ({ app, page }) => {
  await page.setViewportSize({ width: 1093, height: 513 });
  await app.load(BATCH);
  await page.getByRole('separator', { name: 'Resize: Tile preview' }).focus();
  await app.keys('ArrowLeft', 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  await expect.poll(async () => (await app.inspector.boundingBox()).width).toBeGreaterThan(450);
  await expect(app.button(/^Redo/)).toBeInViewport({ ratio: 0.95 });
});

test('at 150% the verdict and every control are on the screen', async ({ app, page }) => {
  await page.setViewportSize({ width: 911, height: 427 });
  await app.load(BATCH);
  await expect(app.verdict).toBeInViewport({ ratio: 1 });
  for (const control of await page.locator(':is(.header, .batch-bar, .pane-bar) :is(button, select)').all())
    await expect(control).toBeInViewport({ ratio: 0.95 });
});

test('in Japanese at 125%, the toolbar and what is hidden can be read whole', async ({ app, page }) => {
  await page.setViewportSize({ width: 1093, height: 513 });
  await app.load({
    rows: [
      ['basic/dataName', 'sample/names'],
      ['a', 'ZnO'],
    ],
  });
  await app.cell(0, 1).click();
  await app.menu('Edit', 'Hide');
  await app.button('日本語').click();
  for (const control of await page.locator('.pane-bar button, .view-chip').all())
    await expect(control).toBeInViewport({ ratio: 0.95 });
  for (const line of await page.locator('.view-chip .clip, .verdict .link').all())
    expect(await line.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);
});

test('the side panes remember their size and whether they are folded', async ({ app, page }) => {
  await app.load(BATCH);
  const heightOf = async () => Math.round((await app.problems.boundingBox()).height);
  await expect(app.problems).toContainText('not a');
  const before = await heightOf();
  await page.getByRole('separator', { name: 'Resize: Problems' }).focus();
  await app.keys('ArrowUp', 'ArrowUp');
  await expect.poll(heightOf).toBeGreaterThan(before);
  const resized = await heightOf();
  await app.button('Fold the tile preview').click();
  await page.reload();
  await app.load(BATCH);
  await expect(app.button('Show the tile preview')).toBeVisible();
  await expect.poll(async () => Math.abs((await heightOf()) - resized)).toBeLessThan(3);
  await app.button('Fold the problems').click();
  await expect.poll(heightOf).toBeLessThan(40);
});
