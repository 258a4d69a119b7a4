import { expect, test } from 'vitest';
import { exported, invoiceIn, jsonIn, openBatch } from '../../../e2e/support/product';

// The conformance cases show that the toolkit agrees with the preview. These show that the preview is what was meant.

const open = (key, text) =>
  openBatch({
    rows: [
      ['basic/dataName', key],
      ['a', text],
    ],
    zip: key === 'inputdata1' ? ['x/run_01.txt', 'y/plot.png'] : undefined,
  });

test.each([
  [
    'custom/temperature',
    {
      '２５．５': 25.5,
      '−5': -5,
      '2,5': 2.5,
      '1,234.5': 1234.5,
      '1.234,5': 1234.5,
      '25 °C': 25,
      '0,500': 0.5,
      '2×10²': 200,
    },
  ],
  ['custom/cycle', { '1.0': 1, '1,234,567': 1234567, '1e3': 1000 }],
  ['custom/annealed', { はい: true, 0: false, Yes: true, '×': false }],
  [
    'custom/day',
    {
      令和8年1月5日: '2026-01-05',
      平成元年1月8日: '1989-01-08',
      '13/04/2026': '2026-04-13',
      '04/13/2026': '2026-04-13',
    },
  ],
  ['custom/start', { 午後2時5分: '14:05:00', '12:30 am': '00:30:00' }],
  ['custom/gas', { ' ｎ２': 'N2' }],
  ['meta/at', { '2026-01-05 10:00 JST': '2026-01-05T10:00:00+09:00' }],
  ['meta/peaks', { '[1, "a"]': [1, 'a'] }],
])('%s is read as meant', async (key, meanings) => {
  const [section, name] = key.split('/');
  for (const [text, meant] of Object.entries(meanings)) {
    const zip = await exported((await open(key, text)).batch);
    const value =
      section === 'meta'
        ? jsonIn(zip, 'data/divided/0001/meta/metadata.json').constant[name].value
        : invoiceIn(zip, 1).custom[name];
    expect(value, text).toEqual(meant);
  }
});

test.each([
  ['custom/day', '03/04/2026', ['2026-03-04', '2026-04-03']],
  ['custom/day', '26/1/5', ['2026-01-05']],
  ['custom/day', '46027', ['2026-01-05']],
  ['custom/ratio', '1,500', ['1500', '1.5']],
  ['custom/cycle', '1,500', ['1500']],
  ['meta/voltage', '15mV', ['1.5e-05']],
  ['meta/voltage', '10-20', []],
  ['custom/temperature', '300K', []],
  ['custom/gas', 'aire', ['air']],
  ['sample/sampleId', 'S001', ['']],
  ['inputdata1', 'x/run_01.csv', ['x/run_01.txt']],
  ['inputdata1', 'run_1.txt', ['x/run_01.txt']],
])('%s: “%s” is offered %j', async (key, text, texts) => {
  const { fixes } = (await open(key, text)).findings.find(({ row }) => row === 3);
  expect(fixes.map((fix) => fix.text)).toEqual(texts);
});
