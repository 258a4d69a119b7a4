import { strToU8, zipSync } from 'fflate';
import { afterEach, describe, expect, test } from 'vitest';
import { Dataset, Desk } from '../../../e2e/support/desk';
import { csvOf, dataFolder, withLabels } from '../../../e2e/support/files';
import { openFiles } from '../../../e2e/support/product';
import { zipOfFiles } from '../../../e2e/support/sources';
import { makeTemplate } from '../../../e2e/support/template';
import { severityOf } from '../findings/finding';
import { editOfFix } from '../steps/fixes';
import { uploadPlanOf } from '../uploads/upload-plan';
import { programView } from '../views/program-view';
import { nextQuestion } from '../views/questions';
import { PROGRAMS } from './public-programs';
import { programSourceOf } from './read-source';
import { templateDigests } from './recognise';

const [NAME, DATE] = ['basic/dataName', 'custom/measurement_measured_date'];
const CODE = 'from rdetoolkit import workflows\nworkflows.run()\n';
const PUBLIC_COUNT = PROGRAMS.length;
afterEach(() => PROGRAMS.splice(PUBLIC_COUNT));

function tweak({ fields, invoice }) {
  fields.measurement_measured_date = { label: { ja: '測定日', en: 'Date' }, type: 'string', format: 'date' };
  fields['pellet.thickness'] = { label: { ja: '厚さ', en: 'Thickness' }, type: 'number' };
  invoice.sample = { sampleId: null, names: ['any'], ownerId: invoice.basic.dataOwnerId };
}

/** Gives the test template the facts of a public one. */
async function standIn(variant, tweaked = tweak) {
  const { batch } = await openFiles(dataFolder({ tweak: tweaked }));
  const digests = { code: programSourceOf([CODE]).digest, ...templateDigests(batch.inputs.templateFiles) };
  const facts = PROGRAMS.find((program) => program.variant === variant || program.repository === variant);
  PROGRAMS.push({ ...facts, digests, settings: undefined });
  return facts;
}

function withRepository(rows, { code = CODE, release = '1.7.1', zip = [] }) {
  const paths = [
    ...new Set([
      ...rows.slice(1).flatMap((row) => row.filter((_, at) => rows[0][at].startsWith('inputdata') && row[at])),
      ...zip,
    ]),
  ];
  const all = dataFolder({ rows, tweak, zip: paths });
  const template = Object.entries(all).filter(([path]) => path.startsWith('tasksupport/'));
  const repository = {
    ...Object.fromEntries(template.map(([path, bytes]) => [`repo/template/${path}`, bytes])),
    'repo/container/main.py': code,
    'repo/container/requirements.txt': `rdetoolkit==${release}`,
  };
  return {
    ...Object.fromEntries(Object.entries(all).filter((file) => !template.some(([path]) => path === file[0]))),
    ...repository,
  };
}

const ofProgram = (findings) =>
  findings.filter(({ code }) => code.startsWith('program-') && code !== 'program-recognised');
const said = (findings) =>
  ofProgram(findings).map((item) => `${severityOf(item)} ${item.code.slice('program-'.length)}`);

async function checked(variant, rows, zip?) {
  const { release } = await standIn(variant);
  return openFiles(withRepository(rows, { release, zip }));
}

const FILES = [NAME, 'inputdata1', 'inputdata2', DATE];
const DAY = '2026-01-05';

