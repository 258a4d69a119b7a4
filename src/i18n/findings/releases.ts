import type { Wordings } from './wording';

export const RELEASE_WORDINGS = {
  'release-without-smarttable': {
    en: [
      'This template cannot take a SmartTable',
      'The template runs rdetoolkit {version}, and SmartTables came with 1.3.0. RDE would ignore the rows and register one entry from its form. Ask the template’s author to update it to 1.3.4 or later, or register without a SmartTable.',
    ],
    ja: [
      'スマートテーブルに対応していないテンプレート',
      'このテンプレートは rdetoolkit {version} で動きますが、スマートテーブルは 1.3.0 からの機能です。RDEは各行を無視し、登録画面の内容で1件だけ登録します。テンプレートの作成者に 1.3.4 以降への更新を依頼するか、スマートテーブルを使わずに登録してください。',
    ],
  },
  'release-untrusted': {
    en: [
      'This release cannot be trusted with a SmartTable',
      'The template runs rdetoolkit {version}. Releases 1.3.0 to 1.3.3 register numbers, dates and true or false as text, or fail. Ask the template’s author to update it to 1.3.4 or later.',
    ],
    ja: [
      'スマートテーブルを正しく登録できないバージョン',
      'このテンプレートは rdetoolkit {version} で動きます。1.3.0〜1.3.3 は、数値・日付・真偽値を文字列として登録するか、エラーになります。テンプレートの作成者に 1.3.4 以降への更新を依頼してください。',
    ],
  },
  'release-untested': {
    en: [
      'A release that Preflight does not know',
      'Preflight has not been tested with rdetoolkit {version}. The files are checked as for {release}.',
    ],
    ja: ['未検証のバージョン', 'rdetoolkit {version} では検証していません。{release} と同じものとして確認します。'],
  },
  'release-not-pinned': {
    en: [
      'No fixed release',
      'This file does not fix one release of rdetoolkit, so the template’s release stays unknown. Its author can tell you.',
    ],
    ja: [
      'バージョンが固定されていません',
      'このファイルは rdetoolkit のバージョンを1つに固定していないため、バージョンは不明のままです。テンプレートの作成者に確認してください。',
    ],
  },
  'meta-dropped': {
    en: [
      'meta/ values are not registered',
      'RDE would leave this value out, without a word. Move it to a custom/ column or the description, and delete the meta/ column.',
    ],
    ja: [
      'meta/ 列の値が登録されません',
      'RDEはこの値を登録せず、エラーも出しません。値を custom/ 列か説明に移し、meta/ 列を削除してください。',
    ],
  },
  'false-as-true': {
    en: [
      'FALSE becomes true',
      'RDE would register true here, however FALSE is spelt. Upload such rows in a table without this column, and choose false for the field in RDE’s form, if it is there.',
    ],
    ja: [
      'FALSE が true になります',
      'FALSE をどう書いても、RDEは true として登録します。該当する行はこの列のないテーブルに分け、RDEの登録画面にこの項目があれば false を選んでアップロードしてください。',
    ],
  },
  'false-from-form': {
    en: [
      'FALSE becomes true',
      'RDE would register true here. Every row is false, as is the form, so the upload file leaves this column out.',
    ],
    ja: [
      'FALSE が true になります',
      'RDEはこのセルを true として登録します。すべての行と登録画面の値が false なので、アップロード用ファイルではこの列を除きます。',
    ],
  },
  'blank-takes-form': {
    en: [
      'A blank cell takes another value',
      'RDE would register “{registered}” from its form for this blank cell. Leave the field empty in RDE’s form, or fill the cell in.',
    ],
    ja: [
      '空欄に別の値が入ります',
      'RDEはこの空欄に、登録画面の値「{registered}」を登録します。登録画面でこの項目を空にするか、セルに値を入れてください。',
    ],
  },
  'blank-takes-first': {
    en: [
      'A blank cell takes another value',
      'RDE would register “{registered}” from the first row for this blank cell. Fill the cell in, or move a row in which it is blank to the top.',
    ],
    ja: [
      '空欄に別の値が入ります',
      'RDEはこの空欄に、先頭行の値「{registered}」を登録します。セルに値を入れるか、この列が空欄の行を先頭に移してください。',
    ],
  },
  'features-carried': {
    en: [
      'The first row’s values in the description',
      'RDE would start this row’s description with the first row’s meta/ values. Give every row a description.',
    ],
    ja: [
      '説明に先頭行の値が入ります',
      'RDEはこの行の説明に、先頭行の meta/ の値を書き込みます。すべての行に説明を入力してください。',
    ],
  },
  'description-restated': {
    en: [
      'The first row’s values in the description',
      'RDE would put the first row’s meta/ values into this row’s description. The upload file repeats the form’s description in every row, which prevents it.',
    ],
    ja: [
      '説明に先頭行の値が入ります',
      'RDEはこの行の説明に、先頭行の meta/ の値を書き込みます。アップロード用ファイルでは登録画面の説明を各行に入れて、これを防ぎます。',
    ],
  },
  'features-forced': {
    en: [
      'Value added to the description',
      'RDE would add this value to the description, although the template’s config switches that off. Clear the cell, or ask the template’s author to take _feature off the field.',
    ],
    ja: [
      '値が説明に追記されます',
      '設定では無効ですが、RDEはこの値を説明に追記します。セルを空にするか、テンプレートの作成者にこの項目の _feature を外すよう依頼してください。',
    ],
  },
  'spaces-as-value': {
    en: [
      'Spaces taken for a value',
      'The cell holds only spaces, which RDE would register as its value or fail on. In the upload file it is empty.',
    ],
    ja: [
      '空白が値になります',
      'セルに空白だけが入っていて、RDEはそれを値として登録するか、エラーになります。アップロード用ファイルでは空にします。',
    ],
  },
  'field-mistaken': {
    en: [
      'Field mistaken for a part of the template',
      'RDE would not find the type of a field named “{name}”, and would register it as text or fail. Enter the value in RDE’s form, and delete this column.',
    ],
    ja: [
      '項目名が正しく認識されません',
      'RDEは「{name}」という名前の項目の型を見つけられず、文字列として登録するか、エラーになります。値は登録画面に入力し、この列を削除してください。',
    ],
  },
  'owner-from-form': {
    en: [
      'The sample’s owner comes from the form',
      'RDE would not make the data’s owner the sample’s owner, but keep the one in its form or none. The upload file names the owner in every row.',
    ],
    ja: [
      '試料管理者が登録画面のままになります',
      'このままでは、試料管理者が登録画面の値か空欄になります。アップロード用ファイルでは、各行の試料管理者にデータ所有者を入れます。',
    ],
  },
  'sample-keeps-form': {
    en: [
      'A new sample keeps the form’s sample',
      'RDE would not clear the form’s sample ({registered}) for this new sample. In RDE’s form, choose a new sample and leave its details empty. Or register the sample first, and put its ID in the table.',
    ],
    ja: [
      '新規試料に登録画面の試料が残ります',
      'RDEはこの新規試料に、登録画面の試料の内容（{registered}）を残します。登録画面では新規の試料を選び、詳細を空にしてください。先に試料を登録して、その試料IDをテーブルに入れる方法もあります。',
    ],
  },
  'sample-cleared-for-you': {
    en: [
      'A new sample keeps the form’s sample',
      'RDE would not clear the form’s sample ({registered}) for this new sample. The upload file has blank columns that clear it.',
    ],
    ja: [
      '新規試料に登録画面の試料が残ります',
      'RDEはこの新規試料に、登録画面の試料の内容（{registered}）を残します。アップロード用ファイルでは、空の列を足してこれを消します。',
    ],
  },
  'sample-attribute-gap': {
    en: [
      'Blank sample attribute',
      'RDE would fail on this blank attribute, because a later one follows it. Fill it in. Or upload such rows in a table without this column, and leave the attribute empty in RDE’s form.',
    ],
    ja: [
      '試料属性が空欄',
      '後ろに別の項目があるため、この空欄はRDEでエラーになります。値を入れてください。該当する行をこの列のないテーブルに分け、登録画面でこの項目を空にする方法もあります。',
    ],
  },
  'sample-attribute-closed': {
    en: [
      'Blank sample attribute',
      'RDE would fail on this blank attribute, because a later one follows it. The upload file has the attribute columns that avoid this.',
    ],
    ja: [
      '試料属性が空欄',
      '後ろに別の項目があるため、この空欄はRDEでエラーになります。アップロード用ファイルでは、エラーにならないよう試料の列を調整します。',
    ],
  },
  'sample-id-empty': {
    en: [
      'RDE refuses new samples',
      'This new sample would get an empty ID, which RDE’s server refuses. Once you name the template’s release, the upload file gets round it.',
    ],
    ja: [
      '新規試料がエラーになります',
      'この新規試料には空の試料IDが付き、RDEのサーバーでエラーになります。テンプレートのバージョンを指定すると、アップロード用ファイルで回避します。',
    ],
  },
  'sample-id-removed': {
    en: [
      'RDE refuses new samples',
      'This new sample would get an empty ID, which RDE’s server refuses. The upload file has one more column, which takes that ID out.',
    ],
    ja: [
      '新規試料がエラーになります',
      'この新規試料には空の試料IDが付き、RDEのサーバーでエラーになります。アップロード用ファイルでは、このIDを取り除く列を足します。',
    ],
  },
  'form-part-missing': {
    en: [
      'The base invoice lacks a part',
      'RDE would fail here, because the base invoice has no {part}. Delete this column, or have the template’s author add that part to the form.',
    ],
    ja: [
      '元の送り状に項目がありません',
      '元の送り状に {part} がないため、RDEでエラーになります。この列を削除するか、テンプレートの作成者に登録画面への追加を依頼してください。',
    ],
  },
  'name-from-table': {
    en: [
      'Every row named after the table',
      'With no data name column, RDE would name every row “{name}”. The upload file has the form’s data name in a column.',
    ],
    ja: [
      'データ名がテーブルの名前になります',
      'データ名の列がないため、RDEはすべての行を「{name}」という名前で登録します。アップロード用ファイルでは、登録画面のデータ名を列に入れます。',
    ],
  },
  'magic-working-file': {
    en: [
      'Data named after a working file',
      'The data name is meant to be “{meant}”, but RDE would use the name of a working file, like fsmarttable_…_0000.csv. The upload file spells the name out.',
    ],
    ja: [
      'データ名が作業ファイルの名前になります',
      'データ名は「{meant}」になるはずですが、RDEは作業ファイルの名前（fsmarttable_…_0000.csv など）を使います。アップロード用ファイルでは展開後の名前にします。',
    ],
  },
  'magic-unknown': {
    en: [
      'Variable left in the data name',
      'RDE would register “{value}” as it stands, not as “{meant}”. The upload file spells the name out.',
    ],
    ja: [
      'データ名の変数が展開されません',
      'RDEは「{value}」を「{meant}」に展開せず、そのまま登録します。アップロード用ファイルでは展開後の名前にします。',
    ],
  },
  'magic-without-file': {
    en: [
      'Data named after a working file',
      'This row has no file, so RDE would name it after a working file, like fsmarttable_…_0000.csv. Type the data name, or give the row a file.',
    ],
    ja: [
      'データ名が作業ファイルの名前になります',
      'この行にはファイルがないため、RDEは作業ファイルの名前（fsmarttable_…_0000.csv など）をデータ名にします。データ名を直接入力するか、ファイルを指定してください。',
    ],
  },
  'zip-name-case': {
    en: [
      'ZIP name in capitals',
      'RDE would fail on a ZIP whose name does not end in a lower-case .zip. The upload file’s does.',
    ],
    ja: [
      'ZIPの拡張子が大文字',
      '拡張子が小文字の .zip でないため、RDEでエラーになります。アップロード用ファイルでは小文字にします。',
    ],
  },
  'zip-name-legacy': {
    en: [
      'Japanese names in the ZIP',
      'The ZIP has “{path}” in Shift_JIS, as Japanese Windows writes it. RDE would garble that name, and register the row without the file or fail. The upload ZIP has the names in UTF-8.',
    ],
    ja: [
      'ZIP内の日本語のファイル名',
      'ZIP内の「{path}」は、日本語版Windowsの形式（Shift_JIS）で書かれています。RDEでは文字化けし、ファイルなしで登録されるか、エラーになります。アップロード用ZIPでは UTF-8 にします。',
    ],
  },
  'file-two-dots': {
    en: [
      'Two dots in a path',
      'RDE would not unpack “{path}”, because it has two dots in a row. Rename it in the ZIP and in the table.',
    ],
    ja: [
      'パスに連続したピリオド',
      '「{path}」にはピリオドが2つ続いているため、RDEは展開しません。ZIPとテーブルの両方で名前を変えてください。',
    ],
  },
  'file-like-row-csv': {
    en: [
      'Name that RDE uses itself',
      'RDE would take “{path}” for one of its own working files, and leave it out. Rename it in the ZIP and in the table.',
    ],
    ja: [
      'RDEが使う名前',
      '「{path}」はRDE自身の作業ファイルと取り違えられ、登録されません。ZIPとテーブルの両方で名前を変えてください。',
    ],
  },
  'too-many-rows': {
    en: [
      'A working file in later rows',
      'After the first {limit} rows, RDE would register one of its working files with each row. Split the table into uploads of at most that many.',
    ],
    ja: [
      '作業ファイルまで登録されます',
      '{limit}行を超えた分には、RDEの作業ファイルまで登録されます。この行数以下に分けてアップロードしてください。',
    ],
  },
  'text-garbled': {
    en: [
      'Text that RDE may garble',
      'In a row with meta/ values, RDE may garble “{value}” because of its “{character}”. Write that in plain letters, such as degC for °C. Unless it is an emoji, some Japanese anywhere else in the row’s invoice also prevents this.',
    ],
    ja: [
      '文字化けのおそれ',
      'meta/ の値がある行では、「{character}」が原因で「{value}」が文字化けするおそれがあります。°C なら degC のように半角英数字で書いてください。絵文字以外なら、同じ行のデータ名や説明に日本語を数文字入れても防げます。',
    ],
  },
  'features-garbled': {
    en: [
      'Description that RDE may garble',
      'RDE may misread the encoding of {file}, and then garble or drop the line that this value adds to the description. Clear the cell, or ask the template’s author for Japanese labels, and no emoji, in that file.',
    ],
    ja: [
      '説明が文字化けするおそれ',
      'RDEは {file} の文字コードを読み誤り、説明に追記されるこの値が、文字化けしたり抜けたりするおそれがあります。セルを空にするか、テンプレートの作成者に、このファイルの項目名を日本語にし、絵文字を使わないよう依頼してください。',
    ],
  },
  'longer-than-advised': {
    en: [
      'Longer than RDE advises',
      'This has {length} characters. RDE’s manual gives {limit} as the most, so it may be cut or refused. Shorten it.',
    ],
    ja: [
      'RDEの目安より長い値',
      '{length}文字あります。RDEのマニュアルでは{limit}文字までが目安で、途中で切れるかエラーになるおそれがあります。短くしてください。',
    ],
  },
  'disk-exceeded': {
    en: [
      'Too large for one upload',
      'RDE would need about {needed} GB for the ZIP, its unpacked files and each row’s copies, and one upload gets {limit} GB. Split the batch.',
    ],
    ja: [
      '1回のアップロードには大きすぎます',
      'ZIP、展開したファイル、各行のコピーで約{needed} GBが必要ですが、1回の処理で使えるのは{limit} GBです。分けてアップロードしてください。',
    ],
  },
} satisfies Wordings;
