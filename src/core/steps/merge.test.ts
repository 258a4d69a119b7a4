import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvOf, withLabels, workbookOf } from '../../../e2e/support/files';
import { inputsOf, openBatch } from '../../../e2e/support/product';
import { cellsUnder, mergeCopy } from '../../../e2e/support/steps';
import { Batch } from '../batch/batch';
import { Intake } from '../intake/intake';
import { applyEdit } from '../table/edit';
import { addColumn, removeRows, setCells } from '../table/edit-builders';
import { deletedRows } from '../table/history';
import { readTable } from '../table/read-table';
import { cellText } from '../table/table';
import { editOfFix } from './fixes';
import { changeOffers } from './offers';
import { applyingRules } from './rules';
import { mapColumns } from './table-steps';

const KEYS = ['basic/dataName', 'custom/note', 'custom/code', 'custom/cycle'];
const read = (rows, name = 'smarttable_t.csv') => readTable(inputsOf({ [name]: csvOf(withLabels(rows)) })[0]);
const { batch: template } = await openBatch({});
const batchOf = async (rows) => new Batch(template.inputs, { table: await read(rows) });
const textsOf = ({ table }) => table.rows.map((row) => table.columns.map(({ slot }) => cellText(row, slot)));
const conflictsOf = (batch) => [...batch.findings()].filter(({ code }) => code.startsWith('merge-'));

const text = fc.constantFrom('aa', 'bb', 'cc');
/** What happens to one row of the log, here and in Excel. */
const fate = fc.record({
  cells: fc.tuple(text, text),
  ours: fc.tuple(fc.option(text), fc.option(text)),
  theirs: fc.tuple(fc.option(text), fc.option(text)),
  goes: fc.constantFrom('no', 'no', 'no', 'here', 'there'),
  isNew: fc.boolean(),
  place: fc.nat(),
});

test('a merge keeps both sides’ changes by row, marks every clash, and undoes in one step', async () => {
  const property = fc.asyncProperty(
    fc.array(fate, { minLength: 1, maxLength: 8 }),
    fc.boolean(),
    async (generated, swapsColumns) => {
      const fates = generated.map((each, at) => ({ ...each, name: `run ${at}`, isNew: at > 0 && each.isNew }));
      const old = fates.filter(({ isNew }) => !isNew);
      const batch = await batchOf([KEYS, ...old.map(({ name, cells }) => [name, ...cells, '1'])]);
      const typed = old.flatMap(({ ours }, index) =>
        ours.flatMap((own, at) => (own === null ? [] : [[index, at + 1, own]])),
      );
      batch.apply(setCells(batch.table, typed));
      const removal = removeRows(
        batch.table,
        old.flatMap(({ goes }, index) => (goes === 'here' ? index : [])),
      );
      const deleted = deletedRows([{ edit: removal, undo: applyEdit(batch.draft, removal).undo }]);
      batch.apply(removal);

      const theirCells = ({ cells, theirs }) => cells.map((own, at) => theirs[at] ?? own);
      const inNewer = fates.filter(({ isNew, goes }) => isNew || goes !== 'there').sort((a, b) => a.place - b.place);
      const lines = [KEYS, ...inNewer.map((each) => [each.name, ...theirCells(each), '1'])];
      const newer = await read(lines.map((line) => (swapsColumns ? line.toReversed() : line)));
      const before = batch.draft;
      const { edit, report } = mergeCopy(batch, newer, deleted);

      const [expected, clashes] = [new Map(), []];
      for (const each of fates) {
        const { name, cells, ours, goes, isNew } = each;
        const [mine, now] = [cells.map((own, at) => ours[at] ?? own), theirCells(each)];
        const isEdited = String(mine) !== String(cells);
        if (isNew) expected.set(name, now);
        else if (goes === 'here' && String(now) !== String(cells)) {
          expected.set(name, now);
          clashes.push(name);
        } else if (goes === 'there' && isEdited) {
          expected.set(name, mine);
          clashes.push(name);
        } else if (goes === 'no') {
          expected.set(
            name,
            mine.map((own, at) => (own === cells[at] ? now[at] : own)),
          );
          clashes.push(...mine.filter((own, at) => new Set([own, cells[at], now[at]]).size === 3).map(() => name));
        }
      }
      const rows = textsOf(batch);
      expect(rows.length).toBe(expected.size);
      expect(new Map(rows.map(([name, ...cells]) => [name, cells.slice(0, 2)]))).toEqual(expected);
      expect(
        conflictsOf(batch)
          .map(({ row }) => rows[row - 3][0])
          .sort(),
      ).toEqual(clashes.sort());
      expect(report.conflicts).toBe(clashes.length);
      const order = inNewer.map(({ name }) => name).filter((name) => expected.has(name));
      expect(rows.map(([name]) => name).filter((name) => order.includes(name))).toEqual(order);
      expect([...batch.findings()]).toEqual([...new Batch(batch.inputs, batch.draft).findings()]);

      const merged = applyEdit(before, edit);
      expect(applyEdit(merged.draft, merged.undo).draft.table).toBe(before.table);
      mergeCopy(batch, newer, deleted);
      expect(textsOf(batch)).toEqual(rows);
      expect(conflictsOf(batch).length).toBe(clashes.length);
    },
  );
  await fc.assert(property, { seed: 14, numRuns: 300 });
});

