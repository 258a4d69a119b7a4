import type { Batch } from '../batch/batch';
import type { Habits } from '../intake/sources/setup';
import type { Edit } from '../table/edit';
import { countConflicts, type MergeReport } from '../table/merge/merge-tables';
import type { Row } from '../table/table';
import { followFiles } from './follow-files';
import { applyHabits } from './habits';
import { mergeNewer, type NewerCopy } from './merge-steps';
import { applySetup, type SetupReport } from './setup-steps';
import { dropStaleEdits, type Earlier } from './stale-edits';
import { StepBuilder } from './step-builder';

/** What a drop has brought beside its files. */
export interface Arrivals {
  newerCopy?: NewerCopy;
  /** The way of working with the last sheet, where the table is the log's next one. */
  habits?: Habits;
  usesSetup?: boolean;
  earlier?: Earlier;
}

export interface Followed {
  edit: Edit;
  merge?: MergeReport;
  setup?: SetupReport;
  /** How many cells were mended as before. */
  mended: number;
  /** How many rows are now other measurements, and have lost what was typed for the earlier ones. */
  reset: number;
}

/** Does all that follows from a drop, as one step. The page and the command both come through here. */
export function followDrop(
  batch: Batch,
  { newerCopy, habits, usesSetup, earlier = { rows: new Map() } }: Arrivals,
): Followed {
  const step = new StepBuilder(batch);
  const merged = newerCopy && mergeNewer(step, newerCopy, earlier);
  const fresh = merged?.fresh ?? new Map<Row, Row | undefined>();
  const reset = dropStaleEdits(step, earlier, fresh);
  if (fresh.size > 0) step.redoRules(fresh);
  if (habits) applyHabits(step, habits);
  const setup = usesSetup ? applySetup(step) : undefined;
  followFiles(step);
  const merge = merged && batch.table && { ...merged.report, conflicts: countConflicts(batch.table) };
  return { edit: step.edit, merge, setup, mended: step.mended, reset };
}
