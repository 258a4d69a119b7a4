// Our reading of workbooks against openpyxl's: npm run conformance:workbooks [-- FOLDER...]. A folder adds its .xlsx files.

import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { trimCells } from '../../src/core/table/table';
import { readWorkbook } from '../../src/core/table/workbook/read-workbook';
import { EXCEL_ERROR } from '../../src/core/text/blank';
import { inputsOf } from '../support/product';
import { alteredWorkbooks, speltWorkbooks } from '../support/xlsx';
import { pythonTool } from './toolkit';

const FIXTURES = ['e2e/fixtures/smarttable_libreoffice.xlsx', 'e2e/fixtures/smarttable_features.xlsx'];
const named = (path) => ({ title: path, bytes: readFileSync(path) });
const workbooks = [
  ...speltWorkbooks(600, 1).map(({ bytes }, at) => ({ title: `spelt workbook ${at}`, bytes })),
  ...FIXTURES.flatMap((path) => alteredWorkbooks(readFileSync(path), 700, 1)),
  ...process.argv
    .slice(2)
    .flatMap((folder) =>
      readdirSync(folder).flatMap((name) => (name.endsWith('.xlsx') ? named(join(folder, name)) : [])),
    ),
];

function readByOpenpyxl() {
  const work = mkdtempSync(join(tmpdir(), 'workbooks-'));
  const paths = workbooks.map((_, at) => join(work, `${at}.xlsx`));
  paths.forEach((path, at) => writeFileSync(path, workbooks[at].bytes));
  const script = join(import.meta.dirname, 'read_workbooks.py');
  const output = execFileSync(pythonTool('new', 'python'), [script], { input: paths.join('\n'), maxBuffer: 1 << 30 });
  rmSync(work, { recursive: true });
  // openpyxl prints some of its complaints.
  return JSON.parse(output.toString().trim().split('\n').at(-1));
}

async function readHere(bytes) {
  const [source] = inputsOf({ 'book.xlsx': bytes });
  const { origin } = await readWorkbook(source, bytes, {});
  const { rows, origin: first } = await readWorkbook(source, bytes, { sheet: origin.sheets[0] });
  // An error, or a formula that was never run, is an error of its cell here and a blank there.
  const texts = rows.map(({ cells, notes }) =>
    cells.map((text, slot) => (EXCEL_ERROR.test(text) || notes?.[slot]?.kind === 'formula' ? '' : text)),
  );
  return {
    texts,
    isFlagged: first.facts.hasDisputedValues || first.facts.oddPart !== undefined,
    oddPart: first.facts.oddPart,
  };
}

const plainly = (rows) => JSON.stringify(rows.map((cells) => trimCells([...cells]))).replace(/(,?\[\])*\]$/, '');

const counts = {};
let failed = 0;
for (const [at, theirs] of readByOpenpyxl().entries()) {
  const { title, bytes } = workbooks[at];
  const ours = await readHere(bytes).catch(() => undefined);
  const agreement = !theirs
    ? 'openpyxl fails'
    : !ours
      ? 'openpyxl reads'
      : plainly(theirs) === plainly(ours.texts)
        ? 'same'
        : 'different';
  const outcome = `${!ours ? 'refused' : ours.isFlagged ? 'flagged' : 'ready'}, ${agreement}`;
  const source = title.endsWith('.xlsx') ? 'from folders' : title.startsWith('spelt') ? 'spelt' : 'altered';
  (counts[outcome] ??= {})[source] = (counts[outcome][source] ?? 0) + 1;
  const isBroken = outcome.startsWith('ready') && agreement !== 'same';
  if (isBroken || (source === 'from folders' && outcome !== 'ready, same'))
    console.log(`${outcome}: ${title} ${ours?.oddPart ?? ''}`);
  if (isBroken) failed++;
}
console.table(counts);
console.log(`workbooks: ${workbooks.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
