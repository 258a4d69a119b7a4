import { cellFixes, type Finding, finding } from '../findings/finding';
import { asText, valueAt } from '../json/value';
import { FILENAME, MAGIC_VARIABLE } from '../mapping/magic';
import { readingOf } from '../mapping/plan';
import { DATA_NAME, DESCRIPTION } from '../template/field';
import { fitsInCell } from '../toolkit/casting';
import { withoutQuirk, withQuirk } from '../toolkit/quirks';
import type { RowReport } from './row-report';

const PATH = ['basic', 'dataName'];
const spellsOutName = { repair: { spellsOut: [DATA_NAME] } };

/** The findings of a name that the preview has expanded from `written`. The upload files hold it expanded. */
function misexpansions({ plan, tile }: RowReport, written: string, meant: string, invoiceKeys: string[]): Finding[] {
  const rest = { ...cellFixes(meant), ...spellsOutName };
  const misread = finding('magic-misread', { meant }, rest);
  // The toolkit reads `${invoice:…}` from the base invoice or another row's, not from the row's own.
  if (invoiceKeys.some((key) => plan.positions.has(key) || key === DATA_NAME || key === DESCRIPTION)) return [misread];

  const findings: Finding[] = [];
  // It expands nothing in a row without files, unless it counts the row's CSV as one.
  if (tile.files.length === 0) findings.push(withoutQuirk(misread, 'filenameIsRowCsv'));
  const workingFile = withQuirk(finding('magic-working-file', { meant }, rest), 'filenameIsRowCsv');
  if (written === FILENAME) return [...findings, workingFile];
  if (/\$\{\s*filename/.test(written)) findings.push(withoutQuirk(workingFile, 'expandsOnlyFilename'));
  return [...findings, withQuirk(finding('magic-unknown', { value: written, meant }, rest), 'expandsOnlyFilename')];
}

export function checkDataName(report: RowReport): void {
  const { plan, readings, tile } = report;
  const name = asText(valueAt(tile.invoice, ...PATH)) ?? '';
  if (tile.magic?.kind === 'expanded') {
    const written = readingOf(plan, readings, DATA_NAME)?.text ?? asText(valueAt(plan.template.base, ...PATH)) ?? '';
    const canBeSpelt = fitsInCell(name) && !MAGIC_VARIABLE.test(name);
    for (const item of misexpansions(report, written, name, tile.magic.invoiceKeys)) {
      const { quirks, unless } = item;
      report.onCell(DATA_NAME, canBeSpelt ? item : { ...finding('magic-failed', { variable: name }), quirks, unless });
    }
  } else if (tile.magic?.kind === 'failed') {
    report.onValue(DATA_NAME, PATH, finding('magic-failed', { variable: tile.magic.variable }));
  } else if (MAGIC_VARIABLE.test(name)) {
    report.onValue(DATA_NAME, PATH, finding('magic-unexpanded', { value: name }));
    const noFile = withQuirk(finding('magic-without-file', {}), 'filenameIsRowCsv');
    if (tile.magic)
      report.onValue(DATA_NAME, PATH, name === FILENAME ? noFile : withoutQuirk(noFile, 'expandsOnlyFilename'));
  }
}
