import { expect, test } from './support/page';
import { invoiceIn } from './support/product';
import { GENERAL_1 } from './support/template';

const BATCH = {
  rows: [
    ['basic/dataName', 'custom/cycle', 'custom/gas', 'custom/day', 'inputdata1', 'custom/note', 'custom/annealed'],
    ['c', '10', 'air', '2026-01-05', 'a.txt', 'first', 'true'],
    ['a', '9', 'N2', '', '', '', ''],
    ['d', '200', 'air', '', '', 'third', ''],
    ['b', '11', 'air', '', '', 'fourth', ''],
  ],
  zip: ['a.txt', 'scans/run-7.xy'],
};
const NAMES = ['c', 'a', 'd', 'b'];

test.beforeEach(({ app }) => app.load(BATCH));
const expectActive = (app, row, column) => expect(app.cell(row, column).getByRole('textbox')).toBeFocused();
const selected = (app) => app.grid.locator('[aria-selected=true] .cell-text');

test('moves and selects as Excel does', async ({ app }) => {
  await app.cell(0, 0).click();
  const moves = [
    ['ArrowRight', 0, 1],
    ['ArrowDown', 1, 1],
    ['Tab', 1, 2],
    ['Shift+Tab', 1, 1],
    ['Control+ArrowRight', 1, 2],
    ['End', 1, 6],
    ['Tab', 2, 0],
    ['PageUp', 0, 0],
    ['PageDown', 3, 0],
    ['Control+End', 3, 6],
    ['ArrowLeft', 3, 5],
    ['Control+ArrowUp', 2, 5],
    ['Control+ArrowUp', 0, 5],
    ['Home', 0, 0],
  ];
  for (const [key, row, column] of moves) {
    await app.keys(key);
    await expectActive(app, row, column);
  }
  await app.keys('Shift+ArrowDown', 'Shift+ArrowRight');
  await expect(selected(app)).toHaveText(['c', '10', 'a', '9']);
  await app.cell(2, 1).dragTo(app.cell(3, 2));
  await expect(selected(app)).toHaveText(['200', 'air', '11', 'air']);
  await app.cell(2, 0).click({ modifiers: ['Shift'] });
  await expect(selected(app)).toHaveText(['d', '200']);
  await app.keys('Escape', 'Tab');
  await expect(app.grid.locator(':focus')).toHaveCount(0);
});

test('typing replaces, F2, Enter and a double-click amend, and Escape abandons', async ({ app, page }) => {
  await app.enter(0, 0, 'x');
  await expectActive(app, 1, 0);
  await app.keys('F2', 'ArrowLeft', '1', 'Enter', 'Enter', '2', 'Alt+Enter', '3', 'Enter', 'z', 'Escape');
  await app.cell(0, 0).dblclick();
  await page.keyboard.type('y');
  await app.cell(3, 1).click();
  await app.expectColumn(0, ['xy', '1a', 'd2↵3', 'b']);
});

test('rows are typed as in Excel, and Ctrl+Enter fills the selection', async ({ app }) => {
  await app.cell(3, 0).click();
  await app.keys('Control+Enter');
  await app.keys('e', 'Tab', '1', 'Enter', 'f', 'Tab', '2', 'Tab');
  await app.expectColumn(0, [...NAMES, 'e', 'f']);
  await app.cell(0, 1).click();
  await app.keys('Shift+ArrowDown', '7', 'Control+Enter');
  await app.expectColumn(1, ['7', '7', '200', '11', '1', '2']);
});

test('in a sorted view, new rows show where they were put, and undo keeps the order', async ({ app }) => {
  await app.button(/列1/, app.grid).click();
  await app.button('Sort ascending').click();
  await app.keys('Escape');
  await app.cell(1, 0).click();
  await app.keys('Control+Shift+Enter');
  await app.expectColumn(0, ['a', '', 'b', 'c', 'd']);
  await app.keys('Control+z');
  await app.expectColumn(0, ['a', 'b', 'c', 'd']);
});

