// A simulated lab works through several weeks. It takes the defaults, and answers each question truthfully.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dataset, Desk } from '../../../e2e/support/desk';
import { csvOf, withLabels } from '../../../e2e/support/files';
import { zipOfFiles } from '../../../e2e/support/sources';
import { makeTemplate, OTHER_OWNER } from '../../../e2e/support/template';
import { asOneUpload } from '../uploads/upload-plan';
import { uploadSummary } from '../views/upload-summary';

const KEYS = ['basic/dataName', 'inputdata1', 'sample/names', 'custom/temperature'];
const SAMPLES = ['ZnO', 'GaN', 'Sample 1'];

const habits = fc.record({
  startsNewSheets: fc.boolean(),
  zipsData: fc.boolean(),
  repeatsNames: fc.boolean(),
  repeatsFileNames: fc.boolean(),
  isWithheld: fc.boolean(),
  registersOnce: fc.boolean(),
});
const sometimes = (value) => fc.option(value, { freq: 2, nil: undefined });
const week = fc.record({
  measured: fc.array(fc.record({ sample: fc.constantFrom(...SAMPLES), temperature: fc.constantFrom(300, 400) }), {
    minLength: 1,
    maxLength: 4,
  }),
  corrects: sometimes(fc.record({ at: fc.nat(), what: fc.constantFrom('sample', 'temperature') })),
  sorts: fc.constantFrom('as it is', 'reversed', 'by sample'),
  colleague: sometimes(fc.constantFrom(...SAMPLES)),
  download: fc.constantFrom('none', 'whole', 'whole', 'last entry'),
  upload: fc.constantFrom('goes through', 'goes through', 'fails once', 'is put off'),
  deletes: sometimes(fc.nat()),
});

/** Every file has one size, and says inside whose it is. */
const contentsOf = (id) => `scan ${String(id).padStart(4, '0')}`;
const idIn = ({ files }) => Number(/^scan (\d+)$/.exec(Object.values(files).join())?.[1] ?? NaN);

class Lab {
  desk = new Desk();
  rde = new Dataset();
  all = [];
  log = [];
  /** By upload, whether RDE registered it. */
  outcomes = new Map();
  rowQuestions = 0;
  sheets = 0;

  constructor(ways) {
    this.ways = ways;
  }

  measure({ sample, temperature }) {
    const id = this.all.length;
    const { repeatsNames, repeatsFileNames } = this.ways;
    const path = repeatsFileNames ? `d${id}/scan.xy` : `scans/run${id}.xy`;
    const row = { id, name: repeatsNames ? 'XRD' : `run ${id}`, path, sample, temperature };
    this.all.push(row);
    this.log.push(row);
  }

  /** The colleague's samples, data names and file names are like the lab's. */
  colleagueRegisters(name) {
    const { invoice } = makeTemplate();
    Object.assign(invoice.basic, { dataName: 'XRD', dataOwnerId: OTHER_OWNER });
    invoice.custom.temperature = 77;
    invoice.sample = { names: [name], composition: 'theirs', ownerId: OTHER_OWNER };
    this.rde.add([
      { invoice, files: { 'raw/scan.xy': Buffer.from(`peer ${String(this.rde.next).padStart(4, '0')}`) } },
    ]);
  }

  download(kind) {
    if (kind === 'none') return {};
    this.isWhole = kind === 'whole';
    const entries = this.isWhole ? this.rde.entries : this.rde.entries.slice(-1);
    this.isCurrent = true;
    return this.rde.download({ entries, withholds: this.ways.isWithheld ? /raw/ : undefined });
  }

  async drop(download) {
    const data = Object.fromEntries(this.log.map(({ id, path }) => [path, Buffer.from(contentsOf(id))]));
    const rows = this.log.map(({ name, path, sample, temperature }) => [name, path, sample, temperature]);
    await this.desk.drop({
      [`smarttable_${this.sheets}.csv`]: csvOf(withLabels([KEYS, ...rows])),
      ...(this.ways.zipsData ? { 'data.zip': zipOfFiles(data) } : data),
      ...this.download(download),
    });
  }

  rowAt(index) {
    return this.all.find(({ path }) => path === this.desk.column('inputdata1')[index]);
  }