test.each([
  ['jeol_fe', ['a.tif', 'a.txt', DAY], []],
  ['jeol_fe', ['a.zip', '', ''], []],
  ['jeol_fe', ['a.tif', '', DAY], ['upload companion-missing']],
  ['jeol_fe', ['a.tiff', 'a.txt', DAY], ['upload file-type']],
  ['zeiss', ['a.TIF', '', DAY], []],
  ['zeiss', ['a.tif', '', ''], ['upload date-blank']],
  ['zeiss', ['a.tif', 'b.tif', DAY], ['warning file-ignored']],
  ['zeiss', ['a.tif', 'notes.txt', DAY], ['upload file-extra']],
  ['rigaku', ['a.ras', 'notes.pdf', DAY], []],
  ['rigaku', ['a.ras', '', ''], ['upload date-copied']],
  ['rigaku', ['a.xy', '', DAY], ['upload file-type']],
  ['bruker', ['a.uxd', '', DAY], ['upload needs-workbook']],
  ['saxs', ['a.ras', 'water.ras', DAY], []],
  ['saxs', ['a.ras', 'b.ras', DAY], ['upload file-extra']],
  ['Scribner', ['a.txt', '', DAY], ['upload file-unread']],
  ['AES-survey', ['x/id', 'x/para', ''], ['upload companion-missing']],
  ['dt0001', ['', '', ''], []],
  ['RDE_PEAK_SEPARATION', ['a.csv', '', ''], ['upload takes-no-table']],
])('on %s, a row of %j gives %j', async (variant, cells, expected) => {
  expect(said((await checked(variant, [FILES, ['a', ...cells]])).findings)).toEqual(expected);
});

test('fixes add the companion files and the date column, and move a meta/ value', async () => {
  const rows = [
    [NAME, 'inputdata1', 'meta/operator'],
    ['a', 'x/a.tif', 'SEM-1'],
  ];
  const { batch } = await checked('jeol_fe', rows, ['x/a.txt']);
  for (let item; (item = ofProgram([...batch.findings()])[0]);)
    batch.apply(editOfFix(batch, item, item.fixes[0], 'en'));
  expect(batch.table.columns.map(({ key }) => key)).toEqual([NAME, 'inputdata1', 'basic/description', 'inputdata2']);
  expect(batch.table.rows[0].cells).toEqual(['a', 'x/a.tif', 'SEM-1', 'x/a.txt']);
  expect(programView(batch).grouping).toBe('stem');
});

test.each([
  [
    'Scribner',
    [
      [NAME, 'inputdata1', 'custom/pellet.thickness'],
      ['a', 'a.z', '1'],
      ['b', 'b.z', '2'],
      ['c', 'c.z', '1.0'],
    ],
    ['rearrangedTable 0,2', 'rearrangedTable 1'],
  ],
  [
    'rigaku',
    [
      [NAME, 'inputdata1'],
      ['a', 'a.ras'],
      ['b', 'b.ras'],
    ],
    ['workbook 0,1'],
  ],
  ['zeiss', [FILES, ['a', 'a.tif', '', DAY], ['b', 'b.tif', '', '']], ['workbook 0,1']],
  ['scienta_omicron', [FILES, ['a', 'a.vms', '', DAY]], ['workbook 0']],
])('the plan for %s gets round its program', async (variant, rows, expected) => {
  const { batch } = await checked(variant, rows);
  expect(uploadPlanOf(batch).uploads.map(({ way, rows: own }) => `${way} ${own.join()}`)).toEqual(expected);
});

test.each([
  [['a.tif', 'a.txt'], []],
  [['a.tif'], ['upload companion-missing']],
  [['d/a.tif', 'd/a.txt'], ['upload file-type']],
])('a row’s ZIP of %j gives %j', async (names, expected) => {
  const content = zipSync(Object.fromEntries(names.map((name) => [name, strToU8(name)])));
  const { release } = await standIn('jeol_fe');
  const files = withRepository([FILES, ['a', 'a.zip', '', DAY]], { release });
  const { batch } = await openFiles({ ...files, 'inputdata/data.zip': zipOfFiles({ 'a.zip': content }) });
  await batch.hashFiles();
  expect(said([...batch.findings()])).toEqual(expected);
});

test('rows are split for a template that only looks like one which needs that', async () => {
  await standIn('Scribner');
  const rows = [
    [NAME, 'inputdata1', 'custom/pellet.thickness'],
    ['a', 'a.z', '1'],
    ['b', 'b.z', '2'],
  ];
  const { batch } = await openFiles(dataFolder({ rows, tweak, zip: ['a.z', 'b.z'] }));
  expect(uploadPlanOf(batch).uploads).toHaveLength(2);
});

