import { APP_NOT_LOADED } from '../not-loaded';
import type { Wordings } from './wording';

export const FILE_WORDINGS = {
  'file-empty': {
    en: ['Empty file', 'The file is empty. Save it again with its contents.'],
    ja: ['空のファイル', 'ファイルが空です。内容を入れて保存し直してください。'],
  },
  'file-unreadable': {
    en: ['Unreadable file', 'The file could not be read ({reason}). If it has been moved or changed, add it again.'],
    ja: [
      '読み込めないファイル',
      'ファイルを読み込めません（{reason}）。移動や変更をした場合は、もう一度追加してください。',
    ],
  },
  'limit-exceeded': {
    en: [
      'Too large',
      'This is past the limit of {limit} {what:word}. Make it smaller, or split it into several batches.',
    ],
    ja: ['上限を超過', '{what:word}が上限（{limit}）を超えています。小さくするか、複数回に分けてください。'],
  },
  'json-syntax': {
    en: ['Broken JSON', 'This is not valid JSON. {problem:word}'],
    ja: ['JSONの構文エラー', 'JSONとして読めません。{problem:word}'],
  },
  'config-syntax': {
    en: ['Broken config', 'The config cannot be read: {reason}. Check the indentation and quotes here.'],
    ja: [
      '設定ファイルの構文エラー',
      '設定ファイルを読めません（{reason}）。この位置の字下げと引用符を確認してください。',
    ],
  },
  'zip-damaged': {
    en: ['Damaged ZIP', 'This is not a whole ZIP: it is damaged or cut short. Copy or compress it again.'],
    ja: ['壊れたZIP', 'ZIPが壊れているか、途中で切れています。コピーまたは圧縮をやり直してください。'],
  },
  'zip-encrypted': {
    en: ['Encrypted ZIP', 'The ZIP is encrypted, and RDE cannot open it. Compress the files again without a password.'],
    ja: ['暗号化されたZIP', 'ZIPが暗号化されていて、RDEは開けません。パスワードなしで圧縮し直してください。'],
  },
  'zip-entry-damaged': {
    en: [
      'Damaged file in the ZIP',
      '“{path}” in the ZIP is damaged: it does not match its checksum. Compress the files again.',
    ],
    ja: ['ZIP内のファイルが破損', 'ZIP内の「{path}」が壊れています（チェックサム不一致）。圧縮し直してください。'],
  },
  'workbook-damaged': {
    en: ['Damaged workbook', 'The workbook is damaged or cut short. Open it in Excel and save it again as .xlsx.'],
    ja: ['壊れたブック', 'ブックが壊れているか、途中で切れています。Excelで開いて .xlsx で保存し直してください。'],
  },
  'workbook-encrypted': {
    en: ['Encrypted workbook', 'The workbook is encrypted, and RDE cannot open it. Save a copy without a password.'],
    ja: ['暗号化されたブック', 'ブックが暗号化されていて、RDEは開けません。パスワードなしで保存し直してください。'],
  },
  'quote-unclosed': {
    en: [
      'Unclosed quote',
      'A cell opens a double quote here and never closes it, so the rows after it cannot be told apart. Close or delete the quote.',
    ],
    ja: [
      '閉じていない引用符',
      'ここで始まる二重引用符が閉じていないため、以降の行を区切れません。引用符を閉じるか削除してください。',
    ],
  },
  'sheet-unknown': {
    en: ['No such sheet', 'The workbook has no sheet “{sheet}”. Its sheets are: {sheets}.'],
    ja: ['シートがありません', 'ブックにシート「{sheet}」はありません。シート：{sheets}'],
  },
  'two-tables': {
    en: [
      'Two tables',
      'There is more than one table: {names}. RDE takes one per upload, so add just the one you mean.',
    ],
    ja: [
      'テーブルが複数',
      'テーブルが複数あります（{names}）。RDEに登録できるのは1回に1つです。使うものだけを追加してください。',
    ],
  },
  'file-unrecognised': {
    en: ['File not used', 'Not used: it is not a SmartTable, a ZIP or a template file.'],
    ja: ['判別できないファイル', 'スマートテーブル、ZIP、テンプレートファイルのどれでもないため、使用しません。'],
  },
  'file-superseded': {
    en: ['Another copy is used', 'Not used: {used} is used in its place. Add this file on its own to use it.'],
    ja: ['別のファイルを使用', '代わりに {used} を使用します。こちらを使うには、このファイルだけを追加してください。'],
  },
  'not-checked': {
    en: ['Not fully checked', 'Add {role:word} to complete the check.'],
    ja: ['未確認の項目あり', 'すべてを確認するには、{role:word} を追加してください。'],
  },
  'zip-missing': {
    en: [
      'No data ZIP',
      'The table names data files, but there is no ZIP. RDE would stop, or register the rows without them. Add the ZIP.',
    ],
    ja: [
      'データZIPがありません',
      'テーブルにデータファイルの指定がありますが、ZIPがありません。RDEではエラーになるか、ファイルなしで登録されます。ZIPを追加してください。',
    ],
  },
  'metadata-def-missing': {
    en: [
      'No metadata definitions',
      'The meta/ columns are skipped, because there is no metadata-def.json. Add the template’s; if it has none, RDE would stop on these columns or drop them.',
    ],
    ja: [
      'メタデータ定義がありません',
      'metadata-def.json がないため、meta/ 列は読み飛ばします。テンプレートのものを追加してください。テンプレートにない場合、RDEでエラーになるか、この列の値が登録されません。',
    ],
  },
  'output-failed': {
    en: [
      'Not written',
      'The file could not be written ({reason}), and nothing was saved. Check the free disk space, and that the dropped files have not moved or changed.',
    ],
    ja: [
      '書き出せませんでした',
      'ファイルを書き出せず（{reason}）、何も保存していません。ディスクの空きと、読み込んだファイルが移動・変更されていないかを確認してください。',
    ],
  },
  'worker-restarted': {
    en: ['Check restarted', 'The background check stopped unexpectedly, and starts afresh from your files and edits.'],
    ja: ['確認処理を再起動', 'バックグラウンドの確認処理が予期せず停止したため、ファイルと編集内容から再開します。'],
  },
  'zip-entry-unreadable': {
    en: [
      'Unreadable compression',
      '“{path}” is compressed in a way that cannot be read here. Compress it again as an ordinary ZIP.',
    ],
    ja: ['読めない圧縮方式', '「{path}」の圧縮方式はここでは読めません。通常のZIPで圧縮し直してください。'],
  },
  'file-misplaced': {
    en: [
      'File that RDE does not read',
      'Not used: RDE reads this kind of file only as {needed}. Give it that name and place.',
    ],
    ja: [
      'RDEが読まないファイル',
      'RDEはこの種類のファイルを {needed} としてしか読まないため、使用しません。名前と場所を合わせてください。',
    ],
  },
  'app-not-loaded': {
    en: ['Part of the app did not load', APP_NOT_LOADED.en],
    ja: ['アプリの一部を読み込めません', APP_NOT_LOADED.ja],
  },
} satisfies Wordings;
