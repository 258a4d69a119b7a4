import type { Reach } from '../core/batch/other-releases';
import type { Summary } from '../core/batch/summary';
import { countProblems, type Verdict } from '../core/batch/verdict';
import { NEWEST, OLDEST } from '../core/toolkit/releases';
import { counted, fill, type Language, type Phrase, word } from './format';

const VERDICTS: Record<Verdict, Phrase> = {
  ready: { en: 'Ready to upload', ja: 'アップロードできます' },
  readyWhenCleaned: { en: 'Ready with the cleaned files', ja: '修正済みファイルでアップロードできます' },
  problems: { en: '{count|problem|problems}', ja: '問題が{count}件あります' },
  partlyChecked: { en: 'Partly checked', ja: '一部のみ確認済み' },
};

const DETAILS = {
  error: { en: '{count|error|errors}', ja: 'エラー {count}' },
  blocking: { en: '{count} that RDE would get wrong', ja: 'RDEで正しく登録されないもの {count}' },
  repaired: { en: '{count} repaired for you', ja: '自動修復 {count}' },
  warning: { en: '{count|warning|warnings}', ja: '警告 {count}' },
  rows: { en: '{count|row|rows}', ja: '{count}行' },
  missing: { en: 'missing {files}', ja: '不足：{files}' },
  template: {
    en: 'the template (download any one entry of the dataset from RDE, and drop it here)',
    ja: 'テンプレート（RDEでデータセットのデータを1件ダウンロードし、ここにドロップ）',
  },
};

const REACH = {
  known: { en: 'Checked for rdetoolkit {version}', ja: 'rdetoolkit {version} 用に確認' },
  nearest: { en: 'Checked as for rdetoolkit {version}', ja: 'rdetoolkit {version} と同じものとして確認' },
  every: { en: 'Holds for every supported release', ja: '対応するすべてのバージョンで有効' },
  from: { en: 'Holds for rdetoolkit {version} or later', ja: 'rdetoolkit {version} 以降で有効' },
  newest: { en: 'Holds for rdetoolkit {version} only', ja: 'rdetoolkit {version} でのみ有効' },
  uploadEvery: {
    en: 'The upload files are safer: they hold for every supported release.',
    ja: 'アップロード用ファイルのほうが安全です。対応するすべてのバージョンで有効です。',
  },
  uploadFrom: {
    en: 'The upload files are safer: they hold for rdetoolkit {version} or later.',
    ja: 'アップロード用ファイルのほうが安全です。rdetoolkit {version} 以降で有効です。',
  },
};

/** For which releases the verdict holds. */
function reachText(verdict: Verdict, reach: Reach, language: Language): string {
  const { version, release, holdsFrom, uploadHoldsFrom } = reach;
  if (verdict === 'partlyChecked') return '';
  if (version !== undefined)
    return fill(REACH[version === release ? 'known' : 'nearest'][language], { version: release }, language);
  const from = verdict === 'ready' ? holdsFrom : uploadHoldsFrom;
  if (from === undefined) return '';
  const phrase = from === OLDEST ? REACH.every : from === NEWEST ? REACH.newest : REACH.from;
  return fill(phrase[language], { version: from }, language);
}

/** Recommends the upload files, where the user's own would do but these reach further back. */
function adviceText(verdict: Verdict, { version, holdsFrom, uploadHoldsFrom }: Reach, language: Language): string {
  if (verdict !== 'ready' || version !== undefined || !uploadHoldsFrom || uploadHoldsFrom === holdsFrom) return '';
  const phrase = uploadHoldsFrom === OLDEST ? REACH.uploadEvery : REACH.uploadFrom;
  return fill(phrase[language], { version: uploadHoldsFrom }, language);
}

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
  const details = [
    counted(DETAILS.warning, counts.warning, language),
    counted(CRATE.note, counts.note, language),
    counted(CRATE.entities, entities, language),
  ];
  return {
    headline: counted(VERDICTS.problems, counts.error, language) || CRATE.valid[language],
    detail: details.filter(Boolean).join(' · '),
  };
}

export function verdictText(
  verdict: Verdict,
  summary: Summary,
  language: Language,
): Record<'headline' | 'detail' | 'reach' | 'advice', string> {
  const { counts, repaired, tiles, missing } = summary;
  const problems = countProblems(summary);

  // A researcher knows the template as one thing, and not by its files.
  const lacksTemplate = missing.includes('schema');
  const names = missing
    .filter((role) => !lacksTemplate || role === 'table' || role === 'zip')
    .map((role) => word(role, language));
  const files = [...names, ...(lacksTemplate ? [DETAILS.template[language]] : [])].join(
    language === 'ja' ? '、' : ', ',
  );
  const details = [
    files && fill(DETAILS.missing[language], { files }, language),
    counted(DETAILS.error, counts.error, language),
    counted(DETAILS.blocking, problems - counts.error, language),
    counted(DETAILS.repaired, repaired, language),
    counted(DETAILS.warning, counts.warning, language),
    counted(DETAILS.rows, tiles, language),
  ];
  return {
    headline: fill(VERDICTS[verdict][language], { count: problems }, language),
    reach: reachText(verdict, summary.reach, language),
    advice: adviceText(verdict, summary.reach, language),
    detail: details.filter(Boolean).join(' · '),
  };
}
