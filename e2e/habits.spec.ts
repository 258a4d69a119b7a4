import { expect, test } from './support/page';

const KEYS = ['basic/dataName', 'custom/cycle', 'custom/day', 'custom/note'];
const blankRows = (count) => Array.from({ length: count }, (_, at) => [`r${at}`, '1', '', '']);
const header = (app, column) => app.page.locator(`.name[data-column="${column}"]`);
const selected = (app) => app.page.locator('[role=gridcell][aria-selected=true]');

test('the fill handle continues series by drag and by double-click', async ({ app, page }) => {
  await app.load({ rows: [KEYS, ['a', '10', '2026-01-30', 'ZnO_08'], ['b', '20'], ['c'], ['d']] });
  const handle = page.locator('.fill-handle');
  await app.cell(0, 1).click();
  await app.cell(1, 1).click({ modifiers: ['Shift'] });
  await handle.dragTo(app.cell(3, 1));
  await app.expectColumn(1, ['10', '20', '30', '40']);
  await app.cell(0, 2).click();
  await app.keys('Shift+ArrowRight');
  await handle.dblclick();
  await app.expectColumn(2, ['2026-01-30', '2026-01-31', '2026-02-01', '2026-02-02']);
  await app.expectColumn(3, ['ZnO_08', 'ZnO_09', 'ZnO_10', 'ZnO_11']);
  await app.keys('Control+z');
  await app.expectColumn(3, ['ZnO_08', '', '', '']);
});

test('headers select whole columns and rows, Ctrl+click adds, and Ctrl+; is today', async ({ app, page }) => {
  await page.clock.setFixedTime(new Date(2026, 3, 14, 12));
  await app.load({ rows: [KEYS, ...blankRows(3)] });
  await header(app, 1).click({ position: { x: 10, y: 10 } });
  await expect(selected(app)).toHaveCount(3);
  await header(app, 3).click({ position: { x: 10, y: 10 }, modifiers: ['Control'] });
  await expect(selected(app)).toHaveCount(6);
  await expect(app.dialog).toBeHidden();
  await page.getByRole('rowheader').nth(1).click();
  await expect(selected(app)).toHaveCount(4);

  await app.cell(0, 2).click();
  await app.cell(2, 3).click({ modifiers: ['Control'] });
  await app.keys('Control+;');
  await app.expectColumn(2, ['2026-04-14', '', '']);
  await app.expectColumn(3, ['', '', '2026-04-14']);
});

test('columns fit on a double-click, and can be frozen and hidden', async ({ app, page }) => {
  await app.load({
    rows: [
      [...KEYS, 'custom/story'],
      ['a', '1', '', 'a long note '.repeat(10), 'a long story '.repeat(10)],
    ],
  });
  for (const column of [3, 4]) await header(app, column).locator('.resizer').dblclick();
  const text = app.cell(0, 3).locator('.cell-text');
  expect(await text.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  const scrollFar = () => app.grid.evaluate((grid) => grid.scrollTo(5000, 0));
  await scrollFar();
  await expect(app.cell(0, 0)).toBeInViewport();
  await expect(app.cell(0, 1)).not.toBeInViewport();

  await app.grid.evaluate((grid) => grid.scrollTo(0, 0));
  await header(app, 1).getByRole('button').click();
  await app.button('Freeze up to here').click();
  await scrollFar();
  await expect(app.cell(0, 1)).toBeInViewport();
  await header(app, 1).getByRole('button').click();
  await app.button('Hide column').click();
  await expect(header(app, 1)).toContainText('列3');
  await app.cell(0, 0).click();
  await page.evaluate(() => navigator.clipboard.writeText('b\t2026-01-05'));
  await app.keys('Control+v');
  await app.button('1 column hidden').click();
  await app.expectColumn(1, ['1']);
  await app.expectColumn(2, ['2026-01-05']);
});

test('F8 skips what is repaired, and a tooltip leaves the next cells free', async ({ app, page }) => {
  await app.load({ rows: [KEYS, ['a', '１'], ['b', 'x'], ['c', '1']] });
  await app.cell(0, 0).click();
  await app.keys('F8');
  await expect(app.cell(1, 1)).toHaveClass(/active/);
  const [tip, cell] = [await page.getByRole('tooltip').boundingBox(), await app.cell(1, 1).boundingBox()];
  expect(tip.x).toBeGreaterThanOrEqual(cell.x + cell.width);
  expect(tip.y).toBeGreaterThanOrEqual(cell.y + cell.height);
});

test('file names fill columns, name the data, and add rows, each in one step', async ({ app }) => {
  await app.load({
    rows: [
      ['basic/dataName', 'inputdata1'],
      ['', 'ZnO_300C_air.xy'],
    ],
    zip: ['ZnO_300C_air.xy', 'GaN_450C_N2.xy'],
  });
  await app.menu('Fill', 'Add rows for unused files');
  await app.expectColumn(0, ['', 'GaN_450C_N2']);
  await app.menu('Fill', 'Data names from file names');
  await app.expectColumn(0, ['ZnO_300C_air', 'GaN_450C_N2']);
  await app.menu('Fill', 'Fill from file names');
  await app.dialog.getByLabel('Field for part 2').selectOption('custom/temperature');
  await app.dialog.getByLabel('Field for part 3').selectOption('custom/gas');
  await expect(app.dialog.getByRole('row').nth(2).getByRole('cell')).toHaveText(['GaN', '450', 'N2']);
  await app.button('Fill the columns').click();
  await app.expectColumn(2, ['300', '450']);
  await app.expectColumn(3, ['air', 'N2']);
  await app.keys('Control+z');
  await app.expectColumn(2, []);
  await app.keys('Control+z', 'Control+z');
  await app.expectColumn(0, ['']);
});
