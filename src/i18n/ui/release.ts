export const RELEASE = {
  release: { en: 'Toolkit release', ja: 'ツールキットのバージョン' },
  releaseUnknown: { en: 'Not known', ja: '不明' },
  releaseFromFile: { en: '{version} (auto)', ja: '{version}（自動）' },
  releaseNewer: { en: '{version} or newer', ja: '{version} 以降' },

  releaseHelp: { en: 'Which release does my template run?', ja: 'テンプレートのバージョンを調べるには' },
  releaseWhy: {
    en: 'RDE reads your table with a program called rdetoolkit. Each template has its own release of it, and older releases treat some cells differently. Once you name the release, Preflight checks for exactly that one, and makes the upload files to suit it.',
    ja: 'RDEは rdetoolkit というプログラムでテーブルを読み込みます。そのバージョンはテンプレートごとに異なり、古いものでは一部のセルの扱いが変わります。バージョンを指定すると、それに合わせて確認し、アップロード用ファイルを作ります。',
  },
  onOlderReleases: { en: 'On older releases', ja: '古いバージョンの場合' },
  releaseByFile: {
    en: 'If you have the template’s source, drop its requirements.txt here. It is usually in the folder named container.',
    ja: 'テンプレートのソースがあれば、requirements.txt をドロップしてください。通常は container フォルダーにあります。',
  },
  releaseByAsking: {
    en: 'Otherwise ask the template’s author. You can send this:',
    ja: 'なければ、テンプレートの作成者に問い合わせてください。次の文をそのまま使えます。',
  },
  releaseQuestion: {
    en: 'I would like to register data with a SmartTable. Which release of rdetoolkit does this dataset’s template run on RDE? It is the number after “rdetoolkit==” in the template’s requirements.txt.',
    ja: 'スマートテーブルでデータを登録したいと考えています。このデータセットのテンプレートがRDE上で使っている rdetoolkit のバージョンを教えていただけますか。requirements.txt の「rdetoolkit==」に続く番号です。',
  },
  copyQuestion: { en: 'Copy the question', ja: '質問文をコピー' },
  questionCopied: { en: 'Copied the question.', ja: '質問文をコピーしました。' },
  saferFiles: { en: 'Use the upload files', ja: 'アップロード用ファイルを推奨' },
  tableSafer: {
    en: 'Upload this in place of your own file, to be safe on older releases too.',
    ja: '古いバージョンでも正しく登録されるよう、元のファイルの代わりにこちらをアップロードしてください。',
  },
};
