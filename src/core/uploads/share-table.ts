// Which rows can share one SmartTable and one form. upload-values.ts writes them so that the rest comes true.
import { BLANK, FALSE, FILLED } from '../batch/shapes/row-shape';
import { overwritesBase } from '../mapping/first-row';
import type { Plan } from '../mapping/plan';
import { DESCRIPTION } from '../template/field';
import { ATTRIBUTE_LISTS } from '../template/keys';
import { groupBy } from '../text/group-by';
import { letterAt, type RowKind } from './row-kinds';

/** `group` starts with the kind of its first row. */
type Fits = (group: RowKind[], kind: RowKind) => boolean;

export const attributeKeysOf = ({ template }: Plan): string[][] =>
  ATTRIBUTE_LISTS.map((list) => [...template.fields.keys()].filter((key) => key.startsWith(`sample/${list}.`)));

const invoiceKeysOf = ({ letters }: RowKind): string[] => [...letters.keys()].filter((key) => !key.startsWith('meta/'));

/** Its tile gets lines of meta/ values in its description. */
function gainsLines({ features, toolkit }: Plan, kind: RowKind): boolean {
  return !toolkit.has('dropsMeta') && features.lines.some(({ name }) => letterAt(kind, `meta/${name}`) !== BLANK);
}

/** Where a blank cell keeps the first row's value, it can stand only for what the first row has from the form. */
function followsFirstRow(plan: Plan): Fits {
  return ([first], kind) =>
    first !== undefined &&
    invoiceKeysOf(kind).every((key) => {
      const kept = key === DESCRIPTION && gainsLines(plan, first) ? FILLED : letterAt(first, key);
      return letterAt(kind, key) === FILLED || letterAt(kind, key) === kept;
    });
}

/** Where a blank cell keeps the form's value, it stands for nothing or for FALSE, and not for both. */
const followsForm: Fits = (group, kind) =>
  invoiceKeysOf(kind).every((key) => {
    const own = letterAt(kind, key);
    const opposite = own === BLANK ? FALSE : BLANK;
    return own === FILLED || group.every((other) => letterAt(other, key) !== opposite);
  });

/** Where a blank cell removes its attribute, no later one may stay in the list. */
function leavesNoGaps(plan: Plan): Fits {
  const lists = attributeKeysOf(plan);
  const removesBlanks = ({ sample }: RowKind): boolean => sample !== 'new' || plan.toolkit.has('keepsFormSample');
  return (group, kind) =>
    lists.every((keys) => {
      const all = [...group, kind];
      const firstMixed = keys.findIndex((key) => group.some((other) => letterAt(other, key) !== letterAt(kind, key)));
      const tail = firstMixed < 0 ? [] : keys.slice(firstMixed);
      const hasGap = (each: RowKind): boolean =>
        tail
          .map((key) => letterAt(each, key))
          .join('')
          .includes(BLANK + FILLED);
      return !all.filter(removesBlanks).some(hasGap);
    });
}

function fitsOf(plan: Plan): Fits {
  if (!plan.toolkit.has('blankKeepsValue')) return leavesNoGaps(plan);
  return overwritesBase(plan.template.config) ? followsFirstRow(plan) : followsForm;
}

/** Equal for the kinds that may share a table at all. */
function partOf({ match }: Plan, kind: RowKind): string {
  const date = match?.program.date;
  const isUndated = date?.inTable === 'failsOnBlank' && letterAt(kind, date.key) === BLANK;
  return JSON.stringify([kind.equalValues, kind.formValues, kind.sample === 'inherited', isUndated]);
}

/** The groups' rows, each with its first row first. The kind that says least can lead the most others. */
export function shareTables(plan: Plan, kinds: RowKind[]): number[][] {
  const fits = fitsOf(plan);
  const said = new Map(
    kinds.map((kind) => [kind, invoiceKeysOf(kind).filter((key) => letterAt(kind, key) === FILLED).length]),
  );
  const byLead = (a: RowKind, b: RowKind): number =>
    (said.get(a) ?? 0) - (said.get(b) ?? 0) || Number(gainsLines(plan, a)) - Number(gainsLines(plan, b));
  const needsLeader = plan.toolkit.has('blankKeepsValue') && overwritesBase(plan.template.config);
  return [...groupBy(kinds.toSorted(byLead), (kind) => partOf(plan, kind)).values()].flatMap((part) => {
    const groups: RowKind[][] = [];
    for (const kind of part) {
      const group = groups.find((each) => fits(each, kind));
      if (group) group.push(kind);
      else if (fits([kind], kind)) groups.push([kind]);
      else groups.push(...kind.rows.map((index) => [{ ...kind, rows: [index] }]));
    }
    return groups.map((group) => {
      const inOrder = group.flatMap(({ rows }) => rows).sort((a, b) => a - b);
      const leader = needsLeader ? group[0]?.rows[0] : undefined;
      return leader === undefined ? inOrder : [leader, ...inOrder.filter((index) => index !== leader)];
    });
  });
}
