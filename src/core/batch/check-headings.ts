import { type Finding, finding, type Place } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { isNumericType } from '../json/value';
import type { Plan } from '../mapping/plan';
import type { Table } from '../table/table';
import { areOtherUnits, unitIn, withoutUnit } from '../text/units';

/** A heading that says something other than its field would register every value of the column as something else. */
export function checkHeadings({ columns }: Table, plan: Plan): Finding[] {
  return columns.flatMap(({ slot, label, formerLabel }, at): Finding[] => {
    const { key, field } = plan.columns[at] ?? {};
    if (!field) return [];
    const saying = (meant: string): Place & { fixes: Fix[] } => ({
      slot,
      column: key,
      fixes: [
        { kind: 'setLabel', label: meant },
        { kind: 'setKey', key: label },
      ],
    });
    const { unit = '' } = field;
    if (isNumericType(field.type) && areOtherUnits(unitIn(label), unit))
      return [finding('heading-unit', { label, unit }, saying(`${withoutUnit(label)} (${unit})`))];
    return formerLabel === undefined ? [] : [finding('heading-changed', { former: formerLabel, label }, saying(label))];
  });
}
