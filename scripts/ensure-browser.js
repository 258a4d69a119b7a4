// Installs a browser for the tests where there is none: Playwright's, or else Debian's.
import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.js';

const asRoot = process.getuid?.() === 0 ? '' : 'sudo ';
const WAYS = [
  'npx playwright install --no-shell chromium',
  `${asRoot}apt-get update && ${asRoot}apt-get install -y --no-install-recommends chromium`,
];

for (const command of WAYS) {
  if (!findBrowser()) spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 });
}
if (!findBrowser()) {
  console.error('The tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH to it.');
  process.exit(1);
}
