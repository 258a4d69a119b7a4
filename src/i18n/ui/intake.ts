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
    ja: 'この表はデータファイルとして追加しました。テーブルとして使いますか？',
  },
  useAsTable: { en: 'Use {name} as the table', ja: '{name} をテーブルにする' },
  savedSetups: { en: 'Remembered setups', ja: '保存されたセットアップ' },
  setupSummary: { en: 'Template, mapping and fixes, from {time}', ja: 'テンプレート・列の割り当て・修正（{time}）' },
  setupFits: {
    en: 'This table has the headings of “{name}”. Use its template, mapping and fixes?',
    ja: '「{name}」と同じ見出しの表です。前回のテンプレート・列の割り当て・修正を使いますか？',
  },
  useSetup: { en: 'Use this setup', ja: 'このセットアップを使う' },
  saveSetup: { en: 'Save the setup as a file', ja: 'セットアップをファイルに保存' },
  saveSetupHint: {
    en: 'The template, mapping and fixes, for a colleague or the command line',
    ja: 'テンプレート・列の割り当て・修正を、同僚やコマンドラインに渡せます',
  },
  forgetSetup: { en: 'Forget this setup', ja: 'このセットアップを消去' },
  forgetSetupTitle: { en: 'Forget this setup?', ja: 'このセットアップを消去しますか？' },
  forgetSetupBody: {
    en: 'Its template, mapping, fixes, samples and the record of earlier upload files are deleted from this browser for good.',
    ja: 'テンプレート、列の割り当て、修正、試料、出力済みの行の記録を、このブラウザーから完全に削除します。',
  },
  undoThis: { en: 'Undo this', ja: '取り消す' },
  rowsResumed: {
    en: '{count|row is|rows are} now linked, and back in the upload',
    ja: '待機中の{count}行を試料に紐づけ、アップロード対象に戻しました',
  },
};
