import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { csvOf, dataFolder, withLabels, workbookOf } from '../../../e2e/support/files';
import { exported, invoiceIn, openBatch, openFiles, withUploadFiles } from '../../../e2e/support/product';
import {
  dataOf,
  DATASET_ID,
  downloadOf,
  issuedSampleId,
  logOf,
  oldDownload,
  tilesIn,
  WEEK_1,
  zipOfFiles,
} from '../../../e2e/support/sources';
import { cellsUnder, codesIn, mapAsProposed, openAndFollow } from '../../../e2e/support/steps';
import { makeTemplate, SAMPLE_ID } from '../../../e2e/support/template';
import { Batch } from '../batch/batch';
import { sampleKey } from '../batch/name-tallies';
import { rowFindings } from '../batch/summary';
import { warningId } from '../findings/finding';
import { handedOutAfter, uploadTable } from '../output/upload-files';
import { changeColumn } from '../table/edit-builders';
import { sampleLines } from '../views/samples';
import { uploadSummary } from '../views/upload-summary';
import { applyingRules, editOfFixAll, leaveOut } from './fixes';
import { applySetup, setupOf } from './setup-steps';
import { followFiles, mapColumns, registerOnce } from './table-steps';

const WEEK_2 = [...WEEK_1, ['ZnO_02', 'ZnO', '11/3/2026', 500, 2]];
const findingOf = (batch, code) => [...batch.findings()].find((item) => item.code === code);

async function firstWeek() {
  const { batch } = await openAndFollow({ ...oldDownload(), 'log.xlsx': logOf(WEEK_1), ...dataOf(WEEK_1) });
  mapAsProposed(batch);
  const date = findingOf(batch, 'date-ambiguous');
  batch.apply(
    editOfFixAll(
      batch,
      date,
      date.fixes.find(({ reading }) => reading === 'dayFirst'),
    ),
  );
  batch.apply([
    { kind: 'release', release: '1.7.1' },
    { kind: 'base', texts: [['custom/gas', 'N2']] },
  ]);
  batch.draft = { ...batch.draft, handedOut: handedOutAfter(batch, false) };
  return { batch, setup: JSON.stringify(await setupOf(batch)), tiles: tilesIn(await exported(batch)) };
}

