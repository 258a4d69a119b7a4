/** Terms that messages take as parameters. */
export const WORDS = {
  // Roles of files
  table: { en: 'the SmartTable', ja: 'スマートテーブル' },
  zip: { en: 'the data ZIP', ja: 'データZIP' },
  schema: { en: 'invoice.schema.json', ja: 'invoice.schema.json' },
  invoice: { en: 'invoice.json', ja: 'invoice.json' },
  metadataDef: { en: 'metadata-def.json', ja: 'metadata-def.json' },
  config: { en: 'rdeconfig.yaml', ja: 'rdeconfig.yaml' },

  catalogSchema: { en: 'catalog.schema.json', ja: 'catalog.schema.json' },
  catalog: { en: 'catalog.json', ja: 'catalog.json' },
  metadata: { en: 'metadata.json', ja: 'metadata.json' },
  // Severities
  error: { en: 'Error', ja: 'エラー' },
  upload: { en: 'Upload', ja: 'RDEで正しく登録されない' },
  warning: { en: 'Warning', ja: '警告' },
  note: { en: 'Note', ja: '参考' },

  // Types and formats
  string: { en: 'text', ja: '文字列' },
  number: { en: 'a number', ja: '数値' },
  integer: { en: 'a whole number', ja: '整数' },
  boolean: { en: 'true or false', ja: 'true か false' },
  array: { en: 'a list in [ ]', ja: '[ ] で囲んだリスト' },
  object: { en: 'an object in { }', ja: '{ } で囲んだオブジェクト' },
  date: { en: 'a date like 2026-01-05', ja: '2026-01-05 の形の日付' },
  time: { en: 'a time like 14:30:00', ja: '14:30:00 の形の時刻' },
  uri: { en: 'a URL like https://example.org/', ja: 'https://example.org/ の形のURL' },
  uuid: { en: 'a UUID (8-4-4-4-12 characters)', ja: 'UUID（8-4-4-4-12桁）' },
  duration: { en: 'a duration like PT1H30M', ja: 'PT1H30M の形の時間' },

  'date-time': { en: 'a date and time like 2026-01-05T14:30:00', ja: '2026-01-05T14:30:00 の形の日時' },
  // A crate's types, formats and checks
  link: { en: 'a link like {"@id": …}', ja: '{"@id": …} の形の参照' },
  webUrl: { en: 'a URL that starts with https:// or http://', ja: 'https:// か http:// で始まるURL' },
  anyUri: { en: 'a URL or another URI', ja: 'URLなどのURI' },
  personUrl: { en: 'a URL, or an ORCID with the right check digit', ja: 'URLか、チェックディジットの正しいORCID' },
  filePath: { en: 'a file’s path inside the crate, or a URL', ja: 'クレート内のファイルのパスかURL' },
  folderPath: { en: 'a path inside the crate, or a URL, that ends with /', ja: '/ で終わる、クレート内のパスかURL' },
  innerFolder: { en: 'a folder’s path inside the crate', ja: 'クレート内のフォルダーのパス' },
  byteSize: { en: 'a size like 1560B or 15MB', ja: '1560B や 15MB の形のサイズ' },
  mediaType: { en: 'a media type like text/csv', ja: 'text/csv の形のメディアタイプ' },
  registeredMediaType: {
    en: 'a media type like text/csv, with no x- prefix',
    ja: 'x- の付かない、text/csv の形のメディアタイプ',
  },
  sha256: { en: 'a SHA-256 hash of 64 hexadecimal digits', ja: '16進64桁のSHA-256ハッシュ' },
  isoDate: { en: 'an ISO 8601 date like 2026-01-05', ja: '2026-01-05 の形の ISO 8601 の日付' },
  email: { en: 'an email address', ja: 'メールアドレス' },
  telephone: { en: 'a telephone number like 03-0000-0000', ja: '03-0000-0000 の形の電話番号' },
  contactId: { en: 'an address after #mailto: or #callto:', ja: '#mailto: か #callto: で始まる連絡先' },
  urlAnswers: { en: 'whether this URL answers', ja: 'このURLにアクセスできるか' },
  rorName: { en: 'whether ROR knows the organisation by this name', ja: '組織名がRORの登録と一致するか' },
  workflowRerun: {
    en: 'whether running the workflow again gives these outputs',
    ja: 'ワークフローの再実行で同じ出力になるか',
  },
  '≥': { en: '≥', ja: '以上' },
  '>': { en: '>', ja: 'より大きい値' },
  '≤': { en: '≤', ja: '以下' },
  '<': { en: '<', ja: '未満' },

  // Separators
  comma: { en: 'commas', ja: 'カンマ' },
  tab: { en: 'tabs', ja: 'タブ' },
  semicolon: { en: 'semicolons', ja: 'セミコロン' },
  bar: { en: 'vertical bars', ja: '縦線（|）' },

  // Limits
  rows: { en: 'rows', ja: '行数' },
  columns: { en: 'columns', ja: '列数' },
  cells: { en: 'cells', ja: 'セル数' },
  cellLength: { en: 'characters in a cell', ja: '1セルの文字数' },
  tableBytes: { en: 'bytes in a table file', ja: 'テーブルファイルのバイト数' },
  workbookBytes: { en: 'bytes in an unpacked workbook', ja: 'ブックの展開後のバイト数' },
  templateBytes: { en: 'bytes in a JSON, YAML or TOML file', ja: 'JSON・YAML・TOMLファイルのバイト数' },
  sourceBytes: {
    en: 'bytes of JSON in a download or a repository',
    ja: 'ダウンロードやリポジトリ内のJSONの合計バイト数',
  },
  keptBytes: {
    en: 'bytes of values and templates in a download or a repository',
    ja: 'ダウンロードやリポジトリ内の値とテンプレートの合計バイト数',
  },
  entryValues: { en: 'values in one data entry', ja: 'データ1件あたりの値の数' },
  filesAlone: {
    en: 'Upload each measurement’s file by itself, and enter its values in RDE’s form.',
    ja: '測定ファイルを1件ずつアップロードし、値はRDEの登録画面で入力してください。',
  },
  ownWorkbook: {
    en: 'It takes only a workbook of its own format: see the template’s manual.',
    ja: '使えるのはこのテンプレート専用の形式のブックだけです。テンプレートの説明書を参照してください。',
  },
  metaValues: {
    en: 'A workbook cannot carry meta/ values. Move them to other fields, or delete their columns.',
    ja: 'エクセルインボイスには meta/ の値を入れられません。ほかの項目に移すか、列を削除してください。',
  },
  unknownOwner: {
    en: 'A workbook needs the data owner’s ID. Drop a download from the dataset, or enter the ID under “Base invoice”.',
    ja: 'エクセルインボイスにはデータ所有者IDが必要です。データセットのダウンロードをドロップするか、「元の送り状」でIDを入力してください。',
  },
  unknownRequired: {
    en: 'A workbook cannot leave a required field to RDE’s form. Add its column, or enter its value under “Base invoice”.',
    ja: 'エクセルインボイスでは、必須項目を登録画面から入力できません。列を追加するか、「元の送り状」で値を入力してください。',
  },
  unknownDate: {
    en: 'A row with FALSE goes up by itself, and the template then needs its measurement date. Fill in the date.',
    ja: 'FALSE のある行は1件ずつ登録しますが、このテンプレートでは測定日が必要です。測定日を入力してください。',
  },
  unknownSample: {
    en: 'A workbook needs the name or the ID of each row’s sample.',
    ja: 'エクセルインボイスでは、各行に試料名か試料IDが必要です。',
  },
  falseValues: {
    en: 'This release reads FALSE in a workbook as true.',
    ja: 'このバージョンは、エクセルインボイスの FALSE を true として読みます。',
  },
  unfitValues: {
    en: 'The toolkit cannot read one of their columns, values or file names from a workbook.',
    ja: 'エクセルインボイスからは読み取れない列・値・ファイル名があります。',
  },
  needsFiles: {
    en: 'This release fails on a row without files.',
    ja: 'このバージョンは、ファイルのない行があると失敗します。',
  },
  workbookIgnored: {
    en: 'The template passes over a workbook, or changes its values.',
    ja: 'このテンプレートはエクセルインボイスを無視するか、値を書き換えます。',
  },
  tooLarge: {
    en: 'One row’s files alone are too large for RDE’s job.',
    ja: '1行分のファイルだけで、RDEが処理できる容量を超えます。',
  },
  crateBytes: { en: 'bytes in a crate’s metadata file', ja: 'クレートのメタデータファイルのバイト数' },
  zipEntries: { en: 'entries in a ZIP', ja: 'ZIP内の項目数' },
  zipIndexBytes: { en: 'bytes in a ZIP’s list of files', ja: 'ZIPのファイル一覧のバイト数' },
  depth: { en: 'levels of nesting', ja: '入れ子の深さ' },
  aliases: { en: 'uses of YAML aliases', ja: 'YAMLエイリアスの使用回数' },

  // JSON syntax
  jsonCut: {
    en: 'It ends too early: a closing } or ] is missing, or the file was cut short.',
    ja: '途中で終わっています。閉じる } や ] が足りないか、ファイルが切れています。',
  },
  jsonTrailingComma: {
    en: 'Delete the comma here: JSON allows none after the last item.',
    ja: 'ここのカンマを削除してください。最後の項目の後にカンマは置けません。',
  },
  jsonMissingComma: { en: 'A comma is missing here. Add one.', ja: 'ここにカンマがありません。追加してください。' },
  jsonMissingColon: {
    en: 'A colon is missing after the name. Add one.',
    ja: '名前の後にコロンがありません。追加してください。',
  },
  jsonComment: { en: 'JSON has no comments. Delete this one.', ja: 'JSONにコメントは書けません。削除してください。' },
  jsonString: {
    en: 'This text lacks its closing quote, or holds a line break or a lone backslash.',
    ja: '閉じる引用符がないか、文字列に改行や単独のバックスラッシュが含まれています。',
  },
  jsonUnexpected: {
    en: 'This does not belong here. Names and text need plain double quotes (").',
    ja: 'ここには書けない文字です。名前と文字列は半角の二重引用符（"）で囲みます。',
  },

  // Why xlsx cannot hold a cell
  tooLongForXlsx: { en: 'has more than Excel’s 32,767 characters', ja: 'Excelの上限（32,767文字）を超えている' },
  escapesForXlsx: { en: 'would be read one way by Excel and another by RDE', ja: 'ExcelとRDEで違う文字に読まれる' },

  // What PyYAML refuses
  yamlTab: { en: 'There is a tab here. Use spaces.', ja: 'ここにタブがあります。半角スペースにしてください。' },
  yamlCharacter: {
    en: 'There is an invisible control character here. Delete it.',
    ja: 'ここに見えない制御文字があります。削除してください。',
  },
  yamlValue: { en: 'Put this value in double quotes.', ja: 'この値を二重引用符で囲んでください。' },
  yamlKey: {
    en: 'A name must be short, plain text. Put it in double quotes.',
    ja: '項目名は短い文字列にして、二重引用符で囲んでください。',
  },
  yamlFeature: {
    en: 'Write this without tags, directives or unusual anchors.',
    ja: 'タグ、ディレクティブ、特殊なアンカーを使わずに書いてください。',
  },
};
