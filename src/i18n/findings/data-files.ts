import type { Wordings } from './wording';

export const DATA_FILE_WORDINGS = {
  'file-not-found': {
    en: ['File not in the ZIP', '“{value}” is not in the ZIP. Correct the path, or add the file.'],
    ja: ['ZIPにないファイル', '「{value}」はZIPにありません。パスを直すか、ファイルを追加してください。'],
  },
  'file-tail-only': {
    en: [
      'Wrong file would be attached',
      '“{value}” is not in the ZIP. RDE would attach “{path}”, whose name merely ends the same. Correct the path.',
    ],
    ja: [
      '別のファイルが登録されます',
      '「{value}」はZIPにありません。RDEは末尾が同じ「{path}」を登録してしまいます。パスを直してください。',
    ],
  },
  'file-ambiguous': {
    en: [
      'Several files fit',
      '“{value}” fits more than one file ({paths}), and RDE would attach any of them. Give the whole path, or rename the files.',
    ],
    ja: [
      '該当するファイルが複数',
      '「{value}」に当てはまるファイルが複数あり（{paths}）、RDEがどれを登録するか決まりません。フォルダー名から指定するか、ファイル名を変えてください。',
    ],
  },
  'file-name-clash': {
    en: [
      'Two files with one name',
      'This row has another file named “{name}”, and RDE would overwrite one with the other. Rename one in the ZIP.',
    ],
    ja: [
      '同じ名前のファイル',
      'この行には「{name}」という名前のファイルがもう1つあり、RDEは片方を上書きします。ZIP内で名前を変えてください。',
    ],
  },
  'file-is-folder': {
    en: [
      'A folder, not a file',
      '“{value}” is a folder, and RDE takes only files. Give each file an inputdata column of its own.',
    ],
    ja: [
      'フォルダーは指定できません',
      '「{value}」はフォルダーです。RDEにはファイルしか指定できません。ファイルごとに inputdata 列を使ってください。',
    ],
  },
  'file-discarded': {
    en: [
      'File that RDE deletes',
      'RDE deletes “{value}” on unpacking, as a backup or system file. Rename it in the ZIP.',
    ],
    ja: [
      'RDEが削除するファイル',
      '「{value}」はバックアップやシステムのファイルとみなされ、展開時に削除されます。ZIP内で名前を変えてください。',
    ],
  },
  'file-reserved': {
    en: [
      'Name that RDE uses itself',
      'RDE would take “{value}” for one of its own working files. Rename it in the ZIP.',
    ],
    ja: ['RDEが使う名前', '「{value}」はRDE自身の作業ファイルと取り違えられます。ZIP内で名前を変えてください。'],
  },
  'path-spelling': {
    en: [
      'Path spelling',
      '“{value}” is read as “{meant}”. RDE would not find it as written; the upload file has the exact path.',
    ],
    ja: [
      'パスの表記',
      '「{value}」を「{meant}」として読みます。RDEはこの表記では見つけられないため、アップロード用ファイルでは正確なパスにします。',
    ],
  },
  'path-blank': {
    en: [
      'Spaces for a path',
      'The cell holds only spaces, and RDE would look for a file of that name. In the upload file it is empty.',
    ],
    ja: [
      '空白だけのパス',
      'セルに空白だけが入っていて、RDEはその名前のファイルを探します。アップロード用ファイルでは空にします。',
    ],
  },
  'path-tail-clash': {
    en: [
      'Another file ends the same',
      '“{other}” also ends in “{value}”, and RDE might attach it instead. The upload file has “{meant}”, which only the right file fits.',
    ],
    ja: [
      '末尾が同じファイルあり',
      '「{other}」も末尾が「{value}」のため、RDEが取り違えるおそれがあります。アップロード用ファイルでは、正しいファイルだけに合う「{meant}」にします。',
    ],
  },
  'file-passed-over': {
    en: [
      'The ZIP has another file of this name',
      'The ZIP’s files are used in place of {paths}, whose sizes differ. If the loose files are the right ones, put them into the ZIP.',
    ],
    ja: [
      'ZIPに同じ名前の別のファイルがあります',
      '{paths} は、ZIP内の同じ名前のファイルとサイズが異なります。登録されるのはZIP内のファイルです。こちらが正しい場合は、ZIPに入れ直してください。',
    ],
  },
  'files-loose': {
    en: [
      'Files outside a ZIP',
      'RDE takes data files only inside a ZIP. The upload files include {name}, made from the files that you dropped.',
    ],
    ja: [
      'ZIPに入っていないファイル',
      'RDEはデータファイルをZIPでしか受け取りません。ドロップしたファイルから {name} を作り、アップロード用ファイルに含めます。',
    ],
  },
  'zip-name': {
    en: ['ZIP name', 'The name does not end in .zip, so RDE would not unpack it. The upload file’s does.'],
    ja: ['ZIPの名前', '名前が .zip で終わらないため、RDEは展開しません。アップロード用ファイルでは .zip を付けます。'],
  },
  'zip-entry-names': {
    en: [
      'Names in the ZIP',
      'RDE would misread {count|name|names} in the ZIP ({path}), because of how the system that made it writes them. The upload ZIP has them in plain UTF-8.',
    ],
    ja: [
      'ZIP内のファイル名',
      '圧縮したソフトのファイル名の記録方式が原因で、RDEはZIP内の名前{count}件（{path}）を読み誤ります。アップロード用ZIPでは標準の UTF-8 にします。',
    ],
  },
  'zip-entry-unusable': {
    en: [
      'Unusable names in the ZIP',
      '{count|entry|entries} cannot be unpacked safely ({path}): the path leaves its folder, is too long, or clashes with a folder. The upload ZIP leaves them out.',
    ],
    ja: [
      'ZIP内の使えない名前',
      '安全に展開できない項目が{count}件あります（{path}）。フォルダーの外を指す、長すぎる、フォルダーと同名、のいずれかです。アップロード用ZIPでは除きます。',
    ],
  },
  'zip-method': {
    en: [
      'Compression method',
      '“{path}” is compressed by a method that RDE cannot unpack. Compress it again with Deflate, in a tool such as 7-Zip.',
    ],
    ja: ['圧縮方式', '「{path}」の圧縮方式をRDEは展開できません。7-Zip などで Deflate を選んで圧縮し直してください。'],
  },
  'zip-unverified': {
    en: [
      'Contents not verified',
      'This ZIP’s list of files is checked, but not yet all their contents. The page tests them against their checksums in the background, and so does every export. Files compressed with bzip2 or LZMA are never tested.',
    ],
    ja: [
      '中身は未検証',
      'ZIPのファイル一覧は確認しましたが、中身はまだすべては検証していません。チェックサムはバックグラウンドで検証し、出力時にも必ず検証します。bzip2 と LZMA のファイルは検証しません。',
    ],
  },
  'files-unused': {
    en: ['Unused files', 'No row uses {count|file|files} in the ZIP, so RDE would not register: {paths}'],
    ja: ['未使用のファイル', 'どの行にも指定されず、登録されないファイルが{count}件あります：{paths}'],
  },
  'zip-deflate64': {
    en: [
      'Compression method',
      '“{path}” is compressed by a method that RDE cannot unpack, as Windows does with very large files. The upload ZIP is compressed in the ordinary way.',
    ],
    ja: [
      '圧縮方式',
      '「{path}」の圧縮方式をRDEは展開できません（Windowsで大きなファイルを圧縮すると起こります）。アップロード用ZIPでは通常の方式で圧縮し直します。',
    ],
  },
  'zip-encoding': {
    en: [
      'Encoding of the names',
      'The ZIP does not say how its names are written. They are read as {encoding}. If they look garbled, choose another encoding for the ZIP.',
    ],
    ja: [
      'ファイル名の文字コード',
      'ZIPにファイル名の文字コードの記録がないため、{encoding} として読みます。文字化けしている場合は、ZIPの文字コードを選び直してください。',
    ],
  },
  'file-name-windows': {
    en: [
      'Name that Windows refuses',
      'Windows cannot unpack a file named “{name}”, so it would be missing from a download there. Rename it.',
    ],
    ja: [
      'Windowsで使えない名前',
      'Windowsでは「{name}」という名前のファイルを展開できず、ダウンロードしても取り出せません。名前を変えてください。',
    ],
  },
  'file-case-clash': {
    en: [
      'Names that Windows takes for one',
      '“{name}” and “{other}” differ only in letter case, so on Windows one would overwrite the other. Rename one.',
    ],
    ja: [
      'Windowsでは同じ名前',
      '「{name}」と「{other}」は大文字と小文字しか違わず、Windowsでは片方が上書きされます。どちらかの名前を変えてください。',
    ],
  },
} satisfies Wordings;
