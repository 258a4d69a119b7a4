// The benchmark's batch: 30 columns, and one 2 KB file a row.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { zipSync } from 'fflate';
import { csvOf, dataFolder, withLabels, writeFolder } from '../support/files';
import { exported, openFiles } from '../support/product';
import { downloadOf, tilesIn } from '../support/sources';
import { GENERAL_1, makeTemplate } from '../support/template';

const label = (name) => ({ ja: `項目${name}`, en: name });
const series = (prefix, count) => Array.from({ length: count }, (_, at) => `${prefix}${at + 1}`);
const [NUMBERS, TEXTS, METADATA] = [series('number', 9), series('text', 5), series('value', 6)];

function tweak({ fields, metadataDef }) {
  for (const name of NUMBERS) fields[name] = { label: label(name), type: 'number', minimum: 0 };
  for (const name of TEXTS) fields[name] = { label: label(name), type: 'string', maxLength: 100 };
  for (const name of METADATA) metadataDef[name] = { name: label(name), schema: { type: 'number' }, unit: 'nm' };
}

const KEYS = [
  ...[
    'basic/dataName',
    'custom/cycle',
    'inputdata1',
    'custom/day',
    'custom/gas',
    'custom/annealed',
    'custom/lot',
    'sample/names',
    'sample/composition',
    GENERAL_1,
  ],
  ...[...NUMBERS, ...TEXTS].map((name) => `custom/${name}`),
  ...METADATA.map((name) => `meta/${name}`),
];

const pathOf = (row) => `scans/run_${String(row).padStart(6, '0')}.txt`;

/** Nearly every number and text differs from row to row, so nothing is gained by remembering cells. */
function cellsOf(row, hasErrors) {
  const number = (at) => (((row + 1) * (7919 + at * 104729)) % 1000003) / 100;
  return [
    `run ${row}`,
    hasErrors ? `x${row}` : row,
    pathOf(row),
    `2026-0${(row % 9) + 1}-1${row % 10}`,
    hasErrors ? 'aire' : ['air', 'N2', '真空'][row % 3],
    row % 2 === 0,
    `AB-${row}`,
    `試料 ${row}`,
    'ZnO',
    'thin film',
    ...NUMBERS.map((_, at) => (hasErrors && at === 0 ? -1 - number(at) : number(at))),
    ...TEXTS.map((_, at) => `測定メモ ${at}-${row}`),
    ...METADATA.map((_, at) => number(at + 20)),
  ];
}

/** In every seventh row, one of the first three numbers is missing. */
const withBlanks = (cells, row) => (row % 7 === 0 ? cells.with(KEYS.indexOf('custom/number1') + (row % 3), '') : cells);

const scanOf = (row) =>
  Buffer.from(
    Array.from(
      { length: 200 },
      (_, at) => `${(20 + at / 10).toFixed(1)} ${((row * 31 + at * at * 17) % 90000) + 10000}\n`,
    )
      .join('')
      .slice(0, 2048),
  );

/** Writes the batch as RDE's data/ folder, unless it is there already, and gives its files' paths. */
export function benchBatch(rows, { format = 'csv', hasErrors = false, hasBlanks = false, writeZip } = {}) {
  const name = [rows, format, hasErrors && 'errors', hasBlanks && 'blanks', writeZip && 'large']
    .filter(Boolean)
    .join('-');
  const folder = resolve(`.cache/bench/${name}/data`);
  const zip = join(folder, 'inputdata/data.zip');
  if (!existsSync(zip)) {
    const indices = Array.from({ length: rows }, (_, row) => row);
    writeFolder(
      folder,
      dataFolder({
        name: `smarttable_bench.${format}`,
        rows: [KEYS, ...indices.map((row) => (hasBlanks ? withBlanks(cellsOf(row), row) : cellsOf(row, hasErrors)))],
        tweak,
      }),
    );
    if (writeZip) writeZip(zip, indices.map(pathOf));
    else
      writeFileSync(zip, zipSync(Object.fromEntries(indices.map((row) => [pathOf(row), scanOf(row)])), { level: 1 }));
  }
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return { folder, files: files.map(({ parentPath, name }) => join(parentPath, name)) };
}

/** A week later: the table with a tenth more rows on top and every hundredth changed, and a download of all its old rows. */
export async function nextWeekOf(rows) {
  const { files } = benchBatch(rows);
  const folder = resolve(`.cache/bench/${rows}-next-week`);
  const [table, download] = [join(folder, 'smarttable_bench.csv'), join(folder, 'download.zip')];
  if (!existsSync(download)) {
    const added = Array.from({ length: rows / 10 }, (_, row) => cellsOf(rows + row).with(2, ''));
    const old = Array.from({ length: rows }, (_, row) =>
      row % 100 === 0 ? cellsOf(row).with(8, 'ZnO2') : cellsOf(row),
    );
    const { batch } = await openFiles(Object.fromEntries(files.map((path) => [basename(path), readFileSync(path)])));
    const template = makeTemplate();
    tweak(template);
    const entries = downloadOf(tilesIn(await exported(batch)), { template });
    writeFolder(folder, {
      'smarttable_bench.csv': csvOf(withLabels([KEYS, ...added, ...old])),
      'download.zip': zipSync(entries, { level: 1 }),
    });
  }
  return { files, table, download };
}

/** A stored ZIP of 5 GB, written by Python so that the reader meets another program's ZIP64. */
export function writeLargeZip(zip, paths) {
  const script =
    'import sys,zipfile\nblock=bytes(5*10**9//(len(sys.argv)-2))\nwith zipfile.ZipFile(sys.argv[1],"w") as z:\n for path in sys.argv[2:]: z.writestr(path,block)';
  execFileSync('python3', ['-c', script, zip, ...paths]);
}
