// The page lists only what the researcher can act on. The command and the report have every finding.
import type { Batch } from '../batch/batch';
import type { Group } from '../batch/group';
import { countsOf } from '../batch/summary';
import { tallyRows } from '../batch/tally-rows';
import type { Code } from '../findings/catalogue';
import { type Finding, isRepaired } from '../findings/finding';
import { type PlannedSummary, plannedSummary } from '../uploads/planned-summary';

/** The verdict, the upload dialog or the mapping says these in its own words. */
const SAID_ELSEWHERE: Code[] = [
  'no-keys',
  'form-assumed',
  'config-assumed',
  'zip-unverified',
  'rows-handed-out',
  'release-not-pinned',
  'program-recognised',
  'key-unmapped',
];

/** A repair of a file or of whole columns, where no cell is written wrongly. */
const isRoutineRepair = (item: Finding): boolean => isRepaired(item) && (item.row === undefined || !item.fixes?.length);

/** The verdict asks for a download, and not for files that a researcher has never seen. */
const asksForTemplate = ({ code, params }: Finding): boolean =>
  code === 'not-checked' && (params.role === 'schema' || params.role === 'invoice');

export const isListed = (item: Finding): boolean =>
  !item.older && !isRoutineRepair(item) && !asksForTemplate(item) && !SAID_ELSEWHERE.includes(item.code);

export interface ListedSummary extends PlannedSummary {
  listed: Group[];
}

/** What older releases would do is no warning, until the template is known to run one. */
export function listedSummary(batch: Batch): ListedSummary {
  const summary = plannedSummary(batch);
  const current = summary.groups.filter(({ first }) => !first.older);
  const listed = current.filter(({ first }) => isListed(first));
  const hidden = new Set(
    batch.summary.groups.filter((group) => group.isPerRow && !listed.includes(group)).map(({ id }) => id),
  );
  const marks = hidden.size > 0 ? tallyRows(batch.ledger, hidden).marks : summary.marks;
  return { ...summary, ...countsOf(current), listed, marks };
}
