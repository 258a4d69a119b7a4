import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { TODAY } from '../conformance/environments';
import { runInFolders } from '../conformance/toolkit';

// Node's own figure for the peak includes that of the process which started it.
const REPORT_MEMORY =
  'data:text/javascript,import fs from "node:fs";process.on("exit",()=>console.error(fs.readFileSync("/proc/self/status","utf8")))';

/** Runs the built command, from the start of Node to its exit. */
export function timeCommand(args, checkout = '.') {
  if (args.includes('--out')) rmSync(args[args.indexOf('--out') + 1], { force: true });
  const start = performance.now();
  const { stderr, status } = spawnSync(
    process.execPath,
    ['--import', REPORT_MEMORY, join(checkout, 'bin/smarttable-preflight.js'), ...args],
    { encoding: 'utf8', stdio: ['ignore', 'ignore', 'pipe'] },
  );
  if (status !== 0) throw new Error(`${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(/VmHWM:\s*(\d+)/.exec(stderr)[1]) / 1024 };
}

export function toolkitSeconds(folder) {
  const copy = resolve('.cache/bench/toolkit');
  rmSync(copy, { recursive: true, force: true });
  cpSync(folder, join(copy, 'data'), { recursive: true });
  // With no folder, it only installs what it needs.
  runInFolders(TODAY, []);
  const start = performance.now();
  runInFolders(TODAY, [copy]);
  const seconds = (performance.now() - start) / 1000;
  if (!existsSync(join(copy, 'succeeded'))) throw new Error('The toolkit failed on the batch');
  rmSync(copy, { recursive: true });
  return seconds;
}

/** Throws unless unzip and Python's zipfile both read every entry. Gives their number. */
export function verifiedEntries(zip) {
  execFileSync('unzip', ['-tqq', zip]);
  return Number(
    execFileSync('python3', [
      '-c',
      'import sys,zipfile\nz=zipfile.ZipFile(sys.argv[1])\nassert z.testzip() is None\nprint(len(z.namelist()))',
      zip,
    ]),
  );
}
