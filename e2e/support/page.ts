import { readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { unzipSync } from 'fflate';
import { NEWEST } from '../../src/core/toolkit/releases';
import { dataFolder, writeFolder } from './files';

export class App {
  constructor(page) {
    this.page = page;
    this.folders = 0;
    this.files = page.getByRole('list', { name: 'Loaded files' });
    this.verdict = page.getByRole('status').first();
    this.grid = page.getByRole('grid').first();
    this.badCells = page.locator('[role=gridcell][aria-invalid=true]');
    this.problems = page.getByRole('region', { name: 'Problems' });
    this.inspector = page.getByRole('complementary');
    this.dialog = page.getByRole('dialog');
  }

  button(name, scope = this.page) {
    return scope.getByRole('button', { name, exact: typeof name === 'string' });
  }

  /** Both count from 0, over the rows and columns in view. */
  cell(row, column) {
    return this.page.locator(`[data-row="${row}"] [role=gridcell][data-column="${column}"]`);
  }

  async pick(files) {
    const picked = Object.entries(files).map(([path, content]) => ({
      name: basename(path),
      mimeType: '',
      buffer: Buffer.from(content),
    }));
    await this.page.locator('input[type=file]').first().setInputFiles(picked);
  }

  /** Drops a folder, through the folder picker. */
  async pickFolder(files) {
    const folder = base.info().outputPath(`drop-${this.folders++}`);
    writeFolder(folder, files);
    await this.page.locator('input[webkitdirectory]').setInputFiles(join(folder, Object.keys(files)[0].split('/')[0]));
  }

  /** Waits for the work to be saved first. */
  async reload() {
    await expect(this.page.getByText('Saved in this browser')).toBeVisible();
    await this.page.reload();
  }

  tab(name) {
    return this.page.getByRole('tab', { name, exact: true }).first();
  }

  async menu(name, item) {
    await this.button(name).click();
    await this.page.getByRole('menuitem', { name: item }).click();
  }

  /** The template names the newest release, unless `isPinned` is false. */
  async load({ isPinned = true, ...description }) {
    await this.pick({ ...(isPinned && { 'requirements.txt': `rdetoolkit==${NEWEST}` }), ...dataFolder(description) });
    await expect(this.page.getByRole('list', { name: 'Loaded files' })).toBeVisible();
    await expect(this.verdict).not.toContainText('Checking');
  }

  async keys(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async enter(row, column, text) {
    await this.cell(row, column).click();
    await this.page.keyboard.type(text);
    await this.keys('Enter');
  }

  async expectColumn(column, texts) {
    await expect(this.page.locator(`[role=gridcell][data-column="${column}"] .cell-text`)).toHaveText(texts);
  }

  async download(button) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
  }

  async downloadZip(button = this.button('Download invoices')) {
    return unzipSync((await this.download(button)).bytes);
  }
}

/** Every test fails on an uncaught error, and on any request that leaves the app's own origin. */
export const test = base.extend({
  app: async ({ page, context, baseURL }, use) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
    context.on('request', (request) => {
      const url = request.url();
      if (/^(https?|wss?):/.test(url) && !url.startsWith(baseURL)) faults.push(`Outside request: ${url}`);
    });
    await page.goto('./?lang=en');
    await use(new App(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
