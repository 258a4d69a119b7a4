import { execSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { unzipSync } from 'fflate';
import puppeteer from 'puppeteer-core';
import sirv from 'sirv';
import { onPath } from '../scripts/find-browser.js';
import { dataFolder, writeFolder } from './support/files';
import { App, expect, test } from './support/page';
import { invoiceIn } from './support/product';
import { serveApp } from './support/server';
import { withWebKit } from './support/webkit';

const BATCH = {
  name: 'smarttable_t.xlsx',
  rows: [
    ['basic/dataName', 'custom/cycle', 'inputdata1'],
    ['一', 'two', 'a.txt'],
  ],
  zip: ['a.txt'],
  config: 'system:\n  save_raw: true\n',
};

function expectMended(zip) {
  expect(invoiceIn(zip, 1)).toMatchObject({ basic: { dataName: '一' }, custom: { cycle: 2 } });
  expect(zip).toHaveProperty(['data/divided/0001/raw/a.txt']);
}

async function doMainJob(page, url) {
  const app = new App(page);
  await page.goto(`${url}?lang=en`);
  await app.load(BATCH);
  await expect(app.badCells).toHaveText(['two']);
  await app.enter(0, 1, '2');
  await expect(app.verdict).toContainText('Ready with the cleaned files');
  expectMended(await app.downloadZip());
}

test('dist/ works under a sub-path of a static host', async ({ page }) => {
  const site = sirv('dist');
  const host = createServer((request, response) => {
    request.url = request.url.startsWith('/lab/tools/') ? request.url.slice('/lab/tools'.length) : '/nowhere';
    site(request, response);
  }).listen(0, '127.0.0.1');
  await once(host, 'listening');
  await doMainJob(page, `http://127.0.0.1:${host.address().port}/lab/tools/`).finally(() => host.close());
});

test('the single file works by itself, from disk, with no network', async ({ page, context }, info) => {
  copyFileSync('dist/smarttable-preflight.html', info.outputPath('alone.html'));
  await context.setOffline(true);
  await doMainJob(page, pathToFileURL(info.outputPath('alone.html')).href);
});

test('the first load is at most 200 KB of gzipped script, and the heavy parts wait until they are needed', async ({
  page,
  context,
}) => {
  const scripts = [];
  context.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.url()));
  await page.goto('./?lang=en', { waitUntil: 'networkidle' });
  expect(
    scripts.reduce((sum, url) => sum + gzipSync(readFileSync(`dist/assets/${basename(url)}`)).length, 0),
  ).toBeLessThan(200_000);
  await new App(page).load({ rows: BATCH.rows });
  expect(scripts.filter((url) => /workbook|crate-api|check-graph|Details/i.test(url))).toEqual([]);
});

const SOURCES = {
  'npm pack': (folder, run) => {
    run(process.cwd(), `npm pack --ignore-scripts --pack-destination "${folder}"`);
    return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
  },
  'a git URL': (folder, run) => {
    const files = String(run(process.cwd(), 'git ls-files -co --exclude-standard'))
      .trim()
      .split('\n')
      .filter(existsSync);
    for (const file of files) cpSync(file, join(folder, 'source', file));
    run(
      join(folder, 'source'),
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.org commit -qm test',
    );
    return `git+${pathToFileURL(join(folder, 'source'))}`;
  },
};

for (const [source, prepare] of Object.entries(SOURCES)) {
  test(`installed from ${source}, the command serves the app and exports`, async ({ page }) => {
    test.setTimeout(400_000);
    const folder = mkdtempSync(join(tmpdir(), 'preflight-install-'));
    const run = (cwd, command) => execSync(command, { cwd, stdio: 'pipe' });
    writeFolder(folder, { 'package.json': '{"private": true}' });
    run(folder, `npm install --prefer-offline --no-audit "${prepare(folder, run)}"`);
    writeFolder(join(folder, 'data'), dataFolder({ ...BATCH, rows: [BATCH.rows[0], ['一', '2', 'a.txt']] }));
    run(folder, 'npx --no-install smarttable-preflight export data --out out.zip');
    expectMended(unzipSync(readFileSync(join(folder, 'out.zip'))));
    const server = await serveApp(join(folder, 'node_modules/smarttable-preflight/bin/smarttable-preflight.js'));
    await doMainJob(page, server.url).finally(server.stop);
    rmSync(folder, { recursive: true });
  });
}

