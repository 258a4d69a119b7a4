import { type FilePreview, previewFile } from '../core/archive/file-preview';
import { Batch } from '../core/batch';
import { completePath, type FileView, fileViews } from '../core/file-views';
import { causeId, type Finding, findingOfFailure, type Fix } from '../core/findings/finding';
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
import type { Language } from '../i18n/format';

/** What to write: the divided output, one of the upload files, or the findings report. */
export type Output =
  | ({ kind: 'divided'; language: Language } & Omit<ExportOptions, 'report'>)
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

  /** `goOn` gets the progress, and stops the work by answering false. */
  async write(output: Output, goOn: (fraction: number) => boolean | Promise<boolean>): Promise<Written> {
    // Small Blobs, unlike arrays, are the browser's to move to disk.
    const parts: Blob[] = [];
    const sink: Sink = (chunk) => Promise.resolve(void parts.push(new Blob([chunk])));
    const cancellation = new Error('cancelled');
    const onProgress = async (fraction: number): Promise<void> => {
      if (!(await goOn(fraction))) throw cancellation;
    };
    try {
      await this.writeTo(sink, output, { onProgress });
      return { blob: new Blob(parts) };
    } catch (failure) {
      return failure === cancellation ? { isCancelled: true } : { failure: findingOfFailure(failure) };
    }
  }

  private async writeTo(sink: Sink, output: Output, job: Job): Promise<void> {
    const { batch } = this;
    const reportIn = async (language: Language): Promise<Uint8Array<ArrayBuffer>> =>
      (await import('../i18n/report')).findingsReport(batch.findings(), language);
    switch (output.kind) {
      case 'divided': {
        const report = batch.summary.counts.error > 0 ? await reportIn(output.language) : undefined;
        return writeDivided(batch, { ...output, report }, sink, job);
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
