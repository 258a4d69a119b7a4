import { unzipSync, zipSync } from 'fflate';
import { UI } from '../../src/i18n/ui';
import { detailsFor } from './crate';
import { dataFolder } from './files';
import { dataOf, downloadOf, logOf, oldDownload, repositoryFiles, tilesIn, zipOfFiles } from './sources';
import { makeTemplate } from './template';
import { MIXED_WEEK } from './weeks';

const LOG = ['ZnO', 'GaN', 'ITO', 'AlN', 'ZnO', 'GaN', 'ZnO', 'ITO'].map((sample, at) => [
  `${sample}_0${at + 1}`,
  sample,
  `2026/4/${at < 4 ? 14 : 21}`,
  300 + 50 * (at % 4),
  1 + (at >> 2),
]);

/** Walks through every screen of the app, and calls `visit` on each. */
export async function tour(app, language, visit) {
  const { page } = app;
  const say = (name) => UI[name][language];
  const tab = (name) =>
    page
      .getByRole('tab', { name: say(name), exact: true })
      .first()
      .click();
  const dismissed = async (name, open) => {
    await open();
    await page.locator('dialog, .popover:not([role=tooltip]), [role=search]').first().waitFor();
    await visit(name);
    await app.keys('Escape');
  };

  await page.goto(`./?lang=${language}`);
  await visit('welcome');
  await app.button(say('tryMistakes')).click();
  await app.badCells.first().click();
  await visit('workspace');
  await dismissed('cell-menu', () => app.cell(5, 2).click({ button: 'right' }));
  await dismissed('calendar', () => app.cell(1, 2).dblclick());
  await dismissed('choices', () => app.cell(1, 4).dblclick());
  await dismissed('column', () => app.grid.getByRole('button').nth(3).click());
  await dismissed('find', () => app.keys('Control+f', 'N', '2', 'Enter'));
  await dismissed('shortcuts', () => app.keys('F1'));
  await dismissed('invoices', () => app.button(say('outputOptions')).click());
  await dismissed('upload', () => app.button(say('uploadFiles')).click());
  await dismissed('guide', () => app.button(say('guide')).click());
  await dismissed('all-files', () => app.button(say('allFiles')).click());
  await dismissed('fill-from-names', async () => {
    await app.menu(say('fillMenu'), say('fillFromNames'));
    await app.dialog.locator('th select').nth(1).selectOption({ index: 7 });
  });
  await tab('viewSamples');
  await page.getByRole('tabpanel').first().getByText('ZnO').first().waitFor();
  await visit('samples');
  await tab('viewFiles');
  await page.getByRole('tabpanel').first().getByText('.xy').first().waitFor();
  await visit('files');
  await tab('viewInvoice');
  await visit('base-invoice');
  await tab('viewTemplate');
  await visit('template');
  await dismissed('new-table', () => app.button(say('newTable')).click());
  await app.pick({ 'crate-details.json': JSON.stringify(detailsFor('cao')) });
  await tab('viewCrate');
  await page.getByText(say('detailsValid')).waitFor();
  await visit('crate-form');
  await app.button(say('downloadInvoices')).click();
  const crate = unzipSync((await app.download(app.dialog.getByRole('button').last())).bytes);
  const changed = Object.keys(crate).find((path) => path.endsWith('.xy'));
  await app.pick({ 'crate.zip': zipSync({ ...crate, [changed]: Buffer.from('changed') }) });
  await page
    .getByRole('region', { name: say('problems') })
    .getByRole('button')
    .first()
    .click();
  await visit('crate-check');
  await app.button(say('closeBatch')).click();
  await tab('viewTable');
  await app.button(UI.removeFile[language].replace('{name}', 'smarttable_anneal_draft.csv')).click();
  await app.pick({
    'invoice.schema.json': JSON.stringify(makeTemplate().schema),
    'notebook.csv':
      'Name,Scan,測定日,Anneal temp. (℃),Gas,Sample\nrun-1,scans/ZnO_300C_air.xy,2026-04-14,300,air,ZnO-1\n',
  });
  await dismissed('map-columns', () => app.button(say('useKeys')).waitFor());
  await app.pick({ 'invoice.json': '{\n  "basic": {}\n  "custom": {}\n}' });
  await dismissed('forget', () => app.button(say('forget')).click());
  await page.reload();
  await app.button(say('continueWork')).waitFor();
  await visit('restore');

  await app.pick({ 'RDE_FILM-main.zip': zipOfFiles(repositoryFiles()) });
  await app.dialog.waitFor();
  await visit('choose-template');
  await app.keys('Escape');
  await app.button(say('closeBatch')).click();
  await app.pick({
    'log.xlsx': logOf(LOG.slice(0, 4)),
    'scans.zip': zipOfFiles(dataOf(LOG)),
    'data.zip': zipOfFiles(oldDownload()),
  });

  await app.button(say('useKeys')).click();
  await app.cell(0, 5).waitFor();
  const tiles = tilesIn(await app.downloadZip(app.button(say('downloadInvoices'))));
  tiles[1].invoice.custom.temperature = 40;
  await app.pick({ 'log.xlsx': logOf(LOG), 'data.zip': zipOfFiles(downloadOf(tiles)) });
  await page.locator('.banner').waitFor();
  await app.cell(1, 3).click();
  await page.getByRole('tooltip').waitFor();
  await visit('next-week');
  await app.button(say('uploadFiles')).click();
  await app.button(say('confirmOffers')).waitFor();
  await visit('offers');
  await app.button(say('confirmOffers')).click();
  await app.dialog.getByText(say('willRegister')).waitFor();
  await visit('summary');
  await app.download(app.dialog.locator('.upload-list .primary').first());
  await app.keys('Escape');
  await visit('waiting');
  await app.enter(7, 3, '460');
  await app.button(say('uploadFiles')).click();
  await app.button(say('uploadFailed')).waitFor();
  await visit('went-through');
  await app.button(say('uploadFailed')).click();
  await app.dialog.getByText(say('willRegister')).waitFor();
  await app.keys('Escape');
  const alike = tiles.slice(0, 2).map(({ invoice }, at) => ({
    invoice: { ...invoice, basic: { ...invoice.basic, dataName: LOG[4 + at][0] } },
    files: {},
  }));
  await app.pick({ 'later.zip': zipOfFiles(downloadOf([...tiles, ...alike])) });
  await app.button(say('uploadFiles')).click();
  await app.button(say('rowIsNew')).first().waitFor();
  await visit('unsure');
  await app.keys('Escape');

  await app.button(say('closeBatch')).click();
  await app.pick(dataFolder(MIXED_WEEK));
  await dismissed('releases', () => app.verdict.getByRole('button').click());
  await app.pick({ 'requirements.txt': 'rdetoolkit==1.4.2' });
  await app.verdict.getByText('1.4.2').waitFor();
  await visit('planned');
  await dismissed('several-uploads', () => app.button(say('uploadFiles')).click());
}
