import { finding } from '../../findings/finding';
import { isNothing, type Json, valueAt } from '../../json/value';
import type { ColumnPlan } from '../../mapping/column-plan';
import { fieldText } from '../../mapping/invoice-values';
import { isFilled, type Plan, readingOf } from '../../mapping/plan';
import { isClearedForNewSample } from '../../mapping/sample';
import { DESCRIPTION, type Field } from '../../template/field';
import { fitsInCell, isMistakenForOther } from '../../toolkit/casting';
import { withoutQuirk, withQuirk } from '../../toolkit/quirks';
import { BLANK, FALSE, type ShapeReport } from './row-shape';

export function checkMeta(report: ShapeReport): void {
  for (const { key, target } of report.plan.columns)
    if (target.kind === 'meta' && report.isFilled(key))
      report.onCell(key, withQuirk(finding('meta-dropped', {}), 'dropsMeta'));
}

/** No text reads as false. A column of nothing but FALSE can go, where the form says the same. */
export function checkFalse(report: ShapeReport): void {
  for (const { key, target } of report.plan.columns) {
    if (report.cell(key) !== FALSE) continue;
    const isInForm = report.isAlways(FALSE, key) && report.around.form.get(key) === false;
    const problem = isInForm
      ? finding('false-from-form', {}, { repair: { drops: [key] } })
      : finding('false-as-true', {});
    const item = withQuirk(problem, 'readsAnyTextAsTrue');
    report.onCell(key, target.kind === 'meta' ? withoutQuirk(item, 'dropsMeta') : item);
  }
}

/** Empty text is no value, but most fields of a template refuse it. */
function isHarmless(value: Json | undefined, { key, type, format, choices, constraints = {} }: Field): boolean {
  const isFreeText = type === 'string' && !format && !choices && Object.keys(constraints).length === 0;
  return isNothing(value) && (value !== '' || isFreeText || !key.startsWith('custom/'));
}

export function checkBlanks(report: ShapeReport): void {
  const { plan, shape, around } = report;
  for (const { key, field, target } of plan.columns) {
    // A blank owner has a finding of its own.
    if (!field || target.kind === 'meta' || target.kind === 'file' || key === 'sample/ownerId') continue;
    if (report.cell(key) !== BLANK) continue;
    const ofFirst = around.firstRow && readingOf(plan, around.firstRow, key);
    const ofForm = around.form.get(key);
    if (ofFirst?.value !== undefined) {
      report.onCell(
        key,
        withQuirk(finding('blank-takes-first', { registered: ofFirst.text }), 'blankKeepsValue', 'firstRowIsBase'),
      );
    } else if (!isHarmless(ofForm, field) && !(shape.sample === 'new' && isClearedForNewSample(key))) {
      report.onCell(
        key,
        withQuirk(finding('blank-takes-form', { registered: fieldText(key, ofForm) }), 'blankKeepsValue'),
      );
    }
  }
}

const featureKeys = ({ features }: Plan): string[] =>
  features.hasOddDefinition ? [] : features.lines.map(({ name }) => `meta/${name}`);

/** The first row's tile has its feature lines in its description, so the rows that start from it have them too. */
export function checkCarriedFeatures(report: ShapeReport): void {
  const { plan, around } = report;
  const { firstRow, form } = around;
  if (!firstRow || report.isFilled(DESCRIPTION) || isFilled(plan, firstRow, DESCRIPTION)) return;
  if (!featureKeys(plan).some((key) => isFilled(plan, firstRow, key))) return;
  const hasColumn = plan.positions.has(DESCRIPTION);
  const problem =
    !hasColumn && fitsInCell(fieldText(DESCRIPTION, form.get(DESCRIPTION)))
      ? finding('description-restated', {}, { repair: { spellsOut: [DESCRIPTION] } })
      : finding('features-carried', {}, { fixes: hasColumn ? [] : [{ kind: 'addColumn', key: DESCRIPTION }] });
  report.onCell(DESCRIPTION, withoutQuirk(withQuirk(problem, 'firstRowIsBase'), 'dropsMeta'));
}

export function checkFeatureSwitch(report: ShapeReport): void {
  if (report.plan.features.isSwitchedOn) return;
  const forced = withoutQuirk(withQuirk(finding('features-forced', {}), 'ignoresFeatureSwitch'), 'dropsMeta');
  // With no description in the invoice, the step gives up.
  const problem = report.cell(DESCRIPTION) === BLANK ? withQuirk(forced, 'blankKeepsValue') : forced;
  for (const key of featureKeys(report.plan)) if (report.isFilled(key)) report.onCell(key, problem);
}

export function checkFieldNames(report: ShapeReport): void {
  const fields = [...report.plan.template.fields.values()].filter(({ key }) => key.startsWith('custom/'));
  fields.forEach((field, at) => {
    if (!report.isFilled(field.key) || !isMistakenForOther(field, fields.slice(0, at))) return;
    const name = field.key.slice('custom/'.length);
    report.onCell(field.key, withQuirk(finding('field-mistaken', { name }), 'findsFieldAnywhere'));
  });
}

/** A cell is written into its section or list of the base invoice, which has to be there. */
export function checkFormParts(report: ShapeReport): void {
  const { base, hasCustom, hasSample } = report.plan.template;
  const lacking = ({ key, target }: ColumnPlan): string | undefined => {
    if (key.startsWith('custom/')) return hasCustom && !base.has('custom') ? 'custom' : undefined;
    if (!key.startsWith('sample/') || !hasSample || !report.isFilled(key)) return undefined;
    if (!base.has('sample')) return 'sample';
    return target.kind === 'attribute' && valueAt(base, 'sample', target.list) === null ? target.list : undefined;
  };
  for (const column of report.plan.columns) {
    const part = lacking(column);
    if (part) report.onCell(column.key, withQuirk(finding('form-part-missing', { part }), 'needsFormParts'));
  }
}
