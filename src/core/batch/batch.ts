import type { Archive } from '../archive/archive';
import { hashFiles } from '../archive/hash-files';
import type { BatchFile } from '../files/input-file';
import { causeId, type Finding, finding } from '../findings/finding';
import { basisOf, type BatchInputs, idsOf } from '../intake/inputs';
import type { SavedUpload } from '../intake/sources/saved-upload';
import { writeJson } from '../json/value';
import { withBaseTexts } from '../mapping/base-texts';
import { Derivations } from '../mapping/derivation';
import { changesDayOrder, compilePlan, type Plan } from '../mapping/plan';
import { Comparer, type Comparison } from '../past/comparison';
import { knownEntries, type Past, pastOf } from '../past/past';
import { lookIntoZips } from '../past/row-zips';
import { recogniseProgram } from '../programs/recognise';
import { answersOf } from '../table/answers';
import { Deriver } from '../table/derive';
import { applyEdit, type Draft, type Edit } from '../table/edit';
import type { Table } from '../table/table';
import type { FormIds } from '../template/base-invoice';
import { buildTemplate, type Template } from '../template/template';
import { distinctById } from '../text/named';
import { FileIndex } from '../toolkit/file-index';
import { judgeArchive } from '../toolkit/judge-archive';
import { judgeTemplate } from '../toolkit/template/judge-template';
import { judgeVersion, Toolkit } from '../toolkit/toolkit';
import { compileInvoiceRules, type InvoiceRules } from './check-invoice';
import { checkProgramAcrossRows } from './check-program';
import { checkSideFiles } from './check-side-files';
import { checkKnownSamples } from './known-samples';
import { type Cause, Ledger } from './ledger';
import { leftOutRows } from './left-out';
import { asOlderWarnings, olderGroupId } from './other-releases';
import type { BatchParts } from './parts';
import { type PatternGuard, Patterns } from './pattern-guard';
import { KnownSamples } from './sample-index';
import { placedFindings, rowFindings, summarise, type Summary } from './summary';

export interface BatchOptions {
  /** The upload files that have been saved in this browser for the batch's dataset. */
  uploads?: SavedUpload[];
  /** Registered rows stay in the upload, as the commands have it without `--only-new`. */
  keepsRegistered?: boolean;
  /** These keep an eye on a check, which runs without a break. */
  guard?: PatternGuard;
  onProgress?: (fraction: number) => void;
}

/** A table with its ZIPs and template, mapped and checked, and kept so through edits. */
export class Batch implements BatchParts {
  readonly archives: Archive[];
  readonly rules: InvoiceRules;
  readonly patterns: Patterns;
  readonly templateFindings: Finding[];
  readonly archiveFindings: Finding[];
  readonly sideFindings: Finding[];
  plan: Plan;
  ledger: Ledger;
  past: Past;
  comparer: Comparer;
  comparison: Comparison = { rows: new Map(), general: [] };
  deriver?: Deriver;
  knownSamples: KnownSamples;
  private summarised?: Summary;
  /** As its files have it, before any edit of the base invoice. */
  private readonly template: Template;
  private readonly derivations: Derivations;

  constructor(
    public inputs: BatchInputs,
    public draft: Draft,
    private options: BatchOptions = {},
  ) {
    this.patterns = new Patterns(options.guard);
    this.archives = inputs.archives;
    this.archiveFindings = this.archives.flatMap(judgeArchive);
    this.template = buildTemplate(inputs.templateFiles, this.ids);
    this.templateFindings = judgeTemplate(inputs.templateFiles);
    this.rules = compileInvoiceRules(this.template, this.templateFindings, this.patterns);
    this.sideFindings = checkSideFiles(this.template, this.patterns);
    const index = this.archives.length > 0 ? new FileIndex(this.archives) : undefined;
    this.derivations = new Derivations(this.template, index);
    this.derive();
    this.plan = this.compile(index);
    this.ledger = this.newLedger();
    this.comparer = this.newComparer();
    this.past = this.gatherPast();
    this.knownSamples = this.gatherSamples();
    this.recheck();
  }

