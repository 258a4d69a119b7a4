import { Batch } from '../batch/batch';
import type { Rule } from '../findings/fix';
import { cellCount, type Edit } from '../table/edit';
import { asRead } from '../table/merge/match-rows';
import type { Row } from '../table/table';
import { editOfRule } from './rules';

/** Makes one step of the undo history out of edits that each build on the one before. It applies them to the batch as it goes. */
export class StepBuilder {
  readonly edit: Edit = [];
  /** How many cells and rows the rules have changed. */
  mended = 0;

  constructor(readonly batch: Batch) {}

  add(edit: Edit): void {
    if (edit.length === 0) return;
    this.batch.apply(edit);
    this.edit.push(...edit);
  }

  /** With `rows`, only those are touched. They are known by the cells that they were read with, which edits keep. */
  applyRules(rules: Rule[], rows?: Row[]): void {
    const chosen = rows && new Set(rows.map(asRead));
    const takes = (index: number): boolean => {
      const row = this.batch.table?.rows[index];
      return row !== undefined && (chosen?.has(asRead(row)) ?? true);
    };
    for (const rule of rules) {
      const edit = editOfRule(this.batch, rule, takes);
      this.mended += cellCount(edit);
      this.add(edit);
    }
  }
}
