import { describe, expect, test } from 'vitest';
import { Dataset, Desk } from '../../../e2e/support/desk';
import { csvOf, withLabels } from '../../../e2e/support/files';
import { zipOfFiles } from '../../../e2e/support/sources';
import { SAMPLE_ID } from '../../../e2e/support/template';

const KEYS = ['basic/dataName', 'inputdata1', 'inputdata2', 'custom/cycle'];
const tableOf = (rows, keys = KEYS) => ({ 'smarttable_t.csv': csvOf(withLabels([keys, ...rows])) });
/** A file's contents are its path, unless `contents` has others. */
const dataFor = (rows, contents = {}) =>
  Object.fromEntries(
    rows.flatMap((row) => row.slice(1, 3).filter(Boolean)).map((path) => [path, Buffer.from(contents[path] ?? path)]),
  );

async function datasetWith(rows) {
  const [desk, rde] = [new Desk(), new Dataset()];
  await desk.drop({ ...rde.download(), ...tableOf(rows), ...dataFor(rows) });
  rde.add(await desk.save());
  return { desk, rde };
}

/** Another browser, which knows only the download. */
async function deskWith(download, rows, data = dataFor(rows)) {
  const desk = new Desk();
  await desk.drop({ ...download, ...tableOf(rows), ...data });
  return desk;
}

const OLD = ['ZnO', '0105/scan.xy', '', '1'];
const WITHHELD = { withholds: /raw/ };

describe.each(['zip', 'folder'])('with the data and the download as a %s, a row', (form) => {
  const pack = (data) => (form === 'zip' ? { 'data.zip': zipOfFiles(data) } : data);
  test.each([
    ['that went up', [OLD], OLD, 'registered'],
    ['whose value was corrected afterwards', [OLD], OLD.with(3, '2'), 'differs'],
    ['with an entry’s name and file name, and other contents of one size', [OLD], OLD.with(1, '0112/scan.xy'), 'new'],
    [
      'that shares only its name and a calibration',
      [['a', 'a.xy', 'calib.txt', '1']],
      ['a', 'b.xy', 'calib.txt', '1'],
      'new',
    ],
    ['that has gained a second file', [['a', 'a.xy', '', '1']], ['a', 'a.xy', 'a.log', '1'], 'unsure'],
    ['with no files, an entry’s name and other values', [['a', '', '', '1']], ['a', '', '', '2'], 'unsure'],
    ['with no files, and an entry’s name and values', [['a', '', '', '1']], ['a', '', '', '1'], 'registered'],
    [
      'with a plate’s file, another name and other values',
      [['A1', 'plate.xy', '', '1']],
      ['A2', 'plate.xy', '', '2'],
      'unsure',
    ],
    [
      'with a plate’s file and the values of two wells',
      [
        ['A1', 'plate.xy', '', '1'],
        ['A2', 'plate.xy', '', '1'],
      ],
      ['A3', 'plate.xy', '', '1'],
      'unsure',
    ],
  ])('%s', async (_, old, row, status) => {
    const { rde } = await datasetWith(old);
    const desk = await deskWith(form === 'zip' ? rde.download() : rde.folder(), [row], pack(dataFor([row])));
    expect([desk.statuses, desk.batch.summary.tiles]).toEqual([
      [status],
      Number(status === 'new' || status === 'unsure'),
    ]);
  });
});

test('where the download withholds the files, it takes the name, the file name and all the values', async () => {
  const { rde } = await datasetWith([OLD]);
  const statusOf = async (row) => (await deskWith(rde.download(WITHHELD), [row])).statuses[0];
  expect([await statusOf(OLD), await statusOf(OLD.with(3, '2')), await statusOf(OLD.with(1, 'other.xy'))]).toEqual([
    'registered',
    'unsure',
    'unsure',
  ]);
});

test('the saved upload knows the contents that the download withholds', async () => {
  const { desk, rde } = await datasetWith([OLD]);
  const row = OLD.with(1, '0112/scan.xy');
  await desk.drop({ ...rde.download(WITHHELD), ...tableOf([row]), ...dataFor([row]) });
  expect(desk.statuses).toEqual(['new']);
});

test('a row is recognised under the template’s name for it, and without last week’s files', async () => {
  const { rde } = await datasetWith([OLD]);
  const row = ['GaN', 'b.xy', '', '2'];
  const partial = await deskWith(rde.download(), [OLD, row], dataFor([row]));
  expect([partial.statuses, partial.step]).toEqual([['registered', 'new'], 'readyWhenCleaned']);
  for (const [name, status] of [
    ['ZnO / title', 'registered'],
    ['title', 'differs'],
  ]) {
    rde.entries[1].invoice.basic.dataName = name;
    expect((await deskWith(rde.download(), [OLD])).statuses).toEqual([status]);
  }
});

