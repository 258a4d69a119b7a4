import { describe, expect, test } from 'vitest';
import { csvOf, dataFolder, withLabels, zipOf } from '../../../../e2e/support/files';
import { exported, inputsOf, invoiceIn, openFiles } from '../../../../e2e/support/product';
import {
  dataOf,
  DATASET_ID,
  DATASET_NAME,
  excelInvoice,
  INSTRUMENT_ID,
  logOf,
  oldDownload,
  repositoryFiles,
  zipOfFiles,
} from '../../../../e2e/support/sources';
import { cellsUnder, codesIn, mapAsProposed, openAndFollow } from '../../../../e2e/support/steps';
import { GENERAL_2, makeTemplate, OWNER, SAMPLE_ID } from '../../../../e2e/support/template';
import { verdictOf } from '../../batch/verdict';
import { severityOf } from '../../findings/finding';
import { cleanedFiles, uploadTable } from '../../output/upload-files';
import { editOfFix } from '../../steps/fixes';
import { asOneUpload } from '../../uploads/upload-plan';
import { formGuide } from '../../views/form-guide';
import { Intake } from '../intake';
const ROWS = [
  ['basic/dataName', 'inputdata1', 'sample/names', 'custom/cycle'],
  ['run', 'a.xy', 'ZnO', '1'],
];
const TABLE = { 'smarttable_t.csv': csvOf(withLabels(ROWS)) };
const DATA = { 'data.zip': zipOf(['a.xy']) };
const rolesOf = ({ inputs }) => inputs.files.map(({ role }) => role).sort();
const FORMS = [
  ['ZIP', (files) => ({ 'source.zip': zipOfFiles(files) })],
  ['folder', (files) => files],
];

const guideOf = (batch) => formGuide(batch, asOneUpload(batch));

describe.each(FORMS)('as a %s', (_, packed) => {
  test('a download gives the template and the IDs, and none of its entry’s values', async () => {
    const { batch } = await openFiles({ ...packed(oldDownload()), ...TABLE, ...DATA });
    expect(rolesOf(batch)).toEqual(['download', 'table', 'zip']);
    expect(verdictOf(batch.summary, false)).toBe('ready');
    expect(batch.inputs.sources.download.name).toBe(DATASET_NAME);
    const invoice = invoiceIn(await exported(batch), 1);
    expect(invoice).toMatchObject({
      datasetId: DATASET_ID,
      basic: { dataOwnerId: OWNER, instrumentId: INSTRUMENT_ID, experimentId: null },
      custom: { note: null, temperature: null },
    });
    expect(cleanedFiles(batch).zips.map(({ name }) => name)).toEqual(['data.zip']);
  });

  test('masked IDs are unknown', async () => {
    const masked = oldDownload(({ basic, sample }) => (basic.dataOwnerId = sample.sampleId = '*'.repeat(50)));
    const { batch } = await openFiles({ ...packed(masked), ...TABLE, ...DATA });
    expect(batch.inputs.sources.download).toMatchObject({ samples: [] });
    expect(invoiceIn(await exported(batch), 1).basic.dataOwnerId).toBe('');
    expect(batch.summary.counts.error).toBe(0);
  });

  test.each([
    ['data_0001/invoice.json', '{"basic": ', 'json-syntax'],
    ['data_0001/invoice.json', undefined, 'download-incomplete'],
    ['invoice.schema.json', undefined, 'download-incomplete'],
  ])('a download with %s as %j is refused whole', async (inner, content, code) => {
    const files = oldDownload();
    delete files[`dataset_${DATASET_ID}/${inner}`];
    const { drop } = await openFiles({
      ...packed({ ...files, ...(content && { [`dataset_${DATASET_ID}/${inner}`]: content }) }),
      ...TABLE,
    });
    expect(drop.findings.map((item) => item.code)).toEqual([code]);
    expect(JSON.stringify(drop.findings)).toContain(inner);
    expect(drop.accepted.map(({ role }) => role)).toEqual(['table']);
  });

  test('a repository gives a template with its config, invoice and release, and nothing else', async () => {
    const { batch, findings } = await openFiles({ ...packed(repositoryFiles()), ...TABLE, ...DATA });
    expect(rolesOf(batch)).toEqual(['repository', 'table', 'zip']);
    expect(findings).toMatchObject([{ code: 'templates-several', params: { used: 'film', names: 'film, powder' } }]);
    expect(batch.summary.forAuthor.map(({ code }) => code)).toEqual(['template-type']);
    expect(batch.plan).toMatchObject({ toolkit: { version: '1.6.4' }, template: { config: { saveRaw: true } } });
    expect(guideOf(batch).isFromSample).toBe(true);
  });
});

