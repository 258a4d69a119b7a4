// What the template's own program would make of one row.
import { advisory, finding, type Finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { isNothing, valueAt } from '../json/value';
import { isFilled, placeOfKey, type Plan } from '../mapping/plan';
import type { DateHandling } from '../programs/program';
import { DESCRIPTION } from '../template/field';
import { checkProgramFiles } from './check-program-files';
import type { RowReport } from './row-report';

/** What is deployed may differ from the template that it looks like. */
export const weighed = ({ match }: Plan, item: Finding): Finding => (match?.isSure ? item : advisory(item));

const hasValue = ({ tile }: RowReport, key: string): boolean => !isNothing(valueAt(tile.invoice, ...key.split('/')));

function checkDate(report: RowReport, { key, inTable }: DateHandling): Finding[] {
  const { plan } = report;
  if (hasValue(report, key)) return [];
  const hasColumn = plan.positions.has(key);
  const rest = { ...placeOfKey(plan, key), fixes: hasColumn ? [] : [{ kind: 'addColumn', key } as const] };
  if (inTable === 'failsOnBlank' && hasColumn) return [finding('program-date-blank', {}, rest)];
  if (inTable === 'copiesFirst') return [finding('program-date-copied', {}, rest)];
  return inTable === 'datesLastOnly' && !hasColumn ? [finding('program-date-uneven', {}, rest)] : [];
}

/** A spare text field of the template, or else the description. */
function movingToFreeField({ template, positions }: Plan): Fix[] {
  const spare = [...template.fields.keys()].filter((key) => /^custom\/key\d+$/.test(key));
  const key = [...spare, DESCRIPTION].find((each) => !positions.has(each));
  return key === undefined ? [] : [{ kind: 'setKey', key }];
}

/** Every public program writes metadata.json anew. */
function checkMeta({ plan, readings }: RowReport): Finding[] {
  return plan.columns
    .filter(({ key, target }) => target.kind === 'meta' && isFilled(plan, readings, key))
    .map(({ key }) => finding('program-meta-lost', {}, { ...placeOfKey(plan, key), fixes: movingToFreeField(plan) }));
}

export function checkProgramRow(report: RowReport): void {
  const { plan, tile } = report;
  const program = plan.match?.program;
  if (!program || program.otherWay) return;
  const ofFiles = program.files ? checkProgramFiles(plan, tile.files, program.files) : [];
  const unfilled = program.filledKeys?.filter((key) => !hasValue(report, key)) ?? [];
  const findings = [
    ...ofFiles.map((item) => ({ ...item, column: plan.columns.find(({ slot }) => slot === item.slot)?.key })),
    ...(program.date ? checkDate(report, program.date) : []),
    ...checkMeta(report),
    ...unfilled.map((key) =>
      finding(
        'program-needs-value',
        {},
        { ...placeOfKey(plan, key), fixes: plan.positions.has(key) ? [] : [{ kind: 'addColumn', key }] },
      ),
    ),
  ];
  report.own.push(...findings.map((item) => weighed(plan, item)));
}
