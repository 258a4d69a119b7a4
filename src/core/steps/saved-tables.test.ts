// Upload tables and whole tables that were saved here, and come back from Excel.
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { csvOf } from '../../../e2e/support/files';
import { inputsOf, openBatch } from '../../../e2e/support/product';
import { cellsUnder, mergeCopy } from '../../../e2e/support/steps';
import { Batch } from '../batch/batch';
import { uploadTable } from '../output/upload-files';
import { writeWholeTable } from '../output/whole-table';
import { applyEdit } from '../table/edit';
import { addColumn, changeColumn, removeColumns, setCells } from '../table/edit-builders';
import { deletedRows, latestStates } from '../table/history';
import { readTable } from '../table/read-table';
import { wholeTableName } from '../table/table-name';
import { isNewerCopy, savedLike } from './merge-steps';
import { applyingRules } from './rules';
import { setupName } from './setup-steps';
import { mapColumns } from './table-steps';

const { batch: template } = await openBatch({});
let files = 0;
const fileOf = (path, text) => ({ ...inputsOf({ [path]: text })[0], id: `file ${files++}`, text });
const logFile = (rows, name = 'log.csv') => fileOf(name, csvOf([['Name', 'Memo', 'Cycle'], ...rows]));
const inExcel = ({ path, text }, from, to) => fileOf(path, text.replace(from, to));

/** A mapped log, with what the page keeps beside it. */
async function openLog(rows, name = 'log.csv') {
  const batch = new Batch(template.inputs, { table: await readTable(logFile(rows, name)) });
  mapColumns(batch, ['basic/dataName', 'custom/note', 'custom/cycle']);
  const [saved, steps] = [[], []];

  const keep = (path, bytes) => {
    saved.unshift(fileOf(path, strFromU8(bytes)));
    return saved[0];
  };
  return {
    batch,
    saved,
    type: (...cells) => batch.apply(setCells(batch.table, cells)),
    upload(validOnly = false) {
      const { name: path, bytes } = uploadTable(batch, { format: 'csv', validOnly });
      return keep(path, bytes);
    },
    whole: () => keep(wholeTableName(name, 'csv'), writeWholeTable(batch.table, batch.plan, 'csv')),
    async drop(file) {
      const [newer, before] = [await readTable(file), batch.draft];
      expect(isNewerCopy(batch, newer)).toBe(true);
      const states = await savedLike(batch, newer, latestStates(saved, steps));
      const { edit, report } = mergeCopy(batch, newer, deletedRows(steps), states);
      steps.push({ edit, undo: applyEdit(before, edit).undo });
      if (batch.table.origin.log) saved.unshift({ ...file, isMerged: true });
      return report;
    },
    undo: () => batch.apply(steps.pop().undo),
    notes: () => cellsUnder(batch, 'custom/note'),
    cycles: () => cellsUnder(batch, 'custom/cycle'),
    conflicts: () => [...batch.findings()].filter(({ code }) => code.startsWith('merge-')).map(({ params }) => params),
  };
}

const NOTHING = { added: 0, changed: 0, gone: 0, conflicts: 0 };
const LOG = [
  ['a', 'aa', '1'],
  ['b', 'bb', '2'],
  ['c', 'cc', '3'],
];

