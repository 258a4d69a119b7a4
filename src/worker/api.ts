import { packedSize } from '../core/archive/archive';
import { type FilePreview, previewFile } from '../core/archive/file-preview';
import { verify } from '../core/archive/verify';
import { Batch } from '../core/batch/batch';
import type { PatternGuard } from '../core/batch/pattern-guard';
import type { EntityView } from '../core/crate/browse';
import type { CrateDetails } from '../core/crate/details';
import type { DetailsFinding } from '../core/crate/package';
import type { BatchFile, InputFile } from '../core/files/input-file';
import type { Finding } from '../core/findings/finding';
import { findingOfFailure, findingsOfFailure } from '../core/findings/refusal';
import { type DropOptions, Intake } from '../core/intake/intake';
import { knownLogOf, suitsTable } from '../core/intake/sources/setup';
import { type StoredUpload, storedUpload, type UploadFacts } from '../core/intake/sources/stored-upload';
import { newTable, type TableDesign } from '../core/mapping/new-table';
import { proposeKeys } from '../core/mapping/propose-keys';
import { recordOfUpload } from '../core/output/upload-files';
import { wholeTableFormat } from '../core/output/whole-table';
import { followDrop, type Followed } from '../core/steps/follow-drop';
import { habitsOf } from '../core/steps/habits';
import { isNewerCopy, savedLike } from '../core/steps/merge-steps';
import { editFor, type EditRequest } from '../core/steps/requests';
import { setupOf } from '../core/steps/setup-steps';
import { type Earlier, earlierOf } from '../core/steps/stale-edits';
import { mapColumns } from '../core/steps/table-steps';
import { underive } from '../core/steps/underive';
import type { Draft, Edit } from '../core/table/edit';
import { headingsOf, logFileOf, type Table, type TableFormat } from '../core/table/table';
import { type TableJson, tableJsonOf } from '../core/table/table-json';
import { targetOf } from '../core/template/keys';
import { readTemplateFile } from '../core/template/template-file';
import type { DialectName } from '../core/toolkit/dialect';
import type { FileOptions } from '../core/uploads/planned-files';
import { uploadPlanOf } from '../core/uploads/upload-plan';
import { completePath, type FileView, fileViews } from '../core/views/file-views';
import {
  type BaseInvoiceView,
  baseInvoiceView,
  type Overview,
  overviewOf,
  type RowView,
  rowViews,
  tileView,
  type TileView,
} from '../core/views/preview';
import { namedSuggestions, type SampleLine, sampleLines, type Suggestion } from '../core/views/samples';
import { type UploadView, uploadView } from '../core/views/upload-view';
import type { Language } from '../i18n/format';
import type { Checked, Following, Read } from './answers';
import { Background } from './background';
import type { GoOn } from './cancellable';
import type { CrateApi, CrateReport } from './crate-api';
import type { Signal } from './signals';
import { Uploads } from './uploads';
import { type Output, packagerOf, writeOutput, type Written } from './write-output';

/** Core, as the page sees it. It holds only what can be derived again from the page's files and draft. */
export class WorkerApi {
  private readonly onProgress = (fraction: number): void => this.tell({ signal: 'progress', fraction });
  private readonly intake = new Intake(this.onProgress);
  private readonly uploads = new Uploads();
  /** The edited rows, as they were before the drop that is being taken in. */
  private beforeDrop?: Earlier;
  private droppedTable?: Table;
  private newerCopy?: Table;
  private current?: Batch;
  private crates?: CrateApi;

  private readonly background = new Background();
  private endlessPatterns: string[] = [];

  constructor(private readonly tell: (signal: Signal) => void) {}

  private get batch(): Batch {
    if (!this.current) throw new Error('No batch is open');
    return this.current;
  }

  skipPatterns(endless: string[]): void {
    this.endlessPatterns = endless;
  }

