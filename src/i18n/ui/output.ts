export const OUTPUT = {
  downloadInvoices: { en: 'Download invoices', ja: '送り状をダウンロード' },
  outputOptions: { en: 'Output options', ja: '出力オプション' },
  uploadFiles: { en: 'Upload files', ja: 'アップロード用ファイル' },
  download: { en: 'Download', ja: 'ダウンロード' },
  downloadNamed: { en: 'Download {name}', ja: '{name} をダウンロード' },
  downloadTiles: { en: 'Download {count|tile|tiles}', ja: '{count}件のデータタイルをダウンロード' },
  downloadAllRows: { en: 'All rows as they are ({count})', ja: 'すべての行をそのまま（{count}）' },
  downloadValidRows: { en: 'Valid rows only ({count})', ja: '有効な行だけ（{count}）' },
  invoicesHaveErrors: {
    en: 'Errors affect {count} of {total|row|rows}. Valid rows keep their tile numbers, and either ZIP includes a report, findings.csv.',
    ja: '{total}行のうち{count}行にエラーがあります。有効な行のデータタイル番号は変わりません。どちらのZIPにもレポート（findings.csv）が入ります。',
  },
  dialect: { en: 'Dialect', ja: '出力の形式' },
  dialectDocumented: { en: 'As documented', ja: 'ドキュメントどおり' },
  dialectDocumentedHint: {
    en: 'One folder per row, from data/divided/0001/.',
    ja: '1行ごとに data/divided/0001/ から順にフォルダーを作ります。',
  },
  dialectToolkit: { en: 'As rdetoolkit {version} writes it', ja: 'rdetoolkit {version} と同じ' },
  dialectToolkitHint: {
    en: 'Byte for byte what RDE’s toolkit makes. One tile goes into data/ itself.',
    ja: 'RDEの構造化処理とバイト単位で同じ内容です。1件は data/ 直下に入ります。',
  },
  contents: { en: 'Contents', ja: '含めるもの' },
  includeFiles: { en: 'Include the data files', ja: 'データファイルを含める' },
  writing: { en: 'Writing {name}', ja: '{name} を作成中' },
  downloaded: { en: 'Downloaded {name}', ja: '{name} をダウンロードしました' },
  cancelled: { en: 'Cancelled. No file was saved.', ja: '中止しました。ファイルは保存されていません。' },
  uploadIntro: {
    en: 'Upload these files together to RDE, and fill in its form as listed below them.',
    ja: '次のファイルをまとめてRDEにアップロードし、登録画面には、その下の案内どおりに入力してください。',
  },
  uploadHasProblems: {
    en: '{count|problem remains|problems remain}. With these files as they are, RDE would fail or register something wrong.',
    ja: '問題が{count}件残っています。このままアップロードすると、RDEでエラーになるか、誤った内容が登録されます。',
  },
  format: { en: 'Format', ja: 'ファイル形式' },
  tableUnchanged: {
    en: 'Your own file is fine as it is. This is a tidy copy of it.',
    ja: '元のファイルをそのまま使えます。これは整形したコピーです。',
  },
  tableCleaned: {
    en: 'Holds your edits and the repairs. Upload it in place of your own file.',
    ja: 'この画面での編集と修復を反映した表です。こちらをアップロードしてください。',
  },
  zipUnchanged: {
    en: 'Needs no change. Upload your own file.',
    ja: '変更は不要です。元のファイルをアップロードしてください。',
  },
  zipRewritten: {
    en: 'Made for this upload. Download it and upload this copy.',
    ja: 'アップロード用に作り直します。ダウンロードしたものをアップロードしてください。',
  },
  leaveOutInvalid: { en: 'Leave out the {count|row|rows} with errors', ja: 'エラーのある{count}行を除く' },
  formulaSafe: {
    en: 'In a CSV, Excel would run the cell “{value}” as a formula. In xlsx it stays text, so xlsx is the safe choice.',
    ja: 'CSVではセル「{value}」をExcelが数式として実行します。xlsx なら文字列のままなので、xlsx が安全です。',
  },
  formulaRisk: {
    en: 'Do not open this file in Excel: it would run the cell “{value}” as a formula. RDE reads it as text.',
    ja: 'このファイルはExcelで開かないでください。セル「{value}」が数式として実行されます。RDEは文字列として読みます。',
  },
  repairs: { en: 'Repairs in these files', ja: '修復した内容' },
  andMoreCells: { en: 'and {count|more cell|more cells}', ja: 'ほか{count}セル' },
  unfitCell: {
    en: 'The cell “{value}” {obstacle:word}, so the table is written as text and not as xlsx.',
    ja: 'セル「{value}」は{obstacle:word}ため、xlsx ではなくテキスト形式で書き出します。',
  },
  saveAsCsvTitle: { en: 'Save the table as csv?', ja: 'csv で保存しますか？' },
  saveAsCsvBody: {
    en: 'xlsx cannot hold one of the cells. When Excel opens a csv, it runs any cell that starts with =, +, - or @ as a formula, and may change numbers and dates.',
    ja: 'xlsx に収まらないセルがあります。csv をExcelで開くと、=、+、-、@ で始まるセルは数式として実行され、数値や日付が変わることもあります。',
  },
  saveAsCsvAction: { en: 'Save as csv', ja: 'csv で保存' },
  checkedCopy: {
    en: 'This is the copy that was checked. Upload it, since your own file may have changed.',
    ja: '確認したときの内容です。元のファイルは変わっているかもしれないので、こちらをアップロードしてください。',
  },
  workbookLeavesOut: {
    en: 'It has only this sheet’s values, without other sheets, formulas or colours, so keep your own workbook.',
    ja: 'ほかのシート・数式・色は入らないので、元のブックは残してください。',
  },
  willRegister: { en: 'RDE will register', ja: 'RDEに登録される内容' },
  tiles: { en: 'Tiles', ja: 'データタイル' },
  totalSize: { en: 'In all', ja: '合計サイズ' },
  newSamples: { en: 'New samples', ja: '新規の試料' },
  linkedSamples: { en: 'Linked samples', ja: '登録済みの試料' },
  tilesShareName: { en: '{count} tiles are all named “{name}”.', ja: '{count}件のデータ名がすべて「{name}」です。' },
  rowsWithoutFiles: {
    en: '{count|row has|rows have} no file ({rows}).',
    ja: 'ファイルのない行が{count}行あります（{rows}）。',
  },
  sampleRegisteredOften: {
    en: 'RDE would get more than one sample of the same name: {names}.',
    ja: '同じ名前の試料が、RDEに別々に登録されます：{names}',
  },
  filesRefused: {
    en: 'This upload does not take into account what could not be read: {names}. If that is a download, rows that it shows as registered may go up again.',
    ja: '読み込めなかったファイル（{names}）は反映されていません。RDEからのダウンロードの場合、登録済みの行が二重になるおそれがあります。',
  },
  filesNotRegistered: {
    en: '{count|file is|files are} in no row, and will not be registered.',
    ja: 'どの行にもない{count}ファイルは登録されません。',
  },
  rowsInheritSample: {
    en: '{count|row gets|rows get} the sample chosen in RDE’s form',
    ja: '試料の指定がない{count}行分には、登録画面で選んだ試料が使われます',
  },
  openWarnings: {
    en: '{count|warning|warnings} still open: {titles}',
    ja: '確認していない警告が{count}件あります：{titles}',
  },
  copyValue: { en: 'Copy “{value}”', ja: '「{value}」をコピー' },
  rowsLeftOut: {
    en: '{count|registered row stays|registered rows stay} out',
    ja: '登録済みの{count}行は含みません',
  },
  uploadOfSeveral: {
    en: 'Upload files: upload {number} of {count}',
    ja: 'アップロード用ファイル（{count}回のうち{number}回目）',
  },
  uploads: { en: 'Uploads', ja: 'アップロードの順番' },
  uploadNumber: { en: 'Upload {number}', ja: '{number}回目' },
  uploadSaved: { en: 'saved', ja: '保存済み' },
  uploadHasRows: { en: 'Rows {rows}', ja: '{rows} 行目' },
  nextUpload: { en: 'Go on to upload {number}', ja: '{number}回目に進む' },
  whySeveralUploads: {
    en: 'This template registers these rows rightly only in {count} separate uploads. Each has its own files, and its own values for RDE’s form.',
    ja: 'このテンプレートで正しく登録するには、{count}回に分ける必要があります。ファイルも、登録画面に入力する内容も、回ごとに異なります。',
  },
  workbookMade: {
    en: 'An ExcelInvoice with the values of your table, since this template registers them rightly that way.',
    ja: 'このテンプレートに合わせて、テーブルの値をエクセルインボイスにしたものです。',
  },
  dataFileAlone: {
    en: 'Upload it without a table, and enter the row’s values in the form.',
    ja: 'テーブルは付けずにアップロードし、値は登録画面で入力してください。',
  },

  tryFewRows: {
    en: 'What this template’s own program does is not known. The first time, upload only the first few rows, and drop their download here to see that they arrived as previewed.',
    ja: 'このテンプレート固有の処理は確認できていません。初めてのときは先頭の数行だけを登録し、そのダウンロードをここにドロップして、プレビューどおりか確かめてください。',
  },
  columnsNotRegistered: { en: 'These columns will not be registered: {names}.', ja: '次の列は登録されません：{names}' },
  invoicesAreForChecking: {
    en: 'The invoices are for checking. They are not what you upload to RDE.',
    ja: '送り状は確認用です。RDEにアップロードするファイルではありません。',
  },
  rowsFollow: {
    en: 'This upload registers each new sample once. Afterwards, download the dataset from RDE and drop it here. The other {count|row|rows} then get the sample’s ID, and go up in upload 2.',
    ja: '1回目は、新しい試料を1回ずつ登録します。登録後にRDEからデータセットをダウンロードしてドロップすると、残りの{count}行に試料IDが入り、2回目のファイルを作れます。',
  },
  uploadOnceThenDrop: {
    en: 'Upload these files only once. Then download the dataset from RDE and drop it here, to see that every row arrived.',
    ja: 'このファイルのアップロードは1回だけにしてください。登録後にRDEからデータセットをダウンロードしてドロップすると、結果を確認できます。',
  },
};
