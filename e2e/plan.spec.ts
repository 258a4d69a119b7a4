import { dataFolder } from './support/files';
import { expect, test } from './support/page';
import { MIXED_WEEK } from './support/weeks';

test('the dialog takes the user through two uploads, and remembers which is saved', async ({ app }) => {
  await app.pick({ ...dataFolder(MIXED_WEEK), 'requirements.txt': 'rdetoolkit==1.4.2' });
  await expect(app.verdict).toContainText('Ready in 2 uploads');
  await expect(app.problems).toContainText('Nothing to mend');
  await app.button('Upload files').click();
  await app.download(app.button('Download smarttable_t_1of2.csv'));
  await app.download(app.button('Download t_1of2.zip'));
  await expect(app.dialog.getByRole('img', { name: 'saved' })).toHaveCount(1);
  await app.keys('Escape');
  await app.button('Upload files').click();
  await app.download(app.button('Download smarttable_t_2of2.csv'));
  await app.keys('Escape');
  await expect(app.verdict).toContainText('Waiting for RDE’s download');
});

test('a release without a SmartTable mode gets an ExcelInvoice', async ({ app }) => {
  const rows = MIXED_WEEK.rows.map((row) => row.slice(0, -1));
  await app.pick({ ...dataFolder({ ...MIXED_WEEK, rows }), 'requirements.txt': 'rdetoolkit==1.2.0' });
  await expect(app.verdict).toContainText('as an ExcelInvoice workbook');
  await app.button('Upload files').click();
  expect((await app.download(app.button('Download t_upload_excel_invoice.xlsx'))).bytes.length).toBeGreaterThan(0);
});

test('a template that arrives after the mapping offers it again', async ({ app }) => {
  const { 'tasksupport/invoice.schema.json': schema } = dataFolder({});
  await app.pick({ 'log.csv': 'Name,測定日\nrun-1,2026-04-14\n' });
  await expect(app.dialog).toContainText('will not be registered: 測定日');
  await app.button('Use these keys').click();
  await app.pick({ 'invoice.schema.json': schema });
  await expect(app.dialog.getByLabel('Key for 測定日')).toHaveValue('custom/day');
});

test('the details for a report hold codes, and no text of the user’s', async ({ app, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.load({
    rows: [
      ['basic/dataName', 'custom/ratio'],
      ['secret', '未測定'],
    ],
  });
  await app.button('Guide').click();
  await app.button('Copy details for a report').click();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(/^SmartTable Preflight \d+\.\d+\.\d+\n.*\nrdetoolkit: 1\.7\.1\nFindings: not-a-number \(1\)$/);
  await app.keys('Escape');
  await app.button('Leave blank').click();
  await expect(app.badCells).toHaveCount(0);
});
