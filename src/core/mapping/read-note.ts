// What the table's file knew about a cell beyond its text, as findings.
import { cellFixes, finding, type Finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { isNumericType, JsonNumber } from '../json/value';
import type { CellNote } from '../table/table';
import { type Field, isDateFormat } from '../template/field';
import { tidy } from '../text/similar';
import { areOtherUnits, isPercentage, unitKey } from '../text/units';
import { readNumber } from './read-number';
import { invalid, type Reading, withFinding } from './reading';

const orKeep = (...texts: (string | undefined)[]): { fixes: Fix[] } => ({
  fixes: [...cellFixes(...texts).fixes, { kind: 'keep' }],
});

/** Without the noise that arithmetic leaves in the last digits. */
const numberText = (value: number): string => String(Number(value.toPrecision(15)));

/** For a field of numbers, `10³` as `1000`. */
function spelledFor(meant: string, field: Field): string {
  if (!isNumericType(field.type)) return meant;
  const { value } = readNumber(meant.replace(/^\s*([+-]?)10(?=[⁻⁺⁰¹²³⁴-⁹])/, '$11×10'), { ...field, type: 'number' });
  return value instanceof JsonNumber ? numberText(value.value) : meant;
}

function checkPercent(value: string, shown: string, { unit = '' }: Field): Finding {
  const meant = numberText(Number(value) * 100);
  return isPercentage(unit)
    ? finding('shown-other-number', { shown, value, unit }, orKeep(meant))
    : finding('shown-differs', { shown, value }, orKeep(meant));
}

/** A number format can add a unit, and a comma at its end divides by a thousand. */
function checkShownNumber(value: string, shown: string, field: Field): Finding[] {
  if (/[%％]$/.test(shown) && Number(value) === 0) return [];
  const [, digits = '', shownUnit = ''] = /^\D*?([\d,]*\.?\d+(?:E[+-]\d+)?)\.?\s*(\D.*)?$/i.exec(tidy(shown)) ?? [];
  const scale = Math.round(Math.log10(Math.abs(Number(digits.replaceAll(',', '')) / Number(value))));
  if (scale === 2 || (shownUnit === '%' && scale === -Infinity)) return [checkPercent(value, shown, field)];
  const { unit = '' } = field;
  const isScaled = Number.isFinite(scale) && scale <= -3;
  const isOwnUnit = unit !== '' && unitKey(shownUnit) === unitKey(unit);
  if (isScaled && (isOwnUnit || shownUnit === '')) {
    const fixes = orKeep(numberText(Number(value) * 10 ** scale));
    return [
      isOwnUnit
        ? finding('shown-other-number', { shown, value, unit }, fixes)
        : finding('shown-differs', { shown, value }, fixes),
    ];
  }
  if (isScaled || isOwnUnit || (shownUnit === '%' && isPercentage(unit))) return [];
  if (areOtherUnits(shownUnit, unit)) {
    const [asTyped] = readNumber(`${value} ${shownUnit}`, field).findings ?? [];
    const converted = asTyped?.fixes?.flatMap((fix) => (fix.kind === 'setCell' ? fix.text : [])) ?? [];
    return [finding('shown-other-number', { shown, value, unit }, orKeep(...converted))];
  }
  const addsSign = /^[<>≤≥≦≧~]/.test(shown) || (shown.startsWith('-') && Number(value) > 0);
  const isDoubtful = addsSign || (unit !== '' && /[\p{L}×%]/u.test(shownUnit));
  return isDoubtful ? [finding('shown-differs', { shown, value }, orKeep())] : [];
}

function checkShown(value: string, shown: string, field: Field): Finding[] {
  const isNumber = value !== '' && Number.isFinite(Number(value));
  if (isNumber && (isNumericType(field.type) || isPercentage(field.unit ?? '')))
    return checkShownNumber(value, shown, field);
  const keepsText = field.type === 'string' && !isDateFormat(field.format);
  return keepsText ? [finding('shown-differs', { shown, value }, cellFixes(shown))] : [];
}

/** `written` is the cell's text. */
export function withNote(reading: Reading, written: string, note: CellNote, field: Field | undefined): Reading {
  const { text: value } = reading;
  if (note.kind === 'undecodable') return invalid(value, finding('cell-undecodable', { value }));
  if (note.kind === 'holdsRows') {
    const fixes: Fix[] = [{ kind: 'splitRow', rows: note.rows }];
    return withFinding(reading, finding('cell-holds-rows', { count: note.rows.length }, { fixes }));
  }
  if (!field)
    return note.kind === 'beyondKeys' ? invalid(value, finding('cell-beyond-keys', { value }, cellFixes(''))) : reading;
  switch (note.kind) {
    case 'formula':
      return invalid(value, finding('formula-unsaved', { value }, cellFixes('')));
    case 'struck':
      return invalid(written, finding('cell-struck', { value: written }, orKeep(note.meant)));
    case 'power': {
      const params = { value: written, shown: note.meant };
      return invalid(written, finding('cell-power', params, orKeep(spelledFor(note.meant, field))));
    }
    case 'shown':
      return checkShown(written, note.shown, field).reduce(withFinding, reading);
    default:
      return reading;
  }
}
