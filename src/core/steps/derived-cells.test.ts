import { describe, expect, test } from 'vitest';
import { Dataset, Desk } from '../../../e2e/support/desk';
import { csvOf, withLabels } from '../../../e2e/support/files';
import { issuedSampleId } from '../../../e2e/support/sources';
import { makeTemplate, OTHER_OWNER, SAMPLE_ID } from '../../../e2e/support/template';
import { mapColumns } from './table-steps';

const tableOf = (keys, rows, name = 'smarttable_t.csv') => ({ [name]: csvOf(withLabels([keys, ...rows])) });
const filesNamed = (...paths) => Object.fromEntries(paths.map((path) => [path, `data of ${path}`]));

async function deskWith(files, rde = new Dataset()) {
  const desk = new Desk();
  await desk.drop({ ...rde.download(), ...files });
  return desk;
}

describe('a sample’s ID', () => {
  const logOf = (...samples) =>
    tableOf(
      ['basic/dataName', 'sample/names'],
      samples.map((sample, at) => [`run ${at}`, sample]),
    );
  const link = { kind: 'link', sample: { name: 'Si wafer', id: SAMPLE_ID } };

  test('follows its name, in the log and in the page', async () => {
    const desk = await deskWith(logOf('Si wafer', 'Si wafer'));
    desk.use(link);
    await desk.drop(logOf('GaN', 'Si wafer', 'Si wafer'));
    desk.type(1, 'sample/names', 'ITO');
    expect(desk.column('sample/sampleId')).toEqual(['', '', SAMPLE_ID]);
    desk.type(2, 'sample/sampleId', '');
    await desk.drop(logOf('Si wafer', 'Si wafer', 'Si wafer'));
    expect(desk.column('sample/sampleId')).toEqual([SAMPLE_ID, '', '']);
  });

  test('that is another sample’s is a problem', async () => {
    const desk = await deskWith(
      tableOf(['basic/dataName', 'sample/names', 'sample/sampleId'], [['a', 'GaN', SAMPLE_ID]]),
    );
    expect([desk.step, desk.codes]).toEqual(['problems', expect.arrayContaining(['sample-id-other'])]);
    desk.fix('sample-id-other');
    expect([desk.step, desk.column('sample/sampleId')]).toEqual(['readyWhenCleaned', ['']]);
  });

  test('of a colleague’s is offered with its owner and composition, and not chosen', async () => {
    const rde = new Dataset();
    const desk = await deskWith(logOf('Si wafer'), rde);
    desk.use(link);
    const sample = { names: ['Sample 1'], composition: 'TiO2', ownerId: OTHER_OWNER };
    rde.add([{ invoice: { ...makeTemplate().invoice, sample }, files: {} }]);
    await desk.drop({ ...rde.download(), ...logOf('Si wafer', 'Sample 1') });
    expect(desk.column('sample/sampleId')).toEqual([SAMPLE_ID, '']);
    expect(desk.question.offers).toMatchObject([
      { name: 'Sample 1', ownId: undefined, samples: [{ owner: 'b2b2b2b2…', composition: 'TiO2' }] },
    ]);
  });

  test('of a trial dataset is dropped, with a word', async () => {
    const desk = await deskWith(logOf('ZnO'));
    desk.use({ kind: 'link', sample: { name: 'ZnO', id: issuedSampleId(9) } });
    await desk.drop(new Dataset(SAMPLE_ID).download());
    expect([desk.column('sample/sampleId'), desk.codes]).toEqual([
      [''],
      expect.arrayContaining(['links-other-dataset']),
    ]);
  });

  test('is waited for only by the rows that have its name, which are checked meanwhile', async () => {
    const rde = new Dataset();
    const desk = await deskWith(logOf('ZnO', 'ZnO', 'ZnO'), rde);
    desk.use({ kind: 'registerOnce', name: 'ZnO' });
    desk.type(1, 'basic/dataName', '');
    expect([desk.step, desk.api.overview().past]).toMatchObject(['problems', { waiting: 2, stage: 1 }]);
    desk.type(1, 'basic/dataName', 'run 1');
    await desk.drop(logOf('ZnO', 'ZnO', 'GaN'));
    rde.add(await desk.save());
    expect(rde.entries.map(({ invoice }) => invoice.sample.names[0])).toEqual(['Si wafer', 'ZnO', 'GaN']);
    await desk.drop(rde.download());
    expect([desk.step, desk.api.overview().past.stage]).toEqual(['readyWhenCleaned', 2]);
    expect((await desk.save()).map(({ invoice }) => invoice.sample.sampleId)).toEqual([issuedSampleId(2)]);
  });
});

test('parts of a file’s name follow it, unless they were typed over', async () => {
  const logOf = (...names) =>
    tableOf(['basic/dataName', 'inputdata1'], [...names.map((name, at) => [`run ${at}`, name]), ['other', '']]);
  const [old, corrected] = [
    ['ZnO_300C_air_260105.xy', 'GaN_300C_air_260105.xy'],
    ['ZnO_350C_N2_2026.1.9.xy', 'GaN_350C_N2_260105.xy'],
  ];
  const desk = await deskWith({ ...logOf(...old), ...filesNamed(...old, ...corrected) });
  desk.use({
    kind: 'parts',
    source: 'inputdata1',
    separators: '_',
    targets: ['', 'custom/temperature', 'custom/gas', 'custom/day'],
  });
  desk.fix('date-ambiguous');
  desk.fix('date-ambiguous');
  desk.type(1, 'custom/temperature', '310');
  await desk.drop(logOf(...corrected));
  expect(['custom/temperature', 'custom/gas', 'custom/day'].map((key) => desk.column(key).slice(0, 2))).toEqual([
    ['350', '310'],
    ['N2', 'N2'],
    ['2026.1.9', '2026-01-05'],
  ]);
});

