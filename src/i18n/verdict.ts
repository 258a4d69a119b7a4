import type { Reach } from '../core/batch/other-releases';
import type { Summary } from '../core/batch/summary';
import { countProblems } from '../core/batch/verdict';
import { isBefore, NEWEST, OLDEST } from '../core/toolkit/releases';
import type { Way } from '../core/uploads/upload-plan';
import type { NextStep, RowCounts } from '../core/views/next-step';
import type { ProgramView } from '../core/views/program-view';
import type { Question } from '../core/views/questions';
import { counted, fill, type Language, type Phrase, word } from './format';

const ASKING: Record<Exclude<Question['kind'], 'program'>, Phrase> = {
  dataset: { en: 'Is this the right dataset?', ja: 'データセットを確認してください' },
  upload: { en: 'Did the last upload go through?', ja: '前回の登録結果を教えてください' },
  download: { en: 'Is the download of the whole dataset?', ja: 'ダウンロードの範囲を教えてください' },
  rows: { en: '{count|row|rows} may be registered already', ja: '登録済みかもしれない行が{count}行あります' },
  offers: { en: '{count|thing|things} to confirm', ja: '確認する項目が{count}件あります' },
};

const VERDICTS: Record<Exclude<NextStep, 'answer'>, Phrase> = {
  awaitDownload: { en: 'Waiting for RDE’s download', ja: 'RDEからのダウンロード待ち' },
  allRegistered: { en: 'All rows are registered', ja: 'すべての行が登録済みです' },
  ready: { en: 'Ready to upload', ja: 'アップロードできます' },
  readyWhenCleaned: { en: 'Ready with the cleaned files', ja: '修正済みファイルでアップロードできます' },
  problems: { en: '{count|problem|problems}', ja: '問題が{count}件あります' },
  partlyChecked: { en: 'Partly checked', ja: '一部のみ確認済み' },
};

/** Only a command keeps registered rows in the upload. */
const REPEATING = { en: '{count|row|rows} would be registered again', ja: '登録済みの{count}行が二重に登録されます' };

const NEXT = {
  onlyNew: { en: 'clean --only-new leaves registered rows out', ja: 'clean --only-new で除外できます' },
  answer: { en: 'Answer in Upload files', ja: '「アップロード用ファイル」を押すと確認できます' },
  uploadThenDrop: {
    en: 'Upload the saved files, then drop RDE’s download here',
    ja: '保存したファイルをRDEに登録し、RDEからのダウンロードをドロップしてください',
  },
  drop: {
    en: 'Download the dataset from RDE, and drop it here',
    ja: 'RDEからデータセットをダウンロードし、ドロップしてください',
  },
  first: {
    en: 'Upload 1 of 2: {count|row waits|rows wait} for a sample’s ID',
    ja: '2回のうち1回目（{count}行は試料ID待ち）',
  },
  second: { en: 'Upload 2 of 2', ja: '2回のうち2回目' },
};

