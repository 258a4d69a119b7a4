import type { Batch } from '../batch/batch';
import { samplesRegisteredOnce } from '../batch/left-out';
import type { Summary } from '../batch/summary';
import { type Verdict, verdictOf } from '../batch/verdict';
import { columnOf } from '../mapping/plan';
import type { RowStatus } from '../past/comparison';
import { cellText, isRowLeftOut } from '../table/table';
import { SAMPLE_NAME } from '../template/field';
import { groupBy } from '../text/group-by';
import type { Question } from './questions';

/** How many rows have each standing. */
export interface RowCounts extends Record<RowStatus | 'waiting' | 'leftOut', number> {
  /** A sample that is registered once takes two uploads. This is the number of the one that is next. */
  stage?: 1 | 2;
}

/** What the verdict tells the user to do. `awaitDownload`: nothing is left to upload, but no download shows that yet. */
export type NextStep = Verdict | 'answer' | 'awaitDownload' | 'allRegistered';

/** The rows that waited for a sample's ID are going up, and only the row that registered it has gone before. */
function isSecondUpload({ draft, table, ledger, plan }: Batch): boolean {
  const names = samplesRegisteredOnce(draft.rules);
  if (names.size === 0) return false;
  const slot = columnOf(plan, SAMPLE_NAME)?.slot ?? -1;
  const bySample = groupBy(ledger.records.entries(), ([index]) => cellText(table?.rows[index], slot));
  return [...names].some((name) => {
    const records = (bySample.get(name) ?? []).map(([, record]) => record);
    return (
      records.filter(({ skip }) => skip === 'registered').length === 1 &&
      records.some(({ sample }) => sample === 'linked')
    );
  });
}

export function rowCountsOf(batch: Batch): RowCounts {
  const counts = { registered: 0, differs: 0, uploaded: 0, saved: 0, unsure: 0, waiting: 0, leftOut: 0 };
  for (const { status } of batch.comparison.rows.values()) counts[status]++;
  for (const record of batch.ledger.records) {
    if (record.skip === 'waiting') counts.waiting++;
    if (isRowLeftOut(record)) counts.leftOut++;
  }
  if (counts.waiting > 0) return { ...counts, stage: 1 };
  return isSecondUpload(batch) ? { ...counts, stage: 2 } : counts;
}

export const lacksKeys = ({ groups }: Summary): boolean => groups.some(({ first }) => first.code === 'no-keys');

export function nextStepOf(overview: Summary & { past: RowCounts; question?: Question }, isEdited: boolean): NextStep {
  const { past, question, tiles } = overview;
  const verdict = verdictOf(overview, isEdited);
  const isSound = verdict === 'ready' || verdict === 'readyWhenCleaned';
  if (question?.kind === 'upload' && question.canWait && past.saved === tiles && isSound) return 'awaitDownload';
  // An answer may take rows out of the upload, and their problems with them. An offer can wait for the mending.
  // The line under the verdict already says what the template looks like.
  if (question && question.kind !== 'program' && (isSound || question.kind !== 'offers')) return 'answer';
  if (tiles > 0 || past.leftOut === 0 || verdict === 'problems') return verdict;
  return past.uploaded + past.waiting > 0 ? 'awaitDownload' : 'allRegistered';
}
