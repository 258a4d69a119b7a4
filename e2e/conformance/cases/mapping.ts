import { GENERAL_1, GENERAL_2, SAMPLE_ID, SPECIFIC } from '../../support/template';

const NAME = 'basic/dataName';
const SAMPLE_KEYS = [NAME, 'sample/names', 'sample/sampleId', 'sample/description'];
const MAGIC = 'system:\n  magic_variable: true\n';
const MULTI = '  extended_mode: MultiDataTile\n';
const SAVE_TABLE = 'smarttable:\n  save_table_file: true\n';
const THREE_ROWS = {
  rows: [
    [NAME, 'inputdata1', 'meta/thickness'],
    ['a', 'a.txt', '1'],
    ['b', 'b.txt', ''],
    ['c', 'a.txt', '3'],
  ],
  zip: ['a.txt', 'b.txt'],
};

const keyed = (key, text = '1') => ({
  rows: [
    [NAME, key],
    ['a', text],
  ],
});
const magic = (name, config = MAGIC) => ({
  rows: [
    [NAME, 'inputdata1', 'custom/cycle', 'meta/voltage', 'sample/names'],
    [name, 'a.txt', '1', '1.0', 's1'],
    [`${name}!`, 'b.txt', '2', '2', 's2'],
  ],
  zip: ['a.txt', 'b.txt'],
  config,
});
const withBase = (tweak, description) => ({ ...description, tweak: ({ invoice }) => tweak(invoice) });

