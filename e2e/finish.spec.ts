import axe from 'axe-core';
import { expect, test } from './support/page';
import { tour } from './support/screens';

for (const [language, colorScheme, width, height] of [
  ['en', 'light', 1366, 768],
  ['ja', 'dark', 1093, 513],
]) {
  test(`every screen fits and passes axe-core: ${language}, ${colorScheme}, ${width} px`, async ({ app, page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height });
    await tour(app, language, async (screen) => {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));

      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).slice(0, 3)}`),
          screen,
        )
        .toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), screen).toBe(width);
    });
  });
}

test('the grid tells a screen reader its size and each cell’s place', async ({ app }) => {
  await app.load({
    rows: [
      ['basic/dataName', 'custom/cycle'],
      ['a', '1'],
    ],
  });
  await expect(app.grid).toHaveAttribute('aria-rowcount', '3');
  await expect(app.grid).toHaveAttribute('aria-colcount', '3');
  await app.cell(0, 1).focus();
  await expect(
    app.grid.locator('[aria-rowindex="3"] [aria-colindex="3"][aria-selected=true] :focus'),
  ).toHaveAccessibleName('列2, row 3: 1');
  await expect(app.cell(0, 1)).toHaveCSS('outline-style', 'solid');
});

test('the chosen theme outlasts a reload', async ({ app, page }) => {
  await app.button('Dark theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(17, 22, 27)');
});
