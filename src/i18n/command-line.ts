import { OUTPUT } from './ui/output';

export const COMMAND_LINE = {
  usage: {
    en: `Usage:
  smarttable-preflight [--port N]               serve the app on this computer
  smarttable-preflight check PATH... [--json]   list the problems
  smarttable-preflight export PATH... --out FILE.zip [--dialect documented|rdetoolkit] [--no-data] [--crate]
  smarttable-preflight clean PATH... --out DIR [--format xlsx|csv|tsv]
  smarttable-preflight plan PATH... --out DIR [--json]
  smarttable-preflight compare PATH... [--json]
  smarttable-preflight crate PATH [SCHEMA.yml...] [--json] [--entity ID]...

--crate adds ro-crate-metadata.json. A crate-details.json among the PATHs describes the project.
plan writes a job folder for each upload that the rows need. It takes the options of clean.
compare looks for the table's rows in a download from RDE, or in finished job folders, among the PATHs.
A PATH is a file or a folder: a table, data, template files, a repository, a download or a setup.
With errors, export and clean write nothing unless given:
  --valid-only      leave out the rows with errors
  --force           write every row as it is
Other options:
  --toolkit X.Y.Z   the rdetoolkit release that the template runs
  --only-new        for export and clean: leave out the rows that a download from RDE shows as registered
  --template NAME   which template of a repository to use
  --encoding NAME   the table's encoding, such as shift_jis
  --zip-encoding NAME  the encoding of the names in the ZIPs, such as gb18030
  --sheet NAME      the workbook's sheet
  --lang en|ja      the language of messages
  --version         print the version`,
    ja: `使い方:
  smarttable-preflight [--port N]               このコンピューターでアプリを配信します
  smarttable-preflight check PATH... [--json]   問題を一覧表示します
  smarttable-preflight export PATH... --out FILE.zip [--dialect documented|rdetoolkit] [--no-data] [--crate]
  smarttable-preflight clean PATH... --out DIR [--format xlsx|csv|tsv]
  smarttable-preflight plan PATH... --out DIR [--json]
  smarttable-preflight compare PATH... [--json]
  smarttable-preflight crate PATH [SCHEMA.yml...] [--json] [--entity ID]...

--crate は ro-crate-metadata.json を追加します。プロジェクトの情報は PATH に含めた crate-details.json から読みます。
plan は、登録に必要な回数分のジョブフォルダーを書き出します。オプションは clean と同じです。
compare は、PATH に含めたRDEからのダウンロード（または実行済みのジョブフォルダー）とテーブルの各行を照合します。
PATH はファイルかフォルダー（テーブル、データ、テンプレート、リポジトリー、ダウンロード、セットアップ）です。
エラーがあるとき、export と clean は次の指定がなければ何も書き出しません:
  --valid-only      エラーのある行を除きます
  --force           すべての行をそのまま書き出します
その他のオプション:
  --toolkit X.Y.Z   テンプレートが使う rdetoolkit のバージョン
  --only-new        export と clean で、RDEからのダウンロードにある登録済みの行を除きます
  --template NAME   リポジトリー内の使用するテンプレート
  --encoding NAME   テーブルの文字コード（shift_jis など）
  --zip-encoding NAME  ZIP内のファイル名の文字コード（gb18030 など）
  --sheet NAME      ブックのシート
  --lang en|ja      メッセージの言語
  --version         バージョンを表示します`,
  },
  jobFailed: {
    en: '{path}: this job failed, so it registers nothing. {reason}',
    ja: '{path}：このジョブは失敗したため、何も登録されません。{reason}',
  },
  noPlan: {
    en: 'Nothing was written, because no uploads would register these rows as previewed.',
    ja: 'プレビューどおりに登録する方法がないため、何も書き出していません。',
  },
  holdsPlan: {
    en: '{path} is there already. Delete the earlier plan, or name another folder.',
    ja: '{path} がすでにあります。前のプランを削除するか、別のフォルダーを指定してください。',
  },
  badCall: { en: '{reason} Run with --help for the usage.', ja: '{reason} 使い方は --help で表示します。' },
  unknownCommand: { en: 'There is no command “{name}”.', ja: 'コマンド「{name}」はありません。' },
  needsPath: { en: 'Name at least one file or folder.', ja: 'ファイルかフォルダーを1つ以上指定してください。' },
  needsOption: { en: '--{name} is required.', ja: '--{name} を指定してください。' },
  foreignOption: { en: '--{name} does not go with this command.', ja: '--{name} はこのコマンドでは使えません。' },
  badValue: {
    en: '--{name} cannot be “{value}”. It takes: {allowed}.',
    ja: '--{name} に「{value}」は使えません。使える値：{allowed}',
  },
  bothModes: { en: 'Give --valid-only or --force, not both.', ja: '--valid-only と --force は同時に指定できません。' },
  nothingUsable: {
    en: 'None of these files is a SmartTable or a template file.',
    ja: 'スマートテーブルもテンプレートファイルも見つかりません。',
  },
  noSuchEntity: { en: 'The crate has no entity “{id}”.', ja: 'クレートにエンティティ「{id}」はありません。' },
  badDetails: {
    en: 'Nothing was written, because the crate’s details have errors.',
    ja: 'クレートの情報にエラーがあるため、何も書き出していません。',
  },
  needsOneCrate: {
    en: 'Name one crate: its JSON file, its folder or its ZIP.',
    ja: 'クレート（JSON、フォルダー、ZIPのいずれか）を1つ指定してください。',
  },
  needsTable: { en: 'There is no SmartTable among these files.', ja: 'スマートテーブルが見つかりません。' },
  notWritten: {
    en: 'Nothing was written, because there are errors. Mend them, or add --valid-only or --force.',
    ja: 'エラーがあるため、何も書き出していません。修正するか、--valid-only か --force を指定してください。',
  },
  noValidRows: {
    en: 'Nothing was written, because no row is valid.',
    ja: '有効な行がないため、何も書き出していません。',
  },
  overwritesInput: {
    en: '{path} is one of the input files. Choose another --out.',
    ja: '{path} は入力ファイルです。別の --out を指定してください。',
  },
  cannotWrite: { en: 'Cannot write {path}: {reason}', ja: '{path} に書き込めません：{reason}' },
  wrote: { en: 'Wrote {path}', ja: '{path} を書き出しました' },
  formulaCell: {
    en: 'Excel would run the cell “{value}” as a formula if it opened a CSV, so the table is written as xlsx. --format overrides this.',
    ja: 'CSVではセル「{value}」をExcelが数式として実行するため、xlsx で書き出します。--format で変更できます。',
  },
  serving: {
    en: 'SmartTable Preflight is at {url} (Ctrl+C stops it)',
    ja: 'SmartTable Preflight: {url} （Ctrl+C で終了）',
  },
  cannotServe: { en: 'Cannot serve on port {port}: {reason}', ja: 'ポート {port} で配信できません：{reason}' },
  unfitCell: OUTPUT.unfitCell,
  needsRepository: {
    en: '--template chooses among a repository’s templates, and there is no repository among these files.',
    ja: '--template はリポジトリー内のテンプレートを選ぶオプションですが、リポジトリーが見つかりません。',
  },
  needsDownload: {
    en: 'There is no download from RDE among these files.',
    ja: 'RDEからのダウンロードが見つかりません。',
  },
  compared: {
    en: 'Registered as previewed: {count} of {total|row|rows}',
    ja: 'プレビューどおりに登録済み：{total}行中{count}行',
  },
};
