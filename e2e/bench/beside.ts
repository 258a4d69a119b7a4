// This build beside another, in turns: npm run bench:beside -- OTHER_CHECKOUT [ROWS] [RUNS]. Build the other one first.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { serveApp } from '../support/server';
import { benchBatch } from './batch';
import { firstLoadKilobytes, timeBrowser } from './browser';
import { timeCommand } from './command';
import { median } from './median';

const [other, rows = '10000', runs = '5'] = process.argv.slice(2);
const checkouts = [other, '.'];
const servers = [await serveApp(join(other, 'bin/smarttable-preflight.js')), await serveApp()];
const SINGLE_FILE = 'dist/smarttable-preflight.html';
const OUT = '.cache/bench/out.zip';

function compare(title, [theirs, ours]) {
  console.log(
    `${title.padEnd(24)} ${theirs.toFixed(2).padStart(9)} ${ours.toFixed(2).padStart(9)} ${(ours / theirs).toFixed(2).padStart(7)}`,
  );
}

/** Measures both builds in turns, so that the machine's moods fall on both. */
async function compareRuns(title, measure) {
  const results = [[], []];
  for (let run = 0; run < Number(runs); run++) for (const side of [0, 1]) results[side].push(await measure(side));
  for (const name of Object.keys(results[0][0]))
    compare(
      `${title}, ${name}`,
      results.map((own) => median(own.map((result) => result[name]))),
    );
}

try {
  console.log(`${''.padEnd(24)}     other      this   ratio`);
  compare('first load, KB', [await firstLoadKilobytes(servers[0].url), await firstLoadKilobytes(servers[1].url)]);
  compare(
    'single file, KB',
    checkouts.map((checkout) => statSync(join(checkout, SINGLE_FILE)).size / 1000),
  );
  const [csv, xlsx] = ['csv', 'xlsx'].map((format) => benchBatch(Number(rows), { format }));
  await compareRuns('command', (side) => timeCommand(['export', csv.folder, '--out', OUT], checkouts[side]));
  await compareRuns('csv', (side) => timeBrowser(servers[side].url, csv.files, { interacts: true }));
  await compareRuns('xlsx', (side) => timeBrowser(servers[side].url, xlsx.files));
} finally {
  for (const server of servers) server.stop();
}
