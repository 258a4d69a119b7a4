import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import * as XLSX from 'xlsx';
import { csvOf, dataFolder, withLabels } from '../../../e2e/support/files';
import { exported, invoiceIn, openFiles, plannedJobs } from '../../../e2e/support/product';
import { oldDownload } from '../../../e2e/support/sources';
import { OWNER, SAMPLE_ID } from '../../../e2e/support/template';
import { MIXED_WEEK } from '../../../e2e/support/weeks';
import { countProblems } from '../batch/verdict';
import { plannedSummary } from './planned-summary';
import { uploadPlanOf } from './upload-plan';

const NAME = 'basic/dataName';

async function planned(description, rdetoolkit) {
  const files = dataFolder(description);
  const { batch } = await openFiles(files, { pins: { rdetoolkit } });
  const { uploads, findings } = uploadPlanOf(batch);
  return { files, batch, findings, uploads: uploads.map(({ way, rows }) => `${way} ${rows.join()}`) };
}

test.each([
  ['1.7.1', ['table 0,1,2,3']],
  ['1.4.2', ['rearrangedTable 2,0', 'rearrangedTable 1,3']],
  ['1.2.0', ['workbook 0,3', 'form 1', 'form 2']],
])('an ordinary week on %s goes up as %j', async (release, expected) => {
  const { batch, uploads } = await planned(MIXED_WEEK, release);
  expect(uploads.toSorted()).toEqual(expected.toSorted());
  expect(countProblems(plannedSummary(batch))).toBe(0);
});

test('each upload has only its own files, under a name with its number, and FALSE in its form', async () => {
  const { files, batch } = await planned(MIXED_WEEK, '1.4.2');
  const jobs = await plannedJobs(files, batch);
  const [table, zip] = Object.keys(jobs[1]).filter((path) => path.startsWith('inputdata/'));
  expect([table, zip]).toEqual(['inputdata/smarttable_t_2of2.csv', 'inputdata/t_2of2.zip']);
  expect(jobs.flatMap((job, at) => Object.keys(unzipSync(job[`inputdata/t_${at + 1}of2.zip`]))).sort()).toEqual(
    MIXED_WEEK.zip,
  );
  expect(JSON.parse(jobs[1]['invoice/invoice.json']).custom).toMatchObject({ annealed: false, temperature: null });
  expect(batch.table.rows.map(({ cells }) => cells[0])).toEqual(['a', 'b', 'c', 'd']);
});

test('a workbook restates the form, and gives each row a folder', async () => {
  const rows = [
    [NAME, 'inputdata1', 'sample/sampleId'],
    ['a', 'x/scan.xy', SAMPLE_ID],
    ['b', 'y/scan.xy', SAMPLE_ID],
    ['c', '表.csv', SAMPLE_ID],
  ];
  const { files, batch } = await planned({ rows, zip: ['x/scan.xy', 'y/scan.xy', '表.csv'] }, '1.1.0');
  const [job] = await plannedJobs(files, batch);
  expect(Object.keys(unzipSync(job['inputdata/t_upload.zip']))).toEqual([
    'row_0003/scan.xy',
    'row_0004/scan.xy',
    '測定データ_0005/表.csv',
  ]);
  const sheet = XLSX.read(job['inputdata/t_upload_excel_invoice.xlsx']).Sheets.invoice_form;
  const [mark, , keys, , first] = XLSX.utils.sheet_to_json(sheet, { header: 1 });
  expect(mark).toEqual(['invoiceList_format_id']);
  expect(Object.fromEntries(keys.map((key, at) => [key, first[at]]))).toMatchObject({
    data_folder: 'row_0003',
    dataName: 'a',
    dataOwnerId: OWNER,
    ownerId: OWNER,
    cycle: '7',
    sampleId: SAMPLE_ID,
  });
});

