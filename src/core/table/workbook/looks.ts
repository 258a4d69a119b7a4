// Formatting that changes what a cell says: a struck part, and a power typed as a superscript.
import { type CellNote, cellText, type Row } from '../table';

export interface Font {
  isStruck?: boolean;
  isRaised?: boolean;
  isLowered?: boolean;
}

export interface Run {
  text: string;
  /** Without one, it has the cell's. */
  font?: Font;
}

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** Unicode has no raised decimal point. */
function asPower(exponent: string): string {
  const plain = exponent.replace(/[−–‐ー]/, '-');
  if (!/^[+-]?\d+$/.test(plain)) return `^${plain}`;
  return plain
    .replace('+', '⁺')
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => RAISED_DIGITS.charAt(Number(digit)));
}

/** Editors split a superscript into several runs as readily as any other text. */
function joinRaised(runs: Required<Run>[]): Required<Run>[] {
  const joined: Required<Run>[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (last?.font.isRaised && run.font.isRaised) last.text += run.text;
    else joined.push({ ...run });
  }
  return joined;
}

/** Only a raised number after an ordinary digit runs into it. `cm⁻¹` and `SO₄²⁻` still read rightly as plain text. */
function withPowers(runs: Required<Run>[]): string {
  const texts = joinRaised(runs).map(({ text, font }, at, all) => {
    const before = all[at - 1];
    const followsDigit =
      before !== undefined && !before.font.isLowered && /\d[-−]?$/.test(before.text.normalize('NFKC'));
    const [, exponent, rest = ''] = /^ ?([+\-−–‐ー]?\d+(?:[./]\d+)?)(.*)$/s.exec(text.normalize('NFKC')) ?? [];
    return font.isRaised && followsDigit && exponent ? asPower(exponent) + rest : text;
  });
  return texts.join('');
}

export function noteOfRuns(written: Run[], cellFont: Font = {}): CellNote | undefined {
  const runs = written.map(({ text, font = cellFont }) => ({ text, font })).filter(({ text }) => text !== '');
  const meant = withPowers(runs.filter(({ font }) => !font.isStruck));
  const hasStruckText = runs.some(({ text, font }) => font.isStruck && text.trim() !== '');
  if (hasStruckText) return { kind: 'struck', meant: meant.replace(/^[\s→⇒]+|\s+$/g, '').replace(/ {2,}/g, ' ') };
  const powered = withPowers(runs);
  return powered === runs.map(({ text }) => text).join('') ? undefined : { kind: 'power', meant: powered };
}

/** Without `runs`, all of the cell's text is in `font`. */
export interface CellLooks {
  index: number;
  slot: number;
  font?: Font;
  runs?: Run[];
}

/** For a cell that is already among `rows`. */
export function noteLooks(rows: Row[], { index, slot, font, runs }: CellLooks): void {
  const row = rows[index];
  const note = row && cellText(row, slot) !== '' && noteOfRuns(runs ?? [{ text: cellText(row, slot) }], font);
  if (note) row.notes = { ...row.notes, [slot]: note };
}
