// Each case names its quirk, and the findings that it raises on the last release to have it (or the first, for a
// newer quirk). `advice` lists changes that its message advises, each of which must make the batch work there.
import { zipOf } from '../../support/files';
import { GENERAL_1, GENERAL_2, OTHER_OWNER, OWNER, SAMPLE_ID } from '../../support/template';

const NAME = 'basic/dataName';
const MAGIC = 'system:\n  magic_variable: true\n';
const SAVE_TABLE = 'smarttable:\n  save_table_file: true\n';

/** A form with little in it, so that a case meets one quirk only. */
export const plainForm = (more) => (template) => {
  const { custom, sample } = template.invoice;
  Object.assign(custom, { note: null, temperature: null });
  Object.assign(sample, { sampleId: null, composition: null, description: null, ownerId: OWNER });
  for (const entry of sample.generalAttributes) entry.value = null;
  more?.(template);
};
const form = (section, values) => ({ tweak: plainForm(({ invoice }) => Object.assign(invoice[section], values)) });
const table = (keys, ...rows) => ({ rows: [[NAME, ...keys], ...rows.map((cells, at) => [`run ${at}`, ...cells])] });
const column = (key, ...texts) => table([key], ...texts.map((text) => [text]));
const named = (name, path = 'a.txt') => ({
  rows: [
    [NAME, 'inputdata1'],
    [name, path],
  ],
  zip: ['a.txt'],
  config: MAGIC,
});
const attaching = (entry, path = entry) => ({ ...column('inputdata1', path), zip: [entry] });
const definitions = (unit, ja = 'T') => ({
  files: {
    'tasksupport/metadata-def.json': JSON.stringify({
      t: { name: { ja, en: 'T' }, schema: { type: 'string' }, unit, _feature: true },
    }),
  },
});

const NO_COLUMN = table([], []);
const FULL_FORM = { tweak: ({ invoice }) => (invoice.sample.ownerId = OWNER) };
const NEW_SAMPLE = column('sample/names', 'film');
const MIXED_SAMPLES = table(['sample/names', 'sample/sampleId'], ['film', ''], ['ref', SAMPLE_ID], ['foil', '']);
const LINKED = { ...column('sample/sampleId', SAMPLE_ID), ...FULL_FORM };
const FEATURES = column('meta/thickness', '1', '2');
const DEGREES = table(['custom/note', 'meta/voltage'], ['25 °C', '1']);

