import type { Wordings } from './wording';

export const SOURCE_WORDINGS = {
  'table-not-recognised': {
    en: [
      'No table recognised',
      'These have no mapping keys, so they were taken for data: {names}. If one is your table, give it by itself.',
    ],
    ja: [
      'テーブルを判別できません',
      'マッピングキーがないため、データファイルとして扱いました：{names}。テーブルがある場合は、そのファイルを単独で指定してください。',
    ],
  },
  'download-incomplete': {
    en: ['Incomplete download', 'This looks like a download from RDE, but it has no usable {path}. Download it again.'],
    ja: [
      'ダウンロードが不完全',
      'RDEからのダウンロードのようですが、{path} がないか、読めません。もう一度ダウンロードしてください。',
    ],
  },
  'no-template-inside': {
    en: [
      'No template inside',
      'This ZIP holds no invoice.schema.json, so it is neither a download from RDE nor a template’s repository.',
    ],
    ja: [
      'テンプレートがありません',
      'このZIPには invoice.schema.json がないため、RDEからのダウンロードやテンプレートのリポジトリーとしては使えません。',
    ],
  },
  'template-unknown': {
    en: ['No such template', 'There is no template “{name}” here. There are: {allNames}.'],
    ja: ['テンプレートが見つかりません', 'テンプレート「{name}」はありません。選べるのは {allNames} です。'],
  },
  'templates-several': {
    en: ['Several templates', 'This repository has several templates: {names}. {used} is used until you choose one.'],
    ja: [
      'テンプレートが複数',
      'このリポジトリーには複数のテンプレートがあります（{names}）。選ぶまでは {used} を使います。',
    ],
  },
  'download-other-template': {
    en: [
      'The dataset uses a different template',
      'The template that you loaded and that of the dataset {name} do not have the same fields ({keys}). Choose the right template, or remove it and the download’s is used.',
    ],
    ja: [
      'データセットと異なるテンプレート',
      '読み込んだテンプレートと、データセット {name} のテンプレートで項目が異なります（{keys}）。正しいものを選ぶか、外してください。外すとダウンロード内のものを使います。',
    ],
  },
  'form-assumed': {
    en: [
      'RDE’s form',
      'Fields with no column take their values from RDE’s form. “Base invoice” stands for that form, and lists what to enter in it.',
    ],
    ja: [
      'RDEの登録画面',
      '列のない項目には、RDEの登録画面の値が入ります。「元の送り状」がその画面の代わりです。入力する内容もそこで確認できます。',
    ],
  },
  'config-assumed': {
    en: [
      'Default settings assumed',
      'With no rdeconfig.yaml, the defaults are assumed: variables in data names are not expanded, the table gets no tile of its own, and feature metadata is added to the description.',
    ],
    ja: [
      '既定の設定を仮定',
      'rdeconfig.yaml がないため、既定の設定とみなします。データ名の変数は展開せず、テーブル自体はデータタイルにせず、特徴量メタデータは説明に追記します。',
    ],
  },
  'excel-invoice-header': {
    en: [
      'Incomplete ExcelInvoice',
      'The sheet {sheet} starts like an ExcelInvoice form, but lacks its two rows of keys and its row of names.',
    ],
    ja: [
      'エクセルインボイスが不完全',
      'シート {sheet} はエクセルインボイスのようですが、キーの2行と項目名の行がそろっていません。',
    ],
  },
  'excel-invoice': {
    en: [
      'Converted from ExcelInvoice',
      'This ExcelInvoice workbook is shown as a SmartTable. The preview is of the converted table in the upload files, not of the workbook. ',
    ],
    ja: [
      'エクセルインボイスから変換',
      'エクセルインボイスをスマートテーブルに変換して表示しています。プレビューは、元のブックではなく、アップロード用ファイルの変換後のテーブルの結果です。',
    ],
  },
  'excel-invoice-term': {
    en: [
      'Term not in the workbook',
      'The workbook’s term sheets do not have {key}, so its values cannot carry over. Give the column a key, or delete it.',
    ],
    ja: [
      'ブックにない用語',
      'ブックの用語シートに {key} がないため、この列の値は引き継げません。キーを指定するか、列を削除してください。',
    ],
  },
  'excel-invoice-attribute': {
    en: [
      'Registered differently from the workbook',
      'The converted table registers these values as {key}. The workbook would drop them, or put them under another sample class.',
    ],
    ja: [
      'ブックとは登録先が異なります',
      '変換後のテーブルでは、この列の値を {key} に登録します。元のブックでは、登録されないか、別の試料分類に入ります。',
    ],
  },
  'excel-invoice-form-kept': {
    en: [
      'The form’s value would stay',
      'The workbook empties {key}, but the converted table has no column for it and keeps the form’s “{value}”. Leave it empty in RDE’s form.',
    ],
    ja: [
      '登録画面の値が残ります',
      '元のブックでは {key} は空になりますが、変換後のテーブルには列がないため、登録画面の「{value}」が残ります。登録画面では空欄にしてください。',
    ],
  },
  'excel-invoice-works': {
    en: [
      'The workbook works as it is',
      'RDE takes this ExcelInvoice workbook as it stands, so you need not convert it.',
    ],
    ja: [
      '元のブックのままでも登録できます',
      'このエクセルインボイスはそのままRDEに登録できます。変換は必須ではありません。',
    ],
  },
  'excel-invoice-better': {
    en: [
      'Keep to the workbook',
      'rdetoolkit {version} would get the converted table wrong. Upload your ExcelInvoice workbook as before.',
    ],
    ja: [
      '元のブックを使ってください',
      'rdetoolkit {version} では、変換後のテーブルが正しく登録されません。これまでどおりエクセルインボイスをアップロードしてください。',
    ],
  },
} satisfies Wordings;
