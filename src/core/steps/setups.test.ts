import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { csvOf, withLabels, workbookOf } from '../../../e2e/support/files';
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
} from '../../../e2e/support/sources';
import { cellsUnder, codesIn, mapAsProposed, openAndFollow, statusesIn } from '../../../e2e/support/steps';
import { makeTemplate, SAMPLE_ID } from '../../../e2e/support/template';
import { Batch } from '../batch/batch';
import { sampleKey } from '../batch/name-tallies';
import { warningId } from '../findings/finding';
import { recordOfUpload, uploadTable } from '../output/upload-files';
import { changeColumn } from '../table/edit-builders';
import { asOneUpload } from '../uploads/upload-plan';
import { sampleLines } from '../views/samples';
import { uploadSummary } from '../views/upload-summary';
import { editOfFixAll } from './fixes';
import { followDrop } from './follow-drop';
import { changeOffers, editOfChoices, offersOf } from './offers';
import { applyingRules } from './rules';
import { setupOf } from './setup-steps';
import { mapColumns } from './table-steps';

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
  batch.setUploads([{ id: 'first', savedAt: 1, ...recordOfUpload(batch, asOneUpload(batch).rows) }]);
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
    expect(statusesIn(batch)).toEqual(['saved', 'saved', 'new']);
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

  test('only offers to replace again, and never twice', async () => {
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
    expect(cellsUnder(next, 'custom/note')).toEqual(['in Ar, $', 'in Ar gas']);
    expect(changeOffers(next).map(({ to }) => to)).toEqual(['in Ar gas, $', 'in Ar, $1']);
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
    followDrop(batch, { usesSetup: true });
    expect(batch.table.columns.slice(2, 4).map(({ key }) => key)).toEqual(['custom/day', 'custom/note']);
  });

  test.each([
    ['setup-newer', (setup) => (setup.version = 3)],
    ['template-type', (setup) => (setup.columns[0].key = 5)],
    ['template-value', (setup) => (setup.rules[0].kind = 'run')],
    ['template-missing', (setup) => delete setup.templates],
    ['template-type', (setup) => (setup.uploads[0].rows[0].files[0].size = 'large')],
    ['json-syntax', (setup) => (setup.templates[0].files[0].base64 = btoa('{"a"'))],
  ])('is refused with %s', async (code, spoil) => {
    const setup = JSON.parse((await firstWeek()).setup);
    spoil(setup);
    const { drop } = await openFiles({ 's.json': JSON.stringify(setup) });
    expect([drop.accepted, drop.findings.map((item) => item.code)]).toEqual([[], [code]]);
  });
});

test('registered rows are left out with their files', async () => {
  const { setup, tiles } = await firstWeek();
  const { batch } = await openAndFollow({
    's.json': setup,
    'log.xlsx': logOf(WEEK_2),
    ...dataOf(WEEK_2),
    ...downloadOf(tiles),
  });
  expect(statusesIn(batch)).toEqual(['registered', 'registered', 'new']);
  expect(findingOf(batch, 'sample-known')).toMatchObject({ row: 4, params: { name: 'ZnO' } });

  batch.apply(editOfChoices(batch, { 'link ZnO': offersOf(batch)[0].ownId }));
  expect(sampleLines(batch)).toMatchObject([{ name: 'ZnO', kind: 'linked', rows: [4], registered: 1 }]);
  expect(uploadSummary(batch, asOneUpload(batch))).toMatchObject({
    tiles: 1,
    newSamples: 0,
    linkedSamples: 1,
    unusedFiles: 0,
  });
  const uploaded = await withUploadFiles({}, batch, 'csv');
  expect(Object.keys(unzipSync(uploaded['inputdata/inputdata.zip']))).toEqual(['scans/ZnO_02.xy']);
  expect(String(uploaded['inputdata/smarttable_log.csv']).trim().split('\r\n').slice(2)).toEqual([
    `scans/ZnO_02.xy,ZnO,2026-03-11,500,2,ZnO_02,${issuedSampleId(1)}`,
  ]);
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
  expect(batch.summary.tiles).toBe(0);
});

test('the setup of another dataset brings its mapping, but not its release, its form or its samples', async () => {
  const week = await firstWeek();
  week.batch.apply(applyingRules(week.batch, [{ kind: 'link', sample: { name: 'ZnO', id: SAMPLE_ID } }]));
  const setup = JSON.stringify(await setupOf(week.batch)).replaceAll(DATASET_ID, SAMPLE_ID);
  const { batch } = await openAndFollow({
    's.json': setup,
    'log.xlsx': logOf(WEEK_2),
    ...dataOf(WEEK_2),
    ...oldDownload(),
  });
  expect([batch.draft.release, batch.draft.baseTexts, batch.comparison.rows.size]).toEqual([undefined, undefined, 0]);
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