test('a release without a SmartTable mode gets that one finding', async () => {
  const { findings } = await checked('scienta_omicron', [
    [...FILES, 'sample/names', 'custom/annealed'],
    ['a', 'a.vms', '', '', 'ZnO', 'FALSE'],
  ]);
  expect(findings.filter((item) => severityOf(item) !== 'note').map(({ code }) => code)).toEqual([
    'release-without-smarttable',
  ]);
});

test('template files that only look like a public template give warnings, until the user answers', async () => {
  await standIn('rigaku');
  const open = () => openFiles(dataFolder({ rows: [FILES, ['a', 'a.xy', '', DAY]], tweak, zip: ['a.xy'] }));
  const answered = async (at) => {
    const { batch, findings } = await open();
    const likely = findings.find(({ code }) => code === 'program-likely');
    batch.apply(editOfFix(batch, likely, likely.fixes[at], 'en'));
    return [batch.summary.reach.version, ...said([...batch.findings()])];
  };
  const { batch, findings } = await open();
  expect([batch.summary.reach.version, ...said(findings)]).toEqual([undefined, 'note likely', 'warning file-type']);
  expect(nextQuestion(batch)).toEqual(undefined);
  batch.apply([{ kind: 'cells', cells: [[0, 3, '']] }]);
  expect(nextQuestion(batch)).toEqual({ kind: 'program', name: 'RDE_XRD rigaku' });
  expect(await answered(0)).toEqual(['1.4.2', 'upload file-type']);
  expect(await answered(1)).toEqual([undefined]);
});

test.each([
  ['meta.writefile(paths.meta.joinpath("metadata.json"))', '1.7.1', ['warning may-lose-meta']],
  ['# writes "metadata.json"', '1.7.1', []],
  ['read(paths.invoice_org)', '1.7.1', ['warning may-mix-rows']],
  ['first = paths.rawfiles[0]', '1.6.4', ['warning may-read-row-csv']],
  ['first = paths.rawfiles[0]', '1.7.1', []],
])('another repository with %s on %s gives %j', async (line, release, expected) => {
  await standIn('rigaku');
  const rows = [
    [NAME, 'meta/operator'],
    ['a', 'x'],
    ['b', ''],
  ];
  expect(said((await openFiles(withRepository(rows, { code: CODE + line, release }))).findings)).toEqual(expected);
});

describe('with a download', () => {
  const tableOf = (...rows) => ({
    'smarttable_t.csv': csvOf(withLabels([[NAME, 'inputdata1', 'inputdata2'], ...rows])),
  });
  const entry = (name, files) => ({
    invoice: { ...makeTemplate().invoice, basic: { ...makeTemplate().invoice.basic, dataName: name } },
    files: Object.fromEntries(files.map((file) => [`raw/${file}`, Buffer.from(file)])),
  });
  async function deskWith(entries, files) {
    const [desk, rde] = [new Desk(), new Dataset()];
    rde.add(entries);
    await desk.drop({ ...rde.download(), ...files });
    return desk;
  }

  test('a row is pointed out that lacks a file which every entry has', async () => {
    const entries = [entry('a', ['a.tif', 'a.txt']), entry('b', ['b.tif', 'b.txt'])];
    const desk = await deskWith(entries, {
      ...tableOf(['c', 'c.tif', 'c.txt'], ['d', 'd.tif', '']),
      'c.tif': 'c',
      'c.txt': 'cc',
      'd.tif': 'd',
    });
    expect(ofProgram([...desk.batch.findings()]).map(({ row, params }) => [row, params.usual])).toEqual([
      [4, '.tif + .txt'],
    ]);
  });

  test('a row’s ZIP that was unpacked is known by the files inside it', async () => {
    const inner = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, strToU8(name)])));
    const data = zipOfFiles({ 'a.zip': inner('a.tif', 'a.txt'), 'b.zip': inner('b.tif', 'b.txt') });
    const desk = await deskWith([entry('a', ['a.tif', 'a.txt'])], {
      ...tableOf(['a', 'a.zip', ''], ['b', 'b.zip', '']),
      'data.zip': data,
    });
    expect(desk.statuses).toEqual(['registered', 'new']);
  });
});
