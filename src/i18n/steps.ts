import { listSome } from '../core/findings/finding';
import type { Followed } from '../core/steps/follow-drop';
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
  reset: {
    en: '{count|row is now another measurement|rows are now other measurements}, without what you typed before',
    ja: '{count}行は別の測定になったため、前の測定で入力した内容は引き継いでいません',
  },
  same: { en: 'no row has changed', ja: '行の変更はありません' },
};

type Name = keyof typeof PHRASES;

const say = (name: Name, params: Params, language: Language): string => fill(PHRASES[name][language], params, language);

/** The list is put in afterwards, since a parameter is cut short. */
function sentence(lead: string, changes: string[], otherwise: string): string {
  return lead.replace(/\{changes\}$/, () => changes.filter(Boolean).join(' · ') || otherwise);
}

function setupText({ name, release, formValues, columns }: SetupReport, mended: string, language: Language): string {
  const changes = [
    counted(PHRASES.columns, columns, language),
    mended,
    counted(PHRASES.formValues, formValues, language),
    release === undefined ? '' : say('release', { release }, language),
  ];
  return sentence(say('setup', { name }, language), changes, say('templateOnly', {}, language));
}

function mergeText(report: MergeReport, mended: string, language: Language): string {
  const named = (name: 'addedColumns' | 'goneColumns'): string =>
    report[name].length > 0 ? say(name, { names: listSome(report[name], 3) }, language) : '';
  const changes = [
    ...(['added', 'changed', 'gone', 'kept', 'conflicts'] as const).map((name) =>
      counted(PHRASES[name], report[name], language),
    ),
    named('addedColumns'),
    named('goneColumns'),
    mended,
  ];
  return sentence(say('merged', {}, language), changes, say('same', {}, language));
}

/** What a drop did to the table. */
export function followedText({ merge, setup, mended, reset }: Omit<Followed, 'edit'>, language: Language): string {
  const mending = counted(PHRASES.mended, mended, language);
  const sentences = [
    merge && mergeText(merge, mending, language),
    setup && setupText(setup, merge ? '' : mending, language),
    !merge && !setup && mending,
    counted(PHRASES.reset, reset, language),
  ];
  return sentences.filter(Boolean).join(' / ');
}
