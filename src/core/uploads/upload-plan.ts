// The uploads that bring the rows into RDE as previewed. Nearly always that is one, of the table as it stands.
import type { Batch } from '../batch/batch';
import { JOB_DISK_BYTES, jobBytesOf, MOST_FOUR_DIGIT_ROWS } from '../batch/check-platform';
import type { Summary } from '../batch/summary';
import { type Finding, finding, listSome } from '../findings/finding';
import { groupBy } from '../text/group-by';
import { isAvoidable, needsRearranging, rulesOutTable } from './avoidable';
import { fitsForm, fitsWorkbook, lacksFormDate, type Obstacle, requiredFromForm, workbookObstacle } from './obstacles';
import { equalKeysOf, formOnlyKeys, type RowKind, rowKindsOf } from './row-kinds';
import { shareTables } from './share-table';

/**
 * `table`: the user's table, cleaned. `rearrangedTable`: some of its rows, with the columns and the form that they need.
 * `workbook`: an ExcelInvoice. `form`: one row's files alone, with its values in RDE's form.
 */
export type Way = 'table' | 'rearrangedTable' | 'workbook' | 'form';

export interface PlannedUpload {
  way: Way;
  /** By index, in the order in which they are written. */
  rows: number[];
}

export interface UploadPlan {
  uploads: PlannedUpload[];
  /** Whether the plan gets round a finding of the table as one upload. */
  avoids: (item: Finding) => boolean;
  findings: Finding[];
}

interface Attempt {
  uploads: PlannedUpload[];
  stuck: { index: number; obstacle: Obstacle }[];
}

const MOST_EASY_UPLOADS = 5;

/** Runs of rows, each of which one job has room for. */
function cutToSize(batch: Batch, indices: number[]): number[][] {
  const mostRows = batch.plan.toolkit.has('knowsRowCsvByName') ? MOST_FOUR_DIGIT_ROWS : Infinity;
  const runs: number[][] = [];
  let room = 0;
  for (const index of indices) {
    const bytes = jobBytesOf(batch, index);
    const run = runs.at(-1);
    if (run && run.length < mostRows && bytes <= room) run.push(index);
    else {
      runs.push([index]);
      room = JOB_DISK_BYTES;
    }
    room -= bytes;
  }
  return runs;
}

/** Every folder of a workbook's ZIP is a row, so rows without files go into a workbook without one. */
function shareWorkbooks(kinds: RowKind[]): number[][] {
  const parts = groupBy(kinds, ({ equalValues, fileCount }) => `${equalValues} ${fileCount > 0}`);
  return [...parts.values()].map((part) => part.flatMap(({ rows }) => rows).sort((a, b) => a - b));
}

/** Each row takes the first of these that it fits: a SmartTable or a workbook, as preferred, and then the form alone. */
function attempt(batch: Batch, kinds: RowKind[], prefersWorkbook: boolean): Attempt {
  const [inTables, inWorkbooks]: [RowKind[], RowKind[]] = [[], []];
  const { uploads: alone, stuck }: Attempt = { uploads: [], stuck: [] };
  for (const kind of kinds) {
    const obstacle = workbookObstacle(batch.plan, kind);
    const isOnlyUndated = obstacle === 'falseValues' && lacksFormDate(batch.plan, kind);
    const triesWorkbook = !obstacle && (prefersWorkbook || !kind.fitsTable);
    const byFit = groupBy(kind.rows, (index) => triesWorkbook && fitsWorkbook(batch, index));
    const [fitting, others = []] = [byFit.get(true), byFit.get(false)];
    if (fitting) inWorkbooks.push({ ...kind, rows: fitting });
    if (kind.fitsTable && others.length > 0) inTables.push({ ...kind, rows: others });
    for (const index of kind.fitsTable ? [] : others) {
      if (fitsForm(batch, kind, index)) alone.push({ way: 'form', rows: [index] });
      else stuck.push({ index, obstacle: isOnlyUndated ? 'unknownDate' : (obstacle ?? 'unfitValues') });
    }
  }
  const tables = shareTables(batch.plan, inTables).map((rows): PlannedUpload => ({ way: 'rearrangedTable', rows }));
  const workbooks = shareWorkbooks(inWorkbooks).map((rows): PlannedUpload => ({ way: 'workbook', rows }));
  return { uploads: [...tables, ...workbooks, ...alone], stuck };
}

/** A workbook is not chosen over a SmartTable for a program that is not known to take it. */
function bestAttempt(batch: Batch, kinds: RowKind[]): Attempt {
  const usual = attempt(batch, kinds, false);
  const { match } = batch.plan;
  if (usual.uploads.length < 2 || !match?.isSure || !match.program.takesWorkbook) return usual;
  const other = attempt(batch, kinds, true);
  return other.uploads.length < usual.uploads.length ? other : usual;
}

