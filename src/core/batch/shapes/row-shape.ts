import { type Finding, placed } from '../../findings/finding';
import { type Json, valueAt } from '../../json/value';
import { isFilled, placeOfKey, type Plan } from '../../mapping/plan';
import type { Reading } from '../../mapping/reading';
import type { SampleKind } from '../../mapping/sample';
import type { RowReport } from '../row-report';

/** All that most quirks depend on in a row. A long table has few shapes, so each is checked only once. */
export interface RowShape {
  /** A letter for each column of the plan. */
  cells: string;
  sample?: SampleKind;
  /** The sample's owner is the data owner, which neither the row nor the form says. */
  impliesOwner: boolean;
}

export const [BLANK, FALSE, FILLED] = ['-', 'f', 'x'];

const letterOf = ({ value }: Reading): string => (value === undefined ? BLANK : value === false ? FALSE : FILLED);

function impliesOwner({ plan, readings, tile }: RowReport): boolean {
  const owner =
    tile.sample && !isFilled(plan, readings, 'sample/ownerId') && valueAt(tile.invoice, 'basic', 'dataOwnerId');
  const isInForm = !plan.positions.has('sample/ownerId') && owner === valueAt(plan.template.base, 'sample', 'ownerId');
  return Boolean(owner) && !isInForm;
}

export const shapeOf = (report: RowReport): RowShape => ({
  cells: report.readings.map(letterOf).join(''),
  sample: report.tile.sample,
  impliesOwner: impliesOwner(report),
});

export const hasShape = (report: RowReport, shape: RowShape): boolean =>
  report.tile.sample === shape.sample &&
  report.readings.every((reading, at) => letterOf(reading) === shape.cells[at]) &&
  impliesOwner(report) === shape.impliesOwner;

export const shapeId = ({ cells, sample, impliesOwner }: RowShape): string =>
  `${cells} ${sample ?? ''}${impliesOwner ? '+' : ''}`;

/** What the rest of the table means for a row. */
export interface Surroundings {
  /** The base invoice's values, by mapping key. */
  form: Map<string, Json>;
  /** The first row's cells, in a later row that a release can start from that row's tile. */
  firstRow?: Reading[];
  /** For each column, the letter that it has in every row, or `FILLED` where they differ. */
  columns: string;
  hasOnlyNewSamples: boolean;
}

/** One shape under check, and what has been found in it. */
export class ShapeReport {
  readonly findings: Finding[] = [];

  constructor(
    readonly plan: Plan,
    readonly shape: RowShape,
    readonly around: Surroundings,
  ) {}

  /** The row's letter for this key, where the table has the column. */
  cell(key: string): string | undefined {
    return this.shape.cells[this.plan.positions.get(key) ?? -1];
  }

  isFilled(key: string): boolean {
    return (this.cell(key) ?? BLANK) !== BLANK;
  }

  isAlways(letter: string, key: string): boolean {
    return this.around.columns[this.plan.positions.get(key) ?? -1] === letter;
  }

  /** On the key's cell, or on the row where the table has no such column. */
  onCell(key: string, problem: Finding): void {
    this.findings.push(placed(problem, placeOfKey(this.plan, key)));
  }
}
