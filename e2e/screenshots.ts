// Takes the pictures of docs/ afresh: npm run screenshots [-- FOLDER [WIDTHxHEIGHT [dark]]]. With a folder, it saves every screen there.
import { chromium } from '@playwright/test';
import { launchOptions } from '../scripts/find-browser.js';
import { App } from './support/page';
import { tour } from './support/screens';
import { serveApp } from './support/server';

const IN_DOCS = ['workspace', 'next-week', 'summary'];
const IN_ENGLISH_DOCS = ['crate-form', 'crate-check'];
const [folder, size = '1366x768', colorScheme = 'light'] = process.argv.slice(2);
const [width, height] = size.split('x').map(Number);
const server = await serveApp();
const browser = await chromium.launch({ ...launchOptions(), ignoreDefaultArgs: ['--hide-scrollbars'] });
try {
  for (const language of ['en', 'ja']) {
    const page = await browser.newPage({
      baseURL: server.url,
      colorScheme,
      viewport: { width, height },
    });
    await tour(new App(page), language, async (screen) => {
      await page.waitForTimeout(400);
      if (folder || IN_DOCS.includes(screen) || (language === 'en' && IN_ENGLISH_DOCS.includes(screen)))
        await page.screenshot({
          style: '.toast { display: none }',
          path: `${folder ?? 'docs/images'}/${screen}-${language}.png`,
        });
    });
  }
} finally {
  await browser.close();
  server.stop();
}