function stuckFindings({ table }: Batch, stuck: Attempt['stuck']): Finding[] {
  return [...groupBy(stuck, ({ obstacle }) => obstacle)].map(([obstacle, own]) => {
    const numbers = own.map(({ index }) => (table?.firstRow ?? 0) + index).sort((a, b) => a - b);
    return finding(
      'plan-no-way',
      { count: numbers.length, rows: listSome(numbers), obstacle },
      { file: table?.origin.name },
    );
  });
}

/** Names the columns in which the fewest rows depart from the rest, with those rows. */
function adviceOnMany({ plan, table }: Batch, kinds: RowKind[], count: number): Finding {
  const splitting = [...equalKeysOf(plan), ...formOnlyKeys(plan)];
  const departures = plan.columns.flatMap(({ key, label }) => {
    const rowsByLetter = [...groupBy(kinds, ({ letters }) => letters.get(key)).values()].map((own) =>
      own.flatMap(({ rows }) => rows),
    );
    const [, ...rare] = rowsByLetter.sort((a, b) => b.length - a.length);
    const numbers = rare
      .flat()
      .map((index) => (table?.firstRow ?? 0) + index)
      .sort((a, b) => a - b);
    return numbers.length > 0 || splitting.includes(key) ? { name: label || key, numbers } : [];
  });
  const cells = departures
    .sort((a, b) => a.numbers.length - b.numbers.length)
    .map(({ name, numbers }) => (numbers.length > 0 ? `${name} (${listSome(numbers, 3)})` : name));
  const fromForm = kinds.flatMap((kind) => (kind.fitsTable ? [] : requiredFromForm(plan, kind)));
  const lacking = new Set(fromForm.map(({ key }) => key));
  return finding(
    'plan-many-uploads',
    { count, cells: listSome([...lacking, ...cells], 4) },
    { file: table?.origin.name },
  );
}

function planRows(batch: Batch, indices: number[]): UploadPlan {
  const problems = batch.summary.groups.map(({ first }) => first);

  const asItStands = {
    uploads: indices.length > 0 ? [{ way: 'table' as const, rows: indices }] : [],
    avoids: () => false,
    findings: [],
  };
  const takesNoTable = problems.some(
    ({ code, isAdvisory }) => code === 'no-keys' || (code === 'program-takes-no-table' && !isAdvisory),
  );
  if (takesNoTable || indices.length === 0 || !problems.some(isAvoidable)) return asItStands;
  const allowsTable = !batch.summary.groups.some(({ first, isPerRow }) => !isPerRow && rulesOutTable(first));
  const runs = cutToSize(batch, indices).map((run) => rowKindsOf(batch, run, allowsTable));
  const attempts = runs.map((kinds) => bestAttempt(batch, kinds));
  const tooLarge = indices.filter((index) => jobBytesOf(batch, index) > JOB_DISK_BYTES);
  const stuck = [
    ...attempts.flatMap((each) => each.stuck),
    ...tooLarge.map((index) => ({ index, obstacle: 'tooLarge' as const })),
  ];
  if (stuck.length > 0) return { ...asItStands, avoids: needsRearranging, findings: stuckFindings(batch, stuck) };
  const uploads = attempts.flatMap((each) => each.uploads);
  const isMany = uploads.length > Math.max(MOST_EASY_UPLOADS, runs.length);
  return { uploads, avoids: isAvoidable, findings: isMany ? [adviceOnMany(batch, runs.flat(), uploads.length)] : [] };
}

/** The table as it stands. `validOnly` leaves out the rows with errors. */
export function asOneUpload({ summary }: Batch, validOnly = false): PlannedUpload {
  const rows: number[] = [];
  summary.tileNumbers.forEach((number, index) => {
    if (number > 0 && (!validOnly || summary.isValid[index])) rows.push(index);
  });
  return { way: 'table', rows };
}

const plans = new WeakMap<Summary, UploadPlan>();

export function uploadPlanOf(batch: Batch, validOnly = false): UploadPlan {
  const { summary } = batch;
  const known = validOnly ? undefined : plans.get(summary);
  if (known) return known;
  const plan = planRows(batch, asOneUpload(batch, validOnly).rows);
  if (!validOnly) plans.set(summary, plan);
  return plan;
}

/** Most findings are of no kind that a plan gets round, and those need not wait for it. */
export const isAvoided = (batch: Batch, item: Finding): boolean =>
  isAvoidable(item) && uploadPlanOf(batch).avoids(item);
