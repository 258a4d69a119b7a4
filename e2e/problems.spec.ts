import { expect, test } from './support/page';
import { invoiceIn } from './support/product';

const ROWS = Array.from({ length: 200 }, (_, at) => [
  `run ${at}`,
  at < 100 ? `0${(at % 8) + 1}/09/2026` : '2026-01-05',
  at < 100 ? 'aire' : 'air',
  at < 100 ? `S${at}` : '',
  `film ${at}`,
  at === 150 ? ' x' : '',
]);
const BATCH = {
  rows: [['basic/dataName', 'custom/day', 'custom/gas', 'sample/sampleId', 'sample/names', 'custom/note'], ...ROWS],
};

test.beforeEach(({ app }) => app.load(BATCH));

test('300 problems are mended by keyboard in three steps', async ({ app, page }) => {
  await expect(app.verdict).toContainText('300 problems');
  for (const [fix, left] of [
    ['All day first', '200 problems'],
    ['Fix all 100', '100 problems'],
    ['Fix all 100', 'Ready with the cleaned files'],
  ]) {
    await app.keys('F8');
    await expect(page.getByRole('tooltip')).toContainText('Ctrl+.');
    await app.keys('Control+.');
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    await app.keys('End');
    await expect(page.getByRole('menuitem', { name: fix })).toBeFocused();
    await app.keys('Enter');
    await expect(app.verdict).toContainText(left);
  }
  expect(invoiceIn(await app.downloadZip(), 2)).toMatchObject({
    custom: { day: '2026-09-02', gas: 'air' },
    sample: { sampleId: '' },
  });
  await app.keys('Control+z');
  await expect(app.verdict).toContainText('100 problems');
});

test('problems are grouped by cause, filtered by severity, and found from the strip', async ({ app, page }) => {
  const groups = app.problems.getByRole('listitem');
  await expect(groups).toHaveText([
    /Ambiguous date100/,
    /Not a sample ID100/,
    /Not one of the choices100/,
    /Spaces around text/,
  ]);
  await app.button('Show all 100', groups.first()).click();
  await app.button(/row 5 /, groups.first()).click();
  await expect(app.cell(2, 1).getByRole('textbox')).toBeFocused();
  await app.keys('Shift+F8');
  await expect(app.cell(1, 3).getByRole('textbox')).toBeFocused();
  await page.locator('.problem-strip .warning').click();
  await expect(app.cell(150, 0)).toBeInViewport();

  await app.button('Error 300').click();
  await expect(groups).toHaveCount(1);
  await page.getByLabel('Only rows with problems').check();
  await app.expectColumn(0, ['run 150']);
  await app.button('Error 300').click();
  await expect(app.button('101 of 200 rows')).toBeVisible();
  await app.button('All month first').click();
  await expect(app.cell(1, 1)).toHaveText('2026-02-09');
});
