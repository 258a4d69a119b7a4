import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { writeFolder } from './files';

/** A folder with `files` in data/, removed after the test, and a way to run the built command in it. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'preflight-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFolder(join(folder, 'data'), files);
  const run = (args, env = {}) =>
    spawnSync(process.execPath, [resolve('bin/smarttable-preflight.js'), ...args.split(' ')], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C', ...env },
    });
  return { run, path: (name) => join(folder, name) };
}
