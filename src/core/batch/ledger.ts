import { causeId, cellFixes, finding, type Finding, warningId } from '../findings/finding';
import { asText, valueAt } from '../json/value';
import { placeOfKey, type Plan, readingOf } from '../mapping/plan';
import type { SampleKind } from '../mapping/sample';
import { filesOfRow, type TileFile } from '../mapping/tile';
import { type LeftOut, type Row, type Skip, skipReason } from '../table/table';
import type { InvoiceRules } from './check-invoice';
import { checkRow } from './check-row';
import { FileUses } from './file-uses';
import { commonerSpelling, NameTallies, type NameTally, sampleKey } from './name-tallies';
import { olderQuirkOf } from './other-releases';
import type { RowShape } from './shapes/row-shape';
import { Shapes } from './shapes/shapes';

/** Findings with one code in one column, or one problem that rows share. */
export interface Cause {
  id: string;
  example: Finding;
  isShared: boolean;
  /** It holds for the template's toolkit, and not only for another release. */
  isLive: boolean;
  /** The quirk under whose warning it is listed, while the template's release is unknown. */
  olderQuirk?: string;
}

/** What is kept of a checked row. Its findings are made again when asked for, which keeps a table of errors small. */
export interface RowRecord {
  skip?: Skip;
  causes: Cause[];
  sample?: SampleKind;
  dataName?: NameTally;
  /** Only for a new sample. */
  sampleName?: NameTally;
  files: TileFile[];
  shape?: RowShape;
}

const PROGRESS_ROWS = 2000;
const EMPTY_ROW: RowRecord = { skip: 'empty', causes: [], files: [] };

/** What lies between the equal beginnings and the equal ends of two lists of rows. */
function changedRange(
  before: Row[],
  rows: Row[],
  isAsBefore: (row: Row) => boolean,
): { start: number; oldEnd: number; end: number } {
  const isSame = (old: Row | undefined, row: Row | undefined): boolean =>
    old === row && row !== undefined && isAsBefore(row);
  let start = 0;
  let oldEnd = before.length;
  let end = rows.length;
  while (start < Math.min(oldEnd, end) && isSame(before[start], rows[start])) start++;
  while (start < Math.min(oldEnd, end) && isSame(before[oldEnd - 1], rows[end - 1])) {
    oldEnd--;
    end--;
  }
  return { start, oldEnd, end };
}

/** The state of every row's check, kept up to date row by row. */
export class Ledger {
  records: RowRecord[] = [];
  readonly files = new FileUses();
  private rows: Row[] = [];
  private leftOut = new Map<Row, LeftOut>();
  private ownSamples = 0;
  /** How many names more than one row has. With none, no row need be looked at for them. */
  private repeats = 0;
  private first?: RowRecord;
  private readonly shapes: Shapes;
  /** By shape. The first row, which differs from others of its shape, is kept under its record. */
  private readonly shapeCauses = new Map<RowShape | RowRecord, Cause[]>();
  private readonly causes = new Map<string, Cause>();
  private readonly dataNames = new NameTallies();
  private readonly sampleNames = new NameTallies(sampleKey);
  private readonly across: Record<'dataName' | 'sampleName' | 'alikeName' | 'inherited', Cause>;
  private annotations = new Map<RowRecord, Finding[]>();

  constructor(
    private readonly plan: Plan,
    private readonly rules: InvoiceRules,
    private readonly acknowledged: string[],
  ) {
    this.shapes = new Shapes(plan);
    const on = (key: string, item: Finding): Cause => this.causeOf({ ...item, ...placeOfKey(plan, key) }, false);
    this.across = {
      dataName: on('basic/dataName', finding('data-name-repeated', { value: '', count: 0 })),
      sampleName: on('sample/names', finding('sample-name-repeated', { value: '', count: 0 })),
      alikeName: on('sample/names', finding('sample-name-alike', { value: '', meant: '', count: 0 }, cellFixes(''))),
      inherited: on(
        plan.positions.has('sample/names') ? 'sample/names' : 'sample/sampleId',
        finding('sample-inherited', {}),
      ),
    };
  }

