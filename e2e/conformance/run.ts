// The live comparison: npm run conformance [-- --all] [--seed N] [--only TEXT] [--record] [--reuse]
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { digestOf, outcomeOf } from './digest';
import { ENVIRONMENTS } from './environments';
import { breaches, checksOf, sampleMatrix, wholeMatrix } from './matrix';
import { Outcomes } from './outcomes';
import { pythonTool, runToolkit } from './toolkit';

const { values } = parseArgs({
  options: {
    all: { type: 'boolean' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    record: { type: 'boolean' },
    reuse: { type: 'boolean' },
  },
});
const HERE = import.meta.dirname;
const CACHE = '.cache/outcomes.txt';

function lintPython() {
  const scripts = readdirSync(HERE).flatMap((name) => (name.endsWith('.py') ? join(HERE, name) : []));
  for (const [tool, ...args] of [
    ['ruff', 'check', '--quiet'],
    ['ruff', 'format', '--check', '--quiet'],
    ['mypy', '--strict', '--follow-imports=silent'],
  ])
    execFileSync(pythonTool('new', tool), [...args, ...scripts], { stdio: 'inherit' });
}

const known = values.reuse ? Outcomes.load(CACHE) : new Outcomes();
const used = new Outcomes();

function runMissing(checks) {
  for (const environment of ENVIRONMENTS) {
    const folders = checks.flatMap(({ runs }) =>
      runs.flatMap(([where, files]) => (where === environment ? [[digestOf(files), files]] : [])),
    );
    const missing = [...new Map(folders)].filter(([digest]) => !known.get(environment, digest));
    const outcomes = runToolkit(
      environment,
      missing.map(([, files]) => files),
      outcomeOf,
    );
    missing.forEach(([digest], at) => known.set(environment, digest, outcomes[at]));
    for (const [digest] of folders) used.set(environment, digest, known.get(environment, digest));
  }
}

if (!values.only) lintPython();
const matrix = (values.all ? wholeMatrix : sampleMatrix)(Number(values.seed)).filter(({ environment, batch }) =>
  `${batch.title} on ${environment.name}:`.includes(values.only),
);
const verdicts = {};
let failed = 0;
for (const environment of ENVIRONMENTS) {
  const results = [];
  for (const entry of matrix.filter((each) => each.environment === environment)) results.push(await checksOf(entry));
  runMissing(results.flatMap(({ checks }) => checks));
  if (values.reuse) known.save(CACHE);
  for (const { verdict, checks } of results) {
    const counts = (verdicts[environment.name] ??= {});
    counts[verdict] = (counts[verdict] ?? 0) + 1;
    const found = breaches(checks, (where, files) => known.get(where, digestOf(files)));
    for (const title of found) console.log(`Broken: ${title}`);
    if (found.length > 0) failed++;
  }
}

console.table(verdicts, ['ready as dropped', 'ready with the upload files', 'needs the user', 'error']);
console.log(`${[...used.byFolder.values()].reduce((sum, { size }) => sum + size, 0)} runs of the toolkit`);
console.log(`conformance: ${matrix.length - failed} passed, ${failed} failed`);
if (values.record) used.save(join(HERE, 'recorded.txt'));
process.exitCode = failed > 0 ? 1 : 0;
