import type { Archive } from '../archive/archive';
import type { BatchFile } from '../files/input-file';
import { causeId, type Finding, finding } from '../findings/finding';
import { basisOf, type BatchInputs, idsOf } from '../intake/inputs';
import { writeJson } from '../json/value';
import { withBaseTexts } from '../mapping/base-texts';
import { changesDayOrder, compilePlan, type Plan } from '../mapping/plan';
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
import { checkSideFiles } from './check-side-files';
import { KnownSamples } from './known-samples';
import { type Cause, Ledger } from './ledger';
import { asOlderWarnings, olderGroupId } from './other-releases';
import type { BatchParts } from './parts';
import { type PatternGuard, Patterns } from './pattern-guard';
import { joinHandedOut, type Proof, Prover } from '../past/proof';
import { placedFindings, rowFindings, summarise, type Summary } from './summary';

/** The ways for a caller to keep an eye on a check, which runs without a break. */
export interface Watch {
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
  proof?: Proof;
  prover: Prover;
  knownSamples: KnownSamples;
  private summarised?: Summary;
  /** As its files have it, before any edit of the base invoice. */
  private readonly template: Template;

  constructor(
    public inputs: BatchInputs,
    public draft: Draft,
    private readonly watch: Watch = {},
  ) {
    this.patterns = new Patterns(watch.guard);
    this.archives = inputs.archives;
    this.archiveFindings = this.archives.flatMap(judgeArchive);
    this.template = buildTemplate(inputs.templateFiles, this.ids);
    this.templateFindings = judgeTemplate(inputs.templateFiles);
    this.rules = compileInvoiceRules(this.template, this.templateFindings, this.patterns);
    this.sideFindings = checkSideFiles(this.template, this.patterns);
    this.plan = this.compile(this.archives.length > 0 ? new FileIndex(this.archives) : undefined);
    this.ledger = this.newLedger();
    this.prover = new Prover(this.plan);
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

  /** The fingerprints of the rows of earlier upload files. */
  get handedOut(): string[] {
    return joinHandedOut(this.inputs.sources.setup?.handedOut, this.draft.handedOut);
  }

  get table(): Table | undefined {
    return this.draft.table;
  }

  apply(edit: Edit): void {
    const before = this.draft;
    this.draft = applyEdit(before, edit).draft;
    const { table, baseTexts, release, acknowledged } = this.draft;
    const changesPlan =
      table?.columns !== before.table?.columns || baseTexts !== before.baseTexts || release !== before.release;
    if (table?.origin !== before.table?.origin) this.knownSamples = this.gatherSamples();
    if (changesPlan || acknowledged !== before.acknowledged || changesDayOrder(this.plan, edit, table?.rows ?? [])) {
      this.plan = this.compile(this.plan.index);
      this.ledger = this.newLedger();
      this.prover = new Prover(this.plan);
    }
    this.recheck();
  }

  /** Takes inputs that differ only in what they say of earlier uploads, without checking the rows again. Answers whether they do. */
  adopt(inputs: BatchInputs): boolean {
    const base = buildTemplate(inputs.templateFiles, idsOf(inputs)).base;
    if (basisOf(inputs) !== basisOf(this.inputs) || writeJson(base) !== writeJson(this.template.base)) return false;
    this.inputs = { ...inputs, archives: this.archives };
    this.knownSamples = this.gatherSamples();
    this.recheck();
    return true;
  }

  /** The batch's files once a newer copy of the table has taken the old one's place. */
  replaceFiles(files: BatchFile[]): void {
    this.inputs = { ...this.inputs, files };
  }

  /** The rows are marked from the next edit on. */
  noteHandedOut(handedOut: string[]): void {
    this.draft = { ...this.draft, handedOut };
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
    const { pins } = this.inputs;
    const toolkit = new Toolkit(this.draft.release ?? pins?.rdetoolkit, pins?.chardet);
    return compilePlan(
      this.table ?? { columns: [], rows: [] },
      withBaseTexts(this.template, this.draft.baseTexts),
      toolkit,
      index,
    );
  }

  private get hasPast(): boolean {
    const { download, setup } = this.inputs.sources;
    return (
      Boolean(download?.entries?.length) || Boolean(setup?.handedOut.length) || Boolean(this.draft.handedOut?.length)
    );
  }

  private newLedger(): Ledger {
    return new Ledger(
      this.plan,
      this.rules,
      this.acknowledged,
      (row, tile) => this.hasPast && this.prover.factsOf(row, tile),
    );
  }

  private gatherSamples(): KnownSamples {
    const { download, setup } = this.inputs.sources;
    const lists = [setup?.samples, this.table?.origin.lists?.samples, download?.samples];
    return new KnownSamples(distinctById(lists.flatMap((list) => list ?? [])));
  }

  private recheck(): void {
    const { table, ledger, handedOut } = this;
    const entries = this.inputs.sources.download?.entries ?? [];
    ledger.update(table?.rows ?? [], this.watch.onProgress);
    this.proof = table && this.hasPast ? this.prover.prove(table, ledger.records, entries, handedOut) : undefined;
    ledger.annotate([
      ...(this.proof?.ofRows ?? []),
      ...this.knownSamples.findings(this.plan, ledger.records, this.proof),
    ]);
    this.summarised = undefined;
  }
}
