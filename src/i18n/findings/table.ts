import type { Wordings } from './wording';

export const TABLE_WORDINGS = {
  'no-keys': {
    en: [
      'No mapping keys',
      'No row holds mapping keys such as basic/dataName. A SmartTable has display names in row 1 and keys in row 2.',
    ],
    ja: [
      'マッピングキーがありません',
      'basic/dataName のようなマッピングキーの行がありません。スマートテーブルは1行目に表示名、2行目にキーを書きます。',
    ],
  },
  'no-rows': {
    en: [
      'No data rows',
      'The table has no data rows, so RDE would register nothing from it. Fill in a row for each data tile.',
    ],
    ja: [
      'データ行がありません',
      'データ行がないため、RDEには何も登録されません。データタイルごとに1行を入力してください。',
    ],
  },
  'table-name': {
    en: [
      'File name',
      'The name does not start with smarttable_, so RDE would register the table as one plain file. The upload file is named {name}.',
    ],
    ja: [
      'ファイル名',
      '名前が smarttable_ で始まらないため、RDEはテーブルを普通のファイル1件として登録します。アップロード用ファイルは {name} になります。',
    ],
  },
  'table-format': {
    en: [
      'File format',
      'RDE reads only real .xlsx, .csv and .tsv files, and would refuse this one or register it as a plain file. The upload file is converted.',
    ],
    ja: [
      'ファイル形式',
      'RDEが読めるのは .xlsx、.csv、.tsv だけです。このファイルはエラーになるか、普通のファイルとして登録されます。アップロード用ファイルでは変換します。',
    ],
  },
  'table-sheet': {
    en: [
      'Not the first sheet',
      'The table is on sheet “{sheet}”, but RDE reads only the first sheet. The upload file holds this sheet alone.',
    ],
    ja: [
      '先頭以外のシート',
      'テーブルはシート「{sheet}」にありますが、RDEは先頭のシートしか読みません。アップロード用ファイルはこのシートだけにします。',
    ],
  },
  'table-encoding': {
    en: [
      'Encoding',
      'The file is in {encoding}, but RDE reads only UTF-8 and would stop. The upload file is in UTF-8.',
    ],
    ja: [
      '文字コード',
      '文字コードが {encoding} です。RDEは UTF-8 しか読めないため、エラーになります。アップロード用ファイルは UTF-8 にします。',
    ],
  },
  'table-bytes': {
    en: ['Stray bytes', 'The file holds bytes that are not UTF-8, so RDE would stop. The upload file is clean UTF-8.'],
    ja: [
      '不正なバイト',
      'UTF-8 として読めないバイトがあり、RDEでエラーになります。アップロード用ファイルは正しい UTF-8 にします。',
    ],
  },
  'table-separator': {
    en: [
      'Separator',
      'Cells are separated by {separator:word}, which RDE does not expect with this extension: it would read each line as one cell. The upload file has the right separator.',
    ],
    ja: [
      '区切り文字',
      '区切りが{separator:word}で、拡張子と合いません。RDEは1行全体を1つのセルとして読みます。アップロード用ファイルでは正しい区切りにします。',
    ],
  },
  'table-line-ends': {
    en: [
      'Line ends',
      'The file has line ends, between rows or inside cells, that RDE may misread. The upload file has plain ones.',
    ],
    ja: [
      '改行コード',
      '行末やセル内に、RDEが読み誤るおそれのある改行コードがあります。アップロード用ファイルでは統一します。',
    ],
  },
  'table-padding': {
    en: [
      'Spaces after separators',
      'Every separator is followed by a space, which RDE would take as part of each key and value. The upload file has none.',
    ],
    ja: [
      '区切りの後の空白',
      '区切り文字の後に空白があり、RDEはキーや値の一部として読みます。アップロード用ファイルでは除きます。',
    ],
  },
  'table-quotes': {
    en: [
      'Quotes',
      'A cell has text after its closing quote, which RDE would read differently. The upload file is quoted properly.',
    ],
    ja: [
      '引用符',
      '閉じる引用符の後に文字が続くセルがあり、RDEは違う内容として読みます。アップロード用ファイルでは正しく囲みます。',
    ],
  },
  'header-position': {
    en: [
      'Header rows',
      'The keys are in row {row}, but RDE looks for them in row 2. The upload file has just the display names above them.',
    ],
    ja: [
      '見出し行の位置',
      'キーが{row}行目にありますが、RDEは2行目をキーとして読みます。アップロード用ファイルでは、キーの上を表示名の1行だけにします。',
    ],
  },
  'empty-rows': {
    en: [
      'Empty rows',
      '{count|row is|rows are} empty ({rows}). RDE would stop there, or register a tile for each. The upload file leaves them out.',
    ],
    ja: [
      '空の行',
      '空の行が{count}行あります（{rows}行目）。RDEではエラーになるか、空の行もデータタイルとして登録されます。アップロード用ファイルでは除きます。',
    ],
  },
  'comment-row': {
    en: [
      'Comment row',
      'This row is taken for a comment and makes no tile. RDE would stop on it or register it. The upload file leaves it out.',
    ],
    ja: [
      'コメント行',
      'この行はコメントとみなし、データタイルにしません。RDEではエラーになるか、そのまま登録されます。アップロード用ファイルでは除きます。',
    ],
  },
  'extra-delimiters': {
    en: [
      'Extra separators',
      '{count|row has|rows have} more separators than the key row ({rows}), so RDE would stop. In the upload file all rows are equally long.',
    ],
    ja: [
      '余分な区切り文字',
      'キーの行より区切り文字が多い行が{count}行あり（{rows}行目）、RDEでエラーになります。アップロード用ファイルでは列数をそろえます。',
    ],
  },
  'workbook-values': {
    en: [
      'Workbook values',
      'The workbook stores values that RDE may read differently from Excel, such as escaped line breaks, Japanese date formats, or TRUE and 1 in one column. The upload file holds them as text.',
    ],
    ja: [
      'ブック内の値',
      'RDEがExcelと違う読み方をするおそれのある値があります（特殊な改行、和暦などの日付書式、同じ列の TRUE と 1 など）。アップロード用ファイルでは文字列で保存します。',
    ],
  },
  'encoding-guessed': {
    en: [
      'Encoding is a guess',
      'The file does not say what its encoding is. Read as {encoding}, it holds “{sample}”. If that is garbled, choose another encoding.',
    ],
    ja: [
      '文字コードは推定です',
      '文字コードを特定できません。{encoding} として読むと「{sample}」になります。文字化けしていたら、別の文字コードを選んでください。',
    ],
  },
  'hidden-rows': {
    en: [
      'Hidden rows',
      '{count|row is|rows are} hidden in Excel ({rows}), but RDE registers hidden rows too. Delete any that you do not want.',
    ],
    ja: [
      '非表示の行',
      'Excelで非表示の行が{count}行あります（{rows}行目）。RDEは非表示の行も登録します。不要なら削除してください。',
    ],
  },
  'merged-cells': {
    en: [
      'Merged cells',
      'Cells are merged ({ranges}). RDE reads the value in the first cell only, and the rest as blank. Fill in each row.',
    ],
    ja: [
      '結合セル',
      '結合されたセルがあります（{ranges}）。RDEは先頭のセルの値だけを読み、残りは空欄になります。各行に入力してください。',
    ],
  },
  'other-sheets': {
    en: [
      'Other sheets',
      'Only sheet “{sheet}” is read. These sheets also hold mapping keys and need uploads of their own: {sheets}.',
    ],
    ja: [
      'ほかのシート',
      '読み込むのはシート「{sheet}」だけです。次のシートにもマッピングキーがあり、別に登録する必要があります：{sheets}',
    ],
  },
  'key-duplicate': {
    en: [
      'Repeated key',
      '{key} is the key of two columns. RDE would stop, or store the second under a made-up name. Change or delete one.',
    ],
    ja: [
      'キーの重複',
      '{key} が2つの列で使われています。RDEではエラーになるか、2つ目が別の名前で保存されます。片方を変更または削除してください。',
    ],
  },
  'key-undeclared': {
    en: [
      'Undeclared key',
      '{key} is not declared in {definition}, so RDE would stop. Correct the key, or delete the column.',
    ],
    ja: [
      '未定義のキー',
      '{key} は {definition} に定義がなく、RDEでエラーになります。キーを直すか、列を削除してください。',
    ],
  },
  'key-variable': {
    en: [
      'Repeating metadata',
      '{key} is repeating metadata, which a table cannot fill. RDE would stop. Delete the column.',
    ],
    ja: [
      '繰り返しメタデータ',
      '{key} は繰り返しメタデータで、テーブルからは入力できません。RDEでエラーになります。列を削除してください。',
    ],
  },
  'key-malformed': {
    en: [
      'Malformed key',
      '{key} names no field: its name or an attribute’s ID is missing or doubled. RDE would stop or drop the column. Correct the key.',
    ],
    ja: [
      'キーの形式',
      '{key} は項目を指していません（項目名や属性のIDが欠けているか重複しています）。RDEではエラーになるか、列が無視されます。キーを直してください。',
    ],
  },
  'key-without-sample': {
    en: [
      'Template has no sample',
      '{key} fills in a sample, but this template has no sample section. Delete the column.',
    ],
    ja: [
      '試料のないテンプレート',
      '{key} は試料の項目ですが、このテンプレートに試料情報はありません。列を削除してください。',
    ],
  },
  'key-spelling': {
    en: [
      'Key spelling',
      '“{written}” is read as {key}. RDE would ignore the column or stop. The upload file has the right spelling.',
    ],
    ja: [
      'キーの表記',
      '「{written}」を {key} として読みます。RDEは列を無視するか、エラーになります。アップロード用ファイルでは正しい表記にします。',
    ],
  },
  'format-unsupported': {
    en: [
      'Not fillable from a table',
      'RDE cannot take a {format} field from a table, and would stop on the first value. Delete the column, and enter the value in RDE instead.',
    ],
    ja: [
      'テーブルから入力できない項目',
      '{format} の項目はテーブルから入力できず、値があるとRDEでエラーになります。列を削除し、RDEの登録画面で入力してください。',
    ],
  },
  'key-unusable-empty': {
    en: ['Unusable key', 'The template has no field that {key} can fill. That does no harm while the column is empty.'],
    ja: ['使えないキー', '{key} で入力できる項目はテンプレートにありません。列が空のあいだは問題になりません。'],
  },
  'key-unknown-field': {
    en: [
      'Unknown field',
      '{key} is not a field of RDE’s invoice. It is written as it is, but RDE is unlikely to show it. Check the spelling.',
    ],
    ja: [
      '不明な項目',
      '{key} は送り状の項目ではありません。そのまま書き込まれますが、RDEには表示されない見込みです。つづりを確認してください。',
    ],
  },
  'key-unknown-term': {
    en: ['Unknown attribute', 'The template does not list the attribute {key}. Check its ID.'],
    ja: ['不明な試料属性', '試料属性 {key} はテンプレートにありません。IDを確認してください。'],
  },
  'key-near-miss': {
    en: [
      'Probably a key',
      '“{written}” is not a mapping key, so RDE would not register this column. Did you mean {key}?',
    ],
    ja: [
      'キーの誤りの可能性',
      '「{written}」はマッピングキーではないため、この列は登録されません。{key} ではありませんか。',
    ],
  },
  'key-missing': {
    en: ['Column without a key', 'Column {position} has no mapping key, so RDE would not register it.'],
    ja: ['キーのない列', '{position}列目にマッピングキーがないため、この列は登録されません。'],
  },
  'key-unmapped': {
    en: [
      'Column not mapped',
      '“{key}” is not a mapping key. The column goes only into each row’s CSV, for the template’s own program.',
    ],
    ja: [
      'マッピングされない列',
      '「{key}」はマッピングキーではありません。この列は、構造化処理用の行ごとのCSVにだけ入ります。',
    ],
  },
  'workbook-shape': {
    en: [
      'Unusual workbook',
      'The workbook is written in a way that RDE may not open ({part}). The upload file has the same cells in a plain workbook.',
    ],
    ja: [
      '特殊な形式のブック',
      'このブックには、RDEが開けないおそれのある書き方があります（{part}）。アップロード用ファイルでは、同じ内容を標準的なブックにします。',
    ],
  },
} satisfies Wordings;