const DETAILS = {
  fresh: { en: '{count|new row|new rows}', ja: '未登録 {count}行' },
  registered: { en: '{count} registered', ja: '登録済み {count}行' },
  uploaded: { en: '{count} uploaded', ja: 'アップロード済み {count}行' },
  differs: { en: '{count} with differences', ja: 'うち相違あり {count}行' },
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
  known: { en: 'Checked for rdetoolkit {version}', ja: 'rdetoolkit {version} を前提に確認' },
  nearest: { en: 'Checked as for rdetoolkit {version}', ja: 'rdetoolkit {version} と同じものとして確認' },
  allowed: {
    en: 'Checked for rdetoolkit {version}, the newest that the template allows',
    ja: 'テンプレートで使える最新の rdetoolkit {version} を前提に確認',
  },
  every: { en: 'Holds for every supported release', ja: '対応するすべてのバージョンで有効' },
  from: { en: 'Holds for rdetoolkit {version} or later', ja: 'RDE側が rdetoolkit {version} 以降なら有効' },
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
function reachText(verdict: NextStep, reach: Reach, language: Language): string {
  const { version, release, holdsFrom, uploadHoldsFrom } = reach;
  if (verdict !== 'problems' && verdict !== 'ready' && verdict !== 'readyWhenCleaned') return '';
  if (version !== undefined && (version === release || isBefore(version, OLDEST)))
    return fill(REACH.known[language], { version }, language);
  if (version !== undefined) return fill(REACH.nearest[language], { version: release }, language);
  if (release !== NEWEST) return fill(REACH.allowed[language], { version: release }, language);
  const from = verdict === 'ready' ? holdsFrom : uploadHoldsFrom;
  if (from === undefined) return '';
  const phrase = from === OLDEST ? REACH.every : from === NEWEST ? REACH.newest : REACH.from;
  return fill(phrase[language], { version: from }, language);
}

/** Recommends the upload files, where the user's own would do but these reach further back. */
function adviceText(verdict: NextStep, { version, holdsFrom, uploadHoldsFrom }: Reach, language: Language): string {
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

type Outlook = Summary & { past: RowCounts; program: ProgramView; question?: Question; ways?: Way[] };

const isReady = (verdict: NextStep): boolean => verdict === 'ready' || verdict === 'readyWhenCleaned';

const repeatedRows = (verdict: NextStep, { registered, differs, uploaded, leftOut }: RowCounts): number =>
  isReady(verdict) && leftOut === 0 ? registered + differs + uploaded : 0;

const PROGRAM = {
  unknown: {
    en: 'The template’s own program is not known',
    ja: 'テンプレート固有の処理は未確認',
  },
  likely: { en: 'The template looks like {name}', ja: 'テンプレートは {name} のようです' },
  known: { en: 'The template is {name}', ja: 'テンプレートは {name}' },
};

const PLANNED = {
  uploads: { en: 'Ready in {count} uploads', ja: '{count}回に分けてアップロードできます' },
  workbook: { en: 'as an ExcelInvoice workbook', ja: 'エクセルインボイスで登録' },
};

/** What comes next, where the headline alone does not say. */
function nextText(verdict: NextStep, { past }: Outlook, language: Language): string[] {
  const stage =
    past.stage && fill(NEXT[past.stage === 1 ? 'first' : 'second'][language], { count: past.waiting }, language);
  const awaited = NEXT[past.saved > 0 ? 'uploadThenDrop' : 'drop'][language];
  const onlyNew = repeatedRows(verdict, past) > 0 ? NEXT.onlyNew[language] : '';
  return [
    onlyNew,
    stage ?? '',
    verdict === 'answer' ? NEXT.answer[language] : '',
    verdict === 'awaitDownload' ? awaited : '',
  ];
}

function headlineOf(verdict: NextStep, summary: Outlook, language: Language): string {
  const { question, ways = [], past } = summary;
  const repeated = repeatedRows(verdict, past);
  if (repeated > 0) return counted(REPEATING, repeated, language);
  const count = ways.length + Number(past.waiting > 0);
  if (isReady(verdict) && count > 1) return fill(PLANNED.uploads[language], { count }, language);
  if (verdict !== 'answer') return fill(VERDICTS[verdict][language], { count: countProblems(summary) }, language);
  return question && question.kind !== 'program'
    ? fill(ASKING[question.kind][language], { count: 'count' in question ? question.count : 0 }, language)
    : '';
}

export function verdictText(
  verdict: NextStep,
  summary: Outlook,
  language: Language,
): Record<'headline' | 'detail' | 'reach' | 'advice' | 'program', string> {
  const { counts, repaired, tiles, missing, past } = summary;
  const leavesOut = past.leftOut > past.waiting;
  const problems = countProblems(summary);

  // A researcher knows the template as one thing, and not by its files.
  const lacksTemplate = missing.includes('schema');
  const names = missing
    .filter((role) => !lacksTemplate || role === 'table' || role === 'zip')
    .map((role) => word(role, language));
  const files = [...names, ...(lacksTemplate ? [DETAILS.template[language]] : [])].join(
    language === 'ja' ? '、' : ', ',
  );
  const ofPast = [
    counted(DETAILS.fresh, tiles - past.saved - past.unsure, language),
    counted(DETAILS.registered, past.registered + past.differs, language),
    counted(DETAILS.differs, past.differs, language),
    counted(DETAILS.uploaded, past.uploaded, language),
  ];
  const details = [
    ...nextText(verdict, summary, language),
    isReady(verdict) && summary.ways?.includes('workbook') ? PLANNED.workbook[language] : '',
    ...(leavesOut ? ofPast : []),
    files && fill(DETAILS.missing[language], { files }, language),
    counted(DETAILS.error, counts.error, language),
    counted(DETAILS.blocking, problems - counts.error, language),
    counted(DETAILS.repaired, repaired, language),
    counted(DETAILS.warning, counts.warning, language),
    leavesOut ? '' : counted(DETAILS.rows, tiles, language),
  ];
  return {
    headline: headlineOf(verdict, summary, language),
    reach: reachText(verdict, summary.reach, language),
    advice: adviceText(verdict, summary.reach, language),
    program: isReady(verdict)
      ? fill(PROGRAM[summary.program.standing][language], { name: summary.program.name ?? '' }, language)
      : '',
    detail: details.filter(Boolean).join(' · '),
  };
}
