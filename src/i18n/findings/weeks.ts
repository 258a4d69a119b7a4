import type { Wordings } from './wording';

export const WEEK_WORDINGS = {
  'sample-name-alike': {
    en: ['Nearly the same sample name', '“{value}” is nearly “{meant}”, the sample of {count|other row|other rows}.'],
    ja: ['よく似た試料名', '「{value}」は、ほかの{count}行の試料「{meant}」とよく似ています。'],
  },
  'sample-known': {
    en: [
      'RDE has this sample',
      'RDE already has a sample named “{name}”, and this would register another. Link the rows to it.',
    ],
    ja: [
      '登録済みの試料',
      '試料「{name}」はRDEに登録済みですが、このままでは別の試料として登録されます。登録済みの試料に紐づけてください。',
    ],
  },
  'merge-conflict': {
    en: ['Changed on both sides', 'You made this cell “{mine}” here, and the newer copy has “{theirs}”. Choose one.'],
    ja: [
      '両方で変更されたセル',
      'この画面では「{mine}」に、新しいファイルでは「{theirs}」に変更されています。どちらかを選んでください。',
    ],
  },
  'merge-row-gone': {
    en: [
      'Gone from the newer copy',
      'The newer copy no longer has this row, which was edited or saved here. Delete it, or keep it.',
    ],
    ja: [
      '新しいファイルにない行',
      'この画面で編集または保存した行が、新しいファイルにはありません。削除するか残すかを選んでください。',
    ],
  },
  'merge-row-back': {
    en: [
      'Deleted here, changed there',
      'This row was deleted here, and the newer copy has changed it. Delete it again, or keep it.',
    ],
    ja: [
      '削除後に変更された行',
      'この画面で削除した行が、新しいファイルでは変更されています。もう一度削除するか残すかを選んでください。',
    ],
  },
  'setup-newer': {
    en: [
      'Setup from a newer version',
      'This setup was saved by a newer version of SmartTable Preflight. Update the app to use it.',
    ],
    ja: [
      '新しいバージョンのセットアップ',
      'このセットアップは、新しいバージョンの SmartTable Preflight で保存されています。アプリを更新してください。',
    ],
  },
  'no-new-rows': {
    en: ['No new rows', 'Every row is left out, so there is nothing to upload.'],
    ja: ['新しい行がありません', 'すべての行が除外されているため、アップロードするものがありません。'],
  },
  'rows-registered': {
    en: [
      'Already registered',
      'The download shows {count|row|rows} as registered. Uploading them again registers them twice.',
    ],
    ja: [
      '登録済みの行',
      'ダウンロードによると、{count}行は登録済みです。もう一度アップロードすると二重に登録されます。',
    ],
  },
  'rows-handed-out': {
    en: [
      'In earlier upload files',
      '{count|row was|rows were} in upload files that you saved earlier. If you uploaded those, leave them out.',
    ],
    ja: [
      '出力済みの行',
      '{count}行は、以前に保存したアップロード用ファイルに入っています。アップロード済みなら除外してください。',
    ],
  },
  'row-not-registered': {
    en: ['Not registered', 'The download has no entry with this row’s data name or files.'],
    ja: ['未登録', 'ダウンロードには、この行のデータ名やファイルに合うデータがありません。'],
  },
  'registered-differs': {
    en: ['Registered differently', 'The preview has “{previewed}”, and RDE has “{registered}” ({entry}).'],
    ja: [
      '登録内容が異なります',
      'プレビューは「{previewed}」ですが、RDEには「{registered}」と登録されています（{entry}）。',
    ],
  },
  'registered-file-missing': {
    en: ['Registered without a file', 'RDE’s entry {entry} does not have {name}.'],
    ja: ['ファイルが登録されていません', 'RDEのデータ {entry} に {name} がありません。'],
  },
  'registered-file-differs': {
    en: ['Registered with other contents', '{name} in RDE’s entry {entry} is not the same as yours.'],
    ja: ['ファイルの内容が異なります', 'RDEのデータ {entry} の {name} は、手元のファイルと内容が異なります。'],
  },
  'registered-renamed': {
    en: [
      'Registered under another name',
      'RDE’s entry {entry} has this row’s files, but is named “{name}”. The template may have renamed it: check that it is this row.',
    ],
    ja: [
      '別のデータ名で登録済み',
      'RDEのデータ {entry} にこの行のファイルがありますが、データ名は「{name}」です。テンプレートが名前を変えた可能性があります。同じデータか確認してください。',
    ],
  },
  'registered-name-extended': {
    en: [
      'Matched by its files',
      'RDE’s entry {entry} has this row’s files, under the longer name “{name}”. Some templates add to the name.',
    ],
    ja: [
      'ファイルで照合',
      'RDEのデータ {entry} にこの行のファイルがあり、データ名は「{name}」です。テンプレートが名前に追記することがあります。',
    ],
  },
  'match-doubtful': {
    en: [
      'Perhaps registered',
      'RDE’s entry {entry}, “{name}”, may be this row, but its files do not confirm it. The row counts as new.',
    ],
    ja: [
      '登録済みの可能性',
      'RDEのデータ {entry}「{name}」がこの行かもしれませんが、ファイルでは確認できません。この行は未登録として扱います。',
    ],
  },
  'release-explains': {
    en: [
      'An older release explains this',
      'These differences are what rdetoolkit {from} to {to} would register. Set the release, and the next upload is checked for it.',
    ],
    ja: [
      '古いバージョンによる違い',
      'これらの違いは、rdetoolkit {from}〜{to} の動作と一致します。バージョンを指定すると、次のアップロードをそれに合わせて確認します。',
    ],
  },
} satisfies Wordings;
