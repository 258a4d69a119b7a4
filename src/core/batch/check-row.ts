import { cellFixes, finding } from '../findings/finding';
import { asText, valueAt } from '../json/value';
import { MAGIC_VARIABLE } from '../mapping/magic';
import { type Plan, readRow } from '../mapping/plan';
import { buildTile, toolkitMisnames } from '../mapping/tile';
import type { Row } from '../table/table';
import { isBlank } from '../text/blank';
import { DIALECTS } from '../toolkit/dialect';
import { isMissingValueWord } from '../toolkit/missing-values';
import { checkInvoice, type InvoiceRules } from './check-invoice';
import { checkMetadataText } from './check-metadata';
import { checkMisdetection } from './check-misdetection';
import { RowReport } from './row-report';

function checkCells({ plan, readings, own, shared }: RowReport): void {
  plan.columns.forEach(({ slot, key, whenFilled }, at) => {
    const { findings, value } = readings[at] ?? {};
    if (findings) for (const item of findings) own.push({ ...item, slot, column: key });
    if (whenFilled && value !== undefined) shared.push(whenFilled);
  });
}

/** The toolkit fills a cell into a section only if the base invoice has that section. */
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
  if (tile.toolkitDropsFeatures) report.onCell('basic/description', finding('features-dropped', {}));
}

/** A tile's files share one folder, so of two with one name only the last survives. */
function checkFileNames({ plan, tile: { files }, own }: RowReport): void {
  files.forEach(({ slot, name, source }, at) => {
    if (!source || !files.slice(0, at).some((other) => other.name === name && other.source && other.source !== source))
      return;
    own.push(
      finding('file-name-clash', { name }, { slot, column: plan.columns.find((column) => column.slot === slot)?.key }),
    );
  });
}

function checkDataName(report: RowReport): void {
  const { plan, tile } = report;
  const name = asText(valueAt(tile.invoice, 'basic', 'dataName')) ?? '';
  const place = ['basic/dataName', ['basic', 'dataName']] as [string, string[]];
  if (tile.magic?.kind === 'failed')
    report.onValue(...place, finding('magic-failed', { variable: tile.magic.variable }));
  else if (toolkitMisnames(tile, plan)) {
    const fitsInCell = !isBlank(name) && !isMissingValueWord(name) && !MAGIC_VARIABLE.test(name);
    report.onCell(
      place[0],
      fitsInCell
        ? finding('magic-misread', { meant: name }, cellFixes(name))
        : finding('magic-failed', { variable: name }),
    );
  } else if (tile.magic?.kind !== 'expanded' && MAGIC_VARIABLE.test(name)) {
    report.onValue(...place, finding('magic-unexpanded', { value: name }));
  }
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

const ROW_CHECKS: ((report: RowReport, rules: InvoiceRules) => void)[] = [
  checkCells,
  checkInvoice,
  checkBaseSections,
  checkMetadata,
  checkMisdetection,
  checkFileNames,
  checkDataName,
  checkSampleName,
];

/** Checks the tile that the toolkit would make, since that is the one which RDE validates. */
export function checkRow(plan: Plan, rules: InvoiceRules, row: Row): RowReport {
  const readings = readRow(plan, row);
  const report = new RowReport(plan, readings, buildTile(plan, readings, DIALECTS.rdetoolkit));
  for (const check of ROW_CHECKS) check(report, rules);
  return report;
}
