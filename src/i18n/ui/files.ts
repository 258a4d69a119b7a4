export const FILES = {
  fileCount: { en: '{count|file|files}', ja: '{count}ファイル' },
  filterFiles: { en: 'Filter by name', ja: '名前で絞り込み' },
  onlyUnused: { en: 'Unused ({count})', ja: '未使用のファイル（{count}）' },
  unusedFile: { en: 'Unused', ja: '未使用' },
  usedByRows: { en: 'Row {rows}', ja: '{rows}行目' },
  addDataFiles: { en: 'Add files', ja: 'ファイルを追加' },
  addDataFolder: { en: 'Add a folder', ja: 'フォルダーを追加' },
  filePreview: { en: 'File preview', ja: 'ファイルのプレビュー' },
  noPreview: { en: 'This kind of file has no preview.', ja: 'この種類のファイルはプレビューできません。' },
  noDataFiles: {
    en: 'Drop a ZIP. Or drop the data files or their folder, and the ZIP is built for you.',
    ja: 'ZIPをドロップしてください。データファイルやフォルダーをそのままドロップすると、ZIPを自動で作ります。',
  },
  noMatchingFiles: { en: 'No file matches.', ja: '該当するファイルはありません。' },
};
