import { cellFixes, finding, type Finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { parseJson } from '../json/document';
import { isNumericType } from '../json/value';
import { dittoKind } from '../table/dittos';
import { type Field, isDateFormat } from '../template/field';
import { EXCEL_ERROR, isBlank, withoutControlCharacters } from '../text/blank';
import { LOWER_CASE_UUID } from '../text/named';
import { fold, respelled, tidy } from '../text/similar';
import type { FileIndex } from '../toolkit/file-index';
import { isMissingValueWord } from '../toolkit/missing-values';
import { withoutQuirk, withQuirk } from '../toolkit/quirks';
import type { DayOrder } from './day-order';
import { readDate } from './read-date';
import { readNumber } from './read-number';
import { readPath } from './read-path';
import { invalid, misspelling, type Reading, respelt, withFinding } from './reading';

export type CellReader = (text: string) => Reading;

/** What a cell's meaning depends on, beyond its text and its field. */
export interface ColumnSetting {
  index?: FileIndex;
  dayOrder?: DayOrder;
}

const TRUE_WORDS = /^(true|t|yes|y|on|1(\.0)?|はい|真|有り?|あり|[○〇◯✓✔])$/;
const FALSE_WORDS = /^(false|f|no|n|off|0(\.0)?|いいえ|偽|無し?|なし|[×✕✗])$/;
const ID_KEYS = ['basic/dataOwnerId', 'basic/instrumentId', 'sample/ownerId'];
const REMEMBERED_READINGS = 2000;

function readBoolean(text: string): Reading {
  const word = fold(text);
  const value = TRUE_WORDS.test(word);
  if (!value && !FALSE_WORDS.test(word))
    return invalid(text, finding('not-a-boolean', { value: text }, cellFixes('true', 'false')));
  if (/^\p{White_Space}*(true|false)\p{White_Space}*$/u.test(text.toLowerCase())) return { value, text };
  return {
    value,
    text: String(value),
    findings: [withoutQuirk(misspelling(text, String(value)), 'readsAnyTextAsTrue')],
  };
}

function readList(text: string): Reading {
  try {
    const { value } = parseJson(text);
    if (Array.isArray(value)) return { value, text };
  } catch {
    // Reported below, like any other text that is no list.
  }
  return invalid(text, finding('not-a-list', { value: text }));
}

function readSampleId(text: string): Reading {
  if (LOWER_CASE_UUID.test(text)) return { value: text, text };
  const id = fold(text).replace(/^urn:uuid:|[{}]/g, '');
  return LOWER_CASE_UUID.test(id)
    ? respelt(text, id)
    : invalid(text, finding('sample-id-invalid', { value: text }, cellFixes('')));
}

function readChoice(text: string, choices: string[]): Reading {
  const meant = choices.includes(text) ? undefined : respelled(text, choices);
  return meant === undefined || isMissingValueWord(meant) || isBlank(meant)
    ? { value: text, text }
    : respelt(text, meant);
}

function readText(text: string): Reading {
  const trimmed = text.trim();
  if (trimmed === text || isMissingValueWord(trimmed)) return { value: text, text };
  return { value: text, text, findings: [finding('text-padded', { value: text }, cellFixes(trimmed))] };
}

function casterFor(field: Field, { index, dayOrder }: ColumnSetting): CellReader {
  const { key, type, format, choices } = field;
  if (type === 'file') return index ? (text) => readPath(text, index) : (text) => ({ value: text, text });
  if (isNumericType(type)) return (text) => readNumber(text, field);
  if (type === 'boolean') return readBoolean;
  if (type === 'array') return readList;
  if (isDateFormat(format)) return (text) => readDate(text, format, dayOrder);
  if (choices) return (text) => readChoice(text, choices);
  if (key === 'sample/sampleId') return readSampleId;
  if (ID_KEYS.includes(key))
    return (text) =>
      tidy(text) === text || !/^[\w-]{36,}$/.test(tidy(text)) ? { value: text, text } : respelt(text, tidy(text));
  return readText;
}

/** Excel writes a long number like `2.02601E+11` into a CSV file. A quantity has a unit, and an ID has none. */
function checkCutDigits(text: string, { type, unit }: Field): Finding[] {
  const isCut = text.includes('+') && /^\d([.,]\d{1,14})?E\+(1[1-9]|[2-9]\d)$/i.test(text);
  return isCut && !unit && type !== 'number' ? [finding('digits-cut', { value: text })] : [];
}

/** Text that stands for a value, and is none. */
function watchingStandIns(cast: CellReader, field: Field): CellReader {
  const fixes: Fix[] = [{ kind: 'applyRule', rule: { kind: 'fillDittos', column: field.key } }];
  return (text) => {
    const ditto = field.choices?.includes(text) ? undefined : dittoKind(text);
    if (ditto === 'sure') return invalid(text, finding('ditto-mark', { value: text }, { fixes }));
    const reading = checkCutDigits(text, field).reduce(withFinding, cast(text));
    return ditto ? withFinding(reading, finding('ditto-doubtful', { value: text }, { fixes })) : reading;
  };
}

function readSpaces(text: string, isPath: boolean): Reading {
  if (isPath)
    return { text: '', findings: [withoutQuirk(finding('path-blank', {}, cellFixes('')), 'skipsMissingFiles')] };
  return {
    text,
    portableText: '',
    findings: [withQuirk(finding('spaces-as-value', {}, cellFixes('')), 'keepsSpaces')],
  };
}

function readWith(cast: CellReader | undefined, written: string, isPath: boolean): Reading {
  const text = withoutControlCharacters(written);
  if (text !== written)
    return withFinding(readWith(cast, text, isPath), finding('control-characters', {}, cellFixes(text)));
  if (text === '' || !cast) return { text };
  if (isBlank(text)) return readSpaces(text, isPath);
  if (EXCEL_ERROR.test(text)) return invalid(text, finding('excel-error', { value: text }, cellFixes('')));
  if (isMissingValueWord(text)) return { text, findings: [finding('read-as-blank', { value: text }, cellFixes(''))] };
  const inner = text.startsWith('=') ? /^="((?:[^"]|"")*)"$/.exec(text)?.[1]?.replaceAll('""', '"') : undefined;
  if (inner === undefined) return cast(text);
  return withFinding(cast(text), finding('text-as-formula', { value: text, meant: inner }, cellFixes(inner)));
}

/** A reader for one column; without a field, its cells go nowhere. Columns repeat themselves, so readings are remembered. */
export function cellReader(field: Field | undefined, setting: ColumnSetting = {}): CellReader {
  const cast = field && watchingStandIns(casterFor(field, setting), field);
  const known = new Map<string, Reading>();
  // A path takes much longer to find than any other cell to read.
  const mostKnown = field?.type === 'file' ? Infinity : REMEMBERED_READINGS;
  let hits = 0;
  return (text) => {
    // In a column whose values all differ, looking them up only costs time.
    const remembers = known.size < mostKnown || hits > known.size / 4;
    const remembered = remembers ? known.get(text) : undefined;
    if (remembered) hits++;
    const reading = remembered ?? readWith(cast, text, field?.type === 'file');
    if (!remembered && known.size < mostKnown) known.set(text, reading);
    return reading;
  };
}
