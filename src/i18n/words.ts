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
  upload: { en: 'Upload', ja: 'アップロード' },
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
  zipEntries: { en: 'entries in a ZIP', ja: 'ZIP内の項目数' },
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
};
