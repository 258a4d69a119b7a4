import type { Summary } from '../core/batch/summary';
import { countProblems, type Verdict } from '../core/batch/verdict';
import { fill, type Language, type Phrase, word } from './format';

const VERDICTS: Record<Verdict, Phrase> = {
  ready: { en: 'Ready to upload', ja: 'アップロードできます' },
  readyWhenCleaned: { en: 'Ready with the cleaned files', ja: '修正済みファイルでアップロードできます' },
  problems: { en: '{count|problem|problems}', ja: '問題が{count}件あります' },
  partlyChecked: { en: 'Partly checked', ja: '一部のみ確認済み' },
};

const DETAILS = {
  error: { en: '{count|error|errors}', ja: 'エラー {count}' },
  blocking: { en: '{count} that RDE refuses', ja: 'RDEが受け付けないもの {count}' },
  repaired: { en: '{count} repaired for you', ja: '自動修復 {count}' },
  warning: { en: '{count|warning|warnings}', ja: '警告 {count}' },
  rows: { en: '{count|row|rows}', ja: '{count}行' },
  missing: { en: 'missing {files}', ja: '不足: {files}' },
};

const CRATE = {
  valid: { en: 'Valid crate', ja: '有効なクレートです' },
  note: { en: '{count} not checked', ja: '未確認 {count}' },
  entities: { en: '{count|entity|entities} checked', ja: '{count}エンティティを確認' },
};

export function crateVerdictText(
  counts: Record<'error' | 'warning' | 'note', number>,
  entities: number,
  language: Language,
): { headline: string; detail: string } {
  const counted = (phrase: Phrase, count: number): string =>
    count > 0 ? fill(phrase[language], { count }, language) : '';
  const details = [
    counted(DETAILS.warning, counts.warning),
    counted(CRATE.note, counts.note),
    counted(CRATE.entities, entities),
  ];
  return {
    headline: counted(VERDICTS.problems, counts.error) || CRATE.valid[language],
    detail: details.filter(Boolean).join(' · '),
  };
}

export function verdictText(
  verdict: Verdict,
  summary: Summary,
  language: Language,
): { headline: string; detail: string } {
  const { counts, repaired, tiles, missing } = summary;
  const problems = countProblems(summary);
  const counted = (name: keyof typeof DETAILS, count: number): string =>
    count > 0 ? fill(DETAILS[name][language], { count }, language) : '';
  const files = missing.map((role) => word(role, language)).join(language === 'ja' ? '、' : ', ');
  const details = [
    files && fill(DETAILS.missing[language], { files }, language),
    counted('error', counts.error),
    counted('blocking', problems - counts.error),
    counted('repaired', repaired),
    counted('warning', counts.warning),
    counted('rows', tiles),
  ];
  return {
    headline: fill(VERDICTS[verdict][language], { count: problems }, language),
    detail: details.filter(Boolean).join(' · '),
  };
}
