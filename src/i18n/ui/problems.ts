export const PROBLEMS = {
  problems: { en: 'Problems', ja: '問題' },
  noProblems: { en: 'Nothing to mend', ja: '直すところはありません' },
  error: { en: 'Error', ja: 'エラー' },
  upload: { en: 'RDE refuses', ja: 'RDEが拒否' },
  repaired: { en: 'Repaired for you', ja: '自動修復' },
  warning: { en: 'Warning', ja: '警告' },
  note: { en: 'Note', ja: '参考' },
  errorHint: {
    en: 'Breaks the rules, or cannot be read without guessing',
    ja: '規則に反しているか、推測しないと読めません',
  },
  uploadHint: {
    en: 'Valid by the documentation, but the upload would fail',
    ja: '仕様上は正しくても、アップロードは失敗します',
  },
  repairedHint: {
    en: 'RDE would fail on it or misread it as dropped; the upload files cure it',
    ja: '元のファイルではRDEが失敗するか読み誤りますが、アップロード用ファイルでは直っています',
  },
  warningHint: {
    en: 'RDE accepts it, but it is probably not what was meant',
    ja: 'RDEは受け付けますが、意図と違うおそれがあります',
  },
  report: { en: 'Save report', ja: 'レポートを保存' },
  showAllCells: { en: 'Show all {count}', ja: '{count}件すべてを表示' },
  showMore: { en: 'Show more ({count} left)', ja: 'さらに表示（残り{count}件）' },
  fixUse: { en: 'Use {value}', ja: '{value} にする' },
  fixClear: { en: 'Clear', ja: '空欄にする' },
  fixAddColumn: { en: 'Add the column', ja: '列を追加' },
};