test('an example in a catalog that is no list is only a warning', async () => {
  const { findings } = await openFiles(repositoryFiles());
  expect(findings.filter(({ file }) => file === 'catalog.schema.json').map(severityOf)).toEqual(['warning']);
});

test.each([
  ['a repository', { ...repositoryFiles(), 'RDE_FILM-main/a.xy': 'x' }, 'a.xy'],
  ['a download', oldDownload(), 'data_0001/raw/old.xy'],
  ['a download', oldDownload(), 'old.xy'],
])('a ZIP like %s is data where a row names its file', async (_, files, path) => {
  const { batch } = await openFiles({
    'z.zip': zipOfFiles(files),
    'smarttable_t.csv': csvOf(withLabels([ROWS[0], ['run', path]])),
  });
  expect(rolesOf(batch)).toEqual(['table', 'zip']);
});

test('the files of rows that it has registered do not make a download data', async () => {
  const table = csvOf(withLabels([ROWS[0], ['old entry', 'old.xy']]));
  expect(rolesOf((await openFiles({ 'z.zip': zipOfFiles(oldDownload()), 'smarttable_t.csv': table })).batch)).toEqual([
    'download',
    'table',
  ]);
});

test('a template that is not the dataset’s is pointed out', async () => {
  const { schema, fields } = makeTemplate();
  delete fields.lot;
  const { findings } = await openFiles({ 'invoice.schema.json': JSON.stringify(schema), ...oldDownload() });
  expect(findings).toContainEqual(
    expect.objectContaining({ code: 'download-other-template', params: { name: DATASET_NAME, keys: 'custom/lot' } }),
  );
});

test('the form guide names what to enter, and the kind of sample', async () => {
  const guideFor = async (rows) =>
    guideOf((await openFiles({ ...oldDownload(), 'smarttable_t.csv': csvOf(withLabels(rows)) })).batch);
  const named = await guideFor([
    ['basic/dataName', 'sample/names'],
    ['a', 'ZnO'],
  ]);
  expect(named.sample).toBe('newPlaceholder');
  expect(named.lines).toEqual([
    { key: 'basic/dataName', advice: 'replaced' },
    { key: 'basic/dataOwnerId', advice: 'value', value: OWNER },
    { key: 'basic/instrumentId', advice: 'value', value: INSTRUMENT_ID },
    { key: 'custom/cycle', advice: 'own' },
    { key: 'custom/gas', advice: 'value', value: 'air' },
  ]);
  expect((await guideFor([['sample/sampleId'], [SAMPLE_ID]])).sample).toBe('placeholder');
  expect((await guideFor([['basic/dataName'], ['a']])).sample).toBe('undecided');
});