const CASES_BY_QUIRK = {
  dropsMeta: [['meta-dropped', column('meta/voltage', '40'), column('custom/ratio', '40')]],
  readsAnyTextAsTrue: [
    [
      'false-as-true',
      column('custom/annealed', 'TRUE', 'FALSE'),
      { ...NO_COLUMN, ...form('custom', { annealed: false }) },
    ],
    ['false-from-form', { ...column('custom/annealed', 'false', 'no'), ...form('custom', { annealed: false }) }],
    ['', column('custom/annealed', 'yes')],
  ],
  blankKeepsValue: [
    [
      'blank-takes-form',
      { ...column('custom/note', ''), ...form('custom', { note: 'base' }) },
      form('custom', {}),
      column('custom/note', 'x'),
    ],
    ['blank-takes-form', { ...column('custom/day', ''), ...form('custom', { day: '' }) }],
    [
      'sample-keeps-form',
      { ...table(['sample/names', 'sample/sampleId'], ['film', '']), ...form('sample', { sampleId: SAMPLE_ID }) },
      form('sample', {}),
      LINKED,
    ],
  ],
  firstRowIsBase: [
    [
      'blank-takes-first',
      column('custom/note', 'x', ''),
      column('custom/note', '', 'x'),
      column('custom/note', 'x', 'y'),
    ],
    ['features-carried', FEATURES, table(['meta/thickness', 'basic/description'], ['1', 'a'], ['2', 'b'])],
    ['description-restated', { ...FEATURES, ...form('basic', { description: 'series 1' }) }],
    ['', table(['custom/ratio', 'custom/fraction'], ['', '0.5'], ['1', '0.5'])],
  ],
  takesLeadingNumber: [
    ['value-misread', column('custom/cycle', '1_000')],
    ['value-refused', column('custom/cycle', '１２')],
    ['', column('custom/temperature', '25℃')],
  ],
  findsFieldAnywhere: [
    ...['label', 'properties', 'options', 'custom'].map((name) => {
      const tweak = (value) =>
        plainForm(({ fields, invoice }) => {
          fields[name] = fields.ratio;
          invoice.custom[name] = value;
        });
      return [
        'field-mistaken',
        { ...column(`custom/${name}`, '1'), tweak: tweak(null) },
        { ...NO_COLUMN, tweak: tweak(1) },
      ];
    }),
    ['key-undeclared', column('custom/nothing', '1')],
  ],
  keepsSpaces: [['spaces-as-value', table(['custom/note', 'custom/ratio'], [' ', '\u3000'])]],
  keepsFormOwner: [
    ['owner-from-form', { ...NEW_SAMPLE, ...form('sample', { ownerId: OTHER_OWNER }) }],
    ['owner-from-form', table(['sample/names', 'sample/ownerId'], ['film', OTHER_OWNER], ['foil', ''])],
  ],
  addsSampleSection: [
    [
      'template-no-sample',
      {
        ...NO_COLUMN,
        tweak: ({ schema, invoice }) => {
          schema.required = ['custom'];
          delete schema.properties.sample;
          delete invoice.sample;
        },
      },
    ],
  ],
  keepsFormSample: [
    ['sample-cleared-for-you', { ...NEW_SAMPLE, ...FULL_FORM }],
    ['sample-cleared-for-you', { ...MIXED_SAMPLES, ...FULL_FORM }],
    ['sample-cleared-for-you sample-inherited', { ...column('sample/names', 'film', ''), ...FULL_FORM }],
    [
      'sample-keeps-form',
      { ...table(['sample/names', GENERAL_2], ['film', 'x']), ...FULL_FORM },
      form('sample', {}),
      LINKED,
    ],
    ['sample-attribute-closed', table(['sample/names', GENERAL_1], ['film', 'x'], ['foil', ''])],
    ['sample-attribute-closed', table(['sample/names', GENERAL_1, GENERAL_2], ['film', '', 'x'])],
    [
      'sample-attribute-gap',
      table(['sample/names', GENERAL_1, GENERAL_2], ['film', '', 'x'], ['foil', 'y', 'x']),
      table(['sample/names', GENERAL_2], ['film', 'x']),
    ],
  ],
  needsFormParts: [
    ['form-part-missing', { ...column(GENERAL_1, 'x'), ...form('sample', { generalAttributes: null }) }, NO_COLUMN],
  ],
  sendsEmptySampleId: [
    ['sample-id-removed', NEW_SAMPLE],
    ['sample-id-removed', MIXED_SAMPLES],
  ],
  skipsMissingFiles: [
    ['file-not-found files-unused', attaching('a.txt', 'b.dat')],
    ['files-unused', attaching('a.txt', ' ')],
  ],
  knowsRowCsvByName: [['file-like-row-csv', attaching('x/fsmarttable_a_0001.csv'), attaching('x/a_0001.csv')]],
  readsZipNamesAsCp437: [
    ['zip-name-legacy', attaching({ path: '測定/表.txt', encoding: 'cp932' }, '測定/表.txt')],
    [
      'zip-name-legacy files-unused',
      { ...attaching('a.txt'), zip: ['a.txt', { path: '測定結果'.repeat(21), encoding: 'cp932' }] },
    ],
    ['zip-encoding', attaching({ path: 'é.txt', encoding: 'cp437' }, 'é.txt')],
  ],
  skipsNamesWithTwoDots: [['file-two-dots', attaching('a..b.txt'), attaching('a.b.txt')]],
  needsLowerCaseZip: [
    ['zip-name-case', { ...column('inputdata1', 'a.txt'), files: { 'inputdata/data.ZIP': zipOf(['a.txt']) } }],
  ],
  expandsOnlyFilename: [['magic-unknown', named('x_${invoice:basic:experimentId}')]],
  filenameIsRowCsv: [
    ['magic-working-file', named('${filename}')],
    ['magic-working-file', named('x_${filename}')],
    [
      'magic-without-file magic-unexpanded files-unused',
      named('${filename}', ''),
      named('${filename}'),
      named('typed', ''),
    ],
    ['files-unused', named('${invoice:basic:experimentId}', '')],
  ],
  addsFeaturesOneByOne: [
    ['text-padded', table(['basic/description', 'meta/thickness', 'meta/checked'], ['\n\nx', '1', 'true'])],
  ],
  ignoresTraceback: [['', { ...NO_COLUMN, config: 'traceback:\n  enabled: perhaps\n' }]],
  ignoresStructuredCopy: [['', { ...NO_COLUMN, config: 'system:\n  save_invoice_to_structured: perhaps\n' }]],
  ignoresFeatureSwitch: [
    [
      'features-forced',
      { ...FEATURES, config: 'system:\n  feature_description: false\n' },
      column('meta/thickness', ''),
    ],
    ['', { ...column('meta/voltage', '1'), config: 'system:\n  feature_description: false\n' }],
  ],
  firstRowAtRoot: [['', table([], [], [], [])]],
  tableTileAtRoot: [
    ['', { ...table([], [], []), config: SAVE_TABLE }],
    ['name-from-table', { rows: [['custom/cycle'], ['1']], config: SAVE_TABLE }],
    [
      'table-tile-invalid',
      { ...column('custom/cycle', '1'), config: SAVE_TABLE, ...form('custom', { cycle: null }) },
      form('custom', {}),
    ],
  ],
  misreadsSparseText: [
    [
      'text-garbled',
      DEGREES,
      table(['custom/note', 'meta/voltage'], ['25 degC', '1']),
      form('basic', { description: '室温で測定' }),
    ],
    ['text-garbled', table(['custom/note', 'meta/thickness'], ['良好です 😀', '1'])],
  ],
  misreadsSparseDefinitions: [
    [
      'features-garbled',
      { ...column('meta/t', '25'), ...definitions('°C') },
      column('meta/t', ''),
      definitions('°C', '温度'),
    ],
  ],
  guessesUtf7FromDigits: [
    [
      'text-misdetected',
      table(['custom/note', 'meta/thickness'], ['bias +100 mV', '1']),
      table(['custom/note', 'meta/thickness'], ['bias + 100 mV', '1']),
    ],
  ],
  guessesUtf7: [
    [
      'text-misdetected',
      table(['custom/note', 'meta/thickness'], ['Ar +Hydrogen', '1']),
      table(['custom/note', 'meta/thickness'], ['Ar + Hydrogen', '1']),
    ],
    [
      'features-garbled',
      { ...column('meta/t', '25'), ...definitions(undefined, 'Ar +Hydrogen') },
      definitions(undefined, '水素の量'),
    ],
  ],
};

export const RELEASE_CASES = Object.entries(CASES_BY_QUIRK).flatMap(([quirk, cases]) =>
  cases.map(([codes, description, ...advice], at) => [
    `${quirk} ${at + 1}`,
    codes,
    { quirk, advice, tweak: plainForm(), ...description },
  ]),
);