test.each([
  [
    'metaValues',
    {
      rows: [
        [NAME, 'meta/voltage'],
        ['a', '1'],
      ],
    },
  ],
  [
    'workbookIgnored',
    {
      rows: [
        [NAME, 'inputdata1', 'inputdata2'],
        ['a', 'a.xy', 'a.log'],
      ],
      zip: ['a.xy', 'a.log'],
      config: 'system:\n  extended_mode: MultiDataTile\n',
    },
  ],
  ['needsFiles', { rows: [[NAME], ['a']], config: 'system:\n  magic_variable: true\n' }],
  [
    'unfitValues',
    {
      rows: [
        [NAME, `sample/generalAttributes.${SAMPLE_ID}`],
        ['a', 'x'],
      ],
    },
  ],
])('what a workbook cannot carry is a finding: %s', async (obstacle, description) => {
  const { batch, findings } = await planned(description, '1.2.0');
  expect(findings.map(({ code, params }) => [code, params.obstacle])).toEqual([['plan-no-way', obstacle]]);
  expect(countProblems(plannedSummary(batch))).toBeGreaterThan(0);
});

test.each([
  ['1.0.1', ['form 0']],
  ['1.0.2', ['workbook 0']],
])('a mode outside the config’s sections counts only before 1.0.2: %s', async (release, expected) => {
  const { uploads } = await planned({ rows: [[NAME], ['a']], config: 'extended_mode: MultiDataTile\n' }, release);
  expect(uploads).toEqual(expected);
});

test('on 1.0.1, the data name’s variable is switched on outside the config’s sections', async () => {
  const rows = [
    [NAME, 'inputdata1'],
    ['${filename}', 'a.xy'],
  ];
  const { batch } = await planned({ rows, zip: ['a.xy'], config: 'magic_variable: true\n' }, '1.0.1');
  expect(invoiceIn(await exported(batch), 1).basic.dataName).toBe('a.xy');
  expect([...batch.findings()].map(({ code }) => code)).toEqual(['release-without-smarttable']);
});

test('a required field that is left to the form keeps its rows out of a workbook, which would wipe it', async () => {
  const rows = [[NAME, 'sample/names'], ...[...'abcdef'].map((name) => [name, name])];
  const files = { ...oldDownload(), 'smarttable_t.csv': csvOf(withLabels(rows)) };
  const { batch } = await openFiles(files, { pins: { rdetoolkit: '1.2.0' } });
  const { uploads, findings } = uploadPlanOf(batch);
  expect(uploads.map(({ way }) => way)).toEqual(Array(6).fill('form'));
  expect(findings).toMatchObject([{ code: 'plan-many-uploads', params: { cells: 'custom/cycle' } }]);
});

test('past five uploads, the plan names the cells that split them', async () => {
  const keys = ['ratio', 'temperature', 'fraction'].map((name) => `custom/${name}`);
  const rows = [0, 1, 2].flatMap((blank) =>
    ['TRUE', 'FALSE'].map((flag) => [
      `r${blank}${flag}`,
      flag,
      flag === 'TRUE' ? '' : 'x',
      ...keys.map((_, at) => (at === blank ? '' : '0.5')),
    ]),
  );
  const { uploads, findings } = await planned(
    { rows: [[NAME, 'custom/annealed', 'custom/note', ...keys], ...rows] },
    '1.4.2',
  );
  expect(uploads).toHaveLength(6);
  expect(findings.map(({ params }) => params.cells)).toEqual([expect.stringContaining('列4 (3, 4)')]);
});

test('rows are split at 10,000 before 1.7.0, and at the job’s 10 GB', async () => {
  const many = await planned({ rows: [[NAME], ...Array.from({ length: 10_001 }, (_, at) => [`r${at}`])] }, '1.6.4');
  expect(uploadPlanOf(many.batch).uploads.map(({ rows }) => rows.length)).toEqual([10_000, 1]);
  const { batch } = await openFiles(dataFolder(MIXED_WEEK));
  for (const file of batch.archives[0].files) file.size = 3e9;
  batch.apply([{ kind: 'release', release: '1.7.1' }]);
  expect([...batch.findings()].map(({ code }) => code)).toContain('disk-exceeded');
  expect(uploadPlanOf(batch).uploads.map(({ rows }) => rows.join())).toEqual(['0', '1', '2', '3']);
});
