import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { idIn } from '../src/core/crate/graph';
import { CRATE_FILE } from '../src/core/intake/crate-signs';
import { plainForm } from './conformance/cases/releases';
import { workspace } from './support/command';
import { CRATE_BATCH, detailsFor } from './support/crate';
import { csvOf, dataFolder, encode, withLabels, zipOf } from './support/files';
import { exported, invoiceIn, jsonIn, openBatch } from './support/product';
import { dataOf, DATASET_ID, downloadOf, logOf, repositoryFiles, tilesIn, zipOfFiles } from './support/sources';

const KEYS = ['basic/dataName', 'custom/cycle', 'inputdata1'];
const batchWith = (cycle, more) =>
  workspace(dataFolder({ rows: [KEYS, ['一', cycle, 'a.txt'], ['二', '2', 'a.txt']], zip: ['a.txt'], ...more }));

test('check exits 0 when ready, and 1 with findings as JSON', () => {
  expect(batchWith('1').run('check data --toolkit 1.7.1')).toMatchObject({
    status: 0,
    stdout: 'Ready to upload (2 rows): Checked for rdetoolkit 1.7.1 · The template’s own program is not known\n',
  });
  const { status, stdout } = batchWith('x').run('check data --json --toolkit 1.7.1');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toEqual({
    rows: 2,
    verdict: 'problems',
    toolkit: { release: '1.7.1', holdsFrom: null },
    findings: [
      {
        code: 'not-an-integer',
        severity: 'error',
        repaired: false,
        file: 'smarttable_t.csv',
        row: 3,
        column: 'custom/cycle',
        message: '“x” is not a whole number. Enter one like 3.',
      },
    ],
  });
  expect(batchWith('1.0').run('check data --lang ja')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('修正済みファイル'),
  });
});

test.each([
  ['check', /at least one file/],
  ['check nowhere', /nowhere/],
  ['check data --out x', /--out does not go/],
  ['check data --nonsense', /nonsense/],
  ['export data', /--out is required/],
  ['export data --out o.zip --dialect other', /documented, rdetoolkit/],
  ['export data/tasksupport --out o.zip', /no SmartTable/],
  ['export data --out data/inputdata/data.zip', /one of the input files/],
  ['clean data --out data/inputdata', /one of the input files/],
  ['frobnicate', /no command/],
])('`%s` exits 2 and says why', (call, message) => {
  const { status, stdout, stderr } = batchWith('1').run(call);
  expect(status).toBe(2);
  expect(stdout + stderr).toMatch(message);
});

test('an unusable file exits 2 with its line and column', () => {
  const { status, stdout } = batchWith('1', { files: { 'invoice/invoice.json': '{"a": 1,}' } }).run(
    'check data --json',
  );
  expect(status).toBe(2);
  expect(JSON.parse(stdout).findings).toMatchObject([
    { code: 'json-syntax', file: 'invoice.json', source: { line: 1, column: 8 } },
  ]);
});

test('export writes nothing with errors, unless told which rows to write', () => {
  const { run, path } = batchWith('x');
  const tiles = () =>
    Object.keys(unzipSync(readFileSync(path('o.zip')))).filter((name) => /divided.*invoice.json/.test(name));
  expect(run('export data --out o.zip').status).toBe(1);
  expect(existsSync(path('o.zip'))).toBe(false);
  expect(run('export data --out o.zip --valid-only').status).toBe(0);
  expect(tiles()).toEqual(['data/divided/0002/invoice/invoice.json']);
  expect(run('export data --out o.zip --force').status).toBe(0);
  expect(tiles()).toHaveLength(2);
});

test('clean writes upload files that are ready, and give the same tiles', () => {
  const table = encode(csvOf(withLabels([KEYS, ['一', '１.０', './A.txt']]), { delimiter: ';' }), 'cp932');
  const { run, path } = workspace(dataFolder({ name: 'runs.csv', table, zip: ['a.txt'] }));
  expect(run('clean data --out up --toolkit 1.7.1').status).toBe(0);
  expect(readdirSync(path('up'))).toEqual(['data.zip', 'smarttable_runs.csv']);
  expect(readFileSync(path('up/smarttable_runs.csv'), 'utf8')).toBe(`\ufeff列1,列2,列3\r\n${KEYS}\r\n一,1,a.txt\r\n`);
  expect(readFileSync(path('up/data.zip'))).toEqual(readFileSync(path('data/inputdata/data.zip')));
  expect(run('export up data/invoice data/tasksupport --out o.zip').stdout).toContain('Ready to upload');
  expect(invoiceIn(unzipSync(readFileSync(path('o.zip'))), 1)).toMatchObject({
    basic: { dataName: '一' },
    custom: { cycle: 1 },
  });
});

