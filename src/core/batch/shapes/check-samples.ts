import { finding, type Finding, joinRepairs, listSome, type Repair } from '../../findings/finding';
import { isNothing, type Json } from '../../json/value';
import { fieldText } from '../../mapping/invoice-values';
import { isClearedForNewSample } from '../../mapping/sample';
import { ATTRIBUTE_LISTS, SAMPLE_ID_ALIAS, targetOf } from '../../template/keys';
import { withoutQuirk, withQuirk } from '../../toolkit/quirks';
import { canRestate, listOutcome, listRepair } from './attribute-lists';
import { BLANK, type ShapeReport } from './row-shape';

const [NAMES, ID, OWNER] = ['sample/names', 'sample/sampleId', 'sample/ownerId'];

export function checkOwner(report: ShapeReport): void {
  if (!report.shape.impliesOwner) return;
  const key = [OWNER, report.isFilled(ID) ? ID : NAMES].find((each) => report.plan.positions.has(each)) ?? OWNER;
  report.onCell(key, withQuirk(finding('owner-from-form', {}, { repair: { spellsOut: [OWNER] } }), 'keepsFormOwner'));
}

/** The fields of the form's sample that hold something which a new sample must not have. RDE's server refuses an ID of "". */
function unclearedKeys(report: ShapeReport): string[] {
  const hasEmptyId = (key: string, value: Json): boolean =>
    key === ID && value === '' && report.plan.template.files.invoice !== undefined;
  return [...report.around.form]
    .filter(
      ([key, value]) =>
        isClearedForNewSample(key) && !report.isFilled(key) && (!isNothing(value) || hasEmptyId(key, value)),
    )
    .map(([key]) => key);
}

function keptValues({ around }: ShapeReport, keys: string[]): { registered: string } {
  return {
    registered: listSome(
      keys.map((key) => fieldText(key, around.form.get(key)) || 'sampleId: ""'),
      3,
    ),
  };
}

/** Where a blank cell removes its field, blank columns do the clearing that the release leaves out. */
function checkClearingByBlanks(report: ShapeReport, uncleared: string[]): void {
  const onCell = (key: string, item: Finding): void =>
    report.onCell(key, withoutQuirk(withQuirk(item, 'keepsFormSample'), 'blankKeepsValue'));
  const plain = uncleared.filter((key) => targetOf(key).kind === 'sample' && !report.plan.positions.has(key));
  const cleared = plain.filter((key) => key === ID || canRestate(report, key));
  const kept = plain.filter((key) => !cleared.includes(key));
  const repairs: Repair[] = [{ spellsOut: [...cleared] }];

  for (const list of ATTRIBUTE_LISTS) {
    const { stale, gap } = listOutcome(report, list);
    if (stale.length === 0 && gap === undefined) continue;
    const repair = listRepair(report, list);
    const after = listOutcome(report, list, repair);
    kept.push(...after.stale);
    cleared.push(...stale.filter((key) => !after.stale.includes(key)));
    repairs.push(repair);
    if (after.gap !== undefined) onCell(after.gap, finding('sample-attribute-gap', {}));
    else if (gap !== undefined) onCell(gap, finding('sample-attribute-closed', {}, { repair }));
  }
  if (kept.length > 0) onCell(NAMES, finding('sample-keeps-form', keptValues(report, kept)));
  else if (cleared.length > 0)
    onCell(NAMES, finding('sample-cleared-for-you', keptValues(report, cleared), { repair: joinRepairs(repairs) }));
}

export function checkNewSample(report: ShapeReport): void {
  if (report.shape.sample !== 'new') return;
  const uncleared = unclearedKeys(report);
  checkClearingByBlanks(report, uncleared);
  if (uncleared.length > 0)
    report.onCell(
      NAMES,
      withQuirk(finding('sample-keeps-form', keptValues(report, uncleared)), 'keepsFormSample', 'blankKeepsValue'),
    );
}

/** The repair is an odd column that no other release needs, so it is made only for a template that is known to need it. */
export function checkEmptySampleId(report: ShapeReport): void {
  if (report.shape.sample !== 'new' || report.cell(SAMPLE_ID_ALIAS) === BLANK) return;
  const problem = report.plan.toolkit.has('sendsEmptySampleId')
    ? finding('sample-id-removed', {}, { repair: { spellsOut: [SAMPLE_ID_ALIAS] } })
    : finding('sample-id-empty', {});
  report.onCell(NAMES, withQuirk(problem, 'sendsEmptySampleId'));
}
