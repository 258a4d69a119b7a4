// The one template that tests and conformance cases start from.

export const OWNER = 'a1'.repeat(28);
export const OTHER_OWNER = 'b2'.repeat(28);
export const PLACEHOLDER_ID = '99999999-9999-4999-8999-999999999999';
export const SAMPLE_ID = '3b8f6a52-91c4-4d07-b2e6-5a7d0c19e483';
export const TERMS = ['3adf9874-7bcb-e5f8-99cb-3d6fd9d7b55e', '7cc57dfb-8b70-4b3a-5315-fbce4cbf73d0'];
export const SPECIFIC_IDS = {
  classId: '52148afb-6759-23e8-c8b8-33912ec5bfcf',
  termId: '70c2c751-5404-19b7-4a5e-981e6cebbb15',
};
export const [GENERAL_1, GENERAL_2] = TERMS.map((term) => `sample/generalAttributes.${term}`);
export const SPECIFIC = `sample/specificAttributes.${SPECIFIC_IDS.classId}.${SPECIFIC_IDS.termId}`;

const label = (ja, en) => ({ ja, en });
const attributeList = (entries) => ({
  type: 'array',
  items: entries.map((ids) => ({
    type: 'object',
    required: Object.keys(ids),
    properties: Object.fromEntries(Object.entries(ids).map(([name, id]) => [name, { const: id }])),
  })),
});

export function makeTemplate() {
  const fields = {
    cycle: { label: label('サイクル', 'Cycle'), type: 'integer', minimum: 0 },
    temperature: {
      label: label('温度', 'Temperature'),
      type: 'number',
      exclusiveMinimum: -274,
      maximum: 3000,
      options: { unit: '℃' },
    },
    ratio: { label: label('比率', 'Ratio'), type: 'number' },
    fraction: { label: label('割合', 'Fraction'), type: 'number', exclusiveMaximum: 1 },
    annealed: { label: label('熱処理', 'Annealed'), type: 'boolean' },
    day: { label: label('測定日', 'Day'), type: 'string', format: 'date' },
    start: { label: label('開始時刻', 'Start'), type: 'string', format: 'time' },
    gas: { label: label('雰囲気', 'Gas'), type: 'string', enum: ['air', 'N2', '真空', 'None'], default: 'air' },
    lot: { label: label('ロット', 'Lot'), type: 'string', pattern: '^[A-Z]{2}\\-[0-9]+$' },
    code: { label: label('記号', 'Code'), type: 'string', minLength: 2, maxLength: 4 },
    method: { label: label('手法', 'Method'), type: 'string', const: 'XRD' },
    note: {
      label: label('メモ', 'Note'),
      type: 'string',
      description: 'Anything unusual',
      options: { widget: 'textarea', rows: 3 },
    },
    link: { label: label('リンク', 'Link'), type: 'string', format: 'uri' },
    ref: { label: label('参照', 'Ref'), type: 'string', format: 'uuid' },
    story: { label: label('経緯', 'Story'), type: 'string', format: 'markdown' },
  };
  const schema = {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    $id: 'https://example.org/test/invoice.schema.json',
    type: 'object',
    required: ['custom', 'sample'],
    properties: {
      custom: { type: 'object', label: label('固有情報', 'Custom'), required: ['cycle'], properties: fields },
      sample: {
        type: 'object',
        label: label('試料情報', 'Sample'),
        properties: {
          generalAttributes: attributeList(TERMS.map((termId) => ({ termId }))),
          specificAttributes: attributeList([SPECIFIC_IDS]),
        },
      },
    },
  };
  const invoice = {
    datasetId: 'dataset',
    basic: {
      dateSubmitted: '',
      dataOwnerId: OWNER,
      dataName: 'base',
      instrumentId: null,
      experimentId: 'E-1',
      description: null,
    },
    custom: { cycle: 7, temperature: 20.5, gas: 'air', note: 'base note', day: null },
    sample: {
      sampleId: PLACEHOLDER_ID,
      names: ['dummy'],
      composition: 'dummy formula',
      referenceUrl: null,
      description: 'dummy text',
      generalAttributes: TERMS.map((termId, at) => ({ termId, value: `dummy ${at}` })),
      specificAttributes: [{ ...SPECIFIC_IDS, value: null }],
      ownerId: OTHER_OWNER,
    },
  };
  const metadataDef = {
    voltage: { name: label('電圧', 'Voltage'), schema: { type: 'number' }, unit: 'kV' },
    count: { name: label('回数', 'Count'), schema: { type: 'integer' } },
    operator: { name: label('装置名', 'Machine'), schema: { type: 'string' } },
    checked: { name: label('確認', 'Checked'), schema: { type: 'boolean' }, _feature: true },
    thickness: { name: label('膜厚', 'Thickness'), schema: { type: 'number' }, unit: 'nm', _feature: true },
    at: { name: label('日時', 'At'), schema: { type: 'string', format: 'date-time' } },
    lasted: { name: label('所要時間', 'Lasted'), schema: { type: 'string', format: 'duration' } },
    peaks: { name: label('ピーク', 'Peaks'), schema: { type: 'array' } },
    series: { name: label('系列', 'Series'), schema: { type: 'number' }, variable: 1 },
  };
  return { schema, fields, invoice, metadataDef };
}