test('an IME keeps its first character, and its Enter does not commit the cell', async ({ app, page }) => {
  const devtools = await page.context().newCDPSession(page);
  await app.cell(0, 0).click();
  for (const text of ['j', 'じ', 'じっけん', '実験'])
    await devtools.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await devtools.send('Input.insertText', { text: '実験' });
  await expect(app.cell(0, 0).getByRole('textbox')).toHaveValue('実験');
  await app.keys('1', 'Enter');
  await app.expectColumn(0, ['実験1', 'a', 'd', 'b']);
});

test('copies, cuts and pastes Excel’s ranges, adding rows, as single steps', async ({ app, page }) => {
  await page.evaluate(() => navigator.clipboard.writeText('"two\nlines"\t1\r\n5" wafer\t2\r\nlast\t3\r\n'));
  await app.cell(3, 0).click();
  await app.keys('Control+v');
  await app.expectColumn(0, ['c', 'a', 'd', 'two↵lines', '5" wafer', 'last']);
  await app.keys('Control+x');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('"two\nlines"\t1\r\n5" wafer\t2\r\nlast\t3');
  await app.expectColumn(1, ['10', '9', '200', '', '', '']);
  await app.keys('Control+z', 'Control+z');
  await app.expectColumn(0, NAMES);
  await expect(app.verdict).toContainText('Ready to upload');
  await app.keys('Control+y');
  await app.expectColumn(1, ['10', '9', '200', '1', '2', '3']);

  await app.cell(0, 1).click();
  await app.keys('Control+c', 'Control+Shift+ArrowDown', 'Control+v');
  await app.expectColumn(1, Array(6).fill('10'));
});

test('fills down, deletes, and finds and replaces', async ({ app, page }) => {
  await app.cell(0, 5).click();
  await app.keys('Shift+ArrowDown', 'Control+d');
  await app.expectColumn(5, ['first', 'first', 'third', 'fourth']);
  await app.keys('Delete', 'Control+f');
  await page.keyboard.type('TH');
  await expect(page.getByRole('search')).toContainText('2 cells');
  await app.keys('Enter', 'Tab');
  await page.keyboard.type('$&');
  await app.keys('Enter');
  await app.expectColumn(5, ['', '', '$&ird', 'fourth']);
  await page.getByLabel('Find', { exact: true }).fill('air');
  await page.getByLabel('Replace with').fill('N2');
  await app.button('Replace all').click();
  await app.expectColumn(2, Array(4).fill('N2'));
  await app.button('Undo').click();
  await app.expectColumn(2, ['air', 'N2', 'air', 'air']);
});

test('inserts, duplicates and deletes rows', async ({ app, page }) => {
  await app.cell(1, 0).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Duplicate rows' }).click();
  await app.expectColumn(0, ['c', 'a', 'a', 'd', 'b']);
  await expectActive(app, 2, 0);
  await app.keys('Control+Enter');
  await expect(app.grid.getByRole('rowheader').nth(3)).toContainText('no tile');
  await app.grid.getByRole('rowheader').first().dragTo(app.grid.getByRole('rowheader').nth(1));
  await app.button('Edit').click();
  await page.getByRole('menuitem', { name: 'Delete rows' }).click();
  await app.expectColumn(0, ['a', '', 'd', 'b']);
  await expectActive(app, 0, 0);
  expect(invoiceIn(await app.downloadZip(), 2).basic.dataName).toBe('d');
});

