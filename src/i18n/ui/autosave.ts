export const AUTOSAVE = {
  saving: { en: 'Saving…', ja: '保存中…' },
  saved: { en: 'Saved in this browser', ja: 'このブラウザーに保存済み' },
  notSaved: { en: 'Not saved', ja: '保存されていません' },
  closeBatch: { en: 'Close', ja: '閉じる' },
  forget: { en: 'Forget this batch', ja: 'この作業を消去' },
  forgetTitle: { en: 'Forget this batch?', ja: 'この作業を消去しますか？' },
  forgetBody: {
    en: 'Its files, your edits and the record of its uploads are deleted from this browser for good. The files on your disk are not touched.',
    ja: '読み込んだファイル、編集内容、アップロードの記録を、このブラウザーから完全に削除します。ディスク上のファイルは変更しません。',
  },
  forgetAction: { en: 'Forget it', ja: '消去する' },
  savedBatches: { en: 'Saved batches', ja: '保存された作業' },
  savedSummary: { en: '{count|edit|edits}, saved {time}', ja: '編集{count}回・{time} に保存' },
  savedByNewer: { en: 'Saved by a newer version of this app', ja: '新しいバージョンで保存されています' },
  savedBatchGone: { en: 'That batch has been forgotten in another tab.', ja: 'その作業は別のタブで消去されています。' },
  storeFull: {
    en: 'Your work is not being saved, because this browser’s storage is full. Save the table before you leave.',
    ja: 'ブラウザーの保存領域がいっぱいで、作業を自動保存できません。閉じる前にテーブルを保存してください。',
  },
  storeBlocked: {
    en: 'Your work is not being saved, because this browser blocks storage. Save the table before you leave.',
    ja: 'ブラウザーが保存を許可していないため、作業を自動保存できません。閉じる前にテーブルを保存してください。',
  },
  savedWithoutData: {
    en: 'Your edits are saved, but this browser’s storage could not take the data files. You will be asked for them again.',
    ja: '編集内容は保存しましたが、データファイルはブラウザーに保存できませんでした。再開時にもう一度ドロップしてください。',
  },
  copyFromTab: { en: 'Copy from a second tab', ja: '別のタブで作られたコピー' },
  savedAsCopy: {
    en: 'This batch was restored or forgotten in another tab, so this tab now saves a copy.',
    ja: 'この作業は別のタブで再開または消去されたため、このタブではコピーとして保存します。',
  },
  saveTable: { en: 'Save the whole table', ja: 'テーブル全体を保存' },
  editAfterLoad: {
    en: 'The files are still being read. Edit once they are checked.',
    ja: 'ファイルを読み込み中です。確認が終わってから編集してください。',
  },
  continueWork: { en: 'Continue', ja: '続きから' },
  continuedFrom: { en: 'Continued your work on {name} of {time}.', ja: '{name} の作業（{time}）の続きです。' },
  rowsLeftBehind: {
    en: '{name} has {count|row|rows} that no upload or download shows. Drop it again to upload them.',
    ja: '{name} には、登録を確認できない行が{count}行あります。登録するには、その表をもう一度ドロップしてください。',
  },
  startAfresh: { en: 'Start afresh', ja: '引き継がずに始める' },
  staysSaved: { en: 'Your work on {name} stays saved.', ja: '{name} の作業は保存されています。' },
};
