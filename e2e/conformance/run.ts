// The live comparison: npm run conformance [-- --record] [-- --random N] [-- --seed N]
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { writeFolder } from '../support/files';
import { CASES, recordedBatches } from './cases';
import { digestOf } from './digest';
import { breaches, predict } from './properties';
import { randomBatches } from './random';
import { installToolkit, outcomeIn, runToolkit, venvTool } from './toolkit';

const { values } = parseArgs({
  options: {
    record: { type: 'boolean' },
    random: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
  },
});
const WORK = resolve('.cache/conformance');

installToolkit();
const python = join(import.meta.dirname, 'run_toolkit.py');
for (const [tool, ...args] of [
  ['ruff', 'check'],
  ['ruff', 'format', '--check'],
  ['mypy', '--strict', '--follow-imports=silent'],
]) {
  execFileSync(venvTool(tool), [...args, python], { stdio: 'inherit' });
}

const batches = values.record
  ? recordedBatches()
  : [...CASES, ...randomBatches(Number(values.random), Number(values.seed))];
const foldersOf = ({ dropped, upload, forced }) => [dropped, upload, forced].filter(Boolean);
const predictions = [];
const folders = new Map();
rmSync(WORK, { recursive: true, force: true });
for (const batch of batches) {
  const prediction = await predict(batch);
  predictions.push(prediction);
  for (const files of foldersOf(prediction)) {
    const folder = join(WORK, digestOf(files));
    if (!folders.has(digestOf(files))) writeFolder(join(folder, 'data'), files);
    folders.set(digestOf(files), folder);
  }
}
runToolkit([...folders.values()]);
const outcomes = Object.fromEntries([...folders].sort().map(([digest, folder]) => [digest, outcomeIn(folder)]));
const outcomeOf = (files) => outcomes[digestOf(files)];

let failed = 0;
predictions.forEach((prediction, at) => {
  const found = breaches(prediction, outcomeOf);
  const where = foldersOf(prediction).map((files) => folders.get(digestOf(files)));
  if (found.length > 0 && ++failed)
    console.log(`${batches[at].title}: ${found.join('; ')} [${prediction.codes}]\n  ${where.join(' ')}`);
});

const count = (holds) => predictions.filter(holds).length;
console.table({
  'green as dropped': count(({ isGreen }) => isGreen),
  'green with the upload files only': count(({ isGreen, upload }) => upload && !isGreen),
  'refused by the toolkit, with no error': count(({ errors, upload }) => !upload && errors.length === 0),
  'error, and the toolkit fails': count(({ errors, dropped }) => errors.length > 0 && outcomeOf(dropped) === 'failed'),
  'error, and the toolkit guesses': count(
    ({ errors, dropped }) => errors.length > 0 && outcomeOf(dropped) !== 'failed',
  ),
});
console.log(
  `${CASES.length} cases and ${batches.length - CASES.length} random batches, in ${folders.size} runs of the toolkit`,
);
console.log(`conformance: ${batches.length - failed} passed, ${failed} failed`);
if (values.record) writeFileSync(join(import.meta.dirname, 'recorded.json'), `${JSON.stringify(outcomes, null, 1)}\n`);
process.exitCode = failed > 0 ? 1 : 0;