describe('a setup', () => {
  test('brings the template, the mapping, the form and the fixes to next week’s log', async () => {
    const { setup } = await firstWeek();
    const { batch } = await openAndFollow({ 's.json': setup, 'log.xlsx': logOf(WEEK_2), ...dataOf(WEEK_2) });
    expect(batch.summary).toMatchObject({ missing: [], counts: { error: 0 }, reach: { version: '1.7.1' } });
    expect(invoiceIn(await exported(batch), 3)).toMatchObject({
      datasetId: DATASET_ID,
      basic: { dataName: 'ZnO_02' },
      custom: { day: '2026-03-11', gas: 'N2' },
    });
    expect([...batch.proof.statuses]).toEqual([
      [0, 'handedOut'],
      [1, 'handedOut'],
    ]);
    expect(batch.summary.tiles).toBe(3);
  });

  test('does not guess at a missing file because a typo was once mended', async () => {
    const { batch } = await openBatch({
      rows: [['inputdata1'], ['run_1.xyy'], ['run_2.xyy']],
      zip: ['run_1.xy', 'run_2.xy'],
    });
    const item = findingOf(batch, 'file-not-found');
    batch.apply(editOfFixAll(batch, item, item.fixes[0]));
    const next = await openAndFollow({
      's.json': JSON.stringify(await setupOf(batch)),
      't.csv': csvOf(withLabels([['inputdata1'], ['run_3.xy']])),
      'run_1.xy': 'x',
    });
    expect(codesIn(next.batch)).toContain('file-not-found');
  });

  const nextWeek = async (batch, rows) =>
    (await openAndFollow({ 's.json': JSON.stringify(await setupOf(batch)), 't.csv': csvOf(withLabels(rows)) })).batch;

  test('repeats a guess only for the texts that it was accepted for', async () => {
    const tweak = ({ fields }) => (fields.gas.enum = ['Cu Ka', 'Co Ka', 'Fe Ka', 'Cr Ka']);
    const rows = [['custom/gas'], ['Cu Kaa'], ['Fe Kaa']];
    const { batch } = await openBatch({ rows, tweak });
    const item = findingOf(batch, 'not-allowed');
    batch.apply(editOfFixAll(batch, item, item.fixes[0]));
    expect(cellsUnder(await nextWeek(batch, [...rows, ['Mo Ka']]), 'custom/gas')).toEqual(['Cu Ka', 'Fe Ka', 'Mo Ka']);
  });

  test('replaces again, one rule after another, and never twice', async () => {
    const { batch } = await openBatch({ rows: [['custom/note'], ['x']] });
    const replacing = (query, replacement) => ({
      kind: 'replace',
      query,
      replacement,
      columns: ['custom/note'],
      matchesCase: true,
      isWholeCell: false,
    });
    batch.apply([{ kind: 'rules', rules: [replacing('Ar', 'Ar gas'), replacing('$', '$1')] }]);
    const next = await nextWeek(batch, [['custom/note'], ['in Ar, $'], ['in Ar gas']]);
    expect(cellsUnder(next, 'custom/note')).toEqual(['in Ar gas, $1', 'in Ar gas']);
  });

  test('keeps the log’s mapping when its upload file is opened by itself', async () => {
    const { batch: first, setup } = await firstWeek();
    const { name, bytes } = uploadTable(first, { validOnly: false });
    const { batch } = await openAndFollow({ 's.json': setup, [name]: bytes });
    const { columns, rules } = JSON.parse(setup);
    expect(await setupOf(batch)).toMatchObject({ columns, rules });
  });

  test('leaves a key that was given here', async () => {
    const { setup } = await firstWeek();
    const { batch } = await openFiles({ 's.json': setup, 'log.xlsx': logOf(WEEK_2) });
    batch.apply(changeColumn(batch.table, 3, { key: 'custom/note' }));
    applySetup(batch);
    expect(batch.table.columns.slice(2, 4).map(({ key }) => key)).toEqual(['custom/day', 'custom/note']);
  });

  test.each([
    ['setup-newer', (setup) => (setup.version = 2)],
    ['template-type', (setup) => (setup.columns[0].key = 5)],
    ['template-value', (setup) => (setup.rules[0].kind = 'run')],
    ['template-missing', (setup) => delete setup.templates],
    ['json-syntax', (setup) => (setup.templates[0].files[0].base64 = btoa('{"a"'))],
  ])('is refused with %s', async (code, spoil) => {
    const setup = JSON.parse((await firstWeek()).setup);
    spoil(setup);
    const { drop } = await openFiles({ 's.json': JSON.stringify(setup) });
    expect([drop.accepted, drop.findings.map((item) => item.code)]).toEqual([[], [code]]);
  });
});

test('registered rows are left out only by choice, and then with their files', async () => {
  const { setup, tiles } = await firstWeek();
  const { batch } = await openAndFollow({
    's.json': setup,
    'log.xlsx': logOf(WEEK_2),
    ...dataOf(WEEK_2),
    ...downloadOf(tiles),
  });
  expect([...batch.proof.statuses.values()]).toEqual(['registered', 'registered']);
  expect(uploadSummary(batch, false)).toMatchObject({ tiles: 3, files: 3 });
  expect(findingOf(batch, 'sample-known')).toMatchObject({ row: 4, params: { name: 'ZnO' } });

  batch.apply(applyingRules(batch, [{ kind: 'link' }]));
  expect(sampleLines(batch)).toMatchObject([{ name: 'ZnO', kind: 'linked', rows: [4], registered: 1 }]);
  batch.apply(leaveOut(batch, 'registered'));
  expect(uploadSummary(batch, false)).toMatchObject({
    tiles: 1,
    newSamples: 0,
    linkedSamples: 1,
    leftOutRows: 2,
    leftOutFiles: 2,
    unusedFiles: 0,
  });
  const uploaded = await withUploadFiles({}, batch, 'csv');
  expect(Object.keys(unzipSync(uploaded['inputdata/inputdata.zip']))).toEqual(['scans/ZnO_02.xy']);
  expect(String(uploaded['inputdata/smarttable_log.csv']).trim().split('\r\n').slice(2)).toEqual([
    `scans/ZnO_02.xy,ZnO,2026-03-11,500,2,ZnO_02,${issuedSampleId(1)}`,
  ]);
});