describe.each(['upload', 'whole'])('the %s table', (kind) => {
  test('changes nothing when it comes back as it was saved, whatever has happened since', async () => {
    const page = await openLog(LOG);
    page.type([0, 1, 'first']);
    const file = page[kind]();
    page.type([0, 1, 'second']);
    page[kind]();
    await page.drop(logFile([...LOG.with(1, ['b', 'corrected', '2']), ['d', 'dd', '4']]));
    expect(await page.drop(file)).toMatchObject({ ...NOTHING, kept: 1 });
    expect(page.notes()).toEqual(['second', 'corrected', 'cc', 'dd']);
  });

  test('takes Excel’s changes again and again, and they outlast the log’s next copy', async () => {
    const page = await openLog(LOG);
    page.type([0, 1, 'mine']);
    const once = inExcel(page[kind](), 'mine', 'better');
    const twice = inExcel(once, 'better', 'best');
    expect(await page.drop(once)).toMatchObject({ ...NOTHING, changed: 1 });
    expect(await page.drop(logFile([...LOG, ['d', 'dd', '4']]))).toMatchObject({ ...NOTHING, added: 1 });
    expect(await page.drop(twice)).toMatchObject({ ...NOTHING, changed: 1 });
    page.undo();
    expect(await page.drop(inExcel(twice, '', ''))).toMatchObject({ ...NOTHING, changed: 1 });
    expect([page.notes(), setupName(page.batch)]).toEqual([['best', 'bb', 'cc', 'dd'], 'log']);
  });

  test('from another batch undoes no edit and deletes no row unasked', async () => {
    const lastWeek = (await openLog(LOG.slice(0, 2)))[kind]();
    const page = await openLog(LOG);
    page.type([0, 1, 'mine']);
    page[kind]();
    await page.drop(lastWeek);
    expect([page.notes(), page.conflicts()]).toEqual([
      ['mine', 'bb', 'cc'],
      [{ mine: 'mine', theirs: 'aa' }, {}],
    ]);
  });

  test('with no saved state asks about each difference, and deletes no row', async () => {
    const lastWeek = inExcel((await openLog([['a', 'aa', '１'], LOG[1]]))[kind](), 'bb', 'excel');
    const page = await openLog([['a', 'corrected', '１'], ...LOG.slice(1)]);
    expect(await page.drop(lastWeek)).toMatchObject({ gone: 0, kept: 1 });
    expect(page.conflicts()).toEqual([
      { mine: 'corrected', theirs: 'aa' },
      { mine: 'bb', theirs: 'excel' },
    ]);
  });

  test('asks when Excel takes its change back', async () => {
    const page = await openLog(LOG);
    const file = page[kind]();
    await page.drop(inExcel(file, 'aa', 'oops'));
    await page.drop(inExcel(file, '', ''));
    expect(page.conflicts()).toEqual([{ mine: 'oops', theirs: 'aa' }]);
  });

  test('leaves open the question of a row that the log has lost', async () => {
    const page = await openLog(LOG);
    page.type([1, 1, 'mine']);
    const file = page[kind]();
    await page.drop(logFile(LOG.toSpliced(1, 1)));
    expect(await page.drop(inExcel(file, 'aa', 'new'))).toMatchObject({ changed: 1, conflicts: 1 });
  });

  test('is known under another name', async () => {
    const page = await openLog(LOG);
    page.type([0, 1, 'mine']);
    await page.drop(
      fileOf(kind === 'whole' ? 'smarttable_log_edited.csv' : 'smarttable_log_upload.csv', page[kind]().text),
    );
    await page.drop(logFile(LOG));
    expect(page.notes()).toEqual(['mine', 'bb', 'cc']);
  });

  test('brings back no column that was deleted since, and doubles none that got another key', async () => {
    const page = await openLog(LOG);
    for (const key of ['custom/code', 'custom/lot']) page.batch.apply(addColumn(page.batch.table, { key, label: key }));
    const file = page[kind]();
    page.batch.apply(removeColumns(page.batch.table, [3]));
    page.batch.apply(changeColumn(page.batch.table, 4, { key: 'custom/ref' }));
    await page.drop(file);
    const keys = page.batch.table.columns.map(({ key }) => key);
    expect(keys.filter((key) => key.startsWith('custom/'))).toEqual(['custom/note', 'custom/cycle', 'custom/ref']);
  });

  test('leaves a conflict open, with both its sides, through the log’s next copy', async () => {
    const page = await openLog(LOG);
    const file = page[kind]();
    page.type([0, 1, 'mine']);
    await page.drop(inExcel(file, 'aa', 'excel'));
    await page.drop(logFile(LOG.with(0, ['a', 'aa', '9'])));
    expect([page.conflicts(), page.cycles()[0]]).toEqual([[{ mine: 'mine', theirs: 'excel' }], '9']);
  });

  test('gives each cell to the side that changed it, and asks where both did', async () => {
    const text = fc.option(fc.constantFrom('x', 'y', 'z'));
    const fate = fc.record({ beforeSaving: text, afterSaving: text, inExcel: text });
    const property = fc.asyncProperty(fc.array(fate, { minLength: 1, maxLength: 4 }), async (fates) => {
      const log = fates.map((_, at) => [`run ${at}`, 'aa', '1']);
      const page = await openLog(log);
      const type = (when) => page.type(...fates.flatMap((each, at) => (each[when] ? [[at, 1, each[when]]] : [])));
      type('beforeSaving');
      let file = page[kind]();
      type('afterSaving');
      const sides = fates.map((each, at) => {
        const saved = each.beforeSaving ?? 'aa';
        file = inExcel(file, `run ${at},${saved},`, `run ${at},${each.inExcel ?? saved},`);
        return { saved, mine: each.afterSaving ?? saved, theirs: each.inExcel ?? saved };
      });
      for (const copy of [file, logFile(log)]) {
        await page.drop(copy);
        expect(page.notes()).toEqual(sides.map(({ saved, mine, theirs }) => (mine === saved ? theirs : mine)));
        const clashes = sides.filter((each) => new Set(Object.values(each)).size === 3);
        expect(page.conflicts()).toEqual(clashes.map(({ mine, theirs }) => ({ mine, theirs })));
      }
    });
    await fc.assert(property, { seed: 14, numRuns: 100 });
  });
});

