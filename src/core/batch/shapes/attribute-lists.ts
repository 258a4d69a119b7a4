import type { Repair } from '../../findings/finding';
import { isNothing } from '../../json/value';
import { fieldText } from '../../mapping/invoice-values';
import { attributeKey, type AttributeList } from '../../template/keys';
import { schemaAttributes } from '../../template/read-fields';
import { fitsInCell } from '../../toolkit/casting';
import { BLANK, FILLED, type ShapeReport } from './row-shape';

/** What becomes of a new sample's attributes in a release that clears none, and in which a blank cell removes its entry. */
export interface ListOutcome {
  /** The keys that keep the form's value. */
  stale: string[];
  /** The key whose removal moves a later entry from the place to which the schema pins it. */
  gap?: string;
}

const isOfList = (list: AttributeList) => (key: string) => key.startsWith(`sample/${list}.`);

export function listOutcome(
  report: ShapeReport,
  list: AttributeList,
  { spellsOut = [], drops = [] }: Repair = {},
): ListOutcome {
  const { plan, around } = report;
  const cellOf = (key: string): string | undefined =>
    drops.includes(key) ? undefined : (report.cell(key) ?? (spellsOut.includes(key) ? BLANK : undefined));
  const entries = [...new Set([...around.form.keys(), ...plan.positions.keys()])].filter(isOfList(list));
  const kept = entries.filter((key) => (cellOf(key) ?? (around.form.has(key) ? FILLED : BLANK)) !== BLANK);
  const pinned = schemaAttributes(plan.template.files.schema?.value).map(attributeKey).filter(isOfList(list));
  const moved = pinned.find((key, at) => at < kept.length && kept[at] !== key);
  return {
    stale: kept.filter((key) => cellOf(key) === undefined && !isNothing(around.form.get(key))),
    gap: moved !== undefined && around.form.has(moved) && cellOf(moved) === BLANK ? moved : undefined,
  };
}

/** Whether a new column for the key can leave the rows that make no new sample as they are. */
export function canRestate({ around }: ShapeReport, key: string): boolean {
  return around.hasOnlyNewSamples || fitsInCell(fieldText(key, around.form.get(key)));
}

/**
 * The change of columns that spoils no row: blank columns for the entries after the last one in use, whose removal
 * moves nothing, and no column for an unused entry before it.
 */
export function listRepair(report: ShapeReport, list: AttributeList): Repair {
  const { plan, around } = report;
  const isUsed = (key: string): boolean => plan.positions.has(key) && !report.isAlways(BLANK, key);
  const entries = [...around.form.keys()].filter(isOfList(list));
  if ([...plan.positions.keys()].filter(isOfList(list)).some((key) => isUsed(key) && !entries.includes(key))) return {};
  const end = entries.findLastIndex(isUsed) + 1;
  const tail = entries.slice(end).filter((key) => !plan.positions.has(key));
  const unused = entries.slice(0, end).filter((key) => report.isAlways(BLANK, key) && isNothing(around.form.get(key)));
  return {
    spellsOut: tail.every((key) => canRestate(report, key)) ? tail : [],
    drops: around.hasOnlyNewSamples ? unused : [],
  };
}
