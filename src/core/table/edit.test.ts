import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openBatch } from '../../../e2e/support/product';
import { GENERAL_1, SAMPLE_ID } from '../../../e2e/support/template';
import { Batch } from '../batch/batch';
import { editOfFix, editOfFixAll } from '../steps/fixes';
import { clipboardText, parseClipboard } from './clipboard-text';
import { applyEdit } from './edit';
import { addColumn, changeColumn, insertRows, removeColumns, removeRows, setCells } from './edit-builders';

const KEYS = [
  'basic/dataName',
  'custom/cycle',
  'custom/day',
  'inputdata1',
  'sample/names',
  'sample/sampleId',
  GENERAL_1,
  'custom/nothing',
];
const START = {
  rows: [
    KEYS.slice(0, 6),
    ['a', '1', '03/04/2026', 'a.txt', 'film', ''],
    ['a', 'x', '05/06/2026', 'b.txt', 'film', 'S1'],
    ['c', '3', '', '', '', SAMPLE_ID],
  ],
  zip: ['a.txt', 'b.txt'],
};

const index = fc.nat(7);
const text = fc.constantFrom(
  '',
  ' ',
  'a',
  '1',
  '1.0',
  'film',
  'a.txt',
  'b.txt',
  '03/04/2026',
  '# note',
  'NA',
  SAMPLE_ID,
);
const key = fc.constantFrom(...KEYS, 'Custom/cycle', '');
const slotAt = ({ columns }, at) => columns[at % columns.length]?.slot ?? 0;
const fixable = (batch, at) => [...batch.findings()].filter(({ fixes }) => fixes?.length).at(at % 3);

/** Each step builds an edit for the batch as it then is. */
const step = fc.oneof(
  fc.array(fc.tuple(index, index, text), { maxLength: 5 }).map(
    (cells) =>
      ({ table }) =>
        setCells(
          table,
          cells.map(([row, at, value]) => [row, slotAt(table, at), value]),
        ),
  ),
  fc.tuple(index, fc.array(index, { maxLength: 3 })).map(
    ([at, copies]) =>
      ({ table }) =>
        insertRows(
          Math.min(at, table.rows.length),
          copies.map((row) => table.rows[row]?.cells ?? []),
        ),
  ),
  fc.array(index, { maxLength: 3 }).map(
    (rows) =>
      ({ table }) =>
        removeRows(table, rows),
  ),
  fc.tuple(key, index).map(
    ([name, at]) =>
      ({ table }) =>
        addColumn(table, { key: name, label: '' }, at),
  ),
  fc.tuple(key, index).map(
    ([name, at]) =>
      ({ table }) =>
        changeColumn(table, slotAt(table, at), { key: name }),
  ),
  index.map(
    (at) =>
      ({ table }) =>
        removeColumns(table, [slotAt(table, at)]),
  ),
  index.map(
    (at) => (batch) =>
      fixable(batch, at) ? editOfFix(batch, fixable(batch, at), fixable(batch, at).fixes[0], 'en') : [],
  ),
  index.map(
    (at) => (batch) => (fixable(batch, at) ? editOfFixAll(batch, fixable(batch, at), fixable(batch, at).fixes[0]) : []),
  ),
);

const stateOf = (batch) => ({ findings: [...batch.findings()], summary: batch.summary });

test('any run of edits leaves the findings of a fresh check, and undoes to the start', async () => {
  const { batch: opened } = await openBatch(START);
  const property = fc.property(fc.array(step, { minLength: 1, maxLength: 10, size: 'max' }), (steps) => {
    const batch = new Batch(opened.inputs, opened.draft);
    const undos = steps.map((build) => {
      const edit = build(batch);
      const { undo } = applyEdit(batch.draft, edit);
      batch.apply(edit);
      return undo;
    });
    expect(stateOf(batch)).toEqual(stateOf(new Batch(opened.inputs, batch.draft)));
    for (const undo of undos.reverse()) batch.apply(undo);
    expect(batch.draft).toEqual(opened.draft);
    expect(stateOf(batch)).toEqual(stateOf(opened));
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test('a bulk fix reads every ambiguous date the same way', async () => {
  const { batch, findings } = await openBatch({ rows: [['custom/day'], ['03/04/2026'], ['05/06/26'], ['46027']] });
  const [model] = findings;
  expect(editOfFixAll(batch, model, model.fixes[1])[0].cells).toEqual([
    [0, 0, '2026-04-03'],
    [1, 0, '2026-06-05'],
  ]);
});

test('reads the clipboard as Excel writes it', () => {
  expect(parseClipboard('a\t"two\nlines, ""quoted"""\r\n5" wafer\t"Best" run\r\n\t\r\n')).toEqual([
    ['a', 'two\nlines, "quoted"'],
    ['5" wafer', '"Best" run'],
    ['', ''],
  ]);
});

test('whatever is copied pastes back the same', () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a"\t\n あ') });
  const block = fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(block, (rows) => void expect(parseClipboard(clipboardText(rows))).toEqual(rows)),
    { seed: 1, numRuns: 500 },
  );
});