  async answer(question) {
    const { desk, rde } = this;
    if (question.kind === 'upload') await desk.tell(question.id, this.outcomes.get(question.id));
    else if (question.kind === 'download')
      desk.say({ kind: 'download', id: question.id, isWhole: this.isWhole && this.isCurrent });
    else if (question.kind === 'rows') {
      this.rowQuestions++;
      const indices = question.rows.map(({ index }) => index);
      const registered = indices.filter((index) => rde.entries.some((entry) => idIn(entry) === this.rowAt(index).id));
      desk.request({ kind: 'settleRows', registered, fresh: indices.filter((index) => !registered.includes(index)) });
    } else {
      const mine = ({ samples }) => samples.find(({ composition }) => composition !== 'theirs')?.id ?? false;
      desk.request({
        kind: 'choices',
        choices: Object.fromEntries(question.offers.map((offer) => [offer.id, offer.ownId ?? mine(offer)])),
      });
    }
  }

  async answerAll() {
    for (let asked = 0; this.desk.question; asked++) {
      expect(asked).toBeLessThan(20);
      await this.answer(this.desk.question);
    }
  }

  /** Presses the main button.  */
  async upload(goesThrough) {
    const { desk } = this;
    await this.answerAll();
    if (this.ways.registersOnce)
      desk.use(
        ...uploadSummary(desk.batch, asOneUpload(desk.batch)).repeatedSamples.map((name) => ({
          kind: 'registerOnce',
          name,
        })),
      );
    if (desk.batch.summary.tiles === 0) return;
    expect(desk.step).toMatch(/^ready/);
    const tiles = await desk.save();
    this.outcomes.set(desk.facts.uploads.at(-1).id, goesThrough ? 'wentThrough' : 'failed');
    if (!goesThrough) return;
    for (const tile of tiles) this.all[idIn(tile)].asUploaded = { ...this.all[idIn(tile)] };
    this.rde.add(tiles);
    this.isCurrent = false;
  }

  /** Uploads, and goes on for as long as rows wait for a download. */
  async finish() {
    await this.upload(true);
    for (let round = 0; this.desk.api.overview().past.waiting > 0; round++) {
      expect(round).toBeLessThan(3);
      await this.desk.drop(this.download('whole'));
      await this.upload(true);
    }
  }

  async work({ measured, corrects, sorts, colleague, download, upload, deletes }, isFirst) {
    const { startsNewSheets } = this.ways;
    if (startsNewSheets) Object.assign(this, { log: [], sheets: this.sheets + 1 });
    const corrected = corrects && this.log[corrects.at % this.log.length];
    if (corrected && corrects.what === 'temperature') corrected.temperature += 5;
    if (corrected && corrects.what === 'sample') corrected.sample = corrected.sample === 'ZnO' ? 'GaN' : 'ZnO';
    measured.forEach((each) => this.measure(each));
    if (sorts === 'reversed') this.log.reverse();
    if (sorts === 'by sample') this.log.sort((a, b) => a.sample.localeCompare(b.sample));
    if (colleague) this.colleagueRegisters(colleague);
    const own = this.rde.entries.filter((entry) => idIn(entry) >= 0);
    if (deletes !== undefined && !startsNewSheets)
      this.rde.entries = this.rde.entries.filter((entry) => entry !== own[deletes % own.length]);

    await this.drop(isFirst ? 'whole' : download);
    if (upload !== 'goes through') await this.upload(false);
    if (upload !== 'is put off' || startsNewSheets) await this.finish();
  }
}

test('RDE ends with every measurement once, with the log’s values and the right sample', async () => {
  const property = fc.asyncProperty(habits, fc.array(week, { minLength: 2, maxLength: 4 }), async (ways, weeks) => {
    const lab = new Lab(ways);
    for (const [at, each] of weeks.entries()) await lab.work(each, at === 0);
    await lab.drop('whole');
    await lab.finish();
    await lab.drop('whole');
    await lab.answerAll();

    expect(lab.desk.step).toBe('allRegistered');
    const registered = lab.rde.entries
      .filter((entry) => idIn(entry) >= 0)
      .map((entry) => {
        const { basic, sample, custom } = entry.invoice;
        return [idIn(entry), basic.dataName, sample.names[0], sample.composition === 'theirs', custom.temperature];
      });
    expect(registered.sort(([a], [b]) => a - b)).toEqual(
      lab.all.map(({ id, asUploaded }) => [id, asUploaded?.name, asUploaded?.sample, false, asUploaded?.temperature]),
    );
    if (!ways.isWithheld) expect(lab.rowQuestions).toBe(0);
  });
  await fc.assert(property, { seed: 18, numRuns: 40 });
}, 600_000);
