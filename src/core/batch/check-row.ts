import { finding, type Place, placed } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { valueAt } from '../json/value';
import { type Plan, readRow } from '../mapping/plan';
import { buildTile } from '../mapping/tile';
import { cellText, hasConflict, rivalText, type Row } from '../table/table';
import { DESCRIPTION } from '../template/field';
import { CHECKED_DIALECT } from '../toolkit/dialect';
import { stopsDescriptionStep } from '../toolkit/features';
import { withoutQuirk } from '../toolkit/quirks';
import { checkDataName } from './check-data-name';
import { checkInvoice, type InvoiceRules } from './check-invoice';
import { checkLengths } from './check-lengths';
import { checkMetadataText } from './check-metadata';
import { checkMisdetection } from './check-misdetection';
import { checkProgramRow } from './check-program-row';
import { checkHeaderRow, checkRowKind, isStruckRow } from './check-row-kind';
import { RowReport } from './row-report';

function checkCells({ plan, readings, own, shared }: RowReport): void {
  plan.columns.forEach(({ slot, key, whenFilled }, at) => {
    const { findings, value } = readings[at] ?? {};
    if (findings) for (const item of findings) own.push(placed(item, { slot, column: key }));
    if (whenFilled && value !== undefined) shared.push(whenFilled);
  });
}

/** The toolkit fills a cell into a section only if the base invoice has that section. A blank first cell makes it. */
function checkBaseSections(report: RowReport): void {
  const { plan, readings, tile } = report;
  for (const section of ['custom', 'sample']) {
    if (plan.template.base.has(section) || (section === 'sample' && tile.sample === 'new')) continue;
    const first = plan.columns.findIndex(({ key, field }) => field && key.startsWith(`${section}/`));
    if (plan.columns[first]?.target.kind === section && readings[first]?.value !== undefined) {
      report.onBase(section, [section], finding('base-section-missing', { section }));
    }
  }
}

function checkMetadata(report: RowReport): void {
  const { plan, tile } = report;
  tile.constants?.forEach((entry, name) => {
    const value = valueAt(entry, 'value');
    if (typeof value !== 'string') return;
    const key = `meta/${name}`;
    for (const problem of checkMetadataText(value, plan.template.fields.get(key))) report.onCell(key, problem);
  });
  if (!tile.constants || !tile.toolkitDropsFeatures) return;
  const dropped = finding('features-dropped', {});
  const isForBlankCell = !stopsDescriptionStep(tile.constants, plan.features, CHECKED_DIALECT);
  report.onCell(DESCRIPTION, isForBlankCell ? withoutQuirk(dropped, 'blankKeepsValue') : dropped);
}

/** A tile's files share one folder, so of two with one name only the last survives. On Windows, so it is in any letter case. */
function checkFileNames({ plan, tile: { files }, own }: RowReport): void {
  files.forEach(({ slot, name, source }, at) => {
    const alike = files
      .slice(0, at)
      .filter((other) => other.source && other.source !== source && other.name.toLowerCase() === name.toLowerCase());
    const [other] = alike;
    if (!source || !other) return;
    const place = { slot, column: plan.columns.find((column) => column.slot === slot)?.key };
    const isSame = alike.some((each) => each.name === name);
    own.push(
      isSame
        ? finding('file-name-clash', { name }, place)
        : finding('file-case-clash', { name, other: other.name }, place),
    );
  });
}

function checkSampleName(report: RowReport): void {
  const sample = valueAt(report.tile.invoice, 'sample');
  const names = valueAt(sample, 'names');
  if (
    report.tile.sample === 'inherited' &&
    !valueAt(sample, 'sampleId') &&
    Array.isArray(names) &&
    names.length === 0
  ) {
    report.onBase(
      'sample/names',
      ['sample', 'names'],
      finding('sample-unnamed', {}, { fixes: [{ kind: 'addColumn', key: 'sample/names' }] }),
    );
  }
}

function checkConflicts({ plan, own }: RowReport, row: Row): void {
  const ofRow: Place & { fixes: Fix[] } = {
    slot: plan.columns[0]?.slot,
    fixes: [{ kind: 'removeRow' }, { kind: 'keep' }],
  };
  if (row.marks?.isGone) own.push(finding('merge-row-gone', {}, ofRow));
  if (row.marks?.isBack) own.push(finding('merge-row-back', {}, ofRow));
  for (const { slot, key } of plan.columns.filter((column) => hasConflict(row, column.slot))) {
    const mine = cellText(row, slot);
    const theirs = rivalText(row, slot);
    const fixes: Fix[] = [{ kind: 'keep' }, { kind: 'setCell', text: theirs }];
    own.push(finding('merge-conflict', { mine, theirs }, { slot, column: key, fixes }));
  }
}

const ROW_CHECKS: ((report: RowReport, rules: InvoiceRules) => void)[] = [
  checkCells,
  checkInvoice,
  checkBaseSections,
  checkMetadata,
  checkMisdetection,
  checkFileNames,
  checkDataName,
  checkSampleName,
  checkLengths,
  checkProgramRow,
];

/** Checks the tile that the toolkit would make, since that is the one which RDE validates. */
export function checkRow(plan: Plan, rules: InvoiceRules, row: Row): RowReport {
  const isStruck = isStruckRow(plan, row);
  // Such a row has one finding, and not one for each cell.
  const readings = readRow(plan, isStruck ? { cells: row.cells } : row);
  const report = new RowReport(plan, readings, buildTile(plan, readings, CHECKED_DIALECT));
  if (row.marks) checkConflicts(report, row);
  const header = checkHeaderRow(plan, row);
  report.own.push(...(header ? [header] : checkRowKind(report, isStruck)));
  if (!header) for (const check of ROW_CHECKS) check(report, rules);
  return report;
}
