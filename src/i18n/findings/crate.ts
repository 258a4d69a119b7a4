import type { Wordings } from './wording';

export const CRATE_WORDINGS = {
  'crate-not-a-crate': {
    en: ['Not an RO-Crate', 'This is not an RO-Crate: there is no ro-crate-metadata.json with a “@graph” list.'],
    ja: [
      'RO-Crateではありません',
      '「@graph」のリストを持つ ro-crate-metadata.json がないため、RO-Crateとして読めません。',
    ],
  },
  'crate-details-newer': {
    en: ['Saved by a newer version', 'These details were saved by a newer version of this app. Open them there.'],
    ja: [
      '新しいバージョンのファイル',
      'この情報は新しいバージョンのアプリで保存されています。そちらで開いてください。',
    ],
  },
  'crate-schema-type': {
    en: [
      'Unreadable type',
      '“{value}” is not a type that can be checked. Write one like str, int, List[Person] or Literal["a", "b"].',
    ],
    ja: [
      '読めない型',
      '「{value}」は確認できる型ではありません。str、int、List[Person]、Literal["a", "b"] のように書いてください。',
    ],
  },
  'crate-entity-missing': {
    en: ['Entity missing', 'The crate needs an entity {type}, and has none. Add it.'],
    ja: ['エンティティがありません', 'クレートに必要なエンティティ {type} がありません。追加してください。'],
  },
  'crate-duplicate': {
    en: ['Duplicate', 'The same @id appears twice in one context. Delete one, or give it its own @id.'],
    ja: ['重複', '同じコンテキストに同じ @id が2回あります。片方を削除するか、別の @id にしてください。'],
  },
  'crate-nested': {
    en: ['Nested entity', 'An entity is written inside this value. Move it into “@graph”, and keep only its @id here.'],
    ja: [
      '入れ子のエンティティ',
      '値の中にエンティティが書かれています。「@graph」に移し、ここには @id だけを残してください。',
    ],
  },
  'crate-required': {
    en: ['Required property', 'This is required.'],
    ja: ['必須のプロパティ', '必須です。'],
  },
  'crate-required-when': {
    en: ['Required in this case', 'This is required when {condition}.'],
    ja: ['条件により必須', '{condition} のときは必須です。'],
  },
  'crate-required-either': {
    en: ['One of two is required', 'Either this or {other} is required.'],
    ja: ['どちらかが必須', 'これか {other} のどちらかが必須です。'],
  },
  'crate-only-when': {
    en: ['Not allowed in this case', 'This goes only with {condition}. Remove it, or change that.'],
    ja: ['この条件では不要', '{condition} のときにだけ指定できます。削除するか、条件を変えてください。'],
  },
  'crate-unexpected': {
    en: ['Unexpected property', '{type} has no such property. Remove it, or correct its name.'],
    ja: ['定義にないプロパティ', '{type} にこのプロパティはありません。削除するか、名前を直してください。'],
  },
  'crate-type': {
    en: ['Wrong type of value', 'This must be {type:word}, and {value} is not.'],
    ja: ['値の型が違います', 'ここは {type:word}にしてください。{value} は使えません。'],
  },
  'crate-format': {
    en: ['Wrong format', '“{value}” is not {format:word}.'],
    ja: ['形式が違います', '「{value}」は使えません。{format:word}にしてください。'],
  },
  'crate-value': {
    en: ['Value not allowed', '“{value}” is not allowed here. Use: {allowed}'],
    ja: ['使えない値', 'ここに「{value}」は使えません。使える値：{allowed}'],
  },
  'crate-link-broken': {
    en: ['Link leads nowhere', 'No entity of the crate has the @id “{id}”. Add it, or correct the link.'],
    ja: [
      '参照先がありません',
      '@id が「{id}」のエンティティはクレートにありません。追加するか、参照を直してください。',
    ],
  },
  'crate-link-type': {
    en: ['Link to the wrong type', '“{id}” is not of type {type}. Link to one that is.'],
    ja: ['参照先の型が違います', '「{id}」は {type} ではありません。{type} を参照してください。'],
  },
  'crate-embargo-past': {
    en: ['Opening date has passed', '{value} is not in the future. Give a later date, or change the access rights.'],
    ja: ['公開予定日が過ぎています', '{value} は未来の日付ではありません。日付かアクセス権を変えてください。'],
  },
  'crate-dmp-unlisted': {
    en: ['DMP entry not listed', 'The plan does not list {ids}. Add every DMP entry here.'],
    ja: ['DMPの項目が含まれていません', '{ids} が一覧にありません。DMPのすべての項目を含めてください。'],
  },
  'crate-size-over': {
    en: [
      'Larger than declared',
      'The files add up to {total} bytes, which is more than {declared}. Choose a larger size.',
    ],
    ja: [
      '申告サイズを超過',
      'ファイルの合計 {total} バイトが {declared} を超えています。より大きいサイズを選んでください。',
    ],
  },
  'crate-size-under': {
    en: [
      'Smaller than declared',
      'The files add up to {total} bytes, which is not over 100 GB. Choose a smaller size.',
    ],
    ja: [
      '申告サイズを下回っています',
      'ファイルの合計は {total} バイトで、100GBに達しません。より小さいサイズを選んでください。',
    ],
  },
  'crate-folder-missing': {
    en: ['Folders missing', 'GIN’s structure needs a Dataset for each of: {folders}'],
    ja: ['フォルダーがありません', 'GINの構成には次の Dataset が必要です：{folders}'],
  },
  'crate-folder-outside': {
    en: ['Parameter folder outside the packages', '{folder} is not inside an experiment package. Move it into one.'],
    ja: [
      'パッケージ外のパラメーターフォルダー',
      '{folder} は実験パッケージの中にありません。いずれかの中にしてください。',
    ],
  },
  'crate-file-missing': {
    en: ['File missing', 'The crate describes this file, but does not hold it.'],
    ja: ['ファイルがありません', 'このファイルは記述されていますが、クレートに入っていません。'],
  },
  'crate-file-size': {
    en: ['File size differs', 'The file has {actual} bytes, not {declared}. It has changed since the crate was made.'],
    ja: [
      'ファイルサイズの不一致',
      '実際のサイズは {actual} バイトで、{declared} ではありません。クレートの作成後に変更されています。',
    ],
  },
  'crate-file-hash': {
    en: ['File contents differ', 'The file has changed since the crate was made: its SHA-256 is now {actual}.'],
    ja: ['ファイル内容の不一致', 'クレートの作成後にファイルが変更されています。現在のSHA-256: {actual}'],
  },
  'crate-tiles': {
    en: [
      'No such tiles',
      '“{value}” is not a tile or a range of tiles. Write numbers from 1 to {count}, with commas between them and - for a range.',
    ],
    ja: [
      'データタイルの指定が不正',
      '「{value}」は使えません。1 から {count} の番号を、カンマ区切り（範囲は -）で書いてください。',
    ],
  },
  'crate-tile-twice': {
    en: ['Tile in two entries', 'Tile {tile} is in an earlier entry too. A file can belong to only one.'],
    ja: ['データタイルの重複', 'データタイル {tile} は前の項目にも含まれています。1つの項目だけにしてください。'],
  },
  'crate-incomplete': {
    en: ['Missing for RO-Crate', 'RO-Crate 1.1 asks for this property, and other tools may refuse a crate without it.'],
    ja: [
      'RO-Crateの項目が不足',
      'RO-Crate 1.1 が求めるプロパティです。ないと、他のツールが受け付けないことがあります。',
    ],
  },
  'crate-unlinked': {
    en: ['Not part of the root', 'No “hasPart” leads from the root to this file or folder. Add it to one.'],
    ja: [
      'ルートに含まれていません',
      'ルートから hasPart でこのファイル・フォルダーをたどれません。hasPart に追加してください。',
    ],
  },
  'crate-manager-number': {
    en: ['No e-Rad number', 'The schema asks for the e-Rad researcher number of the data manager, {id}.'],
    ja: ['e-Rad研究者番号がありません', 'スキーマは、データ管理者（{id}）のe-Rad研究者番号を求めています。'],
  },
  'crate-schema-unknown': {
    en: [
      'Schema not known',
      'The schema “{name}” is not built in, so its rules were not checked. Add {name}.yml to check them.',
    ],
    ja: [
      '未知のスキーマ',
      'スキーマ「{name}」は内蔵していないため、その規則は未確認です。{name}.yml を追加すると確認します。',
    ],
  },
  'crate-offline': {
    en: ['Needs the network', 'Not checked, because it needs the network: {check:word}.'],
    ja: ['ネットワークが必要', 'ネットワークが必要なため未確認：{check:word}'],
  },
  'crate-files-absent': {
    en: [
      'Files not checked',
      'Only the JSON was given, so sizes and hashes were not checked. Give the crate’s folder or ZIP to check them.',
    ],
    ja: ['ファイルは未確認', 'JSONだけのため、サイズとハッシュは未確認です。フォルダーかZIPを指定すると確認します。'],
  },
  'crate-file-skipped': {
    en: ['File not checked', 'This file was not checked: it is compressed in a way that cannot be read here.'],
    ja: ['このファイルは未確認', '読めない圧縮方式のため、このファイルは未確認です。'],
  },
  'crate-folder-empty': {
    en: ['Folder not checked', 'No file lies in this folder, so whether it exists was not checked.'],
    ja: ['このフォルダーは未確認', '中にファイルがないため、このフォルダーがあるかは未確認です。'],
  },
} satisfies Wordings;