test('a row that names a folder is recognised once the folder is gone', async () => {
  const [desk, rde] = [new Desk(), new Dataset()];
  await desk.drop({
    ...rde.download(),
    ...tableOf([['run1', '1']], ['inputdata1', 'custom/cycle']),
    'run1/a.xy': 'a',
    'run1/b.log': 'b',
  });
  desk.use({ kind: 'completePaths' });
  desk.use({ kind: 'parts', source: 'inputdata1', separators: '', targets: ['basic/dataName'] });
  rde.add(await desk.save());
  await desk.drop(rde.download());
  await desk.loseData();
  expect([desk.statuses, desk.step]).toEqual([['registered'], 'allRegistered']);
});

test('a calibration that is written anew each week makes a question, and no second upload', async () => {
  const rows = [
    ['a', 'a.xy', 'calib.txt', '1'],
    ['b', 'b.xy', 'calib.txt', '1'],
  ];
  const { rde } = await datasetWith(rows);
  expect((await deskWith(rde.download(), rows, dataFor(rows, { 'calib.txt': 'newer' }))).statuses).toEqual([
    'unsure',
    'unsure',
  ]);
});

test('of 102 rows with one name and one file name, the same two are new in any order', async () => {
  const rows = Array.from({ length: 102 }, (_, at) => ['XRD', `d${100 + at}/scan.xy`, '', '1']);
  const { rde } = await datasetWith(rows.slice(0, 100));
  for (const order of [rows, rows.toReversed()]) {
    const desk = await deskWith(rde.download(), order);
    expect(order.filter((_, at) => desk.statuses[at] !== 'registered').sort()).toEqual(rows.slice(100));
    expect(desk.batch.summary.tiles).toBe(2);
  }
  expect(new Set((await deskWith(rde.download(WITHHELD), rows)).statuses)).toEqual(new Set(['unsure']));
});

test('a retry’s spare entry is pointed out, and serves no new row', async () => {
  const { rde } = await datasetWith([OLD]);
  rde.add([rde.entries[1]]);
  const again = OLD.with(1, '0112/scan.xy');
  for (const rows of [[OLD, again], [again]]) {
    const desk = await deskWith(rde.download(), rows);
    expect(desk.statuses.at(-1)).toBe('new');
    expect([...desk.batch.findings()].find(({ code }) => code === 'registered-twice').params).toEqual({
      count: 1,
      entries: 'ZnO (data_0002, data_0003)',
    });
  }
});

test('a deleted entry’s row is new once the user says that the download is whole', async () => {
  const { desk, rde } = await datasetWith([OLD]);
  await desk.drop(rde.download());
  rde.entries.pop();
  await desk.drop(rde.download());
  expect([desk.statuses, desk.step, desk.question.kind]).toEqual([['registered'], 'answer', 'download']);
  expect(desk.codes).toContain('download-lacks-entries');
  desk.say({ kind: 'download', id: desk.question.id, isWhole: true });
  expect([desk.statuses, desk.step]).toEqual([['new'], 'readyWhenCleaned']);
});

test('a saved upload is asked about once, and a download settles it unasked', async () => {
  const { desk, rde } = await datasetWith([OLD]);
  expect([desk.statuses, desk.step]).toEqual([['saved'], 'awaitDownload']);
  desk.type(0, 'custom/cycle', '2');
  await desk.tell(desk.question.id, 'failed');
  rde.entries.pop();
  rde.add(await desk.save());
  const rows = [OLD, OLD.with(1, '0112/scan.xy')];
  await desk.drop({ ...tableOf(rows), ...dataFor(rows) });
  expect([desk.statuses, desk.step]).toEqual([['saved', 'new'], 'answer']);
  await desk.drop(rde.download());
  expect([desk.statuses, desk.question]).toEqual([['registered', 'new'], undefined]);
});

test('an upload of an earlier sheet is asked about too, unless a download shows it', async () => {
  const rows = [['GaN', 'b.xy', '', '2']];
  const next = { 'smarttable_next.csv': csvOf(withLabels([KEYS, ...rows])), ...dataFor(rows) };
  const failed = (await datasetWith([OLD])).desk;
  await failed.drop({ ...new Dataset().download(), ...next });
  expect([failed.step, failed.question]).toMatchObject(['answer', { kind: 'upload', names: 'ZnO', isElsewhere: true }]);
  await failed.tell(failed.question.id, 'failed');
  expect(failed.question).toBeUndefined();

  const { desk, rde } = await datasetWith([OLD]);
  await desk.drop({ ...rde.download(), ...next });
  expect(desk.question).toBeUndefined();
});

