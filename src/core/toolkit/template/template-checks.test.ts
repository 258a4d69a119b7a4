import { expect, test } from 'vitest';
import { dataFolder } from '../../../../e2e/support/files';
import { openFiles } from '../../../../e2e/support/product';
import { makeTemplate } from '../../../../e2e/support/template';
import { severityOf } from '../../findings/finding';

const label = { ja: 'あ', en: 'a' };
const json = (value) => JSON.stringify(value, null, 2);
const catalogSchema = (fields, required = []) =>
  json({ required: ['catalog'], properties: { catalog: { type: 'object', label, required, properties: fields } } });

/** Each finding as `severity code path`, leaving out the notes on missing files. */
async function check(files) {
  const { findings } = await openFiles(files);
  return findings
    .filter(({ code }) => code !== 'not-checked')
    .map((item) => `${severityOf(item)} ${item.code} ${item.source?.path ?? item.source?.line}`);
}

test.each([
  [{ type: 'integer', default: 1.5 }, 'warning template-type /default'],
  [{ type: 'number', enum: [1, '2'] }, 'warning template-type /enum/1'],
  [{ type: 'string', enum: ['a'], default: 'b' }, 'warning template-default-refused /default'],
  [{ type: 'integer', maximum: 10, default: 500 }, 'warning template-default-refused /default'],
  [{ type: 'string', enum: [] }, 'warning template-nothing-fits /enum'],
  [{ type: 'string', pattern: '(?<=a|bc)d' }, 'warning template-pattern /pattern'],
  [{ type: 'string', pattern: '(?<!x(?:y)|a{2})b' }, undefined],
  [{ type: 'string', options: { widget: 'textarea' } }, 'warning template-textarea-rows /options/widget'],
  [{ type: 'string', options: { widget: 'slider' } }, 'warning template-value /options/widget'],
  [{ type: 'string', maxlength: 3 }, 'warning template-misspelt /maxlength'],
  [{ type: 'number', minimum: 2, maximum: 1 }, 'warning template-empty-range /minimum'],
  [{ type: 'number', pattern: 'a' }, 'warning template-keyword /pattern'],
  [{ type: 'string', pattern: '^[a\\d]$' }, 'warning template-pattern-differs /pattern'],
  [{ type: 'string', pattern: '(?P<x>a)' }, 'warning template-pattern-differs /pattern'],
  [{ type: 'string', label: { ja: 'あ' } }, 'error template-missing /label/en'],
  [{ type: 'string', pattern: '^\\\\d[0-9]$' }, undefined],
  [{ type: 'number', minimum: 0.5, const: 1 }, undefined],
])('a catalog field %j', async (field, expected) => {
  const found = await check({ 'catalog.schema.json': catalogSchema({ x: { label, ...field } }) });
  expect(found.map((line) => line.replace('/properties/catalog/properties/x', ''))).toEqual(expected ? [expected] : []);
});

test('a catalog is held to its schema, but never blocks a batch', async () => {
  const files = {
    'catalog.schema.json': catalogSchema({ year: { label, type: 'integer' }, title: { label, type: 'string' } }, [
      'title',
    ]),
    'catalog.json': json({ catalog: { year: 'soon', extra: 1 } }),
  };
  const found = ['template-missing /catalog/title', 'wrong-type /catalog/year'];
  const extra = 'warning catalog-undeclared /catalog/extra';
  expect(await check(files)).toEqual([...found.map((line) => `error ${line}`), extra]);
  expect(await check(dataFolder({ rows: [['basic/dataName'], ['a']], files }))).toEqual([
    ...found.map((line) => `warning ${line}`),
    extra,
  ]);
});

test('metadata definitions', async () => {
  const definitions =
    '{"a": {"name": {"ja": "あ"}, "schema": {"type": "float"}, "order": 1, "uri": "no link"},\n"b": 1, "b": {"nmae": {}, "shema": {}, "order": 1}}';
  expect(await check({ 'metadata-def.json': definitions })).toEqual([
    'warning template-repeated /b',
    'warning template-missing /a/name/en',
    'warning template-value /a/schema/type',
    'warning template-type /a/uri',
    'warning template-misspelt /b/shema',
    'warning template-missing /b/name',
    'note metadata-order-repeated /b/order',
  ]);
  expect(await check({ 'metadata-def.json': json({ type: 'object', properties: { a: { type: 'number' } } }) })).toEqual(
    ['warning metadata-def-is-schema /'],
  );
});

test('a metadata.json is held to its shape and its definitions', async () => {
  const withDefinitions = (metadata) =>
    check({ 'metadata-def.json': json(makeTemplate().metadataDef), 'metadata.json': metadata });
  const constant = {
    voltage: { value: '40', unit: 'V' },
    operator: { value: 'あ'.repeat(342) },
    series: { value: 1 },
    odd: {},
    at: { value: 'noon' },
  };
  expect(await withDefinitions(json({ constant, variable: [{ series: { value: 2 } }, 3] }))).toEqual([
    'error too-many-bytes /constant/operator/value',
    'error template-missing /constant/odd/value',
    'error template-type /variable/1',
    'warning template-type /constant/voltage/value',
    'warning metadata-unit /constant/voltage/unit',
    'warning metadata-misplaced /constant/series',
    'warning metadata-undeclared /constant/odd',
    'warning template-type /constant/at/value',
  ]);
  expect(await withDefinitions(json({ constatn: {}, variable: [] }))).toEqual(['error template-misspelt /constatn']);
  expect(await withDefinitions('{"constant": {"a": 1,\n},\n"b": 1\n"variable": [1,\n]}')).toEqual(
    [1, 3, 4].map((line) => `error json-syntax ${line}`),
  );
});

test('a metadata.json among data files stays data', async () => {
  const { drop } = await openFiles({
    'scans/metadata.json': '{broken',
    'scans/other.json': json({ constant: {}, variable: [] }),
  });
  expect(drop).toMatchObject({ accepted: [{ role: 'data' }, { role: 'data' }], findings: [] });
  const beside = await openFiles({ ...dataFolder({}), 'run.json': json({ basic: { dataName: 'x' } }) });
  expect(beside.drop.accepted).toContainEqual(expect.objectContaining({ path: 'run.json', role: 'data' }));
});

test('with no table, the base invoice is held to its schema', async () => {
  const tweak = ({ invoice }) => Object.assign(invoice.custom, { cycle: null, gas: 'neon' });
  expect(await check(dataFolder({ tweak }))).toEqual([
    'error not-allowed /custom/gas',
    'warning base-incomplete /custom/cycle',
  ]);
});
