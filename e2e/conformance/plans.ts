// The fourth property: the planned uploads, each run in the real release with its form, register every row once and as
// previewed. npm run conformance:plans [-- --count N] [--seed N] [--cases] [--only TEXT]
import { parseArgs } from 'node:util';
import { DEFLATED, STORED } from '../../src/core/archive/zip-records';
import { countProblems } from '../../src/core/batch/verdict';
import { isError } from '../../src/core/findings/finding';
import { plannedSummary } from '../../src/core/uploads/planned-summary';
import { dataFolder } from '../support/files';
import { exported, openFiles, plannedJobs } from '../support/product';
import { CASES } from './cases';
import { essence } from './digest';
import { randomBatches } from './random';
import { runToolkit } from './toolkit';

const RELEASES = ['1.0.1', '1.1.0', '1.2.0', '1.3.0', '1.3.4', '1.4.2', '1.6.1', '1.7.1'];
const TILE_FILE =
  /^(data\/(?:divided\/\d+\/)?)(?:invoice\/(invoice\.json)|meta\/(metadata\.json)|(?:nonshared_)?raw\/(.+))$/s;

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '12' },
    seed: { type: 'string', default: '1' },
    cases: { type: 'boolean' },
    only: { type: 'string', default: '' },
  },
});

/** What each row's tile means, in no order. A config decides whether a release keeps the raw files, and where. */
function tilesIn(files) {
  const tiles = new Map();
  for (const [path, bytes] of Object.entries(files)) {
    const [, folder, invoice, metadata, raw] = TILE_FILE.exec(path) ?? [];
    if (folder === undefined || raw?.startsWith('fsmarttable_')) continue;
    const tile = tiles.get(folder) ?? { raw: {} };
    const text = Buffer.from(bytes).toString();
    if (raw) tile.raw[raw] = text;
    else tile[invoice ?? metadata] = JSON.parse(text.replace(/("description": ")(\\n)+/, '$1'));
    tiles.set(folder, tile);
  }
  return [...tiles.values()].filter((tile) => !tile['invoice.json'].basic.dataName?.startsWith('smarttable_'));
}

/** Releases differ in whether they add meta/ values to a description whose cell is blank, which is a warning of its own. */
function meaningOf(tiles, dropsFeatures) {
  for (const tile of dropsFeatures ? tiles : []) delete tile['invoice.json'].basic.description;
  return tiles.map((tile) => JSON.stringify(essence(tile))).sort();
}

/** Every release then keeps the raw files, in one of its two places. 1.0.1 reads its settings outside any section. */
function keepingRawFiles(description) {
  if (!String(description.config).startsWith('{')) return description;
  const config = JSON.parse(description.config);
  const system = { ...config.system, save_raw: true };
  return { ...description, config: JSON.stringify({ ...config, system, ...system }) };
}

const isReadByFflate = ({ packing }) => !packing || [STORED, DEFLATED].includes(packing.method);

async function withoutErrors(descriptions, count) {
  const sound = [];
  for (const description of descriptions) {
    const dropped = dataFolder(keepingRawFiles(description));
    const { batch, findings } = await openFiles(dropped);
    if (!batch.table || findings.some(isError) || batch.summary.missing.length > 0) continue;
    if (!batch.archives.every(({ files }) => files.every(isReadByFflate))) continue;
    const dropsFeatures = findings.some(({ code }) => code === 'features-dropped');
    const previewed = meaningOf(tilesIn(await exported(batch, { dialect: 'rdetoolkit' })), dropsFeatures);
    if (sound.push({ ...description, dropped, dropsFeatures, previewed }) === count) break;
  }
  return sound;
}

const isOfMeta = ({ first }) =>
  first.column?.startsWith('meta/') || first.params.obstacle === 'metaValues' || first.code === 'text-garbled';

/** The obstacle that the plan names, or else the first problem that it leaves. */
function reasonForNoPlan({ groups }) {
  if (groups.some(isOfMeta)) return 'meta/ values';
  const { first } = groups.find(({ first }) => first.code === 'plan-no-way') ?? groups[0];
  return first.params.obstacle ?? first.code;
}

async function checkRelease(release, batches) {
  const counts = { planned: 0, 'in several uploads': 0, broken: 0 };
  const planned = [];
  for (const each of batches.filter(({ title }) => `${title} on ${release}:`.includes(values.only))) {
    const { batch } = await openFiles(each.dropped, { pins: { rdetoolkit: release, chardets: ['5.2.0'] } });
    const summary = plannedSummary(batch);
    if (countProblems(summary) === 0)
      planned.push({ ...each, jobs: await plannedJobs(each.dropped, batch, each.uploadFormat) });
    else if (each.isRandom) {
      const reason = `no plan: ${reasonForNoPlan(summary)}`;
      counts[reason] = (counts[reason] ?? 0) + 1;
    }
  }
  const results = runToolkit(
    { release, libraries: 'old' },
    planned.flatMap(({ jobs }) => jobs),
  );
  for (const { title, jobs, previewed, dropsFeatures, isRandom } of planned) {
    const own = results.splice(0, jobs.length);
    const isRefused = (files) => !files || tilesIn(files).some((tile) => tile['invoice.json'].sample?.sampleId === '');
    const registered = own.some(isRefused) ? ['failed'] : meaningOf(own.flatMap(tilesIn), dropsFeatures);
    if (isRandom) counts.planned++;
    if (isRandom && jobs.length > 1) counts['in several uploads']++;
    if (registered.join() === previewed.join()) continue;
    counts.broken++;
    console.log(`Broken: ${title} on ${release}:`, ...(values.only ? [previewed, registered] : []));
  }
  return counts;
}

const count = Number(values.count);
const random = await withoutErrors(randomBatches(count * 4, Number(values.seed)), count);
const listed = await withoutErrors(
  CASES.filter(({ quirk }, at) => values.cases || (quirk && at % 4 === 0)),
  Infinity,
);
const table = {};
for (const release of RELEASES)
  table[release] = await checkRelease(release, [...listed, ...random.map((each) => ({ ...each, isRandom: true }))]);
console.table(table);
console.log(`plans: ${listed.length} listed cases and ${random.length} random batches on each release`);
process.exitCode = Object.values(table).some(({ broken }) => broken > 0) ? 1 : 0;
