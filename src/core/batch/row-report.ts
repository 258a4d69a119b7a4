import { type Finding, placed } from '../findings/finding';
import type { JsonPath } from '../json/value';
import { placeOfKey, type Plan } from '../mapping/plan';
import type { Reading } from '../mapping/reading';
import type { Tile } from '../mapping/tile';

/** One row under check, and what has been found in it. */
export class RowReport {
  /** Findings of this row's own cells. */
  readonly own: Finding[] = [];
  /** Problems of a column or of the base invoice that this row runs into. Each is reported once for the table. */
  readonly shared: Finding[] = [];

  constructor(
    readonly plan: Plan,
    readonly readings: Reading[],
    readonly tile: Tile,
  ) {}

  /** On the key's cell, or on the row where the table has no such column. */
  onCell(key: string, problem: Finding): void {
    this.own.push(placed(problem, placeOfKey(this.plan, key)));
  }

  /** A derived base invoice stands in for RDE's form, so it has no problems but those that the user typed in. */
  onBase(key: string, path: JsonPath, problem: Finding): void {
    const {
      files: { invoice },
      editedKeys,
    } = this.plan.template;
    const fixes = problem.fixes?.filter(({ kind }) => kind !== 'setCell');
    if (invoice || editedKeys.includes(key))
      this.shared.push({ ...problem, file: 'invoice.json', ...invoice?.placeOf(path), column: key, fixes });
  }

  /** On the cell that gave the value, or else on the base invoice that did. */
  onValue(key: string, path: JsonPath, problem: Finding): void {
    if (this.plan.positions.has(key)) this.onCell(key, problem);
    else this.onBase(key, path, problem);
  }
}
