import type { Batch } from '../batch/batch';
import { countsOf, type Summary, worstFirst } from '../batch/summary';
import { uploadPlanOf, type Way } from './upload-plan';

export interface PlannedSummary extends Summary {
  /** The way of each upload. */
  ways: Way[];
}

/** The batch as it stands with its plan: what that gets round is no problem. */
export function plannedSummary(batch: Batch, validOnly = false): PlannedSummary {
  const { summary } = batch;
  const { uploads, avoids, findings } = uploadPlanOf(batch, validOnly);
  const ways = uploads.map(({ way }) => way);
  const kept = summary.groups.filter(({ first }) => !avoids(first));
  if (kept.length === summary.groups.length && findings.length === 0) return { ...summary, ways };
  const added = findings.map((first, at) => ({ id: `plan ${at}`, count: 1, first, isPerRow: false }));
  const groups = worstFirst([...added, ...kept]);
  return { ...summary, ...countsOf(groups), groups, isReworked: true, ways };
}
