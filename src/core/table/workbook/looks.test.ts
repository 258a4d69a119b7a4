import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { workbookOf } from '../../../../e2e/support/files';
import { inputsOf, openBatch } from '../../../../e2e/support/product';
import { xlsxOf } from '../../../../e2e/support/xlsx';
import { severityOf } from '../../findings/finding';
import { withNote } from '../../mapping/read-note';
import { editOfFix } from '../../steps/fixes';
import { readTable } from '../read-table';

const fixesOf = ({ fixes = [] }) => fixes.map((fix) => fix.text ?? fix.kind);
const said = (findings) =>
  findings
    .filter(({ code }) => !/^(table|workbook|data-name)-/.test(code))
    .map((item) => [item.code, item.row, ...fixesOf(item)]);
const fix = (batch, item, at = 0) => batch.apply(editOfFix(batch, item, item.fixes[at], 'en'));

// One workbook, as openpyxl wrote it and as LibreOffice converted it.
describe.each(['xlsx', 'xls', 'ods'])('in an %s file', (extension) => {
  const open = () =>
    openBatch({ name: `smarttable_t.${extension}`, table: readFileSync(`e2e/fixtures/looks/looks.${extension}`) });

  test('powers, struck text and hidden rows are found, and formulas stay quiet', async () => {
    expect(said((await open()).findings)).toEqual([
      ['hidden-rows', undefined],
      ['cell-power', 3, '1000', 'keep'],
      ['cell-power', 3, '2×10⁻³ 秒', 'keep'],
      ['cell-struck', 4, '60', 'keep'],
      ['row-struck', 5, 'removeRow'],
      ['cell-struck', 7, '', 'keep'],
    ]);
  });

  test('the user can keep the stored value', async () => {
    const { batch, findings } = await open();
    fix(batch, findings.at(-1), 1);
    expect([...batch.findings()].filter(({ row }) => row === 7)).toEqual([]);
    expect(batch.table.rows[4].cells[1]).toBe('77');
  });
});

test('a web page under an Excel name keeps its powers and struck text', async () => {
  const table = `<table><tr><td>n</td></tr><tr><td>custom/temperature</td></tr><tr><td>10<sup>3</sup></td></tr><tr><td><s>5</s>6</td></tr></table>`;
  const { findings } = await openBatch({ name: 'smarttable_t.xls', table: Buffer.from(table) });
  expect(said(findings)).toEqual([
    ['cell-power', 3, '1000', 'keep'],
    ['cell-struck', 4, '6', 'keep'],
  ]);
});

test.each([
  ['0.45', '45%', 'wt%', ['error', '45', 'keep']],
  ['0.001', '0%', '%', ['error', '0.1', 'keep']],
  ['0.45', '45.0%', undefined, ['warning', '45', 'keep']],
  ['45', '45%', '%', []],
  ['300', '300 K', '°C', ['error', 'keep']],
  ['15', '15 mV', 'V', ['error', '0.015', 'keep']],
  ['15000', '15.0 kV', 'kV', ['error', '15', 'keep']],
  ['15000', '15.0 kV', 'V', []],
  ['300', '300 ℃', '°C', []],
  ['1234.56', '1,235', 'nm', []],
  ['0.00012', '1.20E-04', 'Pa', []],
  ['-5', '(5)', 'V', []],
  ['0.004', '0.00', 'V', []],
  ['3', '3回', undefined, []],
  ['45', '45%', 'wt%', []],
  ['2', '2 hours', 'min', ['error', 'keep']],
  ['5', '5 L/min', 'sccm', ['warning', 'keep']],
  ['5', '<5', 'Pa', ['warning', 'keep']],
])('%s, shown as %s in a field of %s, gives %j', (text, shown, unit, expected) => {
  const field = { key: 'custom/x', type: 'number', unit };
  const { findings = [] } = withNote({ text }, text, { kind: 'shown', shown }, field);
  expect(findings.flatMap((item) => [severityOf(item), ...fixesOf(item)])).toEqual(expected);
});

test.each([
  ['General" K"', 300, '300 K'],
  ['0.00 %', 0.45, '45.00 %'],
  ['0.0\\ %', 0.45, '45.0 %'],
  ['0"%"', 45, '45%'],
])('the format %s shows %d as %s', async (z, v, shown) => {
  const table = await readTable(inputsOf({ 'a.xlsx': workbookOf({ s: [['custom/x'], [{ t: 'n', v, z }]] }) })[0]);
  expect(table.rows[0].notes[0]).toEqual({ kind: 'shown', shown });
});