  /** Re-checks only the rows that are not the very objects it saw last time, or that have left or joined the upload. */
  update(rows: Row[], leftOut: Map<Row, LeftOut>, onProgress?: (fraction: number) => void): void {
    const before = this.leftOut;
    const isAsBefore = (row: Row): boolean => before.size + leftOut.size === 0 || before.get(row) === leftOut.get(row);
    this.leftOut = leftOut;
    const { start, oldEnd, end } = changedRange(this.rows, rows, isAsBefore);
    const changed = this.recount(start, oldEnd, rows.slice(start, end), isAsBefore, onProgress);
    // Most edits keep the number of rows, and then a long table's records need not be copied.
    if (end === oldEnd) changed.forEach((record, offset) => (this.records[start + offset] = record));
    else this.records = this.records.slice(0, start).concat(changed, this.records.slice(oldEnd));
    this.rows = rows;
    this.settleShapes();
    if (this.repeats > 0) this.markFirstRows();
  }

  /** Gives rows the findings that come from outside the table, by row index, in place of those that they had. */
  annotate(findings: [index: number, finding: Finding][]): void {
    this.annotations = new Map();
    for (const [index, item] of findings) {
      const record = this.records[index];
      if (record) this.annotations.set(record, [...(this.annotations.get(record) ?? []), item]);
    }
  }

  /** Whether the finding holds for the template's toolkit, and has not been acknowledged. */
  holds(item: Finding): boolean {
    return this.plan.toolkit.meets(item) && !this.acknowledged.includes(warningId(item) ?? '');
  }

  /** The causes of the row's shape, which are all a release's doing. */
  shapeCausesOf(record: RowRecord): Cause[] {
    const { shape } = record;
    if (!shape) return [];
    const isFirst = record === this.first;
    let causes = this.shapeCauses.get(isFirst ? record : shape);
    if (!causes) {
      causes = this.shapes.findings(shape, isFirst).map((item) => this.causeOf(item, false));
      this.shapeCauses.set(isFirst ? record : shape, causes);
    }
    return causes;
  }

  /** The row's causes, with those that depend on other rows. */
  causesOf(record: RowRecord): Cause[] {
    const more = this.causesAcross(record);
    if (this.annotations.size > 0)
      for (const item of this.annotations.get(record) ?? []) more.push(this.causeOf(item, false));
    return more.length > 0 ? [...record.causes, ...more] : record.causes;
  }

  /** The findings of the row's own cells on any release, without file and row. */
  findingsAt(index: number): Finding[] {
    const row = this.rows[index];
    const record = this.records[index];
    if (!row || !record) return [];
    const annotations = this.annotations.get(record) ?? [];
    if (record.skip && record.skip !== 'waiting')
      return [...record.causes.map(({ example }) => example), ...annotations];
    const own = record.causes.some(({ isShared }) => !isShared) ? checkRow(this.plan, this.rules, row).own : [];
    const ofShape = record.shape ? this.shapes.findings(record.shape, record === this.first) : [];
    const across = this.causesAcross(record).map((cause) => this.findingAcross(cause, record));
    return [...own, ...ofShape, ...across, ...annotations];
  }

  /** A repeated name is one finding, on its first row. */
  private causesAcross(record: RowRecord): Cause[] {
    const { causes, dataName, sampleName, sample } = record;
    const found: Cause[] = [];
    if (dataName && dataName.count > 1 && dataName.first === record) found.push(this.across.dataName);
    if (sampleName && sampleName.count > 1 && sampleName.first === record) found.push(this.across.sampleName);
    if (sampleName && commonerSpelling(sampleName)) found.push(this.across.alikeName);
    if (
      sample === 'inherited' &&
      this.ownSamples > 0 &&
      !causes.some(({ example }) => example.code === 'sample-missing')
    )
      found.push(this.across.inherited);
    return found;
  }

  private findingAcross(cause: Cause, { dataName, sampleName }: RowRecord): Finding {
    const tally = cause === this.across.dataName ? dataName : sampleName;
    if (!tally || cause === this.across.inherited) return cause.example;
    const commoner = cause === this.across.alikeName ? commonerSpelling(tally) : undefined;
    if (!commoner) return { ...cause.example, params: { value: tally.name, count: tally.count } };
    return {
      ...cause.example,
      params: { value: tally.name, meant: commoner.name, count: commoner.count },
      ...cellFixes(commoner.name),
    };
  }