describe('a path', () => {
  const logOf = (...paths) =>
    tableOf(
      ['basic/dataName', 'inputdata1'],
      paths.map((path, at) => [`run ${at}`, path]),
    );

  test('that was picked is no habit', async () => {
    const desk = await deskWith({ ...logOf('scan.xy', 'scan.xy'), ...filesNamed('a/scan.xy', 'b/scan.xy') });
    desk.fix('file-ambiguous', 0);
    desk.fix('file-ambiguous', 1);
    await desk.drop({ ...logOf('scan.xy', 'scan.xy', 'scan.xy'), ...filesNamed('c/scan.xy') });
    expect(desk.column('inputdata1')).toEqual(['a/scan.xy', 'b/scan.xy', 'scan.xy']);
    expect(desk.codes).toContain('file-ambiguous');
  });

  test('that was completed is ambiguous once a second file fits', async () => {
    const desk = await deskWith({ ...logOf('scan'), ...filesNamed('0105/scan.xy') });
    desk.fix('file-not-found');
    expect(desk.column('inputdata1')).toEqual(['0105/scan.xy']);
    await desk.drop(filesNamed('0112/scan.xy'));
    expect([desk.column('inputdata1'), desk.codes]).toEqual([['scan'], expect.arrayContaining(['file-ambiguous'])]);
  });
});

describe('an earlier change', () => {
  const logOf = (...texts) =>
    tableOf(
      ['basic/dataName', 'custom/temperature'],
      texts.map((text, at) => [`run ${at}`, text]),
    );

  test('of a valid value is only offered, and not for a longer number', async () => {
    const desk = await deskWith(logOf('300'));
    desk.use({
      kind: 'replace',
      query: '300',
      replacement: '350',
      columns: ['custom/temperature'],
      matchesCase: false,
      isWholeCell: false,
      isWord: true,
    });
    await desk.drop(logOf('300', '300', '300.5'));
    expect(desk.column('custom/temperature')).toEqual(['350', '300', '300.5']);
    const { offers } = desk.question;
    expect(offers).toMatchObject([{ from: '300', to: '350', rows: [4] }]);
    desk.request({ kind: 'choices', choices: { [offers[0].id]: false } });
    expect([desk.question, desk.column('custom/temperature')[1]]).toEqual([undefined, '300']);
  });

  test('of a slip is made again, and what was typed for an unknown value is only offered', async () => {
    const desk = await deskWith(logOf('3OO', 'unknown'));
    desk.type(0, 'custom/temperature', '300');
    desk.type(1, 'custom/temperature', '410');
    await desk.drop(logOf('3OO', 'unknown', '3OO', 'unknown'));
    expect(desk.column('custom/temperature')).toEqual(['300', '410', '300', 'unknown']);
    expect(desk.question.offers).toMatchObject([{ from: 'unknown', to: '410' }]);
  });

  test('by hand comes back from a setup, for its own row alone', async () => {
    const desk = await deskWith(logOf('30', '30'));
    desk.type(0, 'custom/temperature', '300');
    const next = await deskWith({ 's.json': await desk.setup(), ...logOf('30', '30', '30') });
    expect(next.column('custom/temperature')).toEqual(['300', '30', '30']);
  });
});

describe('a note that was typed on a row', () => {
  const KEYS = ['basic/dataName', 'inputdata1', 'custom/note'];
  const noted = async () => {
    const desk = await deskWith({ ...tableOf(KEYS, [['ZnO', 'w/scan.xy']]), 'w/scan.xy': 'first' });
    desk.type(0, 'custom/note', 'cracked');
    return desk;
  };

  test.each([
    ['another file', 'x/scan.xy', 'smarttable_t.csv'],
    ['the same path with other contents', 'w/scan.xy', 'smarttable_t.csv'],
    ['a sheet of another name', 'x/scan.xy', 'smarttable_next.csv'],
  ])('does not move to next week’s row with %s', async (_, path, name) => {
    const desk = await noted();
    await desk.save();
    await desk.drop({ ...tableOf(KEYS, [['ZnO', path]], name), [path]: 'other' });
    expect([desk.column('custom/note'), desk.statuses]).toEqual([[''], ['new']]);
  });

  test('is asked about, where the row had not gone up', async () => {
    const desk = await noted();
    await desk.drop({ ...tableOf(KEYS, [['ZnO', 'x/scan.xy']]), 'x/scan.xy': 'second' });
    expect(desk.codes).toContain('merge-conflict');
  });
});

describe.each([
  ['Temp (K)', 'heading-unit'],
  ['Pressure', 'heading-changed'],
])('a heading that changes to %s', (heading, code) => {
  const logOf = (name, title) => ({
    [name]: csvOf([
      ['Name', title, 'Cycle', 'Memo'],
      [name, '300', '1', ''],
    ]),
  });
  test.each(['log.csv', 'next.csv', 'setup'])('is a problem in %s', async (route) => {
    let desk = await deskWith(logOf('log.csv', 'Temp (℃)'));
    mapColumns(desk.batch, ['basic/dataName', 'custom/temperature', 'custom/cycle', 'custom/note']);
    if (route === 'setup') desk = await deskWith({ 's.json': await desk.setup(), ...logOf('log.csv', heading) });
    else await desk.drop(logOf(route, heading));
    expect([desk.step, desk.batch.table.columns[1].label, desk.codes]).toEqual([
      'problems',
      heading,
      expect.arrayContaining([code]),
    ]);
    desk.fix(code);
    expect(desk.step).toBe('readyWhenCleaned');
  });
});
