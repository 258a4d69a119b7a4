// npm run bench [-- --rows 1000,10000] [-- --runs 3] [-- --skip toolkit,errors,large]. It needs Linux, Python, unzip and 16 GB of free disk.

import { rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';
import { serveApp } from '../support/server';
import { benchBatch, nextWeekOf, writeLargeZip } from './batch';
import { firstLoadKilobytes, timeBrowser, timeNextWeek, timeVerdict } from './browser';
import { timeCommand, toolkitSeconds, verifiedEntries } from './command';
import { floorSeconds } from './floor';
import { median } from './median';
import { timePlan } from './plan';

const { values } = parseArgs({
  options: {
    rows: { type: 'string', default: '1000,10000,100000' },
    skip: { type: 'string', default: '' },
    runs: { type: 'string', default: '3' },
  },
});
const MOST_TOOLKIT_ROWS = 1000;
const MOST_WEEKLY_ROWS = 10_000;
const OUT = '.cache/bench/out.zip';

/** Each figure's median over the runs. */
async function medians(runs, measure) {
  const results = [];
  for (let run = 0; run < runs; run++) results.push(await measure());

  return Object.fromEntries(
    Object.keys(results[0]).map((name) => [name, median(results.map((result) => result[name]))]),
  );
}

function show(title, figures) {
  console.log(
    `${title.padEnd(36)} ${Object.entries(figures)
      .map(([name, value]) => `${name} ${Number(value.toFixed(2))}`)
      .join(', ')}`,
  );
}

const server = await serveApp();
try {
  console.log(
    `${cpus().length} x ${cpus()[0].model}, Node ${process.version}. Times are in seconds, but tasks and edits in ms.`,
  );
  show('First load', { gzippedKilobytes: await firstLoadKilobytes(server.url) });
  for (const rows of values.rows.split(',').map(Number)) {
    const runs = Number(values.runs);
    const [csv, xlsx] = [benchBatch(rows), benchBatch(rows, { format: 'xlsx' })];
    if (rows <= MOST_TOOLKIT_ROWS && !values.skip.includes('toolkit')) {
      show(`${rows} rows, rdetoolkit`, { seconds: toolkitSeconds(csv.folder) });
    }
    show(`${rows} rows, floor`, await medians(runs, () => ({ seconds: floorSeconds(csv.folder) })));
    show(`${rows} rows, command`, {
      ...(await medians(runs, () => timeCommand(['export', csv.folder, '--out', OUT]))),
      entries: verifiedEntries(OUT),
    });

    show(
      `${rows} rows, browser, csv`,
      await medians(runs, () => timeBrowser(server.url, csv.files, { interacts: true })),
    );
    show(`${rows} rows, browser, xlsx`, await medians(runs, () => timeBrowser(server.url, xlsx.files)));
    if (rows <= MOST_WEEKLY_ROWS) {
      const { table, download } = await nextWeekOf(rows);
      show(
        `${rows} rows, newer copy`,
        await medians(runs, () => timeNextWeek(server.url, csv.files, table, ['.banner', 'new rows'])),
      );
      show(
        `${rows} rows, download`,
        await medians(runs, () => timeNextWeek(server.url, csv.files, download, ['[role=rowheader]', 'Registered'])),
      );
      const { files } = benchBatch(rows + rows / 100);
      show(
        `${rows} registered, a hundredth new`,
        await medians(runs, async () => ({
          without: await timeVerdict(server.url, files),
          withDownload: await timeVerdict(server.url, [...files, download]),
        })),
      );
      const blanks = benchBatch(rows, { hasBlanks: true });
      show(`${rows} rows, plan`, await medians(runs, () => timePlan(blanks.files)));
    }
    if (values.skip.includes('errors')) continue;
    const errors = benchBatch(rows, { hasErrors: true });
    show(`${rows} rows, command, errors`, timeCommand(['export', errors.folder, '--out', OUT, '--force']));
    show(
      `${rows} rows, browser, errors`,
      await timeBrowser(server.url, errors.files, { hasErrors: true, interacts: true }),
    );
  }
  if (!values.skip.includes('large')) {
    const { folder, files } = benchBatch(100, { writeZip: writeLargeZip });
    show('5 GB ZIP, command, check', timeCommand(['check', folder]));
    show('5 GB ZIP, command, export', {
      ...timeCommand(['export', folder, '--out', OUT]),
      entries: verifiedEntries(OUT),
    });
    rmSync(OUT);
    show('5 GB ZIP, browser', await timeBrowser(server.url, files));
    rmSync(dirname(folder), { recursive: true });
  }
} finally {
  server.stop();
}
