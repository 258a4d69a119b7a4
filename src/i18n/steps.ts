import { listSome } from '../core/findings/finding';
import type { SetupReport } from '../core/steps/setup-steps';
import type { MergeReport } from '../core/table/merge/merge-tables';
import { counted, fill, type Language, type Params } from './format';

const PHRASES = {
  setup: { en: 'Setup “{name}”: {changes}', ja: 'セットアップ「{name}」：{changes}' },
  release: { en: 'release {release}', ja: 'バージョン {release}' },
  formValues: { en: '{count|form value|form values}', ja: '登録画面の値 {count}件' },
  columns: { en: '{count|column|columns} mapped', ja: '{count}列を割り当て' },
  mended: { en: '{count|cell|cells} mended as before', ja: '{count}セルを前回と同様に修正' },
  templateOnly: { en: 'its template is in use', ja: 'テンプレートを読み込みました' },
  merged: { en: 'Merged the newer copy: {changes}', ja: '新しいファイルを取り込みました：{changes}' },
  added: { en: '{count|new row|new rows}', ja: '追加 {count}行' },
  changed: { en: '{count} changed', ja: '変更 {count}行' },
  gone: { en: '{count} gone', ja: '削除 {count}行' },
  kept: { en: '{count|row|rows} that the file lacks kept', ja: 'ファイルにない{count}行はそのまま' },
  conflicts: { en: '{count|conflict|conflicts} to settle', ja: '競合 {count}件' },
  addedColumns: { en: 'new columns {names}', ja: '追加された列 {names}' },
  goneColumns: { en: 'columns gone {names}', ja: '削除された列 {names}' },
  same: { en: 'no row has changed', ja: '行の変更はありません' },
};

type Name = keyof typeof PHRASES;

const say = (name: Name, params: Params, language: Language): string => fill(PHRASES[name][language], params, language);

/** The list is put in afterwards, since a parameter is cut short. */
function sentence(lead: string, changes: string[], otherwise: string): string {
  return lead.replace(/\{changes\}$/, () => changes.filter(Boolean).join(' · ') || otherwise);
}

export function setupReportText(
  { name, release, formValues, columns, mended }: SetupReport,
  language: Language,
): string {
  const changes = [
    counted(PHRASES.columns, columns, language),
    counted(PHRASES.mended, mended, language),
    counted(PHRASES.formValues, formValues, language),
    release === undefined ? '' : say('release', { release }, language),
  ];
  return sentence(say('setup', { name }, language), changes, say('templateOnly', {}, language));
}

export function mergeReportText(report: MergeReport & { mended: number }, language: Language): string {
  const named = (name: 'addedColumns' | 'goneColumns'): string =>
    report[name].length > 0 ? say(name, { names: listSome(report[name], 3) }, language) : '';
  const changes = [
    ...(['added', 'changed', 'gone', 'kept', 'conflicts'] as const).map((name) =>
      counted(PHRASES[name], report[name], language),
    ),
    named('addedColumns'),
    named('goneColumns'),
    counted(PHRASES.mended, report.mended, language),
  ];
  return sentence(say('merged', {}, language), changes, say('same', {}, language));
}