describe('a comparison', () => {
  const BATCH = {
    rows: [
      ['basic/dataName', 'inputdata1', 'custom/temperature', 'custom/annealed', 'custom/code', 'meta/voltage'],
      ['a', 'a.xy', '300', 'false', 'xx', '15'],
      ['b', 'b.xy', '400', 'true', '', '20'],
    ],
    zip: ['a.xy', 'b.xy'],
    config: 'system:\n  save_raw: true\n  save_nonshared_raw: false\n',
  };
  const edited = (tile, path, change) => {
    const value = JSON.parse(tile.files[path]);
    change(value);
    tile.files[path] = Buffer.from(JSON.stringify(value));
  };

  test.each([
    ['nothing', () => {}, 'registered', []],
    [
      'what a program adds',
      (tile) => {
        Object.assign(tile.invoice.custom, { day: '2026-01-01', code: 'zz' });
        tile.files['raw/extra.txt'] = Buffer.from('x');
        edited(tile, 'meta/metadata.json', ({ constant }) => (constant.count = { value: 1 }));
      },
      'registered',
      [],
    ],
    [
      'a value',
      (tile) => (tile.invoice.custom.temperature = 401),
      'differs',
      ['registered-differs custom/temperature'],
    ],
    [
      'a meta/ value',
      (tile) => edited(tile, 'meta/metadata.json', ({ constant }) => (constant.voltage.value = 2)),
      'differs',
      ['registered-differs meta/voltage'],
    ],
    [
      'a file',
      (tile) => (tile.files['raw/b.xy'] = Buffer.from('data of c.xy')),
      'differs',
      ['registered-file-differs inputdata1'],
    ],
    ['no file', (tile) => delete tile.files['raw/b.xy'], 'differs', ['registered-file-missing inputdata1']],
    [
      'a longer name',
      (tile) => (tile.invoice.basic.dataName = 'b / title'),
      'registered',
      ['registered-name-extended basic/dataName'],
    ],
    [
      'another name',
      (tile) => (tile.invoice.basic.dataName = 'title'),
      'differs',
      ['registered-renamed basic/dataName'],
    ],
    [
      'only the name',
      (tile) => (tile.files = { 'raw/c.xy': Buffer.from('c') }),
      'doubtful',
      ['match-doubtful basic/dataName'],
    ],
    ['the row above', (tile) => (tile.invoice.custom.code = 'xx'), 'differs', ['registered-differs custom/code']],
  ])('finds %s', async (_, change, status, found) => {
    const tiles = tilesIn(await exported((await openBatch(BATCH)).batch));
    change(tiles[1]);
    const { batch } = await openFiles({ ...dataFolder(BATCH), 'd.zip': zipOfFiles(downloadOf(tiles.reverse())) });
    expect([...batch.proof.statuses.values()]).toEqual(['registered', status]);
    const onRow = () =>
      rowFindings(batch, 1)
        .filter(({ code }) => /^(registered|match)-/.test(code))
        .map(({ code, column }) => `${code} ${column}`);
    expect([batch.proof.ofRows.length, onRow()]).toEqual([found.length, found]);
    batch.apply(leaveOut(batch, 'registered'));
    expect(onRow()).toEqual(found);
  });

  test('takes files that the download withholds for registered', async () => {
    const tiles = tilesIn(await exported((await openBatch(BATCH)).batch));
    const { batch } = await openFiles({ ...dataFolder(BATCH), ...downloadOf(tiles, { withholds: /^(raw|meta)/ }) });
    expect([...batch.proof.statuses.values()]).toEqual(['registered', 'registered']);
  });

  test('gives each entry to one row, so the ninth "test" is new', async () => {
    const named = (count) => ({
      rows: [
        ['basic/dataName', 'custom/cycle'],
        ...Array.from({ length: count }, (_, at) => ['test', String(count - at)]),
      ],
    });
    const tiles = tilesIn(await exported((await openBatch(named(8))).batch));
    const { batch } = await openFiles({ ...dataFolder(named(9)), ...downloadOf(tiles) });
    expect([...batch.proof.statuses.keys()]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
    expect(uploadSummary(batch, false)).toMatchObject({ repeatedName: { name: 'test', count: 9 }, files: 0 });
  });
});

describe('samples', () => {
  const names = Array.from({ length: 300 }, (_, at) => (at === 150 ? 'LCO-a' : ['LCO-A', 'LCO-B', 'LCO-1-2'][at % 3]));
  const BATCH = {
    rows: [
      ['basic/dataName', 'sample/names', 'sample/composition'],
      ...names.map((name, at) => [`r${at}`, name, at === 1 ? 'LiCoO' : 'LiCoO2']),
    ],
  };

  test('300 rows of three samples give a finding for each name, and one for the typo', async () => {
    const { batch, findings } = await openBatch(BATCH);
    expect(findings.map(({ code, row }) => `${code} ${row}`)).toEqual([
      'sample-name-repeated 3',
      'sample-name-repeated 4',
      'sample-name-repeated 5',
      'sample-name-alike 153',
    ]);
    expect(
      sampleLines(batch).map(({ name, rows, meant, disagreements }) => [
        name,
        rows.length,
        meant,
        disagreements.length,
      ]),
    ).toEqual([
      ['LCO-A', 99, undefined, 0],
      ['LCO-B', 100, undefined, 1],
      ['LCO-1-2', 100, undefined, 0],
      ['LCO-a', 1, 'LCO-A', 0],
    ]);
    batch.apply([{ kind: 'acknowledged', ids: [warningId(findings[0])] }]);
    expect(codesIn(batch)).toEqual(['sample-name-alike']);
  });

  test('names differ where their numbers do', () => {
    expect(new Set(['LCO-A', 'lco_a', 'ＬＣＯ Ａ', 'LCOA'].map(sampleKey)).size).toBe(1);
    expect(new Set(['S1-2', 'S12', 'S1.2'].map(sampleKey)).size).toBe(3);
  });

  test('a sample is registered by its first row, and the download links the others', async () => {
    const { batch } = await openBatch(BATCH);
    batch.apply(registerOnce(batch, ['LCO-A', 'LCO-B', 'LCO-1-2']));
    expect(batch.summary.tiles).toBe(4);
    const later = await openFiles({ ...dataFolder(BATCH), ...downloadOf(tilesIn(await exported(batch))) });
    const next = new Batch(later.batch.inputs, batch.draft);
    expect(followFiles(next).resumed).toBe(296);
    expect(uploadSummary(next, false)).toMatchObject({ tiles: 297, newSamples: 1, leftOutRows: 3 });
    next.apply(leaveOut(next, 'registered'));
    expect(uploadSummary(next, false)).toMatchObject({ tiles: 296, newSamples: 0, linkedSamples: 3 });
  });
});

test('a new download is taken in without a new check, unless the template has changed', async () => {
  const { batch, tiles } = await firstWeek();
  const inputsWith = async (options) =>
    (await openFiles({ ...downloadOf(tiles, options), ...dataOf(WEEK_1) })).batch.inputs;
  const template = makeTemplate();
  template.fields.cycle.minimum = 5;
  expect(batch.adopt(await inputsWith({ template }))).toBe(false);
  const inputs = await inputsWith();
  expect(batch.adopt(inputs)).toBe(true);
  expect([...batch.findings()]).toEqual([...new Batch(inputs, batch.draft).findings()]);
  expect(codesIn(batch)).toContain('rows-registered');
});

describe('a new row is not taken for an old one', () => {
  const described = (...rows) => ({
    rows: [['basic/dataName', 'inputdata1', 'custom/cycle'], ...rows],
    zip: rows.map(([, path]) => path),
  });

  test.each([
    ['with a withheld file of its name', ['run B', 'w2/scan.xy', '2'], /raw/],
    ['with a file of its name and size', ['run B', 'w2/scan.xy', '1'], /^$/],
    ['with its name, and a file of its stem', ['run A', 'scan.spe', '2'], /^$/],
    ['with its name, and another file of that name', ['run A', 'week2/scan.xy', '2'], /^$/],
  ])('%s', async (_, row, withholds) => {
    const tiles = tilesIn(await exported((await openBatch(described(['run A', 'w1/scan.xy', '1']))).batch));
    const { batch } = await openFiles({ ...dataFolder(described(row)), ...downloadOf(tiles, { withholds }) });
    expect([...batch.proof.statuses.values()]).toEqual(['doubtful']);
    expect(leaveOut(batch, 'registered')).toEqual([]);
  });

  test('that was handed out, with its name and its file’s name', async () => {
    const old = ['ZnO', 'w1/scan.xy', '1'];
    const handedOut = handedOutAfter((await openBatch(described(old))).batch, false);
    const { batch } = await openBatch(described(['ZnO', 'w2/scan.xy', '1'], old));
    expect([...new Batch(batch.inputs, { ...batch.draft, handedOut }).proof.statuses]).toEqual([[1, 'handedOut']]);
  });
});

test('the setup of another dataset brings its mapping, but not its release, its form or its samples', async () => {
  const week = await firstWeek();
  week.batch.apply(applyingRules(week.batch, [{ kind: 'link', sample: { name: 'ZnO', id: SAMPLE_ID } }]));
  const setup = JSON.stringify(await setupOf(week.batch)).replace(DATASET_ID, SAMPLE_ID);
  const { batch } = await openAndFollow({
    's.json': setup,
    'log.xlsx': logOf(WEEK_2),
    ...dataOf(WEEK_2),
    ...oldDownload(),
  });
  expect([batch.draft.release, batch.draft.baseTexts, batch.proof.statuses.size]).toEqual([undefined, undefined, 0]);
  expect(cellsUnder(batch, 'custom/day').at(-1)).toBe('2026-03-11');
  expect(cellsUnder(batch, 'sample/sampleId')).toEqual(['', '', '']);
});

describe('a log on a later sheet', () => {
  const lines = [
    ['Name', 'Cycle'],
    ['a', '1'],
  ];

  test('is found by its setup', async () => {
    const files = { 'log.xlsx': workbookOf({ Notes: [['Written by', 'the XRD group']], Runs: lines }) };
    const { batch } = await openAndFollow({ ...oldDownload(), ...files }, { sheet: 'Runs' });
    mapColumns(batch, ['basic/dataName', 'custom/cycle']);
    const { batch: next } = await openAndFollow({ ...files, 's.json': JSON.stringify(await setupOf(batch)) });
    expect([next.table.origin.sheet, cellsUnder(next, 'custom/cycle')]).toEqual(['Runs', ['1']]);
  });

  test.each([[[]], [[['Read me first']]]])('is found behind a cover sheet of %j', async (cover) => {
    const { batch } = await openFiles({ 'log.xlsx': workbookOf({ Sheet1: cover, Runs: lines }) });
    expect(batch.table.origin.sheet).toBe('Runs');
  });
});
