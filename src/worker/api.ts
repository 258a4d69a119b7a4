import { type FilePreview, previewFile } from '../core/archive/file-preview';
import { Batch } from '../core/batch';
import type { EntityView } from '../core/crate/browse';
import type { CrateDetails } from '../core/crate/details';
import type { CratePackager, DetailsFinding } from '../core/crate/package';
import { readDetails } from '../core/crate/read-details';
import { completePath, type FileView, fileViews } from '../core/file-views';
import { causeId, type Finding, findingOfFailure, findingsOfFailure, type Fix } from '../core/findings/finding';
import { isCrate } from '../core/intake/crate-signs';
import type { BatchFile, InputFile } from '../core/intake/input-file';
import { type Drop, type DropOptions, Intake } from '../core/intake/intake';
import type { DialectName } from '../core/mapping/dialect';
import { newTable, newWorkbook, type TableDesign } from '../core/mapping/new-table';
import { proposeKeys } from '../core/mapping/propose-keys';
import { type ExportOptions, writeDivided } from '../core/output/divided';
import type { Job } from '../core/output/job';
import { planUpload, type UploadPlan, uploadTable, writeUploadZip } from '../core/output/upload-files';
import type { Sink } from '../core/output/zip-writer';
import {
  type BaseInvoiceView,
  baseInvoiceView,
  type Overview,
  overviewOf,
  type RowView,
  rowViews,
  tileView,
  type TileView,
} from '../core/preview';
import type { CellChange, Draft, Edit } from '../core/table/edit';
import { fixAll } from '../core/table/edit-builders';
import type { Table, TableFormat } from '../core/table/table';
import { readTemplateFile } from '../core/template/template-file';
import type { Language } from '../i18n/format';
import { cancellable, type GoOn } from './cancellable';
import type { CrateApi, CrateReport } from './crate-api';

/** What to write: the divided output, one of the upload files, or the findings report. */
export type Output =
  | ({ kind: 'divided'; language: Language; crateDetails?: CrateDetails } & Omit<ExportOptions, 'report' | 'manifest'>)
  | { kind: 'uploadTable'; format: TableFormat; validOnly: boolean }
  | { kind: 'uploadZip'; index: number }
  | { kind: 'newTable'; design: TableDesign }
  | { kind: 'report'; language: Language };

export type Written = { blob: Blob } | { failure: Finding } | { isCancelled: true };

export interface Checked {
  overview: Overview;
  rowViews: Map<number, RowView>;
}

/** Core, as the page sees it. It holds only what can be derived again from the page's files and draft. */
export class WorkerApi {
  private readonly intake = new Intake();
  private droppedTable?: Table;
  private current?: Batch;
  private crates?: CrateApi;

  private get batch(): Batch {
    if (!this.current) throw new Error('No batch is open');
    return this.current;
  }

  /** The table goes as JSON, which the page parses several times faster than it would take in a clone. */
  async read(files: InputFile[], options?: DropOptions): Promise<Omit<Drop, 'table'> & { tableJson?: string }> {
    const { table, ...drop } = await this.intake.read(files, options);
    this.droppedTable = table;
    return { ...drop, tableJson: table && JSON.stringify(table) };
  }

  /** `table` can name one that the worker already has, so that it need not cross the bridge again. */
  async open(
    files: BatchFile[],
    { table, baseTexts }: Omit<Draft, 'table'> & { table?: Table | 'dropped' | 'current' },
    visibleRows: number[],
  ): Promise<Checked> {
    const chosen = table === 'dropped' ? this.droppedTable : table === 'current' ? this.current?.table : table;
    this.droppedTable = this.current = undefined;
    this.current = new Batch(await this.intake.inputsOf(files), { table: chosen, baseTexts });
    return this.checked(visibleRows);
  }

  apply(edit: Edit, visibleRows: number[]): Checked {
    this.batch.apply(edit);
    return this.checked(visibleRows);
  }

  rows(indices: number[]): Map<number, RowView> {
    return rowViews(this.batch, indices);
  }

  tile(index: number, dialect: DialectName): TileView | undefined {
    return tileView(this.batch, index, dialect);
  }

  findingsOf(groupId: string, most: number): Finding[] {
    const findings: Finding[] = [];
    for (const item of this.batch.findingsOf(groupId)) if (findings.push(item) === most) break;
    return findings;
  }

