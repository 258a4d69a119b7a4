// A researcher's open page, without the page: it makes the calls to the worker that the store makes.
import { isDataRole } from '../../src/core/files/input-file';
import { mergeFiles } from '../../src/core/intake/merge-files';
import { writeJson } from '../../src/core/json/value';
import { columnOf } from '../../src/core/mapping/plan';
import { setCells } from '../../src/core/table/edit-builders';
import { answering } from '../../src/core/table/remembering';
import { logFileOf } from '../../src/core/table/table';
import { nextStepOf } from '../../src/core/views/next-step';
import { WorkerApi } from '../../src/worker/api';
import { exported, inputsOf, openFiles, withUploadFiles } from './product';
import { DATASET_ID, downloadOf, issuedSampleId, tilesIn, zipOfFiles } from './sources';
import { cellsUnder, codesIn, statusesIn } from './steps';
import { makeTemplate, SAMPLE_ID } from './template';

export class Desk {
  api = new WorkerApi(() => {});
  files = [];
  facts = { uploads: [], outcomes: {} };
  /** Each drop and each upload takes a moment. */
  time = 1;

  get batch() {
    return this.api.current;
  }

  get step() {
    return nextStepOf(this.api.overview(), true);
  }

  get question() {
    return this.api.overview().question;
  }

  get statuses() {
    return statusesIn(this.batch);
  }

  get codes() {
    return codesIn(this.batch);
  }

  column(key) {
    return cellsUnder(this.batch, key);
  }

  async drop(files) {
    const modified = ++this.time;
    const inputs = inputsOf(files).map((file) => ({ ...file, id: `${file.id} ${modified}`, modified }));
    const { table, ...settings } = this.batch?.draft ?? {};
    const { accepted, isNewerCopy, tableJson, habits } = await this.api.read(
      inputs,
      { tableName: table && logFileOf(table).name },
      true,
    );
    this.files = mergeFiles(this.files, accepted);
    await this.api.open(
      this.files,
      tableJson ? { ...settings, rules: undefined, table: 'dropped' } : { ...settings, table: 'current' },
      [],
    );
    const merging = isNewerCopy ? { files: this.files, deleted: [], savedTables: [] } : undefined;
    return this.api.followUpDrop({ merging, habits, usesSetup: accepted.some(({ role }) => role === 'setup') }, []);
  }

  /** As after a restore of data that was too large to keep. */
  async loseData() {
    this.files = this.files.filter(({ role }) => !isDataRole(role));
    await this.api.open(this.files, { ...this.batch.draft, table: 'current' }, []);
  }

  request(request) {
    this.batch.apply(this.api.editFor(request, 'en'));
  }

  use(...rules) {
    this.request({ kind: 'rules', rules });
  }

  type(index, key, text) {
    this.batch.apply(setCells(this.batch.table, [[index, columnOf(this.batch.plan, key).slot, text]]));
  }

  fix(code, at = 0, index = 0) {
    const item = [...this.batch.findings()].filter((each) => each.code === code)[index];
    this.request({ kind: 'fix', item, fix: item.fixes[at] });
  }

  say(answer) {
    this.batch.apply(answering(this.batch.draft, answer));
  }

  async tell(id, outcome) {
    this.facts = { ...this.facts, outcomes: { ...this.facts.outcomes, [id]: outcome } };
    await this.api.setUploads(this.facts, []);
  }

  /** Saves the upload files, and gives the tiles that RDE would make of them. */
  async save() {
    const { batch } = this;
    const template = Object.values(batch.plan.template.files)
      .filter(Boolean)
      .map(({ name, text }) => [`tasksupport/${name}`, text]);
    const folder = { ...Object.fromEntries(template), 'invoice/invoice.json': writeJson(batch.plan.template.base) };
    const job = await openFiles(await withUploadFiles(folder, batch, 'csv'));
    const upload = this.api.recordUpload(`upload ${++this.time}`, this.time, false, 0);
    this.facts = { ...this.facts, uploads: [...this.facts.uploads, upload] };
    await this.api.setUploads(this.facts, []);
    return tilesIn(await exported(job.batch));
  }

  async setup() {
    return (await this.api.setupFile()).file.text();
  }
}

/** A dataset in RDE. */
export class Dataset {
  entries = [];
  next = 1;

  constructor(id = DATASET_ID) {
    this.id = id;
    this.add([
      { invoice: { ...makeTemplate().invoice, sample: { sampleId: SAMPLE_ID, names: ['Si wafer'] } }, files: {} },
    ]);
  }

  /** As RDE does, it gives each new sample an ID, and shows a linked one under its own name. */
  add(tiles) {
    for (const { invoice, files } of tiles) {
      const entry = { number: this.next++, invoice: structuredClone(invoice), files };
      const { sample } = entry.invoice;
      const linked = this.entries.find((each) => each.invoice.sample.sampleId === sample.sampleId);
      entry.invoice.sample = linked?.invoice.sample ?? {
        ...sample,
        sampleId: sample.sampleId || issuedSampleId(entry.number),
      };
      this.entries.push(entry);
    }
  }

  /** The files of a download, as a folder. */
  folder({ entries = this.entries, withholds } = {}) {
    const files = Object.assign({}, ...entries.map((entry) => downloadOf([entry], { first: entry.number, withholds })));
    const own = (text) => text.replaceAll(DATASET_ID, this.id);
    return Object.fromEntries(
      Object.entries(files).map(([path, bytes]) => [own(path), path.endsWith('.json') ? own(String(bytes)) : bytes]),
    );
  }

  download(options) {
    return { 'download.zip': zipOfFiles(this.folder(options)) };
  }
}
