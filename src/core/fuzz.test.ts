import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withLabels, workbookOf, zipOf } from '../../e2e/support/files';
import { exported, inputsOf, openBatch } from '../../e2e/support/product';
import { TERMS } from '../../e2e/support/template';
import { checkCrate } from './crate/check-crate';
import { contextOf } from './crate/graph';
import { readCrate } from './crate/read-crate';
import { isError } from './findings/finding';
import { JsonNumber } from './json/value';
import { cellReader } from './mapping/read-cell';
import { isBlank } from './text/blank';

// Each reader gives a result or a finding, never an exception.

const SEEDED = { seed: 7, numRuns: 400 };
const pieces = (...parts) =>
  fc
    .array(fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...parts) }, fc.string({ unit: 'binary', maxLength: 2 })), {
      maxLength: 12,
    })
    .map((list) => list.join(''));
const DIGITS = ['0', '1', '12', '31', '2026', '99999999999999999999', '２', ' ', '.', ',', '-', '+'];
const KEY = pieces(
  'basic/',
  'custom/',
  'sample/',
  'meta/',
  'inputdata',
  'generalAttributes',
  'specificAttributes',
  '.',
  '__proto__',
  'constructor',
  'names',
  'cycle',
  TERMS[0],
  ' ',
);

/** The bytes with a few changed, or cut short. */
const damaged = (bytes) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.constantFrom(0, 1, 0x22, 0x80, 0xff)), { maxLength: 4 }),
      fc.option(fc.nat(bytes.length), { freq: 2 }),
    )
    .map(([changes, cut]) => {
      const copy = Buffer.from(bytes);
      for (const [at, byte] of changes) copy[at] = byte;
      return cut === null || cut % 2 ? copy : copy.subarray(0, cut);
    });

async function survives(description) {
  const { batch, findings } = await openBatch(description);
  expect(findings.filter(({ code }) => code === 'file-unreadable')).toEqual([]);
  if (batch.table) await exported(batch);
}

test.each([
  ['number', { key: 'meta/a', type: 'number', unit: 'kV' }, pieces(...DIGITS, 'e', 'e400', '×10^', '³', 'mV', '_')],
  ['integer', { key: 'custom/a', type: 'integer' }, pieces(...DIGITS, 'e', '−')],
  ...['date', 'time', 'date-time'].map((format) => [
    format,
    { key: 'meta/a', type: 'string', format },
    pieces(...DIGITS, '/', ':', 'T', 'Z', 'Jan', 'pm', '年', '月', '日', '令和', '時'),
  ]),
  [
    'path',
    { key: 'inputdata1', type: 'file' },
    pieces('a', 'b.txt', '/', '\\', '..', '.', '"', ' ', 'temp', '__proto__', 'B'),
  ],
])('the %s reader', async (_, field, texts) => {
  const read = cellReader(field, (await openBatch({ zip: ['a/b.txt', 'ab.txt', 'c/b.txt'] })).batch.plan.index);
  fc.assert(
    fc.property(texts, (text) => {
      const { value, findings = [], isInvalid } = read(text);
      expect(value !== undefined || findings.length > 0 || isBlank(text)).toBe(true);
      expect(findings.some(isError)).toBe(isInvalid === true);
      if (value instanceof JsonNumber) expect(Number.isFinite(JSON.parse(value.text))).toBe(true);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('keys', () =>
  fc.assert(
    fc.asyncProperty(fc.array(KEY, { minLength: 1, maxLength: 4 }), (keys) =>
      survives({
        rows: [
          ['basic/dataName', ...keys],
          ['a', ...keys],
        ],
      }),
    ),
    { ...SEEDED, numRuns: 150 },
  ));

test('text tables', () => {
  const text = pieces('basic/dataName', 'custom/cycle', ',', ';', '\t', '"', '\n', '\r', '\r\n', '# ', 'a', '\ufeff');
  return fc.assert(
    fc.asyncProperty(fc.oneof(text, fc.uint8Array()), (table) => survives({ table })),
    { ...SEEDED, numRuns: 200 },
  );
});

test.each([
  ['smarttable_t.xlsx', workbookOf({ a: withLabels([['basic/dataName'], ['a']]) })],
  ['smarttable_t.xls', workbookOf({ a: withLabels([['basic/dataName'], ['a']]) }, { bookType: 'xls' })],
  ['data.zip', zipOf(['a/', { path: 'a/b.txt', method: 8 }, 'c.txt'])],
])('a damaged %s', (name, bytes) =>
  fc.assert(
    fc.asyncProperty(damaged(bytes), (content) => survives({ files: { [`inputdata/${name}`]: content } })),
    { ...SEEDED, numRuns: 100 },
  ),
);

test('any JSON as a template file or a crate', () => {
  const names = [
    'properties',
    'custom',
    'sample',
    'catalog',
    'basic',
    'type',
    'required',
    'items',
    'label',
    'enum',
    'constant',
    'variable',
    'schema',
    '__proto__',
    '@id',
    '@type',
    '@context',
    'hasPart',
    'about',
    'datasetStructure',
    'contentSize',
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, 1, true, 'string', 'object', './', 'File', 'GinMonitoring', contextOf('ginfork')),
      fc.array(tie('value'), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom(...names), tie('value'), { maxKeys: 5 }),
    ),
  }));
  const file = fc.constantFrom(
    'invoice/invoice.json',
    ...['invoice.schema', 'metadata-def', 'catalog.schema', 'catalog', 'metadata'].map(
      (name) => `tasksupport/${name}.json`,
    ),
  );
  return fc.assert(
    fc.asyncProperty(file, value, async (path, json) => {
      await survives({
        rows: [
          ['basic/dataName', 'sample/names', 'meta/count'],
          ['a', 'b', '1'],
        ],
        files: { [path]: JSON.stringify(json) },
      });
      expect(
        await checkCrate(await readCrate(inputsOf({ 'crate.json': JSON.stringify({ '@graph': [json].flat() }) }))),
      ).not.toEqual([]);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