test('our own upload file is then the table as it stands, and the log after it still keeps the edits', async () => {
  const log = [
    ['a', 'aa', '１２'],
    ['b', 'bb', 'x'],
  ];
  const page = await openLog(log);
  page.type([1, 2, '３']);
  expect(await page.drop(page.upload())).toMatchObject(NOTHING);
  expect(page.batch.table.origin.holdsEdits).toBe(false);
  expect(await page.drop(logFile([...log, ['c', 'cc', '5']]))).toMatchObject({ ...NOTHING, added: 1 });
  expect(page.cycles()).toEqual(['12', '3', '5']);
  expect(await page.drop(logFile([['a', 'aa', '13'], log[1], ['c', 'cc', '5']]))).toMatchObject({
    ...NOTHING,
    changed: 1,
  });
});

test('an upload file under the log’s own name is told from the log', async () => {
  const page = await openLog(LOG, 'smarttable_t.csv');
  page.type([0, 1, 'fixed']);
  expect(await page.drop(page.upload())).toMatchObject(NOTHING);
  await page.drop(logFile(LOG, 'smarttable_t.csv'));
  expect(page.notes()).toEqual(['fixed', 'bb', 'cc']);
});

test('rows that an upload file left out stay as they are', async () => {
  const page = await openLog(LOG.with(2, ['c', 'cc', 'x']));
  page.type([1, 2, 'y']);
  const file = inExcel(page.upload(true), 'aa', 'new');

  page.type([2, 2, '3']);
  const [, ...others] = page.batch.table.rows;
  expect(await page.drop(file)).toMatchObject({ ...NOTHING, changed: 1, kept: 2 });
  expect([page.notes()[0], ...page.batch.table.rows.slice(1)]).toEqual(['new', ...others]);
});

test('Replace all spares what was typed before the table was saved', async () => {
  const page = await openLog(LOG);
  const rule = {
    kind: 'replace',
    query: 'aa',
    replacement: 'Ne',
    matchesCase: true,
    isWholeCell: false,
    columns: ['custom/note'],
  };
  page.batch.apply(applyingRules(page.batch, [rule]));
  page.type([1, 1, 'aa typed']);
  await page.drop(inExcel(page.whole(), 'typed,2', 'typed,7'));
  expect(page.notes()).toEqual(['Ne', 'aa typed', 'cc']);
});

test('a log that is itself called edited merges like any log', async () => {
  const page = await openLog(LOG, 'log_edited.csv');
  await page.drop(logFile(LOG.with(0, ['a', 'aa', '7']), 'log_edited.csv'));
  await page.drop(logFile(LOG.with(0, ['a', 'aa', '8']), 'log_edited_0412.csv'));
  expect([page.cycles()[0], page.conflicts()]).toEqual(['8', []]);
});

test('two spellings of one value are no conflict', async () => {
  const page = await openLog(LOG);
  page.type([0, 2, '12']);
  expect(await page.drop(logFile(LOG.with(0, ['a', 'aa', '１２'])))).toMatchObject({ conflicts: 0 });
});

test('the whole table has Excel’s own numbers and dates, and reads back the same', async () => {
  const cycles = [
    '12',
    '-0.5',
    '0.0001',
    '0.00001',
    '25.0',
    '007',
    '-0',
    '12345678901234567',
    'x',
    '2026-03-11 00:00:00',
    '2026-02-30 00:00:00',
    '2026-03-11',
  ];
  const { batch } = await openLog(cycles.map((cycle, at) => [`run ${at}`, '300', cycle]));
  const bytes = writeWholeTable(batch.table, batch.plan, 'xlsx');
  const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml']);
  expect([...sheet.matchAll(/<v>(.*?)<\/v>/g)].map(([, number]) => number)).toEqual(['12', '-0.5', '0.0001', '46092']);
  const cellsIn = ({ rows }) => rows.map(({ cells }) => cells);
  expect(cellsIn(await readTable(fileOf('log_edited.xlsx', bytes)))).toEqual(cellsIn(batch.table));
});

test('an upload file does not bring back the owner that the form had when it was saved', async () => {
  const page = await openLog(LOG);
  const file = page.upload();
  const owner = 'b'.repeat(56);
  page.batch.apply([{ kind: 'base', texts: [['basic/dataOwnerId', owner]] }]);
  const expected = page.upload().text;
  page.saved.shift();
  expect(expected).not.toBe(file.text);
  await page.drop(file);
  expect(page.upload().text).toBe(expected);
});

test.each(['upload', 'whole'])('derived cells are still derived once the %s table has come back', async (kind) => {
  const page = await openLog(LOG);
  page.batch.apply(
    applyingRules(page.batch, [{ kind: 'parts', source: 'custom/note', separators: '', targets: ['custom/code'] }]),
  );
  expect(await page.drop(inExcel(page[kind](), 'a,aa', 'a,new'))).toMatchObject({ ...NOTHING, changed: 1 });
  page.type([1, 1, 'next']);
  expect(cellsUnder(page.batch, 'custom/code')).toEqual(['new', 'next', 'cc']);
});
