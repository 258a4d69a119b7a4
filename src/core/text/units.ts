import { tidy } from './similar';

const UNIT_AT_END = /\s*[([（［]([^()[\]（）［］]*)[)\]）］]\s*$/;
const PREFIXED = 'm|g|s|A|V|W|J|N|Pa|Hz|T|L|l|eV|Ω|S|F|mol|M|bar|Torr|Oe';
const PLAIN = 'C|K|°F|°|rad|Å|min|h|d|slm|atm|rpm|sccm|%|wt%|at%|mol%|vol%|ppm|ppb';
const KNOWN_UNIT = new RegExp(`^([TGMkhcmμunp]?(${PREFIXED})|${PLAIN})$`);
const OTHER_SPELLINGS = new Map(
  Object.entries({
    度: '°',
    deg: '°',
    'deg.': '°',
    秒: 's',
    sec: 's',
    分: 'min',
    時間: 'h',
    hr: 'h',
    hrs: 'h',
    hour: 'h',
    hours: 'h',
    日: 'd',
    day: 'd',
    days: 'd',
    回: 'times',
    ml: 'mL',
    l: 'L',
  }),
);

/** Equal for the spellings of one unit. */
export function unitKey(unit: string): string {
  const plain = tidy(unit)
    .replace(/\s/g, '')
    .replace(/^(°|deg\.?)C$/i, 'C')
    .replace(/^u(?=[A-Za-z])/, 'μ');
  return OTHER_SPELLINGS.get(plain) ?? plain;
}

/** What stands in brackets at the end of a heading, like `K` in `Temp (K)`. */
export const unitIn = (heading: string): string => UNIT_AT_END.exec(heading)?.[1] ?? '';

export const withoutUnit = (heading: string): string => heading.replace(UNIT_AT_END, '') || heading;

/** Whether both are common units, and not the same one. `度` is said of angles and of Celsius alike. */
export function areOtherUnits(unit: string, other: string): boolean {
  const keys = [unitKey(unit), unitKey(other)];
  return keys.every((key) => KNOWN_UNIT.test(key)) && keys[0] !== keys[1] && keys.toSorted().join('') !== 'C°';
}

export const isKnownUnit = (text: string): boolean => KNOWN_UNIT.test(unitKey(text));

export const isPercentage = (unit: string): boolean => /%|percent|パーセント/i.test(tidy(unit));
