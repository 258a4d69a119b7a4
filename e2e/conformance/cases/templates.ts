import { encode } from '../../support/files';
import { makeTemplate, SAMPLE_ID } from '../../support/template';

const ROWS = [
  ['basic/dataName', 'custom/ratio', 'custom/note', 'meta/thickness'],
  ['a', '1', 'x', '2'],
];
const tweaked = (tweak, rows = ROWS) => ({ rows, tweak });
const field = (name, change) => tweaked(({ fields }) => Object.assign(fields[name], change));
const replacing = (path, content) => ({ rows: ROWS, files: { [path]: content } });
const configured = (config) => ({ rows: ROWS, config });
const schemaText = JSON.stringify(makeTemplate().schema);

function without(section) {
  return ({ schema, invoice }) => {
    schema.required = schema.required.filter((name) => name !== section);
    delete schema.properties[section];
    delete invoice[section];
  };
}

export const TEMPLATE_CASES = [
  ['no sample section', 'template-no-sample', tweaked(without('sample'))],
  [
    'a sample column with no sample section',
    'template-no-sample key-without-sample',
    tweaked(without('sample'), [['sample/names'], ['a']]),
  ],
  ['no custom section', '', tweaked(without('custom'), [['basic/dataName'], ['a']])],
  [
    'a blank custom column with no custom section',
    'key-undeclared',
    tweaked(without('custom'), [
      ['basic/dataName', 'custom/x'],
      ['a', ''],
    ]),
  ],
  ['a fractional minimum', 'template-fraction', field('ratio', { minimum: 0.5 })],
  ['a constant that is not text', 'template-const', field('ratio', { const: 1 })],
  ['a limit given as text', 'template-unusable', field('ratio', { maximum: '10' })],
  ['a null enum', 'template-unusable', field('ratio', { enum: null })],
  ['a limit on text', 'template-keyword', field('note', { maximum: 5 })],
  ['a length on a number', 'template-keyword', field('ratio', { maxLength: 5 })],
  ['an unknown type', 'template-value', field('code', { type: 'array' })],
  ['an unknown format', 'template-value', field('code', { format: 'email' })],
  ['a label in one language', 'template-missing', field('code', { label: { ja: '記号' } })],
  ['an enum that is no list', 'template-type', field('code', { enum: 'a' })],
  ['a numeric enum', 'not-allowed', field('ratio', { enum: [0.5, 2] })],
  ['a numeric enum that fits', '', field('ratio', { enum: [0.5, 1.0] })],
  ['another keyword', 'schema-rule', field('ratio', { multipleOf: 2 })],
  ['a default of another type', 'template-type', field('ratio', { default: 'x', examples: [true] })],
  ['a default outside the enum', 'template-default-refused', field('gas', { default: 'neon' })],
  ['a constant of another type', 'template-type', field('fraction', { const: 'x' })],
  ['a textarea with no rows', 'template-textarea-rows', field('note', { options: { widget: 'textarea' } })],
  [
    'odd options',
    'template-type template-value',
    field('note', { options: { widget: 'dial', rows: 'x', unit: 1, placeholder: 'p' } }),
  ],
  ['options that are no object', 'template-type', field('note', { options: 'x' })],
  ['a misspelt keyword', 'template-misspelt', field('note', { maxlength: 0 })],
  ['a range that nothing fits', 'template-empty-range', field('code', { minLength: 9 })],
  ['a zero limit on text', 'template-keyword', field('note', { minimum: 0 })],
  ['a pattern on a number', 'template-keyword', field('ratio', { pattern: 'x' })],
  [
    'Python’s digits take in full-width ones',
    'template-pattern-differs',
    tweaked(({ fields }) => (fields.note.pattern = '^\\d$'), [['custom/note'], ['７']]),
  ],
  [
    'a required field that is not declared',
    'template-required-unknown',
    tweaked(({ schema, invoice }) => (invoice.custom.ghost = schema.properties.custom.required.push('ghost'))),
  ],
  [
    'an attribute listed twice',
    'template-attribute-repeated',
    tweaked(({ schema }) => {
      const { items } = schema.properties.sample.properties.specificAttributes;
      items.push(items[0]);
    }),
  ],
  [
    'a key twice in the schema',
    'template-repeated',
    replacing('tasksupport/invoice.schema.json', schemaText.replace('{', '{"type":"array",')),
  ],
  [
    'definitions written as a JSON Schema',
    'metadata-def-is-schema',
    {
      rows: [['basic/dataName'], ['a']],
      files: { 'tasksupport/metadata-def.json': '{"type": "object", "properties": {}}' },
    },
  ],
  ['a broken catalog', 'json-syntax', replacing('tasksupport/catalog.schema.json', '{,}')],
  [
    'a misspelt setting',
    'template-misspelt',
    configured('system:\n  save_row: true\nsmartable:\n  save_table_file: true\n'),
  ],
  [
    'a setting in the wrong place',
    'config-misplaced',
    configured('save_raw: true\nsystem:\n  save_table_file: true\n'),
  ],
  [
    'a negated class of non-letters',
    'template-pattern-differs',
    tweaked(({ fields }) => (fields.note.pattern = '^[^\\W_]+[\\W]$'), [['custom/note'], ['日本。']]),
  ],
  ['a look-behind of two widths', 'template-pattern', field('note', { pattern: '(?<=a|bc)d' })],
  ['a broken pattern', 'template-pattern', field('note', { pattern: '(' })],
  ['a JavaScript-only pattern', 'template-pattern', field('note', { pattern: '^\\p{L}+$' })],
  [
    'sample missing from required',
    'template-section base-extra-section',
    tweaked(({ schema }) => (schema.required = ['custom'])),
  ],
  ['custom without required', 'template-missing', tweaked(({ schema }) => delete schema.properties.custom.required)],
  [
    'an attribute list without items',
    'template-missing',
    tweaked(({ schema }) => delete schema.properties.sample.properties.generalAttributes.items),
  ],
  [
    'a required attribute value',
    'required-no-column',
    tweaked(({ schema }) => schema.properties.sample.properties.specificAttributes.items[0].required.push('value')),
  ],
  [
    'required sample names',
    'required',
    tweaked(
      ({ schema }) => (schema.properties.sample.required = ['names']),
      [
        ['sample/names', 'sample/sampleId'],
        ['', SAMPLE_ID],
      ],
    ),
  ],
  [
    'no further properties',
    'schema-rule',
    tweaked(({ schema, invoice }) => (invoice.custom.extra = !(schema.properties.custom.additionalProperties = false))),
  ],

  [
    'a required field that nothing gives',
    'required-no-column',
    tweaked(({ invoice }) => (invoice.custom.cycle = null)),
  ],
  ['a bad value in the base invoice', 'wrong-type', tweaked(({ invoice }) => (invoice.custom.cycle = 'seven'))],
  ['a bad base value that the table replaces', '', tweaked(({ invoice }) => (invoice.custom.ratio = 'seven'))],
  ['a bad date in the base invoice', 'format-mismatch', tweaked(({ invoice }) => (invoice.custom.day = '2026/1/5'))],
  [
    'loose values in the base invoice',
    '',
    tweaked(({ invoice }) =>
      Object.assign(invoice.custom, { start: '9:5:0', link: 'no link', ref: SAMPLE_ID.toUpperCase(), extra: [1, {}] }),
    ),
  ],
  [
    'a placeholder that is no sample ID',
    'sample-id-invalid',
    tweaked(({ invoice }) => (invoice.sample.sampleId = 'dummy')),
  ],
  ['no dataset ID', 'required-no-column', tweaked(({ invoice }) => delete invoice.datasetId)],
  ['an extra section in the base invoice', 'base-extra-section', tweaked(({ invoice }) => (invoice.extra = 1))],
  [
    'no custom section in the base invoice',
    'base-section-missing required-no-column',
    tweaked(({ invoice }) => delete invoice.custom),
  ],
  [
    'no sample section in the base invoice',
    '',
    tweaked(({ invoice }) => delete invoice.sample, [['sample/names'], ['film']]),
  ],
  [
    'a linked sample with no section to fill',
    'base-section-missing',
    tweaked(({ invoice }) => delete invoice.sample, [['sample/sampleId'], [SAMPLE_ID]]),
  ],
  [
    'a null sample in the base invoice',
    'base-section-missing',
    tweaked(({ invoice }) => (invoice.sample = null), [['sample/names'], ['film']]),
  ],
  [
    'number forms and key order in the base invoice',
    'text-garbled',
    replacing(
      'invoice/invoice.json',
      JSON.stringify(makeTemplate().invoice).replace(
        '"cycle":7',
        '"cycle":7.0,"10":1E3,"2":1.50,"__proto__":"\\u00e9"',
      ),
    ),
  ],

  ['a definition with no type', 'template-missing', tweaked(({ metadataDef }) => (metadataDef.thickness.schema = {}))],
  ['a unit that is no text', 'template-unusable', tweaked(({ metadataDef }) => (metadataDef.thickness.unit = 5))],
  [
    'a definition that is no object',
    'features-dropped template-type',
    tweaked(({ metadataDef }) => (metadataDef.comment = 'text')),
  ],
  [
    'a schema with a BOM',
    'template-encoding',
    replacing('tasksupport/invoice.schema.json', encode(schemaText, 'utf8', true)),
  ],
  [
    'a schema in Shift_JIS',
    'template-encoding',
    replacing('tasksupport/invoice.schema.json', encode(schemaText, 'cp932')),
  ],
  ['a config with a BOM', '', configured(encode('system:\r\n  save_raw: true\r\n', 'utf8', true))],
  [
    'a config in Shift_JIS',
    'template-encoding',
    configured(encode('# 設定です\nsystem:\n  save_raw: true\n', 'cp932')),
  ],
  ['an unknown mode', 'template-value', configured('system:\n  extended_mode: multidatatile\n')],
  ['a setting of the wrong type', 'template-type', configured('system:\n  save_raw: sometimes\n')],
  ['an empty system section', 'template-type', configured('system:\n')],
  ...[
    'a: 1\t# note',
    'a: 1\t',
    'a:\t1',
    'a: =',
    'a: 2026-13-45',
    'on: 1',
    'a: [b?c]',
    'a: &x 1\nb: &x 2',
    'a: "\x7f"',
  ].map((yaml) => [`the YAML ${JSON.stringify(yaml)}`, 'config-unusual', configured(`${yaml}\n`)]),
  ['tabs where YAML takes them', '', configured('a: "\t" # \t\nb: &x {c: 2026-01-05}\nd:\n  <<: *x\n  1: y\n')],
  ['a limit past 64 bits', 'template-limit-huge', field('ratio', { maximum: 1e22 })],
  [
    'keywords of other drafts',
    '',
    tweaked(({ schema, fields }) => {
      schema.properties.custom.dependencies = { ratio: ['lot'] };
      fields.ratio.nullable = 'yes';
    }),
  ],
  [
    'a stray byte in the invoice',
    'template-bytes',
    replacing(
      'invoice/invoice.json',
      Buffer.from(JSON.stringify({ ...makeTemplate().invoice, datasetId: '実験の記録です!' })).map((byte) =>
        byte === 33 ? 0xff : byte,
      ),
    ),
  ],
  [
    'an invoice in Windows-1251',
    'template-encoding template-encoding-guessed',
    replacing(
      'invoice/invoice.json',
      encode(JSON.stringify({ ...makeTemplate().invoice, datasetId: 'Образец плёнки' }), 'win1251'),
    ),
  ],
  [
    'definitions under another name',
    'file-misplaced metadata-def-missing',
    {
      rows: ROWS,
      files: {
        'tasksupport/metadata-def.json': null,
        'tasksupport/metadata_def.json': JSON.stringify(makeTemplate().metadataDef),
      },
    },
  ],
  ['broken YAML', 'config-syntax', configured('system:\n  save_raw: [\n')],
];
