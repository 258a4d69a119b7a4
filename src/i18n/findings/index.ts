import type { Code } from '../../core/findings/catalogue';
import type { Finding } from '../../core/findings/finding';
import { OLDEST } from '../../core/toolkit/releases';
import { crateLabel } from '../crate-labels';
import { fill, type Language, type Params, printable } from '../format';
import { CELL_WORDINGS } from './cells';
import { CRATE_WORDINGS } from './crate';
import { DATA_FILE_WORDINGS } from './data-files';
import { FILE_WORDINGS } from './files';
import { LOOK_WORDINGS } from './looks';
import { PROGRAM_WORDINGS } from './programs';
import { RELEASE_WORDINGS } from './releases';
import { SOURCE_WORDINGS } from './sources';
import { TABLE_WORDINGS } from './table';
import { TEMPLATE_WORDINGS } from './template';
import { WEEK_WORDINGS } from './weeks';
import type { Wording } from './wording';

export const WORDINGS: Record<Code, Wording> = {
  ...FILE_WORDINGS,
  ...SOURCE_WORDINGS,
  ...WEEK_WORDINGS,
  ...TABLE_WORDINGS,
  ...CELL_WORDINGS,
  ...LOOK_WORDINGS,
  ...DATA_FILE_WORDINGS,
  ...TEMPLATE_WORDINGS,
  ...RELEASE_WORDINGS,
  ...PROGRAM_WORDINGS,
  ...CRATE_WORDINGS,
};

const PLACES = {
  row: { en: 'row {row}', ja: '{row}行目' },
  line: { en: 'line {line}, column {column}', ja: '{line}行目 {column}文字目' },
};

export const titleOf = ({ code }: Pick<Finding, 'code'>, language: Language): string => WORDINGS[code][language][0];

const OLDER = {
  upTo: { en: 'If the template runs rdetoolkit {to} or older: ', ja: 'テンプレートの rdetoolkit が {to} 以前の場合：' },
  only: { en: 'If the template runs rdetoolkit {to}: ', ja: 'テンプレートの rdetoolkit が {to} の場合：' },
  between: {
    en: 'If the template runs rdetoolkit {from} to {to}: ',
    ja: 'テンプレートの rdetoolkit が {from}〜{to} の場合：',
  },
  more: { en: ' ({count|more cell is|more cells are} like it.)', ja: '（ほか{count}セル）' },
};

/** A crate's conditions name properties and values as the standard does. A Japanese sentence has the form's labels. */
function inFormWords({ code, params }: Finding, language: Language): Params {
  if (language !== 'ja' || !code.startsWith('crate-')) return params;
  const labelled = (text: string): string =>
    text
      .replace(' ≠ []', 'が1件以上')
      .split(/( = | \/ |が1件以上)/)
      .map((part) => crateLabel(part, language))
      .join('')
      .replace(' = ', 'が');
  const names = ['condition', 'other'].filter((name) => name in params);
  return { ...params, ...Object.fromEntries(names.map((name) => [name, labelled(String(params[name]))])) };
}

export function messageOf(item: Finding, language: Language): string {
  const { code, older } = item;
  const message = fill(WORDINGS[code][language][1], inFormWords(item, language), language);
  if (!older) return message;
  const { from, to, count } = older;
  const range = from === to ? OLDER.only : from === OLDEST ? OLDER.upTo : OLDER.between;
  const more = count > 1 ? fill(OLDER.more[language], { count: count - 1 }, language) : '';
  return fill(range[language], { from, to }, language) + message + more;
}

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
