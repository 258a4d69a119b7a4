import { finding, type Finding, isError } from '../findings/finding';
import { asObject, type JsonObject, toPlain } from '../json/value';
import { isFilled, readingOf } from '../mapping/plan';
import { type AttributeList, isAttributeList } from '../template/keys';
import type { Template } from '../template/template';
import type { TemplateFile } from '../template/template-file';
import { withoutQuirk } from '../toolkit/quirks';
import type { Patterns } from './pattern-guard';
import type { RowReport } from './row-report';
import { adaptSchema, compileValidator, validateStandard, type Validator } from './validator';
import { type Violation, violationsOf } from './violation';

export interface InvoiceRules {
  violations: (invoice: JsonObject) => Violation[];
  findings: Finding[];
}

/** The validator of a template's schema. Where that cannot be compiled, it passes everything and `findings` says why. */
export function compileSchema(
  schema: TemplateFile | undefined,
  known: Finding[],
  patterns: Patterns,
): { validate: Validator; findings: Finding[] } {
  const root = asObject(schema?.value);
  try {
    return { validate: root ? compileValidator(adaptSchema(root), patterns) : () => [], findings: [] };
  } catch (failure) {
    const isExplained = known.some((item) => item.file === schema?.name && isError(item));
    const keyword = failure instanceof Error ? failure.message : '';
    return {
      validate: () => [],
      findings: isExplained ? [] : [finding('template-unusable', { keyword }, schema?.placeOf([]))],
    };
  }
}

export function compileInvoiceRules(template: Template, known: Finding[], patterns: Patterns): InvoiceRules {
  const { validate, findings } = compileSchema(template.files.schema, known, patterns);
  const violations = (invoice: JsonObject): Violation[] => {
    const plain = toPlain(invoice);
    return violationsOf([...validateStandard(plain), ...validate(plain)], invoice);
  };
  return { violations, findings };
}

/** The schema pins each attribute to a position, and the toolkit closes the gap that a blank cell leaves. */
function reportMisplaced(report: RowReport, list: AttributeList, position: number): void {
  const { plan, readings, tile } = report;
  const expected = [...plan.template.fields.keys()].filter((key) => key.startsWith(`sample/${list}.`))[position] ?? '';
  const isRemoved = tile.sample !== 'new' && plan.positions.has(expected) && !isFilled(plan, readings, expected);
  if (isRemoved) report.onCell(expected, withoutQuirk(finding('attribute-shift', {}), 'blankKeepsValue'));
  else report.shared.push(finding('attribute-order', { list }, plan.template.files.invoice?.placeOf(['sample', list])));
}

function reportMissing(report: RowReport, { key, path, problem }: Violation): void {
  const { plan, tile } = report;
  if (key === 'custom' || key === 'sample')
    return report.onBase(key, path, finding('base-section-missing', { section: key }));
  const needsSample = key === 'sample/names' && tile.sample === 'inherited' && !plan.template.fields.get(key)?.required;
  const cellKey = needsSample && !plan.positions.has(key) ? 'sample/sampleId' : key;
  if (plan.positions.has(cellKey)) return report.onCell(cellKey, needsSample ? finding('sample-missing', {}) : problem);

  const fixes = plan.template.fields.has(key) ? [{ kind: 'addColumn', key } as const] : [];
  if (plan.template.files.invoice) report.onBase(key, path, finding('required-no-column', { key }, { fixes }));
  else report.shared.push(finding('required-from-form', { key }, { column: key, fixes }));
}

/** Runs RDE's own rules and the template's schema, and puts each violation where it can be mended. */
export function checkInvoice(report: RowReport, rules: InvoiceRules): void {
  const { plan, readings, tile } = report;
  const reported = new Set<string>();
  for (const violation of rules.violations(tile.invoice)) {
    const { key, path, problem } = violation;
    const [section, list, position, member] = path;
    const isMisplaced = section === 'sample' && isAttributeList(list) && (member === 'termId' || member === 'classId');
    const subject = isMisplaced ? list : key;
    // An owner that the row does not give is a copy of the data owner, which has its own finding.
    const isCopiedOwner = key === 'sample/ownerId' && !isFilled(plan, readings, key);
    if (reported.has(subject) || isCopiedOwner || (!isMisplaced && readingOf(plan, readings, key)?.isInvalid)) continue;
    reported.add(subject);
    if (isMisplaced) reportMisplaced(report, list, Number(position));
    else if (problem.code === 'required') reportMissing(report, violation);
    else if (problem.code !== 'format-doubtful' || plan.positions.has(key)) report.onValue(key, path, problem);
  }
}