test('clean turns to xlsx where Excel would run a CSV cell, unless a format is chosen', () => {
  const { run, path } = workspace(
    dataFolder({
      rows: [
        ['basic/dataName', 'custom/ratio'],
        ['=1+1', '-5'],
      ],
    }),
  );
  expect(run('clean data --out up').stderr).toContain('“=1+1” as a formula');
  expect(run('clean data --out up --format tsv').status).toBe(0);
  expect(readdirSync(path('up'))).toEqual(['smarttable_t.tsv', 'smarttable_t.xlsx']);
});

test.each([
  ['xlsx', 'Asia/Tokyo'],
  ['xlsx', 'America/Los_Angeles'],
  ['xlsx', 'Pacific/Kiritimati'],
  ['xls', 'America/Los_Angeles'],
  ['ods', 'America/Los_Angeles'],
  ['ods', 'Asia/Tokyo'],
])('an .%s saved by LibreOffice reads the same in %s', (extension, TZ) => {
  const name = `smarttable_libreoffice.${extension}`;
  const { run, path } = workspace(dataFolder({ name, table: readFileSync(`e2e/fixtures/${name}`) }));
  expect(run('export data --out o.zip', { TZ }).status).toBe(0);
  const zip = unzipSync(readFileSync(path('o.zip')));
  expect([1, 2].map((tile) => invoiceIn(zip, tile))).toMatchObject([
    {
      basic: { dataName: '実験1', description: '二行\n目' },
      custom: { day: '2026-01-05', start: '14:30:00', ratio: 25.5, cycle: 3, note: '007', annealed: true },
    },
    { custom: { day: '2026-12-31', start: '00:00:01', ratio: 1e-7, cycle: 6, note: '1-2', annealed: false } },
  ]);
  // 02:30 on that day does not exist in Los Angeles.
  expect(jsonIn(zip, 'data/divided/0001/meta/metadata.json').constant.at.value).toBe('2026-03-08T02:30:00');
});

test('export --crate packages with defaults or with saved details, and crate checks the result', () => {
  const { run, path } = workspace(dataFolder(CRATE_BATCH));
  expect(run('export data --out plain.zip --crate').status).toBe(0);
  expect(run('crate plain.zip')).toMatchObject({ status: 0, stdout: 'Valid crate (11 entities checked)\n' });

  // The fixture is what a release saved. It must never be edited: add one for each new format version.
  copyFileSync('e2e/fixtures/crate-details-v1.json', path('details.json'));
  expect(run('export data details.json --out meti.zip --crate').status).toBe(0);
  const zip = unzipSync(readFileSync(path('meti.zip')));
  expect(jsonIn(zip, CRATE_FILE)['@graph'].map(idIn)).toEqual(
    expect.arrayContaining(['#METI-DMP', '#dmp:2', '#mailto:desk@example.org']),
  );
  writeFileSync(path('cut.zip'), zipSync({ [CRATE_FILE]: zip[CRATE_FILE] }));
  const { status, stdout } = run('crate cut.zip --json --entity data/invoice/invoice.json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).findings).toEqual([
    {
      code: 'crate-file-missing',
      severity: 'error',
      repaired: false,
      file: 'cut.zip',
      entity: 'data/invoice/invoice.json',
      property: '@id',
      message: expect.any(String),
    },
  ]);

  writeFileSync(path('details.json'), JSON.stringify({ ...detailsFor('cao'), plan: {} }));
  expect(run('export data details.json --out bad.zip --crate --force')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('details.json, #CAO-DMP, funder'),
  });
  expect(existsSync(path('bad.zip'))).toBe(false);
  expect(run('crate data/invoice/invoice.json')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('not an RO-Crate'),
  });
});

test('a pattern that never finishes is given up, with its place', () => {
  const { run } = workspace(
    dataFolder({
      rows: [['custom/note'], [`${'a'.repeat(60)}!`]],
      tweak: ({ fields }) => (fields.note.pattern = '^(a+)+$'),
    }),
  );
  expect(JSON.parse(run('check data --json --toolkit 1.7.1').stdout).findings).toMatchObject([
    { code: 'template-pattern-endless', source: { path: '/properties/custom/properties/note/pattern' } },
  ]);
});

test('an export that meets a damaged file leaves nothing behind', () => {
  const zip = zipOf(['a.txt', ...Array.from({ length: 1500 }, (_, at) => `${at}.dat`)]);
  zip[zip.indexOf('data of a.txt')] ^= 1;
  const { run, path } = batchWith('1', { files: { 'inputdata/data.zip': zip } });
  expect(run('check data')).toMatchObject({ status: 1, stdout: expect.stringContaining('zip-entry-damaged') });
  expect(run('export data --out out/o.zip --force').status).toBe(2);
  expect(readdirSync(path('out'))).toEqual([]);
});

