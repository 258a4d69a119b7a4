import type { Wordings } from './wording';

export const WEEK_WORDINGS = {
  'sample-name-alike': {
    en: ['Nearly the same sample name', '“{value}” is nearly “{meant}”, the sample of {count|other row|other rows}.'],
    ja: ['よく似た試料名', '「{value}」は、ほかの{count}行の試料「{meant}」とよく似ています。'],
  },
  'sample-uploaded': {
    en: [
      'This sample has gone up before',
      'An earlier upload registered a sample named “{name}”, and this would register another. Download the dataset from RDE and drop it here, so that the rows can be linked to it.',
    ],
    ja: [
      'アップロード済みの試料',
      '試料「{name}」は前回のアップロードで登録済みですが、このままでは別の試料として登録されます。RDEからデータセットをダウンロードしてドロップすると、登録済みの試料に紐づけられます。',
    ],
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
      '{count|row was|rows were} in upload files that you saved earlier. If those went through, this would register them twice.',
    ],
    ja: [
      '出力済みの行',
      '{count}行は、以前に保存したアップロード用ファイルに入っています。登録済みの場合、もう一度アップロードすると二重になります。',
    ],
  },
  'row-not-registered': {
    en: ['Not registered', 'No entry of the download is this row.'],
    ja: ['未登録', 'ダウンロードには、この行にあたるデータがありません。'],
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
      'This row is like “{name}” ({entry}), but nothing proves that it is the same measurement. It stays in the upload.',
    ],
    ja: [
      '登録済みかもしれない行',
      'この行は「{name}」（{entry}）に似ていますが、同じ測定かどうかはわかりません。アップロード対象に残しています。',
    ],
  },
  'row-left-out': {
    en: ['Left out', 'RDE has this row as {entry}, so it is left out.'],
    ja: ['除外した行', 'この行は {entry} として登録済みのため、除外しました。'],
  },
  'registered-twice': {
    en: [
      'Registered twice',
      'RDE has {count|measurement|measurements} more than once: {entries}. Delete the extra entries in RDE.',
    ],
    ja: [
      '二重に登録されたデータ',
      '{count}件の測定がRDEに重複して登録されています：{entries}。余分なデータをRDEで削除してください。',
    ],
  },
  'zip-outdated': {
    en: [
      'The ZIP of an earlier upload',
      'This ZIP has {paths} as in an earlier upload, and would be used in place of the dropped file, which has other contents. Remove the ZIP with its ×.',
    ],
    ja: [
      '以前のアップロードのZIP',
      'このZIPの {paths} は以前のアップロードのものです。中身の違う同名のファイルがドロップされていますが、このままではZIPのほうが使われます。× でZIPを取り除いてください。',
    ],
  },
  'file-overwritten': {
    en: [
      'The same row, with another file',
      '{count|row went|rows went} up before with these very cells, and the files now have other contents ({names}). They count as new measurements. If a file was only overwritten or exported again, delete its row here.',
    ],
    ja: [
      '同じ行でファイルの内容が異なります',
      '{count}行（{names}）は同じ内容で登録済みですが、ファイルの中身が前回と異なるため、新しい測定として扱います。上書きや再出力をしただけの場合は、この画面でその行を削除してください。',
    ],
  },
  'download-lacks-entries': {
    en: [
      'Missing from the newest download',
      'This download lacks {count|entry|entries} that went up earlier ({names}). They still count as registered, since it may be of only a part of the dataset.',
    ],
    ja: [
      '最新のダウンロードにないデータ',
      '以前に登録した{count}件（{names}）が、このダウンロードにはありません。一部だけのダウンロードかもしれないため、登録済みとして扱います。',
    ],
  },
  'download-other-dataset': {
    en: [
      'A download of another dataset',
      'This download is of “{name}”, and the other files are of another dataset. The rows are compared with “{name}”.',
    ],
    ja: [
      '別のデータセットのダウンロード',
      'このダウンロードは「{name}」のものですが、ほかのファイルは別のデータセットのものです。各行は「{name}」と照合しています。',
    ],
  },
  'links-other-dataset': {
    en: [
      'Linked in another dataset',
      'You linked {count|sample|samples} in another dataset ({names}). Those IDs are not used here, so the rows register new samples.',
    ],
    ja: [
      '別のデータセットでの紐づけ',
      '{count}試料（{names}）の紐づけは、別のデータセットでのものです。その試料IDは使わず、新しい試料として登録します。',
    ],
  },
  'offer-passed-over': {
    en: [
      'Not changed again',
      'The setup remembers changing “{from}” to “{to}”. That could be wrong this time, so it was not done in {count|row|rows}.',
    ],
    ja: [
      '繰り返さなかった変更',
      'セットアップには「{from}」を「{to}」にした記録があります。今回も正しいとは限らないため、{count}行はそのままです。',
    ],
  },
  'heading-changed': {
    en: [
      'The heading has changed',
      'This column was “{former}” when it was mapped, and is now “{label}”. Check that it still holds the same thing, in the same unit.',
    ],
    ja: [
      '見出しが変わりました',
      'この列は割り当てたときは「{former}」でしたが、今は「{label}」です。内容と単位が同じか確認してください。',
    ],
  },
  'heading-unit': {
    en: [
      'Another unit in the heading',
      'The heading is “{label}”, but RDE registers these numbers as {unit}. Convert them in your log, unless they are in that unit already.',
    ],
    ja: [
      '見出しの単位が違います',
      '見出しは「{label}」ですが、RDEはこの数値を {unit} として登録します。単位が違う場合は、元の表で換算してください。',
    ],
  },
  'sample-id-other': {
    en: ['Another sample’s ID', 'The row says “{name}”, but this is the ID of “{other}”. RDE goes by the ID.'],
    ja: ['別の試料のID', '試料名は「{name}」ですが、このIDは「{other}」のものです。RDEはIDの試料として登録します。'],
  },
  'sample-name-other': {
    en: [
      'One ID with two names',
      'The row says “{name}”, and the sample with this ID is also called “{other}”. RDE goes by the ID.',
    ],
    ja: [
      '同じIDに2つの試料名',
      '試料名は「{name}」ですが、このIDの試料には「{other}」という名前もあります。RDEはIDの試料として登録します。',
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