  get summary(): Summary {
    return (this.summarised ??= summarise(this));
  }

  get versionFindings(): Finding[] {
    const { pins } = this.inputs;
    const place = this.draft.release === undefined ? { file: pins?.file } : {};
    const isOpen = pins && this.plan.toolkit.version === undefined;
    return isOpen ? [finding('release-not-pinned', {}, place)] : judgeVersion(this.plan.toolkit, place);
  }

  get ids(): FormIds | undefined {
    return idsOf(this.inputs);
  }

  get acknowledged(): string[] {
    return this.draft.acknowledged ?? [];
  }

  get keepsRegistered(): boolean {
    return this.options.keepsRegistered === true;
  }

  get uploads(): SavedUpload[] {
    return distinctById([...(this.inputs.sources.setup?.uploads ?? []), ...(this.options.uploads ?? [])]);
  }

  /** The draft's table, with its derived cells. */
  get table(): Table | undefined {
    const { table } = this.draft;
    return table && this.deriver?.table(table);
  }

  /** Reads the files that only their contents can tell from what has gone up. */
  async hashFiles(): Promise<void> {
    if (await lookIntoZips(this)) {
      this.ledger = this.newLedger();
      this.compareAgain();
    }
    const loose = this.archives.flatMap(({ data, files }) => (data ? [] : files));
    const unhashed = loose.filter(({ crc, isHashed }) => crc === undefined && !isHashed);
    const entries = unhashed.length > 0 ? knownEntries(this.past) : [];
    const sizes = new Set(
      entries.flatMap(({ files }) => files.flatMap(({ size, crc }) => (crc === undefined ? [] : size))),
    );
    const candidates = unhashed.filter(({ size }) => sizes.has(size));
    if (candidates.length === 0) return;
    await hashFiles(candidates, this.options.onProgress);
    this.compareAgain();
  }

  apply(edit: Edit): void {
    const before = this.draft;
    const deriver = this.deriver;
    this.draft = applyEdit(before, edit).draft;
    this.derive();
    const { table, baseTexts, release, acknowledged, answers } = this.draft;
    const changesPlan =
      table?.columns !== before.table?.columns ||
      baseTexts !== before.baseTexts ||
      release !== before.release ||
      answersOf(answers, 'program').length !== answersOf(before.answers, 'program').length ||
      this.deriver !== deriver;
    if (table?.origin !== before.table?.origin) this.knownSamples = this.gatherSamples();
    if (answersOf(answers, 'download').length !== answersOf(before.answers, 'download').length)
      this.past = this.gatherPast();
    if (
      changesPlan ||
      acknowledged !== before.acknowledged ||
      changesDayOrder(this.plan, edit, this.table?.rows ?? [])
    ) {
      this.plan = this.compile(this.plan.index);
      this.ledger = this.newLedger();
      this.comparer = this.newComparer();
    }
    this.recheck();
  }

  /** Takes inputs that differ only in what they say of earlier uploads, without checking the rows again. Answers whether they do. */
  adopt(inputs: BatchInputs, uploads?: SavedUpload[]): boolean {
    const base = buildTemplate(inputs.templateFiles, idsOf(inputs)).base;
    if (basisOf(inputs) !== basisOf(this.inputs) || writeJson(base) !== writeJson(this.template.base)) return false;
    this.inputs = { ...inputs, archives: this.archives };
    this.knownSamples = this.gatherSamples();
    this.options = { ...this.options, uploads };
    this.derive();
    this.past = this.gatherPast();
    this.recheck();
    return true;
  }

  /** The batch's files once a newer copy of the table has taken the old one's place. */
  replaceFiles(files: BatchFile[]): void {
    this.inputs = { ...this.inputs, files };
  }

  setUploads(uploads: SavedUpload[]): void {
    this.options = { ...this.options, uploads };
    this.past = this.gatherPast();
    this.compareAgain();
  }