test('a row that is put back goes up once more, and not every week', async () => {
  const { desk, rde } = await datasetWith([OLD]);
  await desk.drop(rde.download());
  desk.request({ kind: 'settleRows', registered: [], fresh: [0] });
  expect([desk.batch.summary.tiles, desk.codes]).toEqual([1, expect.arrayContaining(['rows-registered'])]);
  rde.add(await desk.save());
  await desk.drop(rde.download());
  expect(desk.step).toBe('allRegistered');
});

test('a registered row’s mistakes do not block the new rows, and its files stay out', async () => {
  const { rde } = await datasetWith([OLD]);
  const desk = await deskWith(rde.download(), [OLD.with(3, 'x'), ['GaN', 'b.xy', '', '2']]);
  expect([desk.step, (await desk.save()).map(({ files }) => Object.keys(files))]).toEqual([
    'readyWhenCleaned',
    [['raw/b.xy']],
  ]);
});

test('a download of another dataset is a question', async () => {
  const { desk } = await datasetWith([OLD]);
  await desk.drop(new Dataset(SAMPLE_ID).download());
  expect(desk.question).toMatchObject({ kind: 'dataset', id: SAMPLE_ID });
  desk.say({ kind: 'dataset', id: SAMPLE_ID });
  expect([desk.question, desk.statuses]).toEqual([undefined, ['new']]);
});

describe('a comparison', () => {
  const keys = ['basic/dataName', 'inputdata1', 'sample/names', 'custom/code', 'meta/voltage', 'meta/count'];
  const rows = [
    ['a', 'a.xy', 'ZnO', 'xx', '15.0', '1'],
    ['b', 'b.xy', 'GaN', '', '20', '2'],
  ];
  const constants = (entry, constant) => (entry.files['meta/metadata.json'] = JSON.stringify({ constant }));
  test.each([
    ['what a program adds', ({ invoice }) => Object.assign(invoice.custom, { day: '2026-01-01', code: 'zz' }), []],
    ['a renamed sample', ({ invoice }) => (invoice.sample.names = ['GaN wafer']), ['registered-differs']],
    ['one lost meta/ value', (entry) => constants(entry, { count: { value: 2 } }), ['registered-differs']],
    [
      'all meta/ values lost',
      (entry) => constants(entry, {}),
      ['release-explains', 'registered-differs', 'registered-differs'],
    ],
    [
      'the value of the row above',
      ({ invoice }) => (invoice.custom.code = 'xx'),
      ['release-explains', 'registered-differs'],
    ],
    ['another value in the form', ({ invoice }) => (invoice.custom.gas = 'N2'), ['registered-differs']],
  ])('finds %s', async (_, change, codes) => {
    const [desk, rde] = [new Desk(), new Dataset()];
    await desk.drop({ ...rde.download(), ...tableOf(rows, keys), 'a.xy': 'a', 'b.xy': 'b' });
    rde.add(await desk.save());
    change(rde.entries[2]);
    await desk.drop(rde.download());
    desk.batch.apply([{ kind: 'base', texts: [['custom/gas', '真空']] }]);
    expect(desk.codes.filter((code) => /^(registered|release)-/.test(code))).toEqual(codes);
    expect(desk.statuses).toEqual(['registered', codes.length > 0 ? 'differs' : 'registered']);
  });
});

test.each([
  ['the form', 'custom/cycle', '1', ['custom/temperature', '25.0']],
  ['a cell', 'custom/temperature', '25.0'],
  ['a cell of many digits', 'custom/cycle', '12345678901234567'],
])('a number in %s does not differ by its spelling', async (_, key, text, ofForm?) => {
  const [desk, rde] = [new Desk(), new Dataset()];
  await desk.drop({ ...rde.download(), ...tableOf([['a', 'a.xy', text]], [...KEYS.slice(0, 2), key]), 'a.xy': 'a' });
  if (ofForm) desk.batch.apply([{ kind: 'base', texts: [ofForm] }]);
  rde.add(await desk.save());
  await desk.drop(rde.download());
  expect(desk.statuses).toEqual(['registered']);
});

