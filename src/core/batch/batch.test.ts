import { expect, test } from 'vitest';
import { dataFolder } from '../../../e2e/support/files';
import { exported, invoiceIn, openBatch, openFiles } from '../../../e2e/support/product';
import { zipOfFiles } from '../../../e2e/support/sources';
import { cleanedFiles } from '../output/upload-files';
import { verdictOf } from './verdict';

const places = (findings) =>
  findings.map(({ code, file, row, column }) => [code, file, row, column].filter(Boolean).join(' '));

test('reports every problem of a row at once, each on its cell', async () => {
  const { findings } = await openBatch({
    rows: [
      ['custom/cycle', 'custom/gas', 'sample/sampleId'],
      ['1', 'air', ''],
      ['-1', 'neon', 'S001'],
    ],
    tweak: ({ invoice }) => (invoice.sample.sampleId = null),
  });
  expect(
    places(findings)
      .filter((place) => /sample-id|range|allowed/.test(place))
      .sort(),
  ).toEqual([
    'not-allowed smarttable_t.csv 4 custom/gas',
    'out-of-range smarttable_t.csv 4 custom/cycle',
    'sample-id-invalid smarttable_t.csv 4 sample/sampleId',
  ]);
});

test('reports a problem of a column or of the base invoice once, and spoils only the rows that meet it', async () => {
  const rows = [
    ['basic/dataName', 'custom/cycel'],
    ['a', '1'],
    ['b', '2'],
    ['c', ''],
  ];
  const { findings, batch } = await openBatch({ rows });
  expect(findings).toMatchObject([
    { code: 'key-undeclared', fixes: [{ kind: 'setKey', key: 'custom/cycle' }, { kind: 'removeColumn' }] },
  ]);
  expect([...batch.summary.isValid]).toEqual([0, 0, 1]);

  const badBase = await openBatch({
    rows: rows.map(([name]) => [name]),
    tweak: ({ invoice }) => (invoice.basic.dataOwnerId = 'me'),
  });
  expect(badBase.findings).toMatchObject([
    { code: 'user-id-invalid', file: 'invoice.json', source: { path: '/basic/dataOwnerId', line: 5, column: 5 } },
  ]);
});

test('derives a base invoice from the schema, and leaves RDE’s own fields to its form', async () => {
  const { batch, findings } = await openBatch({
    rows: [
      ['basic/dataName', 'sample/names'],
      ['a', 'film'],
    ],
    files: { 'invoice/invoice.json': null },
  });
  expect(findings.map(({ code }) => code)).toEqual(['required-from-form', 'form-assumed', 'config-assumed']);
  expect(verdictOf(batch.summary, false)).toBe('ready');
  expect(invoiceIn(await exported(batch), 1).custom).toMatchObject({ gas: 'air', method: 'XRD', cycle: null });
});

test('takes the copy in tasksupport/ from a template folder, and says so only where copies differ', async () => {
  const folder = dataFolder({});
  const { drop } = await openFiles({
    'xrd/invoice.schema.json': folder['tasksupport/invoice.schema.json'],
    'xrd/metadata-def.json': '{}',
    'xrd/invoice_sample.json': folder['invoice/invoice.json'],
    'xrd/tasksupport/invoice.schema.json': folder['tasksupport/invoice.schema.json'],
    'xrd/tasksupport/metadata-def.json': folder['tasksupport/metadata-def.json'],
    'xrd/.DS_Store': 'x',
  });
  expect(drop.accepted.map(({ role, path }) => `${role} ${path}`).sort()).toEqual([
    'invoice xrd/invoice_sample.json',
    'metadataDef xrd/tasksupport/metadata-def.json',
    'schema xrd/tasksupport/invoice.schema.json',
  ]);
  expect(places(drop.findings)).toEqual(['file-superseded xrd/metadata-def.json']);
});

test('two ZIPs of one name are uploaded under two', async () => {
  const files = dataFolder({ rows: [['inputdata1'], ['a.xy'], ['b.xy']] });
  const { batch } = await openFiles({
    ...files,
    'week1/data.zip': zipOfFiles({ 'a.xy': Buffer.from('a') }),
    'week2/data.zip': zipOfFiles({ 'b.xy': Buffer.from('b') }),
  });
  expect(cleanedFiles(batch).zips.map(({ name, isNew }) => [name, isNew])).toEqual([
    ['data.zip', false],
    ['data_2.zip', true],
  ]);
});

test.each([
  ['an unpacked copy adds nothing', 'old', []],
  ['one of another size is pointed out', 'corrected', ['file-passed-over']],
  ['so is one of the same size with other contents', 'new', ['file-passed-over']],
])('of a loose file that a ZIP has too, %s', async (_, content, codes) => {
  const { findings } = await openFiles({
    ...dataFolder({ rows: [['inputdata1'], ['scan.dat']] }),
    'data.zip': zipOfFiles({ 'scan.dat': Buffer.from('old') }),
    'scan.dat': content,
  });
  expect(findings.map(({ code }) => code)).toEqual(codes);
});