  /** The same batch, with its registered rows in the upload. */
  withEveryRow(): Batch {
    return new Batch(this.inputs, this.draft, { ...this.options, keepsRegistered: true });
  }

  /** The findings of one group, from the top of the table down. */
  *findingsOf(groupId: string): Generator<Finding> {
    const isOfGroup = ({ id, olderQuirk }: Cause): boolean => groupId === (olderQuirk ? olderGroupId(olderQuirk) : id);
    for (const [index, record] of this.ledger.records.entries()) {
      const causes = [...this.ledger.causesOf(record), ...this.ledger.shapeCausesOf(record)].filter(isOfGroup);
      if (causes.length === 0) continue;
      const findings = placedFindings(this, index).filter((item) => causes.some(({ id }) => id === causeId(item)));
      yield* causes[0]?.olderQuirk ? asOlderWarnings(findings, this.plan.toolkit) : findings;
    }
  }

  /** Every finding: first those of no one row, then row by row. */
  *findings(): Generator<Finding> {
    for (const { first, isPerRow } of this.summary.groups) if (!isPerRow) yield first;
    // Whoever gives a template by itself, or as its own files, may well be its author.
    if (!this.table || this.inputs.templateInputs.every(({ from }) => !from)) yield* this.summary.forAuthor;
    for (const [index, mark] of this.summary.marks.entries()) if (mark) yield* rowFindings(this, index);
  }

  private compile(index?: FileIndex): Plan {
    const { inputs, draft } = this;
    const fileNames = (): string[] => [
      ...(index?.files.map(({ path }) => path) ?? []),
      ...inputs.downloads.flatMap(({ entries }) => entries.flatMap(({ files }) => files.map(({ name }) => name))),
    ];
    const match = recogniseProgram({ files: inputs.templateFiles, source: inputs.program, fileNames }, draft.answers);
    const ofProgram = match?.isSure ? { rdetoolkit: match.program.release } : {};
    const toolkit = new Toolkit(inputs.pins ?? ofProgram, draft.release);
    const template = withBaseTexts(this.template, draft.baseTexts);
    return { ...compilePlan(this.table ?? { columns: [], rows: [] }, template, toolkit, index), match };
  }

  /** Files may have got their checksums since the rows were measured. */
  private compareAgain(): void {
    this.comparer = this.newComparer();
    this.recheck();
  }

  private derive(): void {
    const { table, rules } = this.draft;
    const derivation = table && this.derivations.of(table, rules, this.inputs.datasetId);
    if (derivation?.id !== this.deriver?.derivation.id) this.deriver = derivation && new Deriver(derivation);
  }

  private newComparer(): Comparer {
    const losesMeta = this.plan.match !== undefined || this.inputs.program?.causes.includes('writesMetadata') === true;
    return new Comparer(this.plan, losesMeta);
  }

  private newLedger(): Ledger {
    return new Ledger(this.plan, this.rules, this.acknowledged);
  }

  private gatherPast(): Past {
    return pastOf({ downloads: this.inputs.downloads, uploads: this.uploads, answers: this.draft.answers });
  }

  private gatherSamples(): KnownSamples {
    const { download, setup } = this.inputs.sources;
    const lists = [setup?.samples, this.table?.origin.lists?.samples, download?.samples];
    return new KnownSamples(distinctById(lists.flatMap((list) => list ?? [])));
  }

  private recheck(): void {
    const { ledger, comparer, draft } = this;
    const rows = this.table?.rows ?? [];
    this.comparison = comparer.compare(rows, this.past, draft.answers);
    ledger.update(rows, leftOutRows(this), this.options.onProgress);
    const ofPast = [...this.comparison.rows].flatMap(([index, { findings }]) =>
      findings.map((item): [number, Finding] => [index, item]),
    );
    ledger.annotate([...ofPast, ...checkKnownSamples(this), ...checkProgramAcrossRows(this)]);
    this.summarised = undefined;
  }
}