  /** The records of `rows`, which take the place of those from `start` to `oldEnd`. A row that only moved keeps its record. */
  private recount(
    start: number,
    oldEnd: number,
    rows: Row[],
    isAsBefore: (row: Row) => boolean,
    onProgress?: (fraction: number) => void,
  ): RowRecord[] {
    const oldRecords: (RowRecord | undefined)[] = this.records.slice(start, oldEnd);
    const oldPlaces = new Map(this.rows.slice(start, oldEnd).map((row, at) => [row, at]));
    const records = rows.map((row, at) => {
      if ((at + 1) % PROGRESS_ROWS === 0) onProgress?.(at / rows.length);
      const place = oldPlaces.get(row) ?? -1;
      const kept = oldRecords[place];
      if (!kept || !isAsBefore(row)) return this.count(this.recordOf(row), 1);
      oldRecords[place] = undefined;
      return kept;
    });
    for (const gone of oldRecords) if (gone) this.count(gone, -1);
    return records;
  }

  private markFirstRows(): void {
    for (const record of this.records.toReversed()) {
      if (record.dataName) record.dataName.first = record;
      if (record.sampleName) record.sampleName.first = record;
    }
  }

  private settleShapes(): void {
    const at = this.records.findIndex(({ shape }) => shape);
    this.first = this.records[at];
    const row = this.rows[at];
    const shape = this.first?.shape;
    if (this.shapes.settle(row && shape && { row, shape })) this.shapeCauses.clear();
  }

  private causeOf(example: Finding, isShared: boolean): Cause {
    const id = causeId(example, isShared);
    const known = this.causes.get(id);
    if (known) return known;
    const { toolkit } = this.plan;
    const cause = { id, example, isShared, isLive: this.holds(example), olderQuirk: olderQuirkOf(example, toolkit) };
    this.causes.set(id, cause);
    return cause;
  }

  private recordOf(row: Row): RowRecord {
    const { plan } = this;
    const skip = skipReason(row, plan.columns);
    if (skip === 'empty') return EMPTY_ROW;
    if (skip)
      return {
        skip,
        causes: [this.causeOf(finding('comment-row', {}, { slot: plan.columns[0]?.slot }), false)],
        files: [],
      };

    const leftOut = this.leftOut.get(row);
    if (leftOut === 'registered') return { skip: leftOut, causes: [], files: filesOfRow(plan, row) };
    const report = checkRow(plan, this.rules, row);
    const { own, shared, tile, readings } = report;

    const causes = [...own.map((item) => this.causeOf(item, false)), ...shared.map((item) => this.causeOf(item, true))];
    // A waiting row is checked by itself, so that the second upload brings no surprise.
    if (leftOut) return { skip: leftOut, causes, files: tile.files };
    const isNamedByRow =
      plan.positions.has('basic/dataName') || (plan.template.files.invoice && plan.positions.size > 0);
    return {
      causes,
      sample: tile.sample,
      dataName: isNamedByRow ? this.dataNames.of(asText(valueAt(tile.invoice, 'basic', 'dataName'))) : undefined,
      sampleName:
        tile.sample === 'new' ? this.sampleNames.of(readingOf(plan, readings, 'sample/names')?.text) : undefined,
      // A copy has no spare room, which adds up in a long table.

      files: tile.files.slice(),
      shape: this.shapes.of(report),
    };
  }

  private count(record: RowRecord, step: 1 | -1): RowRecord {
    for (const tally of [record.dataName, record.sampleName]) {
      if (!tally) continue;
      const wasRepeated = tally.count > 1;
      tally.count += step;
      this.repeats += Number(tally.count > 1) - Number(wasRepeated);
    }

    if (record.shape) this.shapes.count(record.shape, step);
    if (record.sample === 'new' || record.sample === 'linked') this.ownSamples += step;
    this.files.count(record.files, record.skip !== undefined, step);
    return record;
  }
}
