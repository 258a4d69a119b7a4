import type { Finding } from '../../findings/finding';
import { overwritesBase } from '../../mapping/first-row';
import { valuesByKey } from '../../mapping/invoice-values';
import { type Plan, readRow } from '../../mapping/plan';
import type { Row } from '../../table/table';
import type { RowReport } from '../row-report';
import { checkEmptySampleId, checkNewSample, checkOwner } from './check-samples';
import {
  checkBlanks,
  checkCarriedFeatures,
  checkFalse,
  checkFeatureSwitch,
  checkFieldNames,
  checkFormParts,
  checkMeta,
} from './check-values';
import {
  BLANK,
  FALSE,
  FILLED,
  hasShape,
  type RowShape,
  shapeId,
  shapeOf,
  ShapeReport,
  type Surroundings,
} from './row-shape';

const SHAPE_CHECKS = [
  checkMeta,
  checkFalse,
  checkBlanks,
  checkCarriedFeatures,
  checkFeatureSwitch,
  checkFieldNames,
  checkFormParts,
  checkOwner,
  checkNewSample,
  checkEmptySampleId,
];

/** Counts a table's shapes as its rows come and go, and checks each in its surroundings. */
export class Shapes {
  private readonly known = new Map<string, RowShape>();
  /** What `findings` has made since the table last changed. The rows in view mostly share one shape. */
  private readonly found = new Map<RowShape, Finding[]>();
  private readonly blanks: Uint32Array;
  private readonly falses: Uint32Array;
  private last?: RowShape;
  private rows = 0;
  private newSamples = 0;
  private around: Surroundings;
  private aroundId = '';

  constructor(private readonly plan: Plan) {
    this.blanks = new Uint32Array(plan.columns.length);
    this.falses = new Uint32Array(plan.columns.length);
    this.around = { form: valuesByKey(plan.template.base), columns: '', hasOnlyNewSamples: false };
  }

  /** Rows of one shape get one object. */
  of(report: RowReport): RowShape {
    // Most rows are like the one above, and that is quicker to see than their shape is to spell.
    if (this.last && hasShape(report, this.last)) return this.last;
    const fresh = shapeOf(report);
    const id = shapeId(fresh);
    this.last = this.known.get(id) ?? fresh;
    this.known.set(id, this.last);
    return this.last;
  }

  count({ cells, sample }: RowShape, step: 1 | -1): void {
    this.rows += step;
    if (sample === 'new') this.newSamples += step;
    for (let at = 0; at < cells.length; at++) {
      const counts = cells[at] === BLANK ? this.blanks : cells[at] === FALSE ? this.falses : undefined;
      if (counts) counts[at] = (counts[at] ?? 0) + step;
    }
  }

  /** Takes in the table as it now is. Answers whether a shape may now have other kinds of finding than before. */
  settle(first?: { row: Row; shape: RowShape }): boolean {
    const { plan, rows } = this;
    this.found.clear();
    const letterOf = (at: number): string =>
      this.blanks[at] === rows ? BLANK : this.falses[at] === rows ? FALSE : FILLED;
    const columns = plan.columns.map((_, at) => letterOf(at)).join('');
    const hasOnlyNewSamples = this.newSamples === rows;
    const firstRow = first && overwritesBase(plan.template.config) ? readRow(plan, first.row) : undefined;
    this.around = { ...this.around, columns, hasOnlyNewSamples, firstRow };
    const idBefore = this.aroundId;
    this.aroundId = [columns, hasOnlyNewSamples, first && shapeId(first.shape)].join();
    return this.aroundId !== idBefore;
  }

  findings(shape: RowShape, isFirst: boolean): Finding[] {
    if (isFirst) return this.check(shape, { ...this.around, firstRow: undefined });
    const findings = this.found.get(shape) ?? this.check(shape, this.around);
    this.found.set(shape, findings);
    return findings;
  }

  private check(shape: RowShape, around: Surroundings): Finding[] {
    const report = new ShapeReport(this.plan, shape, around);
    for (const check of SHAPE_CHECKS) check(report);
    return report.findings;
  }
}
