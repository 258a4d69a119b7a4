import type { Batch } from '../batch/batch';
import type { Edit } from '../table/edit';
import { asRead } from '../table/merge/match-rows';
import type { MergedRows } from '../table/merge/merge-rows';
import { cellText, givenRow, originalText } from '../table/table';
import { editOfProposals, type Proposal, proposalsOf } from './proposals';

/** Makes one step of the undo history out of edits that each build on the one before. It applies them to the batch as it goes. */
export class StepBuilder {
  readonly edit: Edit = [];
  /** How many cells the rules have changed. */
  mended = 0;

  constructor(readonly batch: Batch) {}

  add(edit: Edit): void {
    if (edit.length === 0) return;
    this.batch.apply(edit);
    this.edit.push(...edit);
  }

  /**
   * Does again what is safe of the draft's rules. With `fresh`, only in those rows, and there only in the cells that
   * the log has changed. The rows are known by the cells that they were read with, which edits keep.
   */
  redoRules(fresh?: MergedRows['fresh']): void {
    const { batch } = this;
    const earlier = fresh && new Map([...fresh].map(([row, before]) => [asRead(row), before]));
    const isFresh = ({ index, slot }: Proposal): boolean => {
      const row = batch.table?.rows[index];
      if (!row || !earlier) return row !== undefined;
      const before = earlier.get(asRead(row));
      const isDerived = cellText(row, slot) !== cellText(givenRow(row), slot);
      return (
        earlier.has(asRead(row)) &&
        (!before ||
          isDerived ||
          originalText(before, slot) !== originalText(row, slot) ||
          originalText(row, slot) === '')
      );
    };
    for (const rule of batch.draft.rules ?? []) {
      const proposals = proposalsOf(batch, rule).filter((proposal) => proposal.isSafe && isFresh(proposal));
      this.mended += proposals.length;
      this.add(editOfProposals(batch, proposals));
    }
  }
}