test('adds, maps, renames, resizes and deletes a column', async ({ app, page }) => {
  const header = (name) => app.grid.getByRole('columnheader', { name });
  await app.button(/列2/, app.grid).click();
  await app.button('Add column to the right').click();
  await expect(page.getByRole('combobox', { name: 'Mapping key' })).toBeFocused();
  await page.keyboard.type('一般名');
  await page.getByRole('option', { name: /General name/ }).click();
  await page.getByLabel('Display name').fill('Material');
  await app.keys('Enter', 'Escape');
  await expect(header('Material')).toBeVisible();
  await expect(header(`General name · ${GENERAL_1}`)).toBeVisible();

  const { width } = await header('Material').boundingBox();
  const handle = await header('Material').locator('.resizer').boundingBox();
  await page.mouse.move(handle.x + 2, handle.y + 5);
  await page.mouse.down();
  await page.mouse.move(handle.x + 62, handle.y + 5);
  await page.mouse.up();
  await expect.poll(async () => Math.round((await app.cell(0, 2).boundingBox()).width - width)).toBe(60);

  await app.button('Settings of Material', app.grid).click();
  await page.getByRole('combobox', { name: 'Mapping key' }).fill('my own key');
  await app.keys('Enter', 'Escape');
  await expect(header('my own key')).toBeVisible();
  await expect(app.button('Settings of Material', app.grid)).toBeFocused();
  await app.keys('Enter');
  await app.button('Delete column').click();
  await expect(header('Material')).toHaveCount(0);
  await app.keys('Control+z');
  await expect(header('Material')).toBeVisible();
});

test('the header’s popover describes the field and its values, and sorts and filters only the view', async ({
  app,
  page,
}) => {
  await app.button(/列2/, app.grid).click();
  await expect(app.dialog).toContainText(/Whole number · Required.*≥ 0/);
  await expect(page.getByRole('img', { name: 'Histogram from 9 to 200' })).toBeVisible();
  await app.button('Sort descending').click();
  await app.expectColumn(0, ['d', 'b', 'c', 'a']);
  await app.keys('Escape');
  await app.button(/列3/, app.grid).click();
  await app.button('air 3').click();
  await app.keys('Escape');
  await app.expectColumn(0, ['d', 'b', 'c']);

  await app.enter(0, 0, 'D');
  await app.keys('Control+Shift+D');
  await app.expectColumn(0, ['D', 'b', 'b', 'c']);
  const zip = await app.downloadZip();
  expect([1, 2, 3, 4, 5].map((tile) => invoiceIn(zip, tile).basic.dataName)).toEqual(['c', 'a', 'D', 'b', 'b']);
  await app.button('4 of 5 rows').click();
  await app.expectColumn(0, ['c', 'a', 'D', 'b', 'b']);
});

test('editors know their field, and still take free text', async ({ app, page }) => {
  const options = page.getByRole('listbox').getByRole('option');
  await app.cell(0, 2).click();
  await app.keys('Alt+ArrowDown');
  await expect(options).toHaveText(['air', 'N2', '真空', 'None']);
  await app.keys('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await app.enter(1, 2, 'neon');
  await app.expectColumn(2, ['真空', 'neon', 'air', 'air']);

  await app.cell(1, 6).dblclick();
  await options.getByText('false').click();
  await app.expectColumn(6, ['true', 'false', '', '']);

  await app.cell(1, 4).click();
  await page.keyboard.type('run');
  await expect(options).toHaveText(['scans/run-7.xy']);
  await app.keys('ArrowDown', 'Tab');
  await app.expectColumn(4, ['a.txt', 'scans/run-7.xy', '', '']);
  await app.keys('F2');
  await expect(app.cell(1, 5).getByRole('textbox')).toHaveAttribute('rows', '3');

  await app.cell(0, 3).dblclick();
  await app.button(/January 20, 2026/).click();
  await expect(app.cell(0, 3)).toHaveText('2026-01-20');
  await app.keys('Alt+ArrowDown', 'Alt+ArrowDown', 'ArrowDown', 'Enter');
  await expect(app.cell(0, 3)).toHaveText('2026-01-27');
  await expectActive(app, 0, 3);
});

test('an edited cell shows its original value, and can have it back', async ({ app, page }) => {
  await app.enter(0, 5, 'changed');
  await app.cell(0, 5).hover();
  await expect(page.getByRole('tooltip')).toContainText('It was “first”');
  await app.cell(0, 5).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Restore the original value' }).click();
  await expect(app.cell(0, 5)).toHaveText('first');
  await expect(app.grid.locator('.edited')).toHaveCount(0);
});