export const MAPPING_CASES = [
  [
    'new, linked and blank samples',
    '',
    {
      rows: [
        SAMPLE_KEYS,
        ['a', 'film', '', ''],
        ['b', 'foil', ' ', 'own'],
        ['c', 'ref', SAMPLE_ID, ''],
        ['d', '', SAMPLE_ID, 'x'],
      ],
    },
  ],
  [
    'a row with neither name nor ID',
    'sample-missing',
    { rows: [SAMPLE_KEYS, ['a', 'film', '', ''], ['b', '', '', '']] },
  ],
  [
    'a row that inherits the placeholder',
    'sample-inherited',
    {
      rows: [
        [NAME, 'sample/names'],
        ['a', 'film'],
        ['b', ''],
      ],
    },
  ],
  [
    'a base sample with no name',
    'sample-unnamed',
    withBase(({ sample }) => Object.assign(sample, { sampleId: null, names: [] }), keyed('custom/cycle')),
  ],
  [
    'repeated names',
    'data-name-repeated sample-name-repeated',
    {
      rows: [
        [NAME, 'sample/names'],
        ['a', 'film'],
        ['a', 'film'],
      ],
    },
  ],
  [
    'attributes of new samples',
    '',
    {
      rows: [
        [NAME, 'sample/names', GENERAL_1, GENERAL_2, SPECIFIC],
        ['a', 'film', '', 'x', 'y'],
        ['b', 'foil', 'x', '', ''],
      ],
    },
  ],
  [
    'a blank last attribute of a linked sample',
    '',
    {
      rows: [
        [NAME, 'sample/sampleId', GENERAL_1, GENERAL_2, SPECIFIC],
        ['a', SAMPLE_ID, 'x', '', ''],
        ['b', SAMPLE_ID, '', '', 'y'],
      ],
    },
  ],
  [
    'a blank first attribute of a linked sample',
    'attribute-shift',
    {
      rows: [
        [NAME, 'sample/sampleId', GENERAL_1],
        ['a', SAMPLE_ID, ''],
      ],
    },
  ],
  ['a blank first attribute of an inherited sample', 'attribute-shift', keyed(GENERAL_1, '')],
  [
    'attributes appended in order',
    '',
    withBase(({ sample }) => (sample.generalAttributes = sample.specificAttributes = null), {
      rows: [
        [NAME, GENERAL_1, GENERAL_2, SPECIFIC],
        ['a', 'x', 'y', 'z'],
      ],
    }),
  ],
  [
    'an attribute appended out of order',
    'attribute-order',
    withBase(({ sample }) => (sample.generalAttributes = []), keyed(GENERAL_2)),
  ],
  ['an unknown term', 'key-unknown-term', keyed('sample/generalAttributes.00000000-0000-0000-0000-000000000000')],
  [
    'a blank data name',
    'required',
    {
      rows: [
        [NAME, 'custom/cycle'],
        ['', '1'],
      ],
    },
  ],

  ...[
    'Custom/cycle',
    ' custom/cycle ',
    'ｃｕｓｔｏｍ／ｃｙｃｌｅ',
    'custom/Cycle',
    'custom / cycle',
    'basic/ExperimentID',
    GENERAL_1.toUpperCase(),
  ].map((key) => [`the key “${key}”`, 'key-spelling', keyed(key)]),
  ['the key “InputData 1”', 'key-spelling', { ...keyed('InputData 1', 'a.txt'), zip: ['a.txt'] }],
  ...['cycle', 'costum/cycle', 'サイクル'].map((key) => [`the key “${key}”`, 'key-near-miss', keyed(key)]),
  ...['sample/specificAttributes.abc', 'sample/generalAttributes', 'basic/', 'custom/custom/cycle'].map((key) => [
    `the key “${key}”`,
    'key-malformed',
    keyed(key),
  ]),
  ['a column with no key', 'key-missing', keyed('')],
  ['the data name twice', 'key-duplicate', keyed(NAME)],
  [
    'a custom key twice',
    'key-duplicate',
    {
      rows: [
        ['custom/cycle', 'custom/cycle'],
        ['1', '2'],
      ],
    },
  ],
  [
    'a file key twice',
    '',
    {
      rows: [
        ['inputdata1', 'inputdata1', 'inputdataX'],
        ['a.txt', 'b.txt', 'c.txt'],
      ],
      zip: ['a.txt', 'b.txt', 'c.txt'],
    },
  ],

  [
    'features after a description',
    '',
    {
      rows: [
        [NAME, 'basic/description', 'meta/thickness', 'meta/checked'],
        ['a', 'text', '1.0', 'true'],
      ],
    },
  ],
  [
    'features with a blank description cell',
    'features-dropped',
    {
      rows: [
        [NAME, 'basic/description', 'meta/thickness'],
        ['a', '', '1'],
      ],
    },
  ],
  ['features switched off', '', { ...THREE_ROWS, config: 'system:\n  feature_description: false\n' }],
  [
    'meta/ with no definitions',
    'metadata-def-missing',
    { ...keyed('meta/voltage'), files: { 'tasksupport/metadata-def.json': null } },
  ],
  [
    'blank meta/ with no definitions',
    '',
    { ...keyed('meta/voltage', ''), files: { 'tasksupport/metadata-def.json': null } },
  ],
  [
    'ASCII definitions and Japanese metadata',
    '',
    {
      rows: [
        [NAME, 'meta/m'],
        ['a', '日本語'],
        ['b', 'plain'],
      ],
      files: {
        'tasksupport/metadata-def.json': '{"m": {"name": {"ja": "m", "en": "m"}, "schema": {"type": "string"}}}',
      },
    },
  ],

  ...['Ar +Hydrogen', '~{ab~}'].map((text) => [
    `“${text}” in an ASCII invoice with metadata`,
    'text-misdetected',
    {
      rows: [
        ['custom/note', 'meta/thickness'],
        [text, '1'],
      ],
    },
  ]),
  [
    'pluses that pass for no encoding',
    'text-garbled',
    {
      rows: [
        [NAME, 'custom/note', 'meta/voltage'],
        ['a', 'Fe+Co2O4 +10 Ar + Hydrogen', '1'],
        ['あ', 'Ar +Hydrogen', '1'],
        ['b', 'Ar +Hydrogen', ''],
      ],
    },
  ],

  ['three rows', '', THREE_ROWS],
  ['save_raw', '', { ...THREE_ROWS, config: 'system:\n  save_raw: true\n' }],
  [
    'save_raw alone',
    '',
    { ...THREE_ROWS, config: 'system:\n  save_raw: "on"\n  save_nonshared_raw: no\nother:\n  x: 1\n' },
  ],
  ['no raw files', '', { ...THREE_ROWS, config: 'system:\n  save_nonshared_raw: false\n' }],
  ['save_table_file', '', { ...THREE_ROWS, config: SAVE_TABLE }],
  ['save_table_file with one row', '', { ...keyed('custom/cycle'), config: SAVE_TABLE }],
  ['save_table_file with a kept base invoice', '', { ...THREE_ROWS, config: `system:\n${MULTI}${SAVE_TABLE}` }],
  [
    'save_table_file with an incomplete base invoice',
    'table-tile-invalid',
    withBase(({ custom }) => delete custom.cycle, {
      ...keyed('custom/cycle'),
      config: `system:\n${MULTI}${SAVE_TABLE}`,
    }),
  ],
  ['save_table_file with a repair', 'value-refused', { ...keyed('custom/cycle', '1.0'), config: SAVE_TABLE }],
  ['rdeconfig.yml', '', { ...THREE_ROWS, files: { 'tasksupport/rdeconfig.yml': 'system: {save_raw: true}' } }],
  [
    'pyproject.toml',
    '',
    {
      ...THREE_ROWS,
      files: { 'tasksupport/pyproject.toml': '[project]\nname = "x"\n[tool.rdetoolkit.system]\nsave_raw = true\n' },
    },
  ],
  [
    'two configs',
    'file-superseded',
    {
      ...THREE_ROWS,
      config: 'system: {save_raw: true}',
      files: { 'tasksupport/pyproject.toml': '[tool.rdetoolkit.system]\nsave_raw = false\n' },
    },
  ],
  ['an empty config', '', { ...THREE_ROWS, config: '' }],

  ...[
    '${filename}',
    'x_${ filename }_${metadata:constant:voltage}',
    '${invoice:basic:experimentId}_${invoice:basic:instrumentId}_${invoice:custom:temperature}',
  ].map((name) => [`the data name ${name}`, '', magic(name)]),
  ...['${invoice:custom:cycle}', '${invoice:sample:names}'].flatMap((name) => [
    [`the data name ${name}`, 'magic-misread', magic(name)],
    [`the data name ${name}, with a kept base invoice`, 'magic-misread', magic(name, MAGIC + MULTI)],
  ]),
  ...['${nothing}', '${invoice:custom:ratio}', '${metadata:constant:count}'].map((name) => [
    `the data name ${name}`,
    'magic-failed',
    magic(name),
  ]),
  ['magic variables switched off', 'magic-unexpanded', magic('${filename}', '')],
  ['a file name with no file', 'magic-unexpanded', { rows: [[NAME], ['${filename}']], config: MAGIC }],
  [
    'a variable in a row with no file',
    'magic-misread',
    { rows: [[NAME], ['${invoice:basic:experimentId}']], config: MAGIC },
  ],
  [
    'a variable in the base invoice',
    'magic-misread',
    withBase(({ basic }) => (basic.dataName = '${filename}-${invoice:custom:cycle}'), {
      rows: [
        ['inputdata1', 'custom/cycle'],
        ['a.txt', '1'],
        ['a.txt', '2'],
      ],
      zip: ['a.txt'],
      config: MAGIC,
    }),
  ],
];
