/** Apart from the other findings' wording, since that may be the very part which did not load. */
export const APP_NOT_LOADED = {
  en: 'Part of this app could not be loaded. It may have been updated, or the connection lost. Your files are not at fault. Reload the page, and restore your work from the list.',
  ja: 'アプリの一部を読み込めませんでした。アプリが更新されたか、接続が切れた可能性があります。ファイルの問題ではありません。ページを再読み込みし、一覧から作業を再開してください。',
};
