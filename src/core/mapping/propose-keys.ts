import { cellText, type Column, type Table } from '../table/table';
import type { Field } from '../template/field';
import { isBlank } from '../text/blank';
import { fold, nearest } from '../text/similar';
import { withoutUnit } from '../text/units';
import type { FileIndex } from '../toolkit/file-index';
import { pathsMeant } from './complete-paths';
import { isDay } from './outliers';
import type { Plan } from './plan';
import { readPath } from './read-path';

const SAMPLED_ROWS = 20;
const DATE_HEADING = /(年月日|日付|日時|日|date|day)$|^date(of)?/;
const FILE_HEADING = /file|path|ファイル|パス|inputdata/;
/** What people call the built-in fields, beyond their labels. */
const SYNONYMS: Record<string, string[] | undefined> = {
  'basic/dataName': ['name', 'title', 'run', 'runname', '名前', '名称', 'タイトル', '測定名', '実験名'],
  'basic/description': ['comment', 'comments', 'note', 'notes', 'memo', 'コメント', 'メモ', '備考'],
  'sample/names': ['sample', 'specimen', '試料', 'サンプル', 'サンプル名'],
  'sample/composition': ['formula', '組成', '化学式', '組成式'],
};

/** A heading without its unit, its required mark, its spaces and its punctuation. */
const essence = (heading: string): string => fold(heading).replace(/[([].*?[)\]]|[^\p{L}\p{N}]/gu, '');

/** From 0, for no likeness, to 4. */
function likeness(heading: string, { key, label }: Field): number {
  const own = essence(heading);
  const names = [label.ja, label.en, key.slice(key.indexOf('/') + 1)].map(essence).filter(Boolean);
  if (own === '') return 0;
  if (names.includes(own)) return 4;
  // A heading made of two rows has its own name last.
  const lastWord = essence(withoutUnit(heading).split(' ').at(-1) ?? '');
  if (SYNONYMS[key]?.includes(own)) return 3;
  if (lastWord !== '' && names.includes(lastWord)) return 1;
  if (own.length > 4 && nearest(own, names, own.length > 8 ? 2 : 1) !== undefined) return 2;
  const holds = (long: string, short: string): boolean =>
    short.length > 1 && short.length * 2 >= long.length && long.includes(short);
  return Number(names.some((name) => holds(name, own) || holds(own, name)));
}

/** Below 1: a column of dates suits any date field, and best one whose name is of the same matter. */
function dateLikeness(heading: string, cells: string[], { key, format, label }: Field): number {
  const isDates = DATE_HEADING.test(essence(heading)) || (cells.length > 0 && cells.every(isDay));
  if (!isDates || (format !== 'date' && format !== 'date-time')) return 0;
  const matter = essence(heading).replace(DATE_HEADING, '').slice(0, 5);
  const isSameMatter = matter !== '' && essence(label.ja + label.en + key).includes(matter);
  return (isSameMatter ? 0.6 : 0.2) + (key.startsWith('custom/') ? 0.1 : 0);
}

/** The places of the columns that name files. Names without their extensions count once, since a data name may repeat them. */
function fileColumns(columns: Column[], samples: string[][], index?: FileIndex): number[] {
  const hasHeading = (at: number): boolean => FILE_HEADING.test(fold(columns[at]?.label ?? ''));
  const where = (holds: (text: string) => unknown): number[] =>
    samples.flatMap((cells, at) => (cells.filter(holds).length * 2 > cells.length ? at : []));
  const named = index ? where((text) => readPath(text, index).file) : [];
  const headed = columns.flatMap((_, at) =>
    hasHeading(at) && samples[at]?.every((text) => /\.\w+$/.test(text)) ? at : [],
  );
  const shortened = index ? where((text) => pathsMeant(text, index).length > 0) : [];
  const alsoShortened = shortened.some(hasHeading)
    ? shortened.filter(hasHeading)
    : named.length > 0
      ? []
      : shortened.slice(0, 1);
  return [...new Set([...named, ...headed, ...alsoShortened])].sort((a, b) => a - b);
}

/** For each column of a table without keys, the key that its heading or its cells suggest, or else `''`. */
export function proposeKeys({ columns, rows }: Table, { template, index }: Plan): string[] {
  const samples = columns.map(({ slot }) =>
    rows
      .slice(0, SAMPLED_ROWS)
      .map((row) => cellText(row, slot))
      .filter((text) => !isBlank(text)),
  );
  const fields = [...template.fields.values()].filter(({ isVariable }) => !isVariable);
  const keys = columns.map(() => '');

  fileColumns(columns, samples, index).forEach((at, number) => (keys[at] = `inputdata${number + 1}`));
  const pairs = columns.flatMap(({ label }, at) =>
    fields.map((field) => ({
      at,
      key: field.key,
      score: likeness(label, field) || dateLikeness(label, samples[at] ?? [], field),
    })),
  );
  for (const { at, key } of pairs.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
    if (keys[at] === '' && !keys.includes(key)) keys[at] = key;
  }
  return keys;
}
