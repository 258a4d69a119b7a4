import { strFromU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { exported, invoiceIn, jsonIn, openBatch } from '../../../e2e/support/product';
import { GENERAL_1, OTHER_OWNER, OWNER, PLACEHOLDER_ID, SAMPLE_ID, TERMS } from '../../../e2e/support/template';

// The documented dialect. The rdetoolkit dialect is held to the toolkit itself in e2e/conformance.

const output = async (description) => exported((await openBatch(description)).batch);
const invoiceOf = async (cells, more) =>
  invoiceIn(
    await output({
      rows: [
        ['basic/dataName', ...Object.keys(cells)],
        ['n', ...Object.values(cells)],
      ],
      ...more,
    }),
    1,
  );
const filesIn = (entries) => Object.keys(entries).filter((path) => !path.endsWith('/'));

describe('the new-sample rule', () => {
  const cleared = { sampleId: '', composition: null, description: null, referenceUrl: null, ownerId: OWNER };

  test.each([
    ['a name alone', {}],
    ['a name and a blank ID', { 'sample/sampleId': '' }],
    ['a name and an ID of spaces', { 'sample/sampleId': ' \u3000' }],
    ['a name and blank cells, which keep their structure', { 'sample/description': '', [GENERAL_1]: '' }],
  ])('clears the sample for %s', async (_, cells) => {
    const { sample } = await invoiceOf({ 'sample/names': 'film', ...cells });
    expect(sample).toMatchObject({ ...cleared, names: ['film'] });
    expect(sample.generalAttributes).toEqual(TERMS.map((termId) => ({ termId, value: null })));
  });

  test('clears nothing for a linked sample, whose blank cells remove their fields', async () => {
    const { sample } = await invoiceOf({
      'sample/names': 'film',
      'sample/sampleId': SAMPLE_ID,
      'sample/description': '',
      [GENERAL_1]: '',
    });
    expect(sample).toMatchObject({ sampleId: SAMPLE_ID, composition: 'dummy formula', ownerId: OTHER_OWNER });
    expect(sample).not.toHaveProperty('description');
    expect(sample.generalAttributes).toEqual([{ termId: TERMS[1], value: 'dummy 1' }]);
  });

  test('keeps the base sample where the row names none', async () => {
    expect((await invoiceOf({})).sample).toMatchObject({
      sampleId: PLACEHOLDER_ID,
      names: ['dummy'],
      description: 'dummy text',
    });
  });

  test('lets the row give the owner', async () => {
    expect((await invoiceOf({ 'sample/names': 'film', 'sample/ownerId': OTHER_OWNER })).sample.ownerId).toBe(
      OTHER_OWNER,
    );
  });
});

test('numbers keep their form, and keys the base invoice’s order', async () => {
  const entries = await output({
    rows: [
      ['custom/ratio', 'custom/temperature', 'custom/cycle', 'custom/gas'],
      ['1e-7', '25.0', '12345678901234567890', ''],
    ],
  });
  expect(strFromU8(entries['data/divided/0001/invoice/invoice.json'])).toContain(
    '"custom": {\n        "cycle": 12345678901234567890,\n        "temperature": 25.0,\n        "note": "base note",\n        "day": null,\n        "ratio": 1e-07\n    }',
  );
});

test('metadata gets its unit, and only features touch the description', async () => {
  const entries = await output({
    rows: [
      ['basic/description', 'meta/voltage', 'meta/thickness'],
      ['', '40', '1.50'],
      ['text', '', '2'],
    ],
  });
  expect(jsonIn(entries, 'data/divided/0001/meta/metadata.json')).toEqual({
    constant: { voltage: { value: 40, unit: 'kV' }, thickness: { value: 1.5, unit: 'nm' } },
    variable: [],
  });
  expect([1, 2].map((tile) => invoiceIn(entries, tile).basic.description)).toEqual([
    '膜厚(nm):1.5',
    'text\n膜厚(nm):2',
  ]);
  expect((await invoiceOf({ 'meta/voltage': '40' })).basic.description).toBeNull();
});

test('magic variables take the row’s own values', async () => {
  const entries = await output({
    rows: [
      ['basic/dataName', 'inputdata1', 'custom/cycle'],
      ['${filename}_${invoice:basic:instrumentId}_${invoice:custom:cycle}', 'x/a.txt', '3'],
    ],
    zip: ['x/a.txt'],
    config: 'system:\n  magic_variable: yes\n',
  });
  expect(invoiceIn(entries, 1).basic.dataName).toBe('a.txt_3');
});

test.each([
  [undefined, ['raw']],
  ['system: {save_raw: true}', ['raw', 'nonshared_raw']],
  ['system: {save_nonshared_raw: true}', ['nonshared_raw']],
  ['system: {save_raw: false, save_nonshared_raw: false}', []],
])('with the config %s, data files go to %j', async (config, folders) => {
  const entries = await output({ rows: [['inputdata1'], ['a.txt']], zip: ['a.txt'], config });
  expect(filesIn(entries).filter((path) => path.endsWith('a.txt'))).toEqual(
    folders.map((folder) => `data/divided/0001/${folder}/a.txt`),
  );
});

test('save_table_file gives the table a tile at data/', async () => {
  const entries = await output({ rows: [['basic/dataName'], ['n']], config: 'smarttable: {save_table_file: true}' });
  expect(jsonIn(entries, 'data/invoice/invoice.json').basic.dataName).toBe('smarttable_t.csv');
  expect(filesIn(entries)).toContain('data/raw/smarttable_t.csv');
  expect(invoiceIn(entries, 1).basic.dataName).toBe('n');
});

test('never adds a sample to a template that has none', async () => {
  const tweak = ({ schema, invoice }) => {
    schema.required = ['custom'];
    delete schema.properties.sample;
    delete invoice.sample;
  };
  expect(await invoiceOf({}, { tweak })).not.toHaveProperty('sample');
});
