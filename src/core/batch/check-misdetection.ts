import { cellFixes, finding } from '../findings/finding';
import { writeJson } from '../json/value';
import { readingOf } from '../mapping/plan';
import { fieldText, valuesByKey } from '../mapping/provenance';
import { isAscii } from '../text/encoding';
import { disarmed } from '../toolkit/misdetection';
import type { RowReport } from './row-report';

/**
 * In a tile with metadata the toolkit reads its own invoice back, in an encoding that it guesses.
 * If the invoice is all ASCII, text like `Ar +Hydrogen` passes for UTF-7 and comes back as other characters.
 */
export function checkMisdetection(report: RowReport): void {
  const { plan, readings, tile } = report;
  if (!tile.constants || plan.features.breaksToolkit) return;
  const isSuspect = (text: string): boolean => (text.includes('+') || text.includes('~{')) && disarmed(text) !== text;
  if (
    !readings.some(({ value }) => typeof value === 'string' && isSuspect(value)) &&
    !isSuspect(plan.template.files.invoice?.text ?? '')
  )
    return;

  const values = valuesByKey(tile.invoice);
  // The feature lines are added only after that reading.
  const description = 'basic/description';
  values.set(
    description,
    readingOf(plan, readings, description)?.value ?? valuesByKey(plan.template.base).get(description) ?? null,
  );
  if (!isAscii(writeJson(values))) return;
  for (const [key, value] of values) {
    const text = fieldText(key, value);
    if (isSuspect(text))
      report.onValue(key, key.split('/'), finding('text-misdetected', { value: text }, cellFixes(disarmed(text))));
  }
}