describe('a second week', () => {
  const zip = (name, data) => ({ [name]: zipOfFiles(data) });
  async function nextWeek(before, rows, data, keys = KEYS) {
    const [desk, rde] = [new Desk(), new Dataset()];
    await desk.drop({ ...rde.download(), ...tableOf(before, keys), ...zip('data.zip', dataFor(before)) });
    rde.add(await desk.save());
    await desk.drop({ ...rde.download(), ...tableOf(rows, keys), ...zip('data.zip', data) });
    return desk;
  }
  const WITH_SAMPLE = [...KEYS, 'sample/names'];

  test.each([
    ['a file in another folder that was not dropped', [OLD], [OLD.with(1, '0112/scan.xy')], { other: 'x' }],
    [
      'one of two files made again',
      [['a', 'a.png', 'a.xy', '1']],
      [['a', 'a.png', 'a.xy', '1']],
      { 'a.png': 'new', 'a.xy': 'a.xy' },
    ],
    [
      'a corrected value and a changed calibration',
      [['a', 'a.xy', 'c.txt', '1']],
      [['a', 'a.xy', 'c.txt', '2']],
      { 'a.xy': 'a.xy', 'c.txt': 'new' },
    ],
    [
      'another well of one plate',
      [['A1', 'plate.csv', '', '1']],
      [['B1', 'plate.csv', '', '1']],
      { 'plate.csv': 'plate.csv' },
    ],
    [
      'another sample of one plate',
      [['XRD', 'plate.csv', '', '1', 'ZnO']],
      [['XRD', 'plate.csv', '', '2', 'GaN']],
      { 'plate.csv': 'plate.csv' },
      WITH_SAMPLE,
    ],
  ])('asks about %s', async (_, before, rows, data, keys?) => {
    const bytes = Object.fromEntries(Object.entries(data).map(([path, text]) => [path, Buffer.from(text)]));
    expect((await nextWeek(before, rows, bytes, keys)).statuses).toEqual(['unsure']);
  });

  test.each([
    ['the same file', 'old', ['data/0105/scan.xy', 'data/0112/scan.xy']],
    ['another of its size and time', 'odd', ['0105/scan.xy', 'data/0105/scan.xy', 'data/0112/scan.xy']],
  ])('with the folder above last week’s, which holds %s', async (_, contents, paths) => {
    const [desk, rde] = [new Desk(), new Dataset()];
    const { time } = desk;
    await desk.drop({ ...rde.download(), ...tableOf([OLD]), '0105/scan.xy': 'old' });
    rde.add(await desk.save());
    await desk.drop(rde.download());
    // The files have not been touched since.
    desk.time = time;
    await desk.drop({
      ...tableOf([OLD, OLD.with(1, '0112/scan.xy')]),
      'data/0105/scan.xy': contents,
      'data/0112/scan.xy': 'new',
    });
    expect(desk.batch.plan.index.files.map(({ path }) => path)).toEqual(paths);
    expect(desk.statuses).toEqual([contents === 'old' ? 'registered' : 'unsure', 'new']);
  });

  test.each([
    ['a ZIP', (data) => zip('0112.zip', data)],
    ['a folder', (data) => data],
  ])('does not prefer last week’s file for lying above this week’s, which came in %s', async (_, pack) => {
    const row = ['ZnO', 'scan.xy', '', '1'];
    const desk = await nextWeek([row], [row], dataFor([row]));
    await desk.drop(pack({ '0112/scan.xy': Buffer.from('new') }));
    expect([desk.statuses, desk.step]).toEqual([['unsure'], 'answer']);
    desk.type(0, 'inputdata1', '0112/scan.xy');
    expect(desk.statuses).toEqual(['new']);
    desk.type(0, 'inputdata1', 'temp/scan.xy');
    expect(desk.statuses).toEqual(['registered']);
  });

  test('does not let last week’s ZIP stand in for a file that was written since', async () => {
    const desk = await nextWeek([OLD], [OLD], dataFor([OLD]));
    await desk.drop({ [OLD[1]]: 'written later' });
    expect([desk.step, desk.codes]).toEqual(['problems', expect.arrayContaining(['zip-outdated'])]);
  });

  test('asks about a new row whose only file is a registered row’s', async () => {
    const rows = [OLD, ['ZnO again', OLD[1], '', '2']];
    const desk = await nextWeek([OLD], rows, dataFor(rows));
    expect([desk.statuses, desk.question.rows[0].hasSameFiles]).toEqual([['registered', 'unsure'], true]);
    desk.request({ kind: 'settleAll', areRegistered: false });
    expect([desk.statuses, desk.batch.summary.tiles]).toEqual([['registered', 'new'], 1]);
  });

  test.each([
    ['its very cells', [OLD], 'new', true],
    ['its very cells, above this week’s row', [OLD, OLD.with(3, '2')], 'unsure', false],
    ['another value', [OLD.with(3, '2')], 'new', false],
    ['another folder', [OLD.with(1, '0112/scan.xy')], 'new', false],
  ])('with other contents in a row that has %s', async (_, rows, status, isPointedOut) => {
    const desk = await nextWeek([OLD], rows, { [rows[0][1]]: Buffer.from('written later') });
    expect([desk.statuses[0], desk.codes.includes('file-overwritten')]).toEqual([status, isPointedOut]);
  });

  test('points out a file that a registered row has gained', async () => {
    const rows = [['a', 'a.xy', '', '1']];
    expect((await nextWeek([['a', '', '', '1']], rows, dataFor(rows))).codes).toContain('registered-file-missing');
  });

  test('does not keep last week’s pick of a folder for this week’s file', async () => {
    const [desk, rde] = [new Desk(), new Dataset()];
    const [log, scan] = [
      tableOf([['ZnO', 'scan.xy', '', '1']]),
      (day) => zip(`${day}.zip`, { [`${day}/scan.xy`]: Buffer.from(day) }),
    ];
    await desk.drop({ ...rde.download(), ...log, ...scan('0105'), ...scan('0112') });
    desk.type(0, 'inputdata1', '0112/scan.xy');
    rde.add(await desk.save());
    await desk.drop({ ...rde.download(), ...log, ...scan('0119') });
    expect(desk.column('inputdata1')).toEqual(['scan.xy']);
    expect(desk.step).not.toBe('allRegistered');
  });

  test('asks whether saved files went through, once the table differs from them or a later download lacks them', async () => {
    const edited = (await datasetWith([OLD])).desk;
    expect(edited.step).toBe('awaitDownload');
    edited.type(0, 'custom/cycle', '2');
    expect(edited.step).toBe('answer');
    const failed = (await datasetWith([OLD])).desk;
    await failed.drop(new Dataset().download());
    expect(failed.question.kind).toBe('upload');
  });

  test('keeps a row that waits for its sample when the sheet is written over', async () => {
    const [desk, rde] = [new Desk(), new Dataset()];
    const rows = [
      ['a', 'a.xy', '', '1', 'ZnO'],
      ['b', 'b.xy', '', '1', 'ZnO'],
    ];
    await desk.drop({ ...rde.download(), ...tableOf(rows, WITH_SAMPLE), ...dataFor(rows) });
    desk.use({ kind: 'registerOnce', name: 'ZnO' });
    rde.add(await desk.save());
    const next = [['c', 'c.xy', '', '7', 'GaN']];
    await desk.drop({ ...rde.download(), ...tableOf(next, WITH_SAMPLE), ...dataFor(next) });
    expect(desk.column('basic/dataName').sort()).toEqual(['b', 'c']);
  });
});