  /** The cell changes that apply `fix` to every finding with the same cause as `model` that it suits. */
  fixAll(model: Finding, fix: Fix): CellChange[] {
    const { table } = this.batch;
    return table ? fixAll(table, this.batch.findingsOf(causeId(model)), model, fix) : [];
  }

  baseInvoice(): BaseInvoiceView {
    return baseInvoiceView(this.batch);
  }

  /** Like a dropped table, it comes as JSON and waits here to be opened. */
  newTable(design: TableDesign): string {
    this.droppedTable = newTable(design, this.batch.plan);
    return JSON.stringify(this.droppedTable);
  }

  proposeKeys(): string[] {
    const { table, plan } = this.batch;
    return table ? proposeKeys(table, plan) : [];
  }

  files(): FileView[] {
    return fileViews(this.batch);
  }

  completePath(typed: string): string[] {
    return completePath(this.batch, typed);
  }

  async previewFile(path: string): Promise<FilePreview | { kind: 'failure'; failure: Finding }> {
    const file = this.batch.plan.index?.at(path);
    return file
      ? previewFile(file).catch((failure: unknown) => ({ kind: 'failure', failure: findingOfFailure(failure, path) }))
      : { kind: 'none' };
  }

  planUpload(): UploadPlan {
    return planUpload(this.batch);
  }

  isCrate(files: InputFile[]): Promise<boolean> {
    // What is wrong with a file that cannot be read is for the intake to say.
    return isCrate(files).catch(() => false);
  }

  async openCrate(files: InputFile[]): Promise<Finding[]> {
    this.crates ??= new (await import('./crate-api')).CrateApi();
    return this.crates.open(files);
  }

  async checkCrate(chosen: number[] | undefined, goOn: GoOn): Promise<CrateReport | undefined> {
    return this.crates?.check(chosen, goOn);
  }

  findEntities(query: string): ReturnType<CrateApi['find']> {
    return this.crates?.find(query);
  }

  entity(at: number): EntityView | undefined {
    return this.crates?.entity(at);
  }

  async readDetails(file: InputFile): Promise<CrateDetails | Finding[]> {
    return readTemplateFile(file)
      .then(readDetails)
      .catch((failure: unknown) => findingsOfFailure(failure, file.path));
  }

  async checkDetails(details: CrateDetails): Promise<DetailsFinding[]> {
    return (await this.packager(details)).check();
  }

  async write(output: Output, goOn: GoOn): Promise<Written> {
    // Small Blobs, unlike arrays, are the browser's to move to disk.
    const parts: Blob[] = [];
    const sink: Sink = (chunk) => Promise.resolve(void parts.push(new Blob([chunk])));
    const writing = cancellable(goOn, (job) => this.writeTo(sink, output, job).then(() => ({ blob: new Blob(parts) })));
    return (
      (await writing.catch((failure: unknown) => ({ failure: findingOfFailure(failure) }))) ?? { isCancelled: true }
    );
  }

  private async packager(details: CrateDetails): Promise<CratePackager> {
    return new (await import('../core/crate/package')).CratePackager(details, this.batch);
  }

  private async writeTo(sink: Sink, output: Output, job: Job): Promise<void> {
    const { batch } = this;
    const reportIn = async (language: Language): Promise<Uint8Array<ArrayBuffer>> =>
      (await import('../i18n/report')).findingsReport(batch.findings(), language);
    switch (output.kind) {
      case 'divided': {
        const report = batch.summary.counts.error > 0 ? await reportIn(output.language) : undefined;
        const manifest = output.crateDetails && (await this.packager(output.crateDetails));
        return writeDivided(batch, { ...output, report, manifest }, sink, job);
      }
      case 'uploadTable':
        return sink(uploadTable(batch, output).bytes);
      case 'newTable':
        return sink(newWorkbook(output.design, batch.plan));
      case 'uploadZip': {
        const archive = batch.archives[output.index];
        return archive && writeUploadZip(archive, sink, job);
      }
      case 'report':
        return sink(await reportIn(output.language));
    }
  }

  private checked(visibleRows: number[]): Checked {
    return { overview: overviewOf(this.batch), rowViews: rowViews(this.batch, visibleRows) };
  }
}