test('a conflict is settled for either side', async () => {
  const batch = await batchOf([KEYS, ['a', 'aa', 'aa', '1']]);
  batch.apply(
    setCells(batch.table, [
      [0, 1, 'mine'],
      [0, 2, 'mine'],
    ]),
  );
  mergeCopy(batch, await read([KEYS, ['a', 'new', 'new', '1']]), []);
  const [first, second] = conflictsOf(batch);
  expect(first.params).toEqual({ mine: 'mine', theirs: 'new' });
  batch.apply(editOfFix(batch, first, first.fixes[0], 'en'));
  batch.apply(editOfFix(batch, second, second.fixes[1], 'en'));
  expect([textsOf(batch), conflictsOf(batch)]).toEqual([[['a', 'mine', 'new', '1']], []]);
});

test('a renumbered log, a renamed row and a new column leave each edit on its row', async () => {
  const keys = ['No.', 'basic/dataName', 'inputdata1', 'custom/note'];
  const batch = await batchOf([keys, ['1', 'a', 'a.xy', ''], ['2', 'b', 'b.xy', '']]);
  batch.apply(
    setCells(batch.table, [
      [0, 3, 'of a'],
      [1, 3, 'of b'],
    ]),
  );
  const newer = await read([
    [...keys, 'custom/code'],
    ['1', 'c', 'c.xy', '', 'cc'],
    ['2', 'a', 'a.xy'],
    ['3', 'b2', 'b.xy'],
  ]);
  expect(mergeCopy(batch, newer, []).report).toMatchObject({
    added: 1,
    changed: 2,
    gone: 0,
    conflicts: 0,
    addedColumns: ['列5'],
  });
  expect(textsOf(batch)).toEqual([
    ['1', 'c', 'c.xy', '', 'cc'],
    ['2', 'a', 'a.xy', 'of a', ''],
    ['3', 'b2', 'b.xy', 'of b', ''],
  ]);
});

test('a deleted duplicate stays deleted', async () => {
  const keys = ['basic/dataName', 'inputdata1'];
  const batch = await batchOf([keys, ['junk'], ['a', 'a.xy'], ['a', 'a.xy'], ['b', 'b.xy']]);
  const edit = removeRows(batch.table, [0, 2]);
  const deleted = deletedRows([{ edit, undo: applyEdit(batch.draft, edit).undo }]);
  batch.apply(edit);

  mergeCopy(batch, await read([keys, ['junk'], ['a', 'a.xy'], ['a', 'a.xy'], ['b', 'other.xy']]), deleted);
  expect(cellsUnder(batch, 'inputdata1')).toEqual(['a.xy', 'other.xy']);
});

test('a newer copy of a workbook is read from the sheet that is open', async () => {
  const [file] = inputsOf({ 'log.xlsx': workbookOf({ April: [['name'], ['a']], May: [['name'], ['m']] }) });
  const { table } = await new Intake().read([file], { tableName: 'log.xlsx' }, await readTable(file, { sheet: 'May' }));
  expect(table.origin.sheet).toBe('May');
});

test('the unchanged file, dropped again, keeps a column that was typed here', async () => {
  const log = [KEYS, ['a', 'aa', 'aa', '1']];
  for (const name of ['smarttable_t.csv', 'smarttable_t (1).csv']) {
    const batch = await batchOf(log);
    batch.apply(addColumn(batch.table, { key: 'custom/gas', label: '' }));
    batch.apply(setCells(batch.table, [[0, 4, 'N2']]));
    mergeCopy(batch, await read(log, name), []);
    expect(textsOf(batch)).toEqual([['a', 'aa', 'aa', '1', 'N2']]);
  }
});

