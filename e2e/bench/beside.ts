// This build beside another, in turns: npm run bench:beside -- OTHER_CHECKOUT [ROWS] [RUNS]. Build the other one first.
import { join } from 'node:path';
import { serveApp } from '../support/server';
import { benchBatch } from './batch';
import { firstLoadKilobytes, timeBrowser } from './browser';
import { median } from './median';

const [other, rows = '10000', runs = '5'] = process.argv.slice(2);
const servers = [await serveApp(join(other, 'bin/smarttable-preflight.js')), await serveApp()];

function compare(title, [theirs, ours]) {
  console.log(
    `${title.padEnd(24)} ${theirs.toFixed(2).padStart(9)} ${ours.toFixed(2).padStart(9)} ${(ours / theirs).toFixed(2).padStart(7)}`,
  );
}

try {
  console.log(`${''.padEnd(24)}     other      this   ratio`);
  compare('first load, KB', [await firstLoadKilobytes(servers[0].url), await firstLoadKilobytes(servers[1].url)]);
  for (const format of ['csv', 'xlsx']) {
    const { files } = benchBatch(Number(rows), { format });
    const results = [[], []];
    for (let run = 0; run < Number(runs); run++)
      for (const [at, { url }] of servers.entries()) results[at].push(await timeBrowser(url, files));
    for (const name of ['verdict', 'downloaded', 'megabytes'])
      compare(
        `${format}, ${name}`,
        results.map((own) => median(own.map((result) => result[name]))),
      );
  }
} finally {
  for (const server of servers) server.stop();
}
