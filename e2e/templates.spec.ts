import { dataFolder, workbookOf } from './support/files';
import { expect, test } from './support/page';
import { invoiceIn } from './support/product';

const tab = (page, name) => page.getByRole('tab', { name, exact: true }).first().click();
const ROWS = [
  ['basic/dataName', 'custom/note'],
  ['a', 'x'],
];

test('from a template and a ZIP, with no table, to downloaded invoices', async ({ app, page }) => {
  await app.load({ zip: ['scans/one.xy', 'plots/one.png', 'scans/two.xy'] });
  await app.button('New table from template').click();
  await expect(app.dialog.getByLabel('Cycle')).toBeChecked();
  await app.dialog.getByLabel('Gas').check();
  await app.dialog.getByLabel('One per shared file name').check();
  const sheet = String(
    Buffer.from((await app.downloadZip(app.button('Download as xlsx')))['xl/worksheets/sheet1.xml']),
  );
  expect(sheet).toMatch(/ySplit="2".*state="frozen".*<col [^>]*style="1".*Cycle.*custom\/cycle.*scans\/two.xy/);
  await app.button('Open in the grid').click();
  await expect(app.dialog).toContainText('Fill from file names');
  await app.keys('Escape');
  await app.expectColumn(0, ['one', 'two']);
  await expect(app.badCells).toHaveCount(2);
  await app.enter(0, 3, '1');
  await app.enter(1, 3, '2');
  await app.enter(0, 5, 'film');
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Continue').click();
  const zip = await app.downloadZip();
  expect(invoiceIn(zip, 1)).toMatchObject({
    basic: { dataName: 'one' },
    custom: { cycle: 1, gas: 'air' },
    sample: { names: ['film'] },
  });
  expect(Object.keys(zip).filter((path) => /0001\/raw\/./.test(path))).toHaveLength(2);
});

test('the template view lists the fields, copies a key and adds a column', async ({ app, page }) => {
  const catalog = {
    properties: {
      catalog: {
        type: 'object',
        label: { ja: '', en: '' },
        required: [],
        properties: { title: { label: { ja: '題', en: 'Title' }, type: 'text' } },
      },
    },
  };
  await app.load({ rows: ROWS, files: { 'catalog.schema.json': JSON.stringify(catalog, null, 1) } });
  await expect(app.problems).toContainText('Nothing to mend');
  await tab(page, 'Template');
  await expect(page.locator('.for-author')).toContainText(
    /catalog.schema.json, line 16, column 6 \(\/properties\/catalog\/properties\/title\/type\).*16 │ "type": "text"/,
  );
  const row = (name) => page.getByRole('row', { name });
  await expect(row('custom/temperature')).toContainText(/Temperature.*Number℃> -274, ≤ 3000/);
  await expect(row('custom/note')).toContainText('In the table');
  await expect(row('catalog/title')).toContainText('Title');
  await app.button('meta/voltage').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('meta/voltage');
  await app.button('Add the column for Voltage').click();
  await expect(row('meta/voltage')).toContainText('In the table');
});

test('the base invoice is a form that re-checks the rows, undoes, autosaves and downloads', async ({ app, page }) => {
  await app.load({ rows: ROWS });
  await tab(page, 'Base invoice');
  await page.getByLabel('Cycle').fill('-1');
  await app.keys('Enter');
  await expect(page.getByLabel('Cycle')).toHaveAccessibleDescription(/out of range/);
  await expect(app.verdict).toContainText('1 problem');
  await app.button('Undo').click();
  await expect(page.getByLabel('Cycle')).toHaveValue('7');
  await page.getByLabel('Gas').selectOption('N2');
  await page.getByLabel('Temperature').fill('25.0');
  const { bytes } = await app.download(app.button('Download invoice.json'));
  expect(String(bytes)).toMatch(/"temperature": 25.0,\s+"gas": "N2"/);
  await expect(app.problems).toContainText(/custom\/gas, custom\/temperature.*RDE’s form/);
  await expect(page.getByText('Saved in this browser')).toBeVisible();
  await page.reload();
  await app.button('Continue').click();
  await app.pick(dataFolder({ rows: [['basic/dataName'], ['newer']] }));
  await app.expectColumn(0, ['newer']);
  expect(invoiceIn(await app.downloadZip(), 1).custom.gas).toBe('N2');
});

test('an ordinary spreadsheet is mapped, and gets its missing required column in one click', async ({ app }) => {
  const table = workbookOf({
    Sheet1: [
      ['名前', 'Temperature (°C)', 'Scan', 'Who knows'],
      ['a', 25, 'a.txt', 'film'],
    ],
  });
  await app.load({
    name: 'notebook.xlsx',
    table,
    zip: ['a.txt'],
    tweak: ({ invoice }) => (invoice.custom.cycle = null),
  });
  await expect(app.dialog.getByLabel('Key for Scan')).toHaveValue('inputdata1');
  await app.dialog.getByLabel('Key for Who knows').selectOption('sample/names');
  await app.button('Use these keys').click();
  await app.button('Add the column', app.problems).click();
  await expect(app.cell(0, 4)).toHaveAttribute('aria-invalid', 'true');
  await app.enter(0, 4, '3');
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  expect(invoiceIn(await app.downloadZip(), 1)).toMatchObject({
    basic: { dataName: 'a' },
    custom: { cycle: 3, temperature: 25 },
    sample: { names: ['film'] },
  });
});