test.each([
  ['smarttable_t (1).csv', 'x'],
  ['smarttable_t_v2.csv', 'x'],
  ['smarttable_t.tsv', '2'],
])('a row that was deleted in Excel is gone from %s', async (name, cycle) => {
  const kept = ['a', 'aa', 'aa', '1'];
  const batch = await batchOf([KEYS, kept, ['b', 'bb', 'bb', cycle]]);
  expect(mergeCopy(batch, await read([KEYS, kept], name), []).report.gone).toBe(1);
  expect(textsOf(batch)).toEqual([kept]);
});

test('a fix that drops a number’s tail is made again for that tail alone', async () => {
  const lineOf = (cycle, at) => [`run ${at}`, 'aa', 'aa', cycle];
  const batch = await batchOf([KEYS, lineOf('3 times', 0)]);
  const item = [...batch.findings()].find(({ fixes }) => fixes);
  batch.apply(editOfFix(batch, item, item.fixes[0], 'en'));
  mergeCopy(batch, await read([KEYS, ...['3 times', '5 times', '10k', '3 or 4', '2 million'].map(lineOf)]), []);
  expect(cellsUnder(batch, 'custom/cycle')).toEqual(['3', '5', '10k', '3 or 4', '2 million']);
});

test('the fix of one cell changes no other, though another group has its code', async () => {
  const batch = await batchOf([KEYS, ['a', 'aa', 'aa', '1.0'], ['b', 'aa', 'aa', '1,000,000']]);
  const item = [...batch.findings()].find(({ fixes }) => fixes);
  batch.apply(editOfFix(batch, item, item.fixes[0], 'en'));
  expect([cellsUnder(batch, 'custom/cycle'), batch.draft.rules]).toEqual([['1', '1,000,000'], undefined]);
});

const replacing = (query, replacement, column) => ({
  kind: 'replace',
  query,
  replacement,
  matchesCase: true,
  isWholeCell: false,
  columns: [column],
});

test('Replace all from before the mapping is offered after it', async () => {
  const logWith = (...notes) =>
    readTable(inputsOf({ 'log.csv': csvOf([['Name', 'Memo'], ...notes.map((note, at) => [`run ${at}`, note])]) })[0]);
  const batch = new Batch(template.inputs, { table: await logWith('Ar') });
  batch.apply(applyingRules(batch, [replacing('Ar', 'argon', 'Memo')]));
  mapColumns(batch, ['basic/dataName', 'custom/note']);
  mergeCopy(batch, await logWith('Ar', 'in Ar'), []);
  expect(cellsUnder(batch, 'custom/note')).toEqual(['argon', 'in Ar']);
  expect(changeOffers(batch)).toMatchObject([{ column: 'custom/note', to: 'in argon' }]);
});

test('Replace all spares a cell that was put back, when another cell of its row changes', async () => {
  const logWith = (cycle) => [KEYS, ['a', 'Ar', 'aa', '1'], ['b', 'Arc', 'aa', cycle]];
  const batch = await batchOf(logWith('1'));
  batch.apply(applyingRules(batch, [replacing('Ar', 'Ne', 'custom/note')]));
  batch.apply(setCells(batch.table, [[1, 1, 'Arc']]));
  mergeCopy(batch, await read(logWith('2')), []);
  expect(cellsUnder(batch, 'custom/note')).toEqual(['Ne', 'Arc']);
});

test('a deleted row is asked about each time that the log changes it', async () => {
  const logWith = (cycle) => [KEYS, ['a', 'aa', 'aa', '1'], ['b', 'bb', 'bb', cycle]];
  const batch = await batchOf(logWith('1'));
  const steps = [];
  for (const cycle of ['2', '3']) {
    const edit = removeRows(batch.table, [1]);
    steps.push({ edit, undo: applyEdit(batch.draft, edit).undo });
    batch.apply(edit);
    mergeCopy(batch, await read(logWith(cycle)), deletedRows(steps));
    expect(conflictsOf(batch)).toMatchObject([{ code: 'merge-row-back' }]);
  }
});

test('columns with the same key each have their own conflicts', async () => {
  const keys = ['basic/dataName', 'Note', 'Note'];
  const batch = await batchOf([keys, ['a', 'same', 'old']]);
  batch.apply(setCells(batch.table, [[0, 2, 'mine']]));
  expect(mergeCopy(batch, await read([keys, ['a', 'same', 'theirs']]), []).report.conflicts).toBe(1);
});