test('a formula that its writer left at 0 has no result', async () => {
  const workbook = (calculation) =>
    xlsxOf({
      keys: ['custom/temperature'],
      cells: [['><f>1+1</f><v>0</v>']],
      change: (parts) =>
        (parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('</workbook>', `${calculation}</workbook>`)),
    });
  const findingsWith = async (calculation) =>
    said((await openBatch({ name: 'smarttable_t.xlsx', table: workbook(calculation) })).findings);
  expect(await findingsWith('<calcPr fullCalcOnLoad="1"/>')).toEqual([['formula-unsaved', 3, '']]);
  expect(await findingsWith('<calcPr calcId="1"/>')).toEqual([]);
});

test.each([
  ['Err:502', 'excel-error'],
  ['#ERROR!', 'excel-error'],
  ['#スピル!', 'excel-error'],
  ['#WERT!', 'excel-error'],
  ['########', 'excel-error'],
  ['2.02601E+11', 'digits-cut'],
  ['同上', 'ditto-mark'],
  ['↑', 'ditto-doubtful'],
  ['#3 polished', undefined],
])('the text %s gives %s', async (text, code) => {
  const { findings } = await openBatch({
    rows: [
      ['basic/dataName', 'custom/note'],
      ['a', text],
    ],
  });
  expect(findings.map((item) => item.code)).toEqual(code ? [code] : []);
});

test('one fix fills a run of ditto marks, and one deletes pasted headings', async () => {
  const keys = ['basic/dataName', 'custom/note'];
  const { batch, findings } = await openBatch({ rows: [keys, ['a', 'wet'], ['b', '〃'], ['c', '同上'], keys] });
  expect(findings.map(({ code }) => code)).toEqual(['ditto-mark', 'ditto-mark', 'row-is-header']);
  fix(batch, findings[2]);
  fix(batch, findings[0]);
  expect(batch.table.rows.map(({ cells }) => cells.join())).toEqual(['a,wet', 'b,wet', 'c,wet']);
});

test.each([
  [
    'a group over two headings',
    'Sample,Growth,,Film\n,Temp,Gas,Thickness\nS1,100,Ar,5',
    'Sample|Growth Temp|Growth Gas|Film Thickness',
    1,
  ],
  ['a row of units', 'Sample,Temp,Time\n,℃,[min]\nS1,100,5', 'Sample|Temp (℃)|Time (min)', 1],
  ['a first row of words', 'Sample,Temp,Gas\nblank,RT,air\nS1,100,Ar', 'Sample|Temp|Gas', 2],
  ['a first row with a remark beside it', 'Sample,Temp,Gas,\nS-1,,air,redo\nS-2,100,Ar,', 'Sample|Temp|Gas|', 2],
  [
    'a first row with a remark under no heading',
    'Sample,Gas,,Notes\nS1,Air,redo,\nS2,Ar,,x\nS3,Ar,,',
    'Sample|Gas||Notes',
    3,
  ],
  ['a first row with only a name', 'Sample,Temp\nPt/C,\n316L,5', 'Sample|Temp', 2],
  ['an unknown unit among others', 'Sample,Temp,Peak\n,K,a.u.\nS1,100,5', 'Sample|Temp (K)|Peak (a.u.)', 1],
  ['a title', 'Log,,\nSample,Temp,Gas\nS1,100,Ar', 'Sample|Temp|Gas', 1],
])('a log with %s', async (_, text, headings, rows) => {
  const table = await readTable(inputsOf({ 'log.csv': text })[0]);
  expect([table.columns.map(({ label }) => label).join('|'), table.rows.length]).toEqual([headings, rows]);
});

test('a merged title is no finding', async () => {
  const rows = [['Runs'], ['Name', 'Note'], ['basic/dataName', 'custom/note'], ['a', 'x']];
  const merges = [{ s: { r: 0, c: 0 }, e: { r: 0, c: 1 } }];
  const table = await readTable(
    inputsOf({ 'a.xlsx': workbookOf({ s: rows }, { sheetProperties: { '!merges': merges } }) })[0],
  );
  expect(table.origin.facts.mergedRanges).toBeUndefined();
});
