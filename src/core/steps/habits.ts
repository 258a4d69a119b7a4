import type { Batch } from '../batch/batch';
import { type Habits, type SetupColumn, setupHeadings, setupKeys } from '../intake/sources/setup';
import type { Edit } from '../table/edit';
import { freeSlot, relabelled } from '../table/edit-builders';
import { joinRules, withRules } from '../table/remembering';
import { anyHasKey, areAlike, type Column, headingOf, headingsOf, isColumnEdited, type Table } from '../table/table';
import { withoutUnit } from '../text/units';
import { typedCorrections } from './proposals';
import type { StepBuilder } from './step-builder';

const isSavedFrom = (table: Table, habits: Habits): boolean =>
  !areAlike(setupHeadings(habits), headingsOf(table)) && areAlike(setupKeys(habits), headingsOf(table));

/** For each of the file's columns, the one that the habits know it as. Surest first: by its heading, without the unit, or by its place. */
function knownColumns(read: Column[], known: SetupColumn[]): Map<Column, SetupColumn> {
  const tests: ((column: Column, other: SetupColumn) => boolean)[] = [
    (column, { heading }) => heading === headingOf(column),
    (column, { heading = '' }) => withoutUnit(heading) === withoutUnit(headingOf(column)),
    (column, other) =>
      column.key === '' &&
      !other.isAbsent &&
      other.key !== other.heading &&
      known.indexOf(other) === read.indexOf(column),
  ];
  const partners = new Map<Column, SetupColumn>();
  for (const isSame of tests) {
    for (const column of read.filter((each) => !partners.has(each))) {
      const partner = known.find((other) => isSame(column, other) && ![...partners.values()].includes(other));
      if (partner) partners.set(column, partner);
    }
  }
  return partners;
}

/** A column keeps a key that the user has given it here, or that the habits do not know. */
function mappedColumns(table: Table, habits: Habits): Column[] | undefined {
  if (isSavedFrom(table, habits)) return table.columns;
  if (!areAlike(setupHeadings(habits), headingsOf(table))) return undefined;
  const ofLog = habits.columns.filter(({ heading }) => heading !== undefined);
  const asRead = table.origin.columns ?? table.columns;
  const partners = knownColumns(asRead, ofLog);
  const kept = table.columns.flatMap((column) => {
    const read = asRead.find(({ slot }) => slot === column.slot) ?? column;
    const known = partners.get(read);
    if (column.key !== read.key && column.key !== headingOf(read)) return column;
    if (!known) return { ...column, key: anyHasKey(ofLog) ? headingOf(column) : column.key };
    if (known.isDeleted) return isColumnEdited(table, column.slot) ? column : [];
    const mapped = { ...column, label: known.label, key: known.key || column.key };
    const former = known.fileLabel ?? (read.key === '' ? known.heading : undefined) ?? known.label;
    return read.label === former || read.label === '' ? mapped : relabelled(mapped, former, read);
  });
  const added = habits.columns.filter(
    ({ heading, key }) => heading === undefined && key !== '' && !kept.some((own) => own.key === key),
  );
  const free = freeSlot(table);
  return [...kept, ...added.map(({ label, key }, at) => ({ slot: free + at, label, key }))];
}

/** Maps the table and mends it as the user did before. Gives how many columns that changed, or nothing for a table of another kind. */
export function applyHabits(step: StepBuilder, habits: Habits): number | undefined {
  const { draft } = step.batch;
  const columns = draft.table && mappedColumns(draft.table, habits);
  if (!draft.table || !columns) return undefined;
  const before = draft.table.columns;
  const isAsBefore = ({ slot, key, label, formerLabel }: Column): boolean =>
    before.some(
      (own) => own.slot === slot && own.key === key && own.label === label && own.formerLabel === formerLabel,
    );
  const changed = columns.filter((column) => !isAsBefore(column)).length;
  const mapping: Edit = changed > 0 || columns.length !== before.length ? [{ kind: 'columns', columns }] : [];
  step.add([...mapping, ...withRules(draft, joinRules(habits.rules, draft.rules ?? []))]);
  step.redoRules();
  return changed;
}

function setupColumns({ origin, columns }: Table, earlier: SetupColumn[]): SetupColumn[] {
  const read = origin.columns ?? columns;
  const isInFile = ({ heading = '' }: SetupColumn): boolean =>
    read.some((column) => withoutUnit(headingOf(column)) === withoutUnit(heading));
  const absent = earlier.filter(
    (known) => known.heading !== undefined && !isInFile(known) && !columns.some(({ key }) => key === known.key),
  );
  const ofFile = read.map((own): SetupColumn => {
    const column = columns.find(({ slot }) => slot === own.slot);
    const { label, key } = column ?? own;
    return {
      heading: headingOf(own),
      label,
      key,
      fileLabel: column?.formerLabel ?? own.label,
      isDeleted: column ? undefined : true,
    };
  });
  const added = columns
    .filter(({ slot }) => !read.some((own) => own.slot === slot))
    .map(({ label, key }) => ({ label, key }));
  return [...ofFile, ...added, ...absent.map((column) => ({ ...column, isAbsent: true }))];
}

/** What the batch does not say is taken from its setup. */
export function habitsOf(batch: Batch): Habits {
  const { draft, plan, inputs } = batch;
  const { setup } = inputs.sources;
  const { table } = draft;
  // An upload file that is opened by itself must not take the place of the log that it was made from.
  const isOfLog = table !== undefined && plan.positions.size > 0 && !(setup && isSavedFrom(table, setup));
  return {
    columns: isOfLog ? setupColumns(table, setup?.columns ?? []) : (setup?.columns ?? []),
    rules: plan.positions.size > 0 ? joinRules(draft.rules ?? [], typedCorrections(batch)) : (setup?.rules ?? []),
  };
}
