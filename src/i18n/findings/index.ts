import type { Code } from '../../core/findings/catalogue';
import type { Finding } from '../../core/findings/finding';
import { fill, type Language, printable } from '../format';
import { CELL_WORDINGS } from './cells';
import { CRATE_WORDINGS } from './crate';
import { DATA_FILE_WORDINGS } from './data-files';
import { FILE_WORDINGS } from './files';
import { TABLE_WORDINGS } from './table';
import { TEMPLATE_WORDINGS } from './template';
import type { Wording } from './wording';

export const WORDINGS: Record<Code, Wording> = {
  ...FILE_WORDINGS,
  ...TABLE_WORDINGS,
  ...CELL_WORDINGS,
  ...DATA_FILE_WORDINGS,
  ...TEMPLATE_WORDINGS,
  ...CRATE_WORDINGS,
};

const PLACES = {
  row: { en: 'row {row}', ja: '{row}行目' },
  line: { en: 'line {line}, column {column}', ja: '{line}行目 {column}文字目' },
};

export const titleOf = ({ code }: Pick<Finding, 'code'>, language: Language): string => WORDINGS[code][language][0];
export const messageOf = ({ code, params }: Finding, language: Language): string =>
  fill(WORDINGS[code][language][1], params, language);

/** Where in its file a finding is: a row, or a line and a JSON path. */
export function positionOf({ row, source }: Finding, language: Language): string {
  if (!source) return row === undefined ? '' : fill(PLACES.row[language], { row }, language);
  const line = fill(PLACES.line[language], { line: source.line, column: source.column }, language);
  return source.path ? `${line} (${printable(source.path)})` : line;
}

export function placeOf(item: Finding, language: Language): string {
  const parts = [
    item.file,
    positionOf(item, language),
    item.source ? undefined : item.column,
    item.entity,
    item.property,
  ];
  return printable(parts.filter(Boolean).join(', '));
}

/** The message, after the line and column that no other field of a report holds. */
export function locatedMessageOf(item: Finding, language: Language): string {
  return (item.source ? `${positionOf(item, language)}: ` : '') + messageOf(item, language);
}
