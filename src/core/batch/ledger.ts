import type { ArchiveFile } from '../archive/archive';
import { causeId, finding, type Finding } from '../findings/finding';
import { asText, valueAt } from '../json/value';
import { columnOf, type Plan, readingOf } from '../mapping/plan';
import type { SampleKind } from '../mapping/sample';
import type { TileFile } from '../mapping/tile';
import { type Row, skipReason } from '../table/table';
import type { InvoiceRules } from './check-invoice';
import { checkRow } from './check-row';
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

/** How many rows use one name. */
interface Tally {
  name: string;
  count: number;
}

/** What is kept of a checked row. Its findings are made again when asked for, which keeps a table of errors small. */
export interface RowRecord {
  skip?: 'empty' | 'comment';
  causes: Cause[];
  sample?: SampleKind;
  dataName?: Tally;
  sampleName?: Tally;
  files: TileFile[];
  shape?: RowShape;
}

const PROGRESS_ROWS = 2000;
const EMPTY_ROW: RowRecord = { skip: 'empty', causes: [], files: [] };

/** The state of every row's check, kept up to date row by row. */
export class Ledger {
  records: RowRecord[] = [];
  /** For each file of the ZIP that is used, by how many cells. */
  readonly fileUses = new Map<ArchiveFile, number>();
  private rows: Row[] = [];
  private ownSamples = 0;
  private first?: RowRecord;
  private readonly shapes: Shapes;
  /** By shape. The first row, which differs from others of its shape, is kept under its record. */
  private readonly shapeCauses = new Map<RowShape | RowRecord, Cause[]>();
  private readonly causes = new Map<string, Cause>();
  private readonly dataNames = new Map<string, Tally>();
  private readonly sampleNames = new Map<string, Tally>();
  private readonly across: Record<'dataName' | 'sampleName' | 'inherited', Cause>;

  constructor(
    private readonly plan: Plan,
    private readonly rules: InvoiceRules,
  ) {
    this.shapes = new Shapes(plan);
    const on = (key: string, item: Finding): Cause =>
      this.causeOf({ ...item, slot: columnOf(plan, key)?.slot, column: key }, false);
    this.across = {
      dataName: on('basic/dataName', finding('data-name-repeated', { value: '' })),
      sampleName: on('sample/names', finding('sample-name-repeated', { value: '' })),
      inherited: on(
        plan.positions.has('sample/names') ? 'sample/names' : 'sample/sampleId',
        finding('sample-inherited', {}),
      ),
    };
  }

  /** Re-checks only the rows that are not the very objects it saw last time. */
  update(rows: Row[], onProgress?: (fraction: number) => void): void {
    const before = this.rows;
    let [start, oldEnd, end] = [0, before.length, rows.length];
    while (start < Math.min(oldEnd, end) && before[start] === rows[start]) start++;
    while (Math.min(oldEnd, end) > start && before[oldEnd - 1] === rows[end - 1]) [oldEnd, end] = [oldEnd - 1, end - 1];

    const kept = new Set<number>();
    const changed = rows.slice(start, end).map((row, offset) => {
      const at = start + offset;
      if ((offset + 1) % PROGRESS_ROWS === 0) onProgress?.(offset / (end - start));
      const record = at < oldEnd && before[at] === row ? this.records[at] : undefined;
      if (record) kept.add(at);
      return record ?? this.count(this.recordOf(row), 1);
    });
    this.records.slice(start, oldEnd).forEach((record, offset) => kept.has(start + offset) || this.count(record, -1));
    this.records = this.records.slice(0, start).concat(changed, this.records.slice(oldEnd));
    this.rows = rows;
    this.settleShapes();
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
    const { causes, dataName, sampleName, sample } = record;
    const more: Cause[] = [];
    if (dataName && dataName.count > 1) more.push(this.across.dataName);
    if (sampleName && sampleName.count > 1) more.push(this.across.sampleName);
    if (
      sample === 'inherited' &&
      this.ownSamples > 0 &&
      !causes.some(({ example }) => example.code === 'sample-missing')
    )
      more.push(this.across.inherited);
    return more.length > 0 ? [...causes, ...more] : causes;
  }

  /** The findings of the row's own cells on any release, without file and row. */
  findingsAt(index: number): Finding[] {
    const [row, record] = [this.rows[index], this.records[index]];
    if (!row || !record) return [];
    if (record.skip) return record.causes.map(({ example }) => example);
    const own = record.causes.some(({ isShared }) => !isShared) ? checkRow(this.plan, this.rules, row).own : [];
    const across = this.causesOf(record)
      .slice(record.causes.length)
      .map((cause) => {
        const tally = cause === this.across.dataName ? record.dataName : record.sampleName;
        return tally && cause !== this.across.inherited
          ? { ...cause.example, params: { value: tally.name } }
          : cause.example;
      });
    return [...own, ...(record.shape ? this.shapes.findings(record.shape, record === this.first) : []), ...across];
  }

  private settleShapes(): void {
    const at = this.records.findIndex(({ shape }) => shape);
    this.first = this.records[at];
    const [row, shape] = [this.rows[at], this.first?.shape];
    if (this.shapes.settle(row && shape && { row, shape })) this.shapeCauses.clear();
  }

  private causeOf(example: Finding, isShared: boolean): Cause {
    const id = causeId(example, isShared);
    const known = this.causes.get(id);
    if (known) return known;
    const { toolkit } = this.plan;
    const cause = { id, example, isShared, isLive: toolkit.meets(example), olderQuirk: olderQuirkOf(example, toolkit) };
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

    const report = checkRow(plan, this.rules, row);
    const { own, shared, tile, readings } = report;
    const tally = (tallies: Map<string, Tally>, name?: string): Tally | undefined => {
      if (name && !tallies.has(name)) tallies.set(name, { name, count: 0 });
      return name ? tallies.get(name) : undefined;
    };
    const isNamedByRow =
      plan.positions.has('basic/dataName') || (plan.template.files.invoice && plan.positions.size > 0);
    return {
      causes: [...own.map((item) => this.causeOf(item, false)), ...shared.map((item) => this.causeOf(item, true))],
      sample: tile.sample,
      dataName: isNamedByRow ? tally(this.dataNames, asText(valueAt(tile.invoice, 'basic', 'dataName'))) : undefined,
      sampleName:
        tile.sample === 'new' ? tally(this.sampleNames, readingOf(plan, readings, 'sample/names')?.text) : undefined,
      files: tile.files,
      shape: this.shapes.of(report),
    };
  }

  private count(record: RowRecord, step: 1 | -1): RowRecord {
    for (const tally of [record.dataName, record.sampleName]) if (tally) tally.count += step;
    if (record.shape) this.shapes.count(record.shape, step);
    if (record.sample === 'new' || record.sample === 'linked') this.ownSamples += step;
    for (const { source: file } of record.files) {
      if (!file) continue;
      const uses = (this.fileUses.get(file) ?? 0) + step;
      if (uses > 0) this.fileUses.set(file, uses);
      else this.fileUses.delete(file);
    }
    return record;
  }
}