test('before any download, an uploaded row is compared with what it went up as, and its sample is not registered again unsaid', async () => {
  const keys = ['basic/dataName', 'sample/names', 'sample/composition', 'custom/cycle'];
  const first = ['a', 'film', 'ZnO', '1'];
  const desk = new Desk();
  await desk.drop({ ...new Dataset().download(), ...tableOf([first], keys) });
  await desk.save();
  expect(desk.step).toBe('awaitDownload');
  await desk.tell(desk.facts.uploads[0].id, 'wentThrough');
  await desk.drop(tableOf([first, ['b', 'film', 'ZnO', '2']], keys));
  expect(desk.statuses).toEqual(['uploaded', 'new']);
  expect(desk.codes).toContain('sample-uploaded');
  desk.type(0, 'sample/composition', 'GaN');
  expect(desk.statuses).toEqual(['differs', 'new']);
});

test('a dropped ZIP that a row names is that row’s file, also where the row comes with a newer copy', async () => {
  const rows = [1, 2].map((number) => [`run ${number}`, `run${number}.zip`, '', '1']);
  const zipOfRun = (number) => ({ [`runs/run${number}.zip`]: zipOfFiles({ 'scan.xy': `scan ${number}` }) });
  const [desk, rde] = [new Desk(), new Dataset()];
  await desk.drop({ ...rde.download(), ...tableOf(rows.slice(0, 1)), ...zipOfRun(1) });
  rde.add(await desk.save());
  await desk.drop({ ...rde.download(), ...tableOf(rows), ...zipOfRun(2) });
  expect(desk.statuses).toEqual(['registered', 'new']);
  const [{ files }] = await desk.save();
  expect(Object.keys(files)).toEqual(['raw/run2.zip']);
});