  /** A table waits here to be opened or merged. With `mayMerge`, a newer copy of the open table does not cross the bridge yet. */
  async read(files: InputFile[], options: DropOptions, mayMerge: boolean): Promise<Read> {
    const { current } = this;
    const habits = current && habitsOf(current);
    const ownLog = habits && knownLogOf({ ...habits, sheet: current.inputs.sources.setup?.sheet });
    const knownLogs = [...(ownLog ? [ownLog] : []), ...(options.knownLogs ?? [])];
    const { table, ...drop } = await this.intake.read(files, { ...options, knownLogs }, current?.table);
    const isNewer = mayMerge && table !== undefined && current !== undefined && isNewerCopy(current, table);
    [this.droppedTable, this.newerCopy] = isNewer ? [undefined, table] : [table, undefined];
    this.beforeDrop = current && earlierOf(current);
    const isNextSheet = current?.table && ownLog && suitsTable(ownLog, this.droppedTable);
    return {
      ...drop,
      isNewerCopy: isNewer,
      tableJson: this.droppedTable && tableJsonOf(this.droppedTable),
      habits: isNextSheet ? habits : undefined,
      log: table && { ...logFileOf(table), headings: headingsOf(table) },
      datasetId: await this.intake.datasetOf(drop.accepted),
    };
  }

  /** `table` can name one that the worker already has, so that it need not cross the bridge again. */
  async open(
    files: BatchFile[],
    { table, ...draft }: Omit<Draft, 'table'> & { table?: Table | 'dropped' | 'current' },
    visibleRows: number[],
  ): Promise<Checked & { swapped: string[] }> {
    const chosen = this.tableMeant(table);
    const inputs = await this.intake.inputsOf(files, chosen, this.newerCopy);
    this.background.stop();
    const uploads = await this.uploads.of(inputs, chosen);
    const isKept = table === 'current' && this.current?.adopt(inputs, uploads);
    this.droppedTable = undefined;
    // The old batch goes first, so that two are never in memory.
    if (!isKept) this.current = undefined;
    this.current ??= new Batch(
      inputs,
      { ...draft, table: chosen },
      { uploads, guard: this.guard, onProgress: this.onProgress },
    );
    await this.current.hashFiles();
    const swapped = inputs.files.filter(({ role }, at) => role !== files[at]?.role).map(({ id }) => id);
    return { ...this.checked(visibleRows), swapped };
  }

  /** Does what follows from a drop, as one step that the page takes over. With `merging`, that starts with the newer copy. */
  async followUpDrop({ merging, ...arrivals }: Following, visibleRows: number[]): Promise<Followed & Checked> {
    const { batch, newerCopy: table, beforeDrop: earlier } = this;
    if (merging && !table) throw new Error('The table was lost before it was merged');
    if (merging) batch.replaceFiles(merging.files);
    this.newerCopy = this.beforeDrop = undefined;
    const newerCopy = merging &&
      table && { table, deleted: merging.deleted, saved: await savedLike(batch, table, merging.savedTables) };
    return { ...followDrop(batch, { ...arrivals, newerCopy, earlier }), ...this.checked(visibleRows) };
  }

  /** For work that an earlier release saved. It has already applied the edit that it answers with. */
  migrate(first: Edit, visibleRows: number[]): { edit: Edit } & Checked {
    this.batch.apply(first);
    return {
      edit: [...first, ...followDrop(this.batch, {}).edit, ...underive(this.batch)],
      ...this.checked(visibleRows),
    };
  }

  /** Answers only where that changes the open batch. */
  async setUploads(facts: UploadFacts, visibleRows: number[]): Promise<Checked | undefined> {
    const { current } = this;
    if (!this.uploads.take(facts) || !current?.table) return undefined;
    current.setUploads(await this.uploads.of(current.inputs, current.table));
    await current.hashFiles();
    return this.checked(visibleRows);
  }

  /** Like `followUpDrop`, it has already applied the edit that it answers with. */
  mapColumns(keys: string[], nameFrom: number | undefined, visibleRows: number[]): { edit: Edit } & Checked {
    return { edit: mapColumns(this.batch, keys, nameFrom), ...this.checked(visibleRows) };
  }

  /** Answers whether it got through them all before the batch changed or an export began. */
  verifyZips(): Promise<boolean> {
    const { archives } = this.batch;
    return this.background.run(async (pause) => {
      for (const archive of archives) await verify(archive, pause);
    });
  }

  /** About how much the data files add to the divided output. */
  dataBytes(): number {
    return this.batch.ledger.records.reduce(
      (sum, { files }) => sum + packedSize(files.flatMap(({ source }) => source ?? [])),
      0,
    );
  }

