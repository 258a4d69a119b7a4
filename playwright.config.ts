import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/find-browser.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  // Port 0 picks a free one, which the tests read from the environment.
  webServer: { command: 'node bin/smarttable-preflight.js --port 0', wait: { stdout: /(?<app_url>http:\S+)/ } },
  use: {
    baseURL: process.env.APP_URL,
    viewport: { width: 1366, height: 768 },
    actionTimeout: 15_000,
    permissions: ['clipboard-read', 'clipboard-write'],
    launchOptions: launchOptions(),
  },
});