test('a reader that stops early changes neither the work nor the exit code', async () => {
  const { path } = workspace(dataFolder({ rows: [['custom/cycle'], ...Array(3000).fill(['x'])] }));
  for (const [args, status] of [
    [['check'], 1],
    [['export', '--force', '--out', path('o.zip')], 0],
  ]) {
    const command = spawn(process.execPath, ['bin/smarttable-preflight.js', ...args, path('data')]);
    command.stdout.destroy();
    expect((await once(command, 'exit'))[0]).toBe(status);
  }
  expect(existsSync(path('o.zip'))).toBe(true);
});

test('--toolkit outranks a requirements.txt, and the JSON says from which release the batch holds', () => {
  const rows = [
    ['basic/dataName', 'custom/annealed'],
    ['a', 'FALSE'],
  ];
  const { run, path } = workspace(dataFolder({ rows, tweak: plainForm() }));
  const checked = (args) => {
    const { status, stdout } = run(`check data --json${args}`);
    return { status, ...JSON.parse(stdout).toolkit };
  };
  expect(checked('')).toEqual({ status: 0, release: null, holdsFrom: '1.4.3' });
  writeFileSync(path('requirements.txt'), 'rdetoolkit==1.4.2\n');
  expect(checked(' requirements.txt')).toEqual({ status: 1, release: '1.4.2', holdsFrom: '1.4.3' });
  expect(checked(' requirements.txt --toolkit 1.5.0')).toEqual({ status: 0, release: '1.5.0', holdsFrom: '1.4.3' });
  expect(run('check data --toolkit latest').status).toBe(2);
});

test('--template chooses among a repository’s templates', () => {
  const { run } = workspace({
    'repository.zip': zipOfFiles(repositoryFiles()),
    't.csv': csvOf(withLabels([['custom/mesh'], ['5']])),
  });
  const codes = (flags) =>
    JSON.parse(run(`check data/repository.zip data/t.csv --json${flags}`).stdout).findings.map(({ code }) => code);
  expect(codes('')).toEqual(expect.arrayContaining(['templates-several', 'key-undeclared']));
  expect(codes(' --template powder')).not.toContain('key-undeclared');
  expect(run('check data/repository.zip --template foil')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining('There are: film, powder'),
  });
});

test('compare and --only-new go by a download among the paths', async () => {
  const rowsOf = (...names) => ({
    rows: [KEYS, ...names.map((name) => [name, '1', `${name}.txt`])],
    zip: names.map((name) => `${name}.txt`),
  });
  const download = zipOfFiles(downloadOf(tilesIn(await exported((await openBatch(rowsOf('a'))).batch))));
  const weekWith = (...names) => workspace({ ...dataFolder(rowsOf(...names)), '../d.zip': download });
  expect(weekWith('a').run('compare data d.zip')).toMatchObject({
    status: 0,
    stdout: 'Registered as previewed: 1 of 1 row\n',
  });

  const { run, path } = weekWith('a', 'b');
  const compared = run('compare data d.zip --json');
  expect([compared.status, JSON.parse(compared.stdout).findings]).toMatchObject([
    1,
    [{ code: 'row-not-registered', row: 4 }],
  ]);
  expect(run('check data d.zip')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^1 row would be registered again \(clean --only-new/m),
  });
  expect([run('compare data').status, run('clean data --only-new --out none').status]).toEqual([2, 2]);
  expect(run('clean data d.zip --only-new --out new --toolkit 1.7.1').status).toBe(0);
  expect(readFileSync(path('new/smarttable_t.csv'), 'utf8').trim().split('\r\n').slice(2)).toEqual(['b,1,b.txt']);
  expect(Object.keys(unzipSync(readFileSync(path('new/data.zip'))))).toEqual(['b.txt']);
});

// The fixture is what a release saved. It must never be edited: add one for each new format version.
test('a setup of format version 1 maps and mends a log', () => {
  const rows = [['z', 'ZnO', '4/3/2026', 300, 1]];
  const { run, path } = workspace({
    'log.xlsx': logOf(rows),
    ...dataOf(rows),
    's.json': readFileSync('e2e/fixtures/setup-v1.json'),
  });
  expect(run('export data/s.json data/log.xlsx data/scans --out o.zip').status).toBe(0);
  expect(invoiceIn(unzipSync(readFileSync(path('o.zip'))), 1)).toMatchObject({
    datasetId: DATASET_ID,
    basic: { dataName: 'z' },
    custom: { day: '2026-03-04' },
  });
});