test('the main job works in Firefox', async ({ baseURL }, info) => {
  const executablePath = [process.env.FIREFOX_PATH, ...onPath('firefox-esr', 'firefox')].find(
    (path) => path && existsSync(path),
  );
  test.skip(!executablePath, 'Install firefox-esr, or set FIREFOX_PATH');
  const files = dataFolder(BATCH);
  writeFolder(info.outputPath('data'), files);
  const extraPrefsFirefox = { 'browser.download.folderList': 2, 'browser.download.dir': info.outputPath() };
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
  try {
    const page = await browser.newPage();
    await page.setViewport({ width: 1366, height: 768 });
    await page.goto(`${baseURL}?lang=en`);
    await (
      await page.waitForSelector('input[type=file]')
    ).uploadFile(...Object.keys(files).map((path) => info.outputPath('data', path)));
    await (await page.waitForSelector('[role=gridcell][aria-invalid=true]')).click();
    await page.keyboard.type('2\n');
    await expect
      .poll(() => page.$eval('[role=status]', (status) => status.textContent))
      .toContain('Ready with the cleaned files');
    await page.screenshot({ path: info.outputPath('firefox.png') });
    await page.click('.split-button > :first-child');
    await expect(() => expectMended(unzipSync(readFileSync(info.outputPath('invoices_t.zip'))))).toPass({
      timeout: 15_000,
    });
  } finally {
    await browser.close();
  }
});

test('the main job works in WebKit', async ({ baseURL }, info) => {
  const isInstalled = ['WebKitWebDriver', 'xvfb-run'].every((name) => onPath(name).some((path) => existsSync(path)));
  test.skip(!isInstalled, 'Install webkit2gtk-driver and xvfb');
  await withWebKit(async (send) => {
    const run = (script, ...args) => send('/execute/sync', { script, args });
    const find = async (value) =>
      `/element/${Object.values(await send('/element', { using: 'css selector', value }))[0]}`;
    const verdict = () => run(`return document.querySelector('[role=status]').textContent`);
    await send('/window/rect', { x: 0, y: 0, width: 1366, height: 768 });
    await send('/url', { url: `${baseURL}?lang=en` });
    await find('.drop-zone');
    // The files go in, and the download comes out, by script, since the driver has no download folder.
    await run(
      `const dataTransfer = new DataTransfer();
      for (const [name, bytes] of arguments[0]) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
      const input = document.querySelector('input[type=file]');
      input.files = dataTransfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
      HTMLAnchorElement.prototype.click = async function () {
        window.saved = [...new Uint8Array(await (await fetch(this.href)).arrayBuffer())];
      };`,
      Object.entries(dataFolder(BATCH)).map(([path, bytes]) => [path.split('/').at(-1), [...bytes]]),
    );
    await send(`${await find('[role=gridcell][aria-invalid=true]')}/click`, {});
    const keys = ['2', '\uE007'].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    await send('/actions', { actions: [{ type: 'key', id: 'keyboard', actions: keys }] });
    await expect.poll(verdict).toContain('Ready with the cleaned files');
    writeFileSync(info.outputPath('webkit.png'), await send('/screenshot'), 'base64');
    await send(`${await find('.split-button > :first-child')}/click`, {});
    await expect.poll(() => run('return window.saved')).toBeTruthy();
    expectMended(unzipSync(Uint8Array.from(await run('return window.saved'))));
  });
});
