// Whole journeys that end in the real toolkit, and comparisons with downloads laid out from its runs.
import assert from 'node:assert/strict';
import { basename } from 'node:path';
import { Batch } from '../../src/core/batch/batch';
import { verdictOf } from '../../src/core/batch/verdict';
import { fromPlain, writeJson } from '../../src/core/json/value';
import { tileTexts } from '../../src/core/mapping/invoice-values';
import { newTable } from '../../src/core/mapping/new-table';
import { asOneUpload } from '../../src/core/uploads/upload-plan';
import { formGuide } from '../../src/core/views/form-guide';
import { dataFolder } from '../support/files';
import { exported, openFiles, withUploadFiles } from '../support/product';
import {
  dataOf,
  downloadOf,
  excelInvoice,
  logOf,
  oldDownload,
  repositoryFiles,
  tilesIn,
  zipOfFiles,
} from '../support/sources';
import { mapAsProposed, openAndFollow, statusesIn } from '../support/steps';
import { environmentNamed } from './environments';
import { runToolkit } from './toolkit';

const LOG = [
  ['ZnO_01', 'ZnO', '2026/4/14', 300, 1],
  ['GaN_01', 'GaN', '2026/4/15', 400.5, 2],
];
const run = (release, files) => runToolkit(environmentNamed(release), [files])[0] ?? assert.fail(`${release} failed`);

/** What RDE keeps of each tile: its values that are not empty, and its raw files. */
function registered(files) {
  const tiles = tilesIn(files).map(({ invoice, files: own }) => ({
    values: Object.fromEntries([...tileTexts(fromPlain(invoice))].filter(([, text]) => text !== '')),
    files: Object.entries(own)
      .map(([path, bytes]) => `${basename(path)}: ${bytes}`)
      .sort(),
  }));
  return tiles.sort((a, b) => (a.values['basic/dataName'] < b.values['basic/dataName'] ? -1 : 1));
}

/** RDE's data/ folder for the batch's upload files, with the form filled in as the guide says. */
function uploadOf(batch) {
  const { schema, metadataDef, config } = batch.plan.template.files;
  const form = JSON.parse(writeJson(batch.plan.template.base));
  const { basic, custom, sample } = form;
  basic.dataName ||= 'anything';
  custom.cycle ??= 99;
  if (formGuide(batch, asOneUpload(batch)).sample === 'newPlaceholder')
    Object.assign(sample, { sampleId: null, names: ['anything'], ownerId: basic.dataOwnerId });
  const template = Object.fromEntries(
    [schema, metadataDef, config].filter(Boolean).map(({ name, text }) => [`tasksupport/${name}`, text]),
  );
  return withUploadFiles({ ...template, 'invoice/invoice.json': JSON.stringify(form) }, batch);
}

async function assertRegisteredAsPreviewed(batch, release) {
  assert.match(verdictOf(batch.summary, true), /^ready/);
  const files = run(release, await uploadOf(batch));
  assert.deepEqual(registered(files), registered(await exported(batch, { dialect: 'rdetoolkit' })));
  return files;
}

const OLD_TRAPS = {
  rows: [
    ['basic/dataName', 'inputdata1', 'custom/annealed', 'custom/code', 'meta/voltage'],
    ['a', 'a.xy', 'TRUE', 'xx', '15'],
    ['b', 'b.xy', 'FALSE', '', '20'],
  ],
  zip: ['a.xy', 'b.xy'],
};

async function comparedOn(release) {
  const files = dataFolder(OLD_TRAPS);
  const download = zipOfFiles(downloadOf(tilesIn(run(release, files))));
  const { rows, general } = (await openFiles({ ...files, 'download.zip': download })).batch.comparison;
  return [
    [...rows.values()].flatMap(({ findings }) => findings.map(({ column }) => column)).sort(),
    general.find(({ code }) => code === 'release-explains')?.params,
  ];
}

const JOURNEYS = {
  async 'a download, a plain log and a folder of data'() {
    for (const release of ['1.4.3', '1.6.1', '1.7.1']) {
      const { batch } = await openAndFollow({
        'download.zip': zipOfFiles(oldDownload()),
        'log.xlsx': logOf(LOG),
        ...dataOf(LOG),
      });
      mapAsProposed(batch);
      const files = await assertRegisteredAsPreviewed(batch, release);
      const later = await openFiles({ 'download.zip': zipOfFiles(downloadOf(tilesIn(files))), ...dataOf(LOG) });
      assert.deepEqual(statusesIn(new Batch(later.batch.inputs, batch.draft)), ['registered', 'registered']);
    }
  },
  async 'a repository’s ZIP with data and no table'() {
    const { batch } = await openFiles({ 'repository.zip': zipOfFiles(repositoryFiles()), ...dataOf(LOG) });
    const table = newTable({ keys: [], grouping: 'file', language: 'ja' }, batch.plan);
    await assertRegisteredAsPreviewed(new Batch(batch.inputs, { table }), '1.6.4');
  },
  async 'a converted ExcelInvoice workbook registers what the workbook does'() {
    for (const mode of ['file', 'folder']) {
      const files = dataFolder(excelInvoice(mode));
      const { batch } = await openAndFollow(files);
      for (const release of ['1.6.4', '1.7.1'])
        assert.deepEqual(
          registered(await assertRegisteredAsPreviewed(batch, release)),
          registered(run(release, files)),
        );
    }
  },
  async 'downloads of old and new releases'() {
    assert.deepEqual(await comparedOn('1.7.1'), [[], undefined]);
    assert.deepEqual(await comparedOn('1.4.3'), [[], undefined]);
    assert.deepEqual(await comparedOn('1.4.2'), [['custom/annealed', 'custom/code'], { from: '1.3.4', to: '1.4.2' }]);
    assert.deepEqual(await comparedOn('1.3.4'), [
      ['custom/annealed', 'custom/code', 'meta/voltage', 'meta/voltage'],
      { from: '1.3.4', to: '1.3.4' },
    ]);
  },
};

for (const [title, walk] of Object.entries(JOURNEYS)) {
  await walk().then(
    () => console.log(`Passed: ${title}`),
    (failure) => {
      console.log(`Broken: ${title}\n${failure.stack}`);
      process.exitCode = 1;
    },
  );
}
