import react from '@vitejs/plugin-react';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

import { compressedWorker, guideAsHtml, licenceNotices, NOTICES_FILE } from './scripts/build-plugins.js';

const SINGLE_FILE = 'smarttable-preflight.html';

/** Nothing may be loaded from, or sent to, another origin. ajv compiles its validators with `Function`. */
function securityPolicy(scripts) {
  const content = [
    "default-src 'none'",
    `script-src ${scripts} 'unsafe-eval'`,
    `worker-src ${scripts === "'self'" ? "'self' " : ''}blob:`,
    "style-src 'self' 'unsafe-inline'",
    'img-src blob: data:',
    "connect-src 'self' blob: data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
  const tag = `<meta http-equiv="Content-Security-Policy" content="${content}" />\n    `;
  return {
    name: 'security-policy',
    apply: 'build',
    transformIndexHtml: (html) => html.replace('<title>', `${tag}<title>`),
  };
}

const renamePage = {
  name: 'rename-page',
  enforce: 'post',
  generateBundle(_, bundle) {
    // The file travels alone, so it carries its notices with it.
    const notices = `<!--\n${bundle[NOTICES_FILE].source.replaceAll('-->', '-- >')}-->\n`;
    this.emitFile({ type: 'asset', fileName: SINGLE_FILE, source: bundle['index.html'].source + notices });
    delete bundle['index.html'];
  },
};

const licences = licenceNotices();

const workerPlugins = () => [licences.collecting()];

const common = {
  base: './',
  // The examples are imported as modules, so the page needs no request to load them.
  publicDir: false,
  logLevel: 'warn',
};

const site = {
  ...common,
  plugins: [react(), guideAsHtml(), licences.emitting, securityPolicy("'self'")],
  worker: { format: 'es', plugins: workerPlugins },
  build: { chunkSizeWarningLimit: 600 },
  test: { include: ['src/**/*.test.ts', 'e2e/**/*.test.ts'], testTimeout: 60_000 },
};

const singleFile = {
  ...common,
  plugins: [
    react(),
    guideAsHtml(),
    compressedWorker(),
    licences.emitting,
    securityPolicy("'unsafe-inline'"),
    viteSingleFile(),
    renamePage,
  ],
  resolve: { alias: { './bridge/start-worker': './bridge/start-inline-worker' } },
  // A page opened from a file can start only a classic worker.
  worker: { format: 'iife', plugins: workerPlugins },
  build: { emptyOutDir: false },
};

export default defineConfig(({ mode }) => (mode === 'single-file' ? singleFile : site));
