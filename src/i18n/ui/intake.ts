export const INTAKE = {
  roleSetup: { en: 'Setup', ja: 'セットアップ' },
  zipCount: { en: '{count} ZIPs', ja: 'ZIP {count}件' },
  templateFiles: { en: 'Template ({count|file|files})', ja: 'テンプレート（{count}ファイル）' },
  allFiles: { en: 'All files', ja: 'ファイル一覧' },
  allFilesHint: {
    en: 'Change what a file was taken for, or take it out.',
    ja: '各ファイルの扱いを変更したり、外したりできます。',
  },
  takenFor: { en: 'Taken for', ja: '扱い' },
  roleOf: { en: 'What {name} is', ja: '{name} の扱い' },
  notUsed: { en: 'Not used', ja: '使わない' },
  removedFiles: { en: 'Removed {names}', ja: '{names} を外しました' },
  putBack: { en: 'Put back', ja: '元に戻す' },
  removeThisFile: { en: 'Remove this file', ja: 'このファイルを外す' },
  whichTemplate: { en: 'Which template does your dataset use?', ja: 'どのテンプレートを使いますか？' },
  whichTemplateHint: {
    en: '{name} has several. You can switch later, beside its name.',
    ja: '{name} には複数のテンプレートがあります。あとから切り替えることもできます。',
  },
  whichTable: {
    en: 'No table was recognised. Is it one of these?',
    ja: 'テーブルを判別できませんでした。この中にありますか？',
  },
  takenForData: {
    en: 'This spreadsheet was added as a data file. Is it a table instead?',
    ja: 'このファイルはデータファイルとして追加しました。登録用のテーブルとして使いますか？',
  },
  useAsTable: { en: 'Use {name} as the table', ja: '{name} をテーブルにする' },
  setupSummary: { en: 'Template, mapping and fixes, from {time}', ja: 'テンプレート・列の割り当て・修正（{time}）' },
  saveSetup: { en: 'Save the setup as a file', ja: 'セットアップをファイルに保存' },
  saveSetupHint: {
    en: 'The template, mapping and fixes, for a colleague or the command line',
    ja: 'テンプレート・列の割り当て・修正を、同僚やコマンドラインに渡せます',
  },
  undoThis: { en: 'Undo this', ja: '取り消す' },
  whichOfTables: { en: 'Which table do you mean?', ja: 'どのテーブルを使いますか？' },
  otherSheetsOpen: {
    en: '{count|other sheet has|other sheets have} rows that may still need uploading: {names}.',
    ja: 'ほかの{count}シート（{names}）に、未登録かもしれない行があります。',
  },
  openSheet: { en: 'Open {sheet}', ja: '{sheet} を開く' },
  noTemplateYet: { en: 'There is no template yet.', ja: 'テンプレートがまだありません。' },
};
