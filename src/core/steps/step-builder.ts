import { Batch } from '../batch/batch';
import type { Rule } from '../findings/fix';
import { cellCount, type Edit } from '../table/edit';
import { asRead } from '../table/merge/match-rows';
import type { MergedRows } from '../table/merge/merge-rows';
import { cellText, originalText } from '../table/table';
import { editOfRule, type RowFilter } from './rules';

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

  /** With `fresh`, only those rows are touched, but that paths are written out in all. They are known by the cells that they were read with, which edits keep. */
  applyRules(rules: Rule[], fresh?: MergedRows['fresh']): void {
    const chosen = new Map([...(fresh?.keys() ?? this.batch.table?.rows ?? [])].map((row) => [asRead(row), row]));
    const takes: RowFilter = (index, slot) => {
      const row = this.batch.table?.rows[index];
      const before = row && chosen.get(asRead(row));
      if (!before) return false;
      if (slot === undefined) return true;
      const earlier = fresh?.get(before);
      const text = originalText(before, slot);
      return cellText(before, slot) === text && (!earlier || originalText(earlier, slot) !== text);
    };
    for (const rule of rules) {
      const edit = editOfRule(this.batch, rule, takes);
      this.mended += cellCount(edit);
      this.add(edit);
    }
  }
}
