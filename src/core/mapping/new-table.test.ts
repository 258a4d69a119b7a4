import { expect, test } from 'vitest';
import { openBatch } from '../../../e2e/support/product';
import { Batch } from '../batch/batch';
import { newTable, newWorkbook } from './new-table';
import { proposeKeys } from './propose-keys';

const ZIP = ['run10/a.xy', 'run2/a.xy', 'run2/a.png', 'plots/b.png', 'b.xy'];

test.each([
  [
    'file',
    ['b.xy b.xy', 'plots/b.png plots/b.png', 'run2/a.png run2/a.png', 'run2/a.xy run2/a.xy', 'run10/a.xy run10/a.xy'],
  ],
  ['folder', ['b b.xy', 'plots plots/b.png', 'run2 run2/a.png run2/a.xy', 'run10 run10/a.xy']],
  ['stem', ['b b.xy plots/b.png', 'run2/a.png run2/a.png run2/a.xy', 'run10/a.xy run10/a.xy']],
])('one row per %s', async (grouping, lines) => {
  const { batch } = await openBatch({ zip: ZIP });
  const table = newTable({ keys: [], grouping, language: 'en' }, batch.plan);
  expect(table.rows.map(({ cells }) => cells.join(' '))).toEqual(lines);
  expect([...new Batch(batch.inputs, { table }).findings()].filter(({ older }) => !older)).toEqual([]);
});

test('a new workbook has display names, keys, constants and defaults, and is ready as it is', async () => {
  const description = { zip: ['a.xy'], name: 'smarttable_new.xlsx' };
  const design = { keys: ['meta/voltage', 'custom/method', 'custom/gas'], grouping: 'file', language: 'ja' };
  const table = newWorkbook(design, (await openBatch(description)).batch.plan);
  const { batch, findings } = await openBatch({ ...description, table });
  expect(batch.table.columns.map(({ label }) => label)).toEqual([
    'データ名',
    '入力ファイル1',
    '雰囲気',
    '手法',
    '電圧 (kV)',
  ]);
  expect(batch.table.rows).toEqual([{ cells: ['a', 'a.xy', 'air', 'XRD'] }]);
  expect(findings).toEqual([]);
});

test('keys are proposed from labels in either language, and from cells that name files', async () => {
  const table = 'Title,温度（℃）,Voltag [kV],raw,Sample,weather,cycle no\nx,1,2,b.xy,s,fine,3\n';
  const { batch } = await openBatch({ name: 'runs.csv', table: null, zip: ZIP, files: { 'runs.csv': table } });
  expect(proposeKeys(batch.table, batch.plan)).toEqual([
    'basic/dataName',
    'custom/temperature',
    'meta/voltage',
    'inputdata1',
    'sample/names',
    '',
    'custom/cycle',
  ]);
});
