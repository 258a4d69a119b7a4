import { readFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { launchOptions } from '../../scripts/find-browser.js';
import { App } from '../support/page';
const EDITS = 40;
const LONG_WAIT = { timeout: 600_000 };

function watchTasks() {
  window.longestTask = 0;
  new PerformanceObserver((list) =>
    list.getEntries().forEach(({ duration }) => (window.longestTask = Math.max(window.longestTask, duration))),
  ).observe({ type: 'longtask' });
  // The save dialog needs a person, so the browser's private file system stands in for the chosen file.
  window.showSaveFilePicker = async ({ suggestedName }) =>
    (await navigator.storage.getDirectory()).getFileHandle(suggestedName, { create: true });
}

const takeLongestTask = (page) => page.evaluate(() => [window.longestTask, (window.longestTask = 0)][0]);

/** The peak resident memory of the tab's process, which holds the worker too. Linux only. */
async function tabMegabytes(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peakOf = ({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(peakOf));
}

/** From the Enter that commits a cell to the frame that shows its new highlight. */
async function editMilliseconds(app) {
  const times = [];
  for (let edit = 0; edit < EDITS; edit++) {
    const cell = app.cell(edit % 8, 1);
    await cell.click();
    await app.page.keyboard.type((await cell.getAttribute('aria-invalid')) ? '1' : 'x');
    await cell.evaluate((element) => {
      let start;
      addEventListener('keydown', ({ timeStamp }) => (start = timeStamp), { capture: true, once: true });
      window.highlighted = new Promise((resolve) =>
        new MutationObserver(() => requestAnimationFrame(() => resolve(performance.now() - start))).observe(element, {
          attributeFilter: ['aria-invalid'],
        }),
      );
    });
    await app.keys('Enter');
    times.push(await app.page.evaluate(() => window.highlighted));
  }
  return times.sort((a, b) => a - b)[Math.ceil(EDITS * 0.95) - 1];
}

async function scroll(app) {
  await app.cell(2, 2).hover();
  for (let step = 0; step < 60; step++) {
    await app.page.mouse.wheel(step % 20 < 10 ? 300 : -300, step % 10 ? 400 : 20_000);
    await app.page.waitForTimeout(16);
  }
  await app.grid.evaluate((grid) => grid.scrollTo(0, 0));
}

/** Runs `work` on a fresh profile, which is on disk as a user's is. */
async function withApp(url, work) {
  const profile = resolve('.cache/bench/profile');
  rmSync(profile, { recursive: true, force: true });
  const context = await chromium.launchPersistentContext(profile, {
    ...launchOptions(),
    viewport: { width: 1366, height: 768 },
  });
  try {
    const [page] = context.pages();
    await page.addInitScript(watchTasks);
    const scripts = [];
    context.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
    await page.goto(`${url}?lang=en`, { waitUntil: 'networkidle' });
    return await work(new App(page), context.browser(), await Promise.all(scripts));
  } finally {
    await context.close();
    rmSync(profile, { recursive: true, force: true });
  }
}

export const firstLoadKilobytes = (url) =>
  withApp(url, (_app, _browser, scripts) => scripts.reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000);

export function timeBrowser(url, files, { hasErrors = false, interacts = false } = {}) {
  return withApp(url, async (app, browser) => {
    const { page } = app;
    const until = (selector, pattern) =>
      page.waitForFunction(
        ([css, source]) =>
          new RegExp(source).test(document.querySelector(css)?.textContent) &&
          document.querySelector('[role=gridcell]'),
        [selector, pattern],
        LONG_WAIT,
      );
    // As a user's pointer does on its way to the files.
    await page.mouse.move(600, 300);
    await page.waitForTimeout(1000);
    await takeLongestTask(page);
    const start = performance.now();
    const elapsed = () => (performance.now() - start) / 1000;
    await page.locator('input[type=file]').first().setInputFiles(files);
    await until('[role=status]', hasErrors ? 'problems' : 'Ready');
    const verdict = elapsed();

    const saving = [];
    page.on('download', (download) => saving.push(download.path()));
    await page.locator('.split-button > :first-child').dispatchEvent('click');
    if (hasErrors) await app.button(/All rows/).click();
    await until('.toast', 'Downloaded');
    if (
      !(await page.evaluate(
        async () => (await Array.fromAsync((await navigator.storage.getDirectory()).keys())).length,
      ))
    ) {
      while (saving.length === 0) await page.waitForTimeout(5);
      await saving[0];
    }
    const figures = {
      verdict,
      downloaded: elapsed(),
      longestTask: await takeLongestTask(page),
      megabytes: await tabMegabytes(browser),
    };
    if (!interacts) return figures;
    await scroll(app);
    return { ...figures, scrollTask: await takeLongestTask(page), edit: await editMilliseconds(app) };
  });
}

/** From a drop until the page shows `pattern` in `selector`. */
async function secondsUntil(page, paths, selector, pattern) {
  const start = performance.now();
  await page.locator('input[type=file]').first().setInputFiles(paths);
  await page.waitForFunction(
    ([css, source]) =>
      new RegExp(source).test(document.querySelector(css)?.textContent) &&
      document.querySelector('[role=gridcell]') &&
      !/Checking/.test(document.querySelector('[role=status]').textContent),
    [selector, pattern],
    LONG_WAIT,
  );
  return (performance.now() - start) / 1000;
}

async function firstVerdict(page, files) {
  await page.mouse.move(600, 300);
  await page.waitForTimeout(1000);
  return secondsUntil(page, files, '[role=status]', 'rows');
}

export const timeVerdict = (url, files) => withApp(url, ({ page }) => firstVerdict(page, files));

/** The first verdict, and then either of next week's drops, until the page says what came of it. */
export function timeNextWeek(url, files, drop, outcome) {
  return withApp(url, async ({ page }) => {
    const verdict = await firstVerdict(page, files);
    await page.waitForTimeout(3000);
    return { verdict, drop: await secondsUntil(page, drop, ...outcome) };
  });
}
