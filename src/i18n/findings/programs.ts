import type { Wordings } from './wording';

export const PROGRAM_WORDINGS = {
  'program-recognised': {
    en: [
      'A known template',
      'This is NIMS’s public template {name}. The batch is checked against what its program does.',
    ],
    ja: [
      '確認済みのテンプレート',
      'NIMSの公開テンプレート {name} です。その構造化処理の動作に合わせて確認しています。',
    ],
  },
  'program-likely': {
    en: [
      'Is this a public template?',
      'Its fields are those of NIMS’s public template {name}, which runs rdetoolkit {release}. If it is that template, the upload files will be made to suit it.',
    ],
    ja: [
      '公開テンプレートですか？',
      '項目がNIMSの公開テンプレート {name}（rdetoolkit {release}）と同じです。このテンプレートであれば、それに合わせてアップロード用ファイルを作ります。',
    ],
  },
  'program-needs-workbook': {
    en: [
      'The template takes no SmartTable',
      'The template’s program fails on a SmartTable. An ExcelInvoice workbook works.',
    ],
    ja: [
      'スマートテーブルを使えないテンプレート',
      'このテンプレートの構造化処理は、スマートテーブルでは失敗します。エクセルインボイスなら登録できます。',
    ],
  },
  'program-takes-no-table': {
    en: ['The template takes no table', 'The template’s program fails on a table, or loses its values. {way:word}'],
    ja: [
      'テーブルを使えないテンプレート',
      'このテンプレートの構造化処理は、テーブルでは失敗するか、入力した値が失われます。{way:word}',
    ],
  },
  'program-file-type': {
    en: [
      'A file that the template cannot read',
      'The template’s program needs a file like {types} in every row. Without one, the whole upload fails.',
    ],
    ja: [
      'テンプレートが読めないファイル',
      'このテンプレートでは、各行に {types} のファイルが必要です。ない行があると、登録全体が失敗します。',
    ],
  },
  'program-file-unread': {
    en: [
      'A file that the template does not read',
      'The template’s program reads only {types}. This row would be registered without graphs or results.',
    ],
    ja: [
      'テンプレートが読まないファイル',
      'このテンプレートが読むのは {types} だけです。この行はグラフや解析結果なしで登録されます。',
    ],
  },
  'program-companion-missing': {
    en: [
      'A companion file is missing',
      'The template’s program also needs {name} in this row. Without it, the whole upload fails.',
    ],
    ja: [
      '対になるファイルがありません',
      'このテンプレートでは、この行に {name} も必要です。ないと登録全体が失敗します。',
    ],
  },
  'program-file-extra': {
    en: [
      'One file too many',
      'The template’s program can fail on {name} beside the row’s measurement. Take it out, or give it a row of its own.',
    ],
    ja: [
      '余分なファイル',
      '測定ファイルのほかに {name} があると、構造化処理が失敗することがあります。この行から外すか、別の行にしてください。',
    ],
  },
  'program-file-ignored': {
    en: [
      'Only one file is read',
      'The template’s program reads only one file in a row, which may be {name} or the other. If both are measurements, give each a row of its own.',
    ],
    ja: [
      '読まれるファイルは1つだけです',
      '構造化処理が読むのは1行につき1ファイルだけで、{name} ともう一方のどちらが読まれるかは決まっていません。別の測定なら、行を分けてください。',
    ],
  },
  'program-files-unusual': {
    en: [
      'Other files than the registered entries',
      'All {count} registered entries have {usual}, and this row has {types}. The template may need the same files.',
    ],
    ja: [
      '登録済みのデータとファイルの種類が違います',
      '登録済みの{count}件はすべて {usual} ですが、この行は {types} です。テンプレートが同じ種類のファイルを必要とするかもしれません。',
    ],
  },
  'program-date-blank': {
    en: [
      'A blank date fails the upload',
      'The template’s program fails on a blank cell in this column. Fill in every date, or delete the column to take the dates from the files.',
    ],
    ja: [
      '日付が空欄だと登録に失敗します',
      'この列に空欄があると、構造化処理が失敗します。すべての行に日付を入れるか、列を削除してください（ファイルの日付が使われます）。',
    ],
  },
  'program-date-copied': {
    en: [
      'Another row’s date',
      'The template’s program gives the first row’s measurement date to every row that has none. Give every row its date.',
    ],
    ja: [
      '別の行の日付になります',
      '構造化処理は、測定日のない行すべてに先頭の行の測定日を入れます。すべての行に測定日を入れてください。',
    ],
  },
  'program-date-uneven': {
    en: [
      'Only the last row gets a date',
      'The template’s program takes the measurement date from the last row’s file only, and leaves the others without. Give every row its date.',
    ],
    ja: [
      '測定日が入るのは最後の行だけです',
      '構造化処理がファイルから測定日を入れるのは最後の行だけで、ほかの行は空欄になります。すべての行に測定日を入れてください。',
    ],
  },
  'program-needs-value': {
    en: [
      'The template needs this value',
      'The template’s program fails without this value, though the form does not require it.',
    ],
    ja: ['テンプレートに必要な値', '登録画面では必須ではありませんが、この値がないと構造化処理が失敗します。'],
  },
  'program-values-differ': {
    en: [
      'One value is used for all rows',
      'The template’s program processes every row of an upload with one value of this column. This row has “{value}”, and the last row “{other}”. Upload them apart.',
    ],
    ja: [
      '全行に同じ値が使われます',
      '構造化処理は、1回の登録の全行をこの列の1つの値で計算します。この行は「{value}」、最後の行は「{other}」です。分けて登録してください。',
    ],
  },
  'program-meta-lost': {
    en: [
      'The template discards this value',
      'The template’s program writes the metadata anew, so this meta/ value would be lost. Move it to a field of the form.',
    ],
    ja: [
      'この値は登録されません',
      '構造化処理がメタデータを書き直すため、meta/ の値は失われます。登録画面にある項目に移してください。',
    ],
  },
  'program-may-lose-meta': {
    en: [
      'The template may discard meta/ values',
      'The template’s program writes metadata.json itself, which usually loses the table’s meta/ values. Try a few rows first.',
    ],
    ja: [
      'meta/ の値が失われるかもしれません',
      'このテンプレートの構造化処理は metadata.json を自分で書くため、テーブルの meta/ の値が失われるおそれがあります。まず数行で試してください。',
    ],
  },
  'program-may-mix-rows': {
    en: [
      'The template may mix up rows',
      'The template’s program reads invoice_org, which is one row’s invoice for all rows. Try a few rows that differ, and compare their results.',
    ],
    ja: [
      '別の行の値が使われるかもしれません',
      'このテンプレートの構造化処理は invoice_org（全行で共通の送り状）を読みます。値の違う数行で試し、結果を確認してください。',
    ],
  },
  'program-may-read-row-csv': {
    en: [
      'The template may read the wrong file',
      'The template’s program counts a row’s files, or takes the first. Up to rdetoolkit 1.6.4, the first is a working file of the SmartTable. Try one row first.',
    ],
    ja: [
      '別のファイルが読まれるかもしれません',
      'このテンプレートの構造化処理は、ファイルの数や先頭のファイルを見ています。rdetoolkit 1.6.4 までは、先頭はスマートテーブルの作業ファイルです。まず1行で試してください。',
    ],
  },
  'program-explains': {
    en: [
      'The template discarded meta/ values',
      'The template’s program writes the metadata anew, which is why RDE lacks these meta/ values. Move them to fields of the form.',
    ],
    ja: [
      'meta/ の値が失われました',
      '構造化処理がメタデータを書き直すため、RDEには meta/ の値が入っていません。登録画面にある項目に移してください。',
    ],
  },
  'program-copied-value': {
    en: [
      'One date in every row',
      'RDE has {value} in all {count} rows for which the table has no date. The template’s program copies the first row’s date, so check these entries in RDE.',
    ],
    ja: [
      '全行が同じ日付です',
      'テーブルに日付のない{count}行すべてに、RDEでは {value} が入っています。構造化処理が先頭の行の日付を使うためです。RDEで確認してください。',
    ],
  },
  'plan-no-way': {
    en: [
      'No way to upload these rows',
      '{count|row|rows} ({rows}) cannot go up as a SmartTable or as an ExcelInvoice workbook. {obstacle:word}',
    ],
    ja: [
      '登録する方法がない行',
      '{count}行（{rows}）は、スマートテーブルでもエクセルインボイスでも登録できません。{obstacle:word}',
    ],
  },
  'plan-many-uploads': {
    en: [
      'Many uploads are needed',
      'This template needs {count} uploads for these rows. It needs fewer if the rows agree in these columns, for example once their blank cells are filled in: {cells}.',
    ],
    ja: [
      '登録の回数が多くなります',
      'このテンプレートでは、{count}回に分けて登録する必要があります。次の列の空欄を埋めるなどして行の違いをなくすと、回数が減ります：{cells}',
    ],
  },
  'plan-would-help': {
    en: [
      'The plan command gets round this',
      'The command “plan” writes {count|upload|uploads} with which RDE registers these rows as previewed.',
    ],
    ja: [
      'plan コマンドで登録できます',
      'plan コマンドを使うと、プレビューどおりに登録できる{count}回分のファイルを書き出せます。',
    ],
  },
} satisfies Wordings;
