import { cellText, type Table } from '../table/table';
import type { Field } from '../template/field';
import { isBlank } from '../text/blank';
import { fold, nearest } from '../text/similar';
import type { Plan } from './plan';
import { readPath } from './read-path';

const SAMPLED_ROWS = 20;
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
  if (SYNONYMS[key]?.includes(own)) return 3;
  if (own.length > 4 && nearest(own, names, own.length > 8 ? 2 : 1) !== undefined) return 2;
  const holds = (long: string, short: string): boolean =>
    short.length > 1 && short.length * 2 >= long.length && long.includes(short);
  return Number(names.some((name) => holds(name, own) || holds(own, name)));
}

/** For each column of a table without keys, the key that its heading or its cells suggest, or else `''`. */
export function proposeKeys({ columns, rows }: Table, { template, index }: Plan): string[] {
  let fileColumns = 0;
  const keys = columns.map(({ label, slot }) => {
    const cells = rows
      .slice(0, SAMPLED_ROWS)
      .map((row) => cellText(row, slot))
      .filter((text) => !isBlank(text));
    const found = cells.filter((text) => index && readPath(text, index).file).length;
    const looksLikeFiles = FILE_HEADING.test(fold(label)) && cells.every((text) => /\.\w+$/.test(text));
    return found * 2 > cells.length || looksLikeFiles ? `inputdata${++fileColumns}` : '';
  });
  const fields = [...template.fields.values()].filter(({ isVariable }) => !isVariable);
  const pairs = columns.flatMap(({ label }, at) =>
    fields.map((field) => ({ at, key: field.key, score: likeness(label, field) })),
  );
  for (const { at, key } of pairs.filter(({ score }) => score > 0).sort((a, b) => b.score - a.score)) {
    if (keys[at] === '' && !keys.includes(key)) keys[at] = key;
  }
  return keys;
}
