// Rows that are alike in all that the plan depends on. A long table has few kinds, so each is looked at once.
import { equalValueOf } from '../batch/check-program';
import type { Cause, RowRecord } from '../batch/ledger';
import type { BatchParts } from '../batch/parts';
import { BLANK, FALSE, FILLED, type RowShape } from '../batch/shapes/row-shape';
import { isNothing, type Json } from '../json/value';
import { valuesByKey } from '../mapping/invoice-values';
import type { Plan } from '../mapping/plan';
import { isClearedForNewSample, type SampleKind } from '../mapping/sample';
import { isMistakenForOther, isUnsupported } from '../toolkit/casting';
import { rulesOutTable } from './avoidable';

export interface RowKind {
  /** By index, in the table's order. */
  rows: number[];
  /** By mapping key, whether the tile has no value, FALSE or another value, from the row or from the form. */
  letters: Map<string, string>;
  sample?: SampleKind;
  /** Equal for rows that agree in the values which the template's program needs to be equal. */
  equalValues: string;
  /** Equal for rows that agree in the values which a SmartTable can give only through the form. */
  formValues: string;
  fitsTable: boolean;
  /** 2 stands for any more. */
  fileCount: number;
}

/** The columns whose cells the toolkit fails on, or does not cast. */
export function formOnlyKeys({ columns, template, toolkit }: Plan): string[] {
  const custom = [...template.fields.values()].filter(({ key }) => key.startsWith('custom/'));
  const unreadable = custom.filter(
    (field, at) =>
      isUnsupported(field) || (toolkit.has('findsFieldAnywhere') && isMistakenForOther(field, custom.slice(0, at))),
  );
  return unreadable.map(({ key }) => key).filter((key) => columns.some((column) => column.key === key));
}

/** Splitting the rows harms no template, so it is done for one that only looks like the program's too. */
export const equalKeysOf = ({ match }: Plan): string[] => match?.program.equalKeys ?? [];

/** The date that the program needs to find in the form, if it needs one. */
export const formDateKeysOf = ({ match }: Plan): string[] =>
  match?.isSure && match.program.date?.isNeededInForm ? [match.program.date.key] : [];

const letterOfValue = (value: Json): string => (isNothing(value) ? BLANK : value === false ? FALSE : FILLED);

function lettersOf({ positions }: Plan, form: Map<string, Json>, { cells, sample }: RowShape): Map<string, string> {
  const letters = new Map<string, string>();
  for (const [key, value] of form)
    letters.set(key, sample === 'new' && isClearedForNewSample(key) ? BLANK : letterOfValue(value));
  for (const [key, at] of positions) if (!key.startsWith('inputdata')) letters.set(key, cells.charAt(at));
  // A sample that names no owner has the data's.
  if (sample && letters.get('sample/ownerId') !== FILLED)
    letters.set('sample/ownerId', letters.get('basic/dataOwnerId') ?? BLANK);
  return letters;
}

/** `allowsTable`: nothing in the batch as a whole rules out a SmartTable. */
export function rowKindsOf({ plan, table, ledger }: BatchParts, indices: number[], allowsTable: boolean): RowKind[] {
  const form = valuesByKey(plan.template.base);
  const equalKeys = equalKeysOf(plan);
  const formKeys = formOnlyKeys(plan);
  const isFatal = ({ isLive, example }: Cause): boolean => isLive && rulesOutTable(example);
  const byShape = new Map<RowShape, Map<string, RowKind>>();
  const kinds: RowKind[] = [];
  const add = (index: number, { causes, files }: RowRecord, shape: RowShape): void => {
    const valuesOf = (keys: string[]): string =>
      keys.map((key) => equalValueOf(plan, table?.rows[index], key)).join('\0');
    const equalValues = valuesOf(equalKeys);
    const formValues = valuesOf(formKeys);
    const fitsTable = allowsTable && !causes.some(isFatal);
    const fileCount = Math.min(files.length, 2);
    const id = `${equalValues}\n${formValues}\n${fitsTable}${fileCount}`;
    const ofShape = byShape.get(shape) ?? new Map<string, RowKind>();
    let kind = ofShape.get(id);
    if (!kind) {
      kind = {
        rows: [],
        letters: lettersOf(plan, form, shape),
        sample: shape.sample,
        equalValues,
        formValues,
        fitsTable,
        fileCount,
      };
      byShape.set(shape, ofShape.set(id, kind));
      kinds.push(kind);
    }
    kind.rows.push(index);
  };
  for (const index of indices) {
    const record = ledger.records[index];
    if (record?.shape) add(index, record, record.shape);
  }
  return kinds;
}

export const letterAt = ({ letters }: RowKind, key: string): string => letters.get(key) ?? BLANK;