  /** Answers with the rows in view alone, so that their highlights need not wait for the whole table's summary. */
  apply(edit: Edit, visibleRows: number[]): Map<number, RowView> {
    this.batch.apply(edit);
    return this.rows(visibleRows);
  }

  overview(): Overview {
    return overviewOf(this.batch);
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

  /** The edit that does this to the batch as it is now. It is not applied. */
  editFor(request: EditRequest, language: Language): Edit {
    return editFor(this.batch, request, language);
  }

  samples(): SampleLine[] {
    return sampleLines(this.batch);
  }

  upload(options: FileOptions, at?: number): UploadView | undefined {
    return uploadView(this.batch, options, at);
  }

  /** What to keep of the files of one of the plan's uploads. */
  recordUpload(id: string, savedAt: number, validOnly: boolean, at: number): StoredUpload {
    const { batch } = this;
    const rows = uploadPlanOf(batch, validOnly).uploads[at]?.rows ?? [];
    return storedUpload({ id, savedAt, ...recordOfUpload(batch, rows) }, batch.table ? headingsOf(batch.table) : []);
  }

  async setupFile(crateDetails?: CrateDetails): Promise<{ name: string; file: Blob }> {
    const setup = await setupOf(this.batch, crateDetails && JSON.stringify(crateDetails));
    return { name: setup.name, file: new Blob([JSON.stringify(setup, null, 1)]) };
  }

  baseInvoice(): BaseInvoiceView {
    return baseInvoiceView(this.batch);
  }

  /** Like a dropped table, it comes as JSON and waits here to be opened. */
  newTable(design: TableDesign): TableJson {
    this.droppedTable = newTable(design, this.batch.plan);
    return tableJsonOf(this.droppedTable);
  }

  proposeKeys(): string[] {
    const { table, plan } = this.batch;
    return table ? proposeKeys(table, plan) : [];
  }

  files(): FileView[] {
    return fileViews(this.batch);
  }

  /** What a cell of the column with this key can be completed to: a path, or a name or an ID from RDE's lists. */
  complete(key: string, typed: string): Suggestion[] {
    return targetOf(key).kind === 'file'
      ? completePath(this.batch, typed).map((text) => ({ text }))
      : namedSuggestions(this.batch, key, typed);
  }

  async previewFile(path: string): Promise<FilePreview | { kind: 'failure'; failure: Finding }> {
    const file = this.batch.plan.index?.at(path);
    return file
      ? previewFile(file).catch((failure: unknown) => ({ kind: 'failure', failure: findingOfFailure(failure, path) }))
      : { kind: 'none' };
  }

  wholeTableFormat(): TableFormat | undefined {
    return this.batch.table && wholeTableFormat(this.batch.table);
  }

  isCrate(files: InputFile[]): Promise<boolean> {
    // What is wrong with a file that cannot be read is for the intake to say.
    return this.intake.isCrate(files).catch(() => false);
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
    const { readDetails } = await import('../core/crate/read-details');
    return readTemplateFile(file)
      .then(readDetails)
      .catch((failure: unknown) => findingsOfFailure(failure, file.path));
  }

  async checkDetails(details: CrateDetails): Promise<DetailsFinding[]> {
    return (await packagerOf(details, this.batch)).check();
  }

  write(output: Output, goOn: GoOn, target?: FileSystemFileHandle): Promise<Written> {
    this.background.stop();
    return writeOutput(this.batch, output, goOn, target);
  }

  private tableMeant(table?: Table | 'dropped' | 'current'): Table | undefined {
    if (table === 'current') return this.current?.draft.table;
    if (table !== 'dropped') return table;
    if (!this.droppedTable) throw new Error('The table was lost before it was opened');
    return this.droppedTable;
  }

  private checked(visibleRows: number[]): Checked {
    return { overview: this.overview(), rowViews: this.rows(visibleRows) };
  }

  /** A RegExp cannot be interrupted from inside, so the page is told of each run, and ends a worker that hangs in one. */
  private readonly guard: PatternGuard = (pattern, test) => {
    if (this.endlessPatterns.includes(pattern)) return undefined;
    this.tell({ signal: 'pattern', pattern });
    const matches = test();
    this.tell({ signal: 'pattern' });
    return matches;
  };
}