describe('an ExcelInvoice workbook', () => {
  test.each([
    ['file', ['b.xy']],
    ['folder', ['b.log', 'b.xy']],
  ])('in %s mode opens as a SmartTable', async (mode, names) => {
    const { batch } = await openAndFollow(dataFolder(excelInvoice(mode)));
    expect(codesIn(batch)).toEqual(['excel-invoice', 'excel-invoice-works']);
    expect(batch.table.firstRow).toBe(5);
    expect(cellsUnder(batch, GENERAL_2)).toEqual(['', 'film']);
    expect(batch.ledger.records[1].files.map(({ name }) => name)).toEqual(names);
    expect(batch.table.origin.lists).toEqual({
      samples: [{ name: 'Si wafer', id: SAMPLE_ID }],
      users: [{ name: 'Lab account', id: OWNER }],
    });
    expect(uploadTable(batch, { validOnly: false }).name).toBe('smarttable_runs.xlsx');
  });

  test('has what cannot carry over flagged', async () => {
    const { batch } = await openAndFollow(
      dataFolder({
        ...excelInvoice('file', [['sample.general', 'colour', 'red', '']]),
        tweak: ({ invoice }) => (invoice.custom.lot = 'AB-1'),
      }),
    );
    expect(codesIn(batch)).toEqual(expect.arrayContaining(['excel-invoice-term', 'excel-invoice-form-kept']));
  });

  test('is to be kept on a release that would spoil the converted table', async () => {
    const codesOn = async (rdetoolkit) =>
      codesIn((await openAndFollow(dataFolder(excelInvoice('file')), { pins: { rdetoolkit } })).batch);
    expect(await codesOn('1.2.0')).toContain('excel-invoice-better');
    expect(await codesOn('1.4.2')).toContain('excel-invoice-better');
    expect(await codesOn('1.7.1')).not.toContain('excel-invoice-better');
  });
});

describe('an ordinary log', () => {
  const rows = [
    ['ZnO_01', 'ZnO', '2026/4/14', 300, 1],
    ['ZnO_02', '', '2026/4/15', 400, 1],
  ];

  test('gets its files, names and dates, and has its merged cells and totals pointed out', async () => {
    const log = logOf([...rows, ['合計', '', '', 700]], { '!merges': [{ s: { r: 1, c: 1 }, e: { r: 2, c: 1 } }] });
    const tweak = ({ fields }) => (fields.day.label = { ja: 'データ取得年月日', en: 'Taken on' });
    const { batch } = await openFiles({ ...dataFolder({ tweak }), 'log.xlsx': log, ...dataOf(rows) });
    mapAsProposed(batch);
    expect(batch.table.columns.map(({ key }) => key)).toEqual([
      'inputdata1',
      'sample/names',
      'custom/day',
      'custom/temperature',
      'custom/cycle',
      'basic/dataName',
    ]);
    for (const code of ['merged-cells', 'row-is-total']) {
      const item = [...batch.findings()].find((each) => each.code === code);
      batch.apply(editOfFix(batch, item, item.fixes[0], 'en'));
      expect(codesIn(batch)).not.toContain(code);
    }
    expect(batch.table.rows.map(({ cells }) => [cells[0], cells[1], cells[5]])).toEqual([
      ['scans/ZnO_01.xy', 'ZnO', 'ZnO_01'],
      ['scans/ZnO_02.xy', 'ZnO', 'ZnO_02'],
    ]);
  });

  test('with no template, has the values that stand out from their column pointed out', async () => {
    const log = csvOf([
      ['温度', '日付', 'メモ'],
      ...[
        ['1', '2026/1/5', 'a'],
        ['2.5', '2026/13/45', '1'],
        ['abc', '2026/1/7', 'c'],
        ['4', '2026/1/8', 'd'],
      ],
    ]);
    const { findings } = await openFiles({ 'log.csv': log });
    expect(findings.filter(({ code }) => code === 'value-stands-out').map(({ params }) => params.value)).toEqual([
      '2026/13/45',
      'abc',
    ]);
  });

  test('dropped again is the table, and in a folder is asked about', async () => {
    const rolesFor = async (files, tableName) => {
      const { accepted, mayBeTable } = await new Intake().read(inputsOf(files), { tableName });
      return [accepted.map(({ role }) => role), mayBeTable.map(({ path }) => path)];
    };
    expect(await rolesFor({ 'week2/log (1).xlsx': logOf(rows) }, 'log.xlsx')).toEqual([['table'], []]);
    expect(await rolesFor({ 'log.csv': 'a,b\n1,2\n' }, 'log.xlsx')).toEqual([['data'], ['log.csv']]);
    expect(await rolesFor({ 'week1/log.xlsx': logOf(rows) })).toEqual([['data'], ['week1/log.xlsx']]);
  });
});
