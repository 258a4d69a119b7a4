import type { Wordings } from './wording';

export const TEMPLATE_WORDINGS = {
  'template-missing': {
    en: ['Entry missing', '“{name}” is missing here, and RDE’s rules require it. Add it.'],
    ja: ['項目がありません', 'ここに必須の「{name}」がありません。追加してください。'],
  },
  'template-type': {
    en: ['Wrong type of value', 'This must be {type:word}.'],
    ja: ['値の型が違います', 'ここは {type:word}にしてください。'],
  },
  'template-value': {
    en: ['Value not allowed', '“{value}” is not allowed here. Use one of: {allowed}.'],
    ja: ['使えない値', 'ここに「{value}」は使えません。使える値：{allowed}'],
  },
  'template-keyword': {
    en: [
      'Keyword does not suit the type',
      '“{keyword}” does not apply to a field of type {type}. Delete it, or change the type.',
    ],
    ja: ['型に合わないキーワード', '「{keyword}」は {type} 型の項目には使えません。削除するか、型を変えてください。'],
  },
  'template-section': {
    en: ['Section and “required” disagree', '“{section}” must be in both “properties” and “required”, or in neither.'],
    ja: [
      'required との不一致',
      '「{section}」は properties と required の両方に書くか、どちらにも書かないでください。',
    ],
  },
  'base-extra-section': {
    en: [
      'Section not in the template',
      'The base invoice has “{section}”, which the schema does not require, so RDE would stop. Delete it, or use this template’s own invoice.',
    ],
    ja: [
      'テンプレートにないセクション',
      '元の送り状の「{section}」はスキーマの required になく、RDEでエラーになります。削除するか、このテンプレートの送り状を使ってください。',
    ],
  },
  'template-no-sample': {
    en: [
      'Template has no sample section',
      'RDE’s toolkit adds a sample to every SmartTable row, then rejects it because this template has none. So it cannot take a SmartTable, but an ExcelInvoice workbook works.',
    ],
    ja: [
      '試料情報のないテンプレート',
      'RDEの構造化処理はスマートテーブルの各行に試料を追加しますが、このテンプレートには試料情報がなく、スマートテーブルでは登録できません。エクセルインボイスなら登録できます。',
    ],
  },
  'template-fraction': {
    en: [
      'Fractional limit',
      'RDE’s toolkit takes only whole numbers for “{keyword}”, so {value} makes every upload fail. Ask the template’s author to round it.',
    ],
    ja: [
      '小数の上限・下限',
      'RDEの構造化処理は「{keyword}」に整数しか受け付けず、{value} では登録に必ず失敗します。テンプレートの作成者に整数への変更を依頼してください。',
    ],
  },
  'template-const': {
    en: [
      'Constant that is not text',
      'RDE’s toolkit takes only text for “const”, so every upload would fail. Ask the template’s author for an “enum” of one value instead.',
    ],
    ja: [
      '文字列でない const',
      'RDEの構造化処理は const に文字列しか受け付けず、登録に必ず失敗します。テンプレートの作成者に、値が1つの enum への変更を依頼してください。',
    ],
  },
  'template-unusable': {
    en: [
      'Unusable definition',
      'RDE’s toolkit cannot work with “{keyword}” as it is written, and would stop where it is needed. Correct or delete it.',
    ],
    ja: [
      '使えない定義',
      '「{keyword}」はこの書き方では使えず、RDEがこの定義を使った時点でエラーになります。直すか削除してください。',
    ],
  },
  'template-pattern': {
    en: [
      'Unusable pattern',
      'The pattern {pattern} is broken, or works in only one of Python (RDE’s toolkit) and JavaScript (RDE’s form). Values are not checked against it. Rewrite it.',
    ],
    ja: [
      '使えない正規表現',
      '正規表現 {pattern} は誤っているか、Python（構造化処理）と JavaScript（登録画面）の片方でしか動きません。値の確認は行いません。書き直してください。',
    ],
  },
  'template-encoding': {
    en: [
      'Template file encoding',
      'The file is read here as {encoding}. RDE’s toolkit would stop on it or guess. The template’s copy must be UTF-8 without a BOM.',
    ],
    ja: [
      'テンプレートの文字コード',
      'ここでは {encoding} として読みますが、RDEではエラーになるか、推測した文字コードで読まれます。テンプレートのファイルは BOM なしの UTF-8 にしてください。',
    ],
  },
  'base-section-missing': {
    en: [
      'Section missing from the base invoice',
      'The base invoice has no “{section}” section to fill in, so RDE would stop. Use this template’s own invoice.',
    ],
    ja: [
      '元の送り状にセクションがありません',
      '元の送り状に「{section}」がなく、RDEでエラーになります。このテンプレートの送り状を使ってください。',
    ],
  },
  'table-tile-invalid': {
    en: [
      'The table’s own tile is invalid',
      'With save_table_file the table gets a tile made from the base invoice alone, where {key} is missing or wrong. RDE would stop. Fill it in on RDE’s form.',
    ],
    ja: [
      'テーブル自身のデータタイルが無効',
      'save_table_file では、元の送り状だけからテーブルのデータタイルを作りますが、{key} が未入力か不正で、RDEでエラーになります。RDEの登録画面で入力してください。',
    ],
  },
  'template-misspelt': {
    en: ['Misspelt name', '“{name}” is not a known name. Rename it to “{meant}”.'],
    ja: ['名前のつづり違い', '「{name}」という名前はありません。「{meant}」に直してください。'],
  },
  'template-repeated': {
    en: ['Repeated key', '“{name}” appears twice in this object, and only the last one counts. Rename or delete one.'],
    ja: [
      'キーの重複',
      '「{name}」が同じオブジェクトに2回あり、最後のものだけが使われます。どちらかの名前を変えるか削除してください。',
    ],
  },
  'template-attribute-repeated': {
    en: ['Repeated attribute', 'The attribute {name} is listed twice. Delete one.'],
    ja: ['属性の重複', '属性 {name} が2回あります。どちらかを削除してください。'],
  },
  'template-required-unknown': {
    en: [
      'Required field is not declared',
      '“{name}” is required, but is not among the “properties”, so neither the form nor a table can fill it. Declare it, or correct the name.',
    ],
    ja: [
      '必須項目が未定義',
      '「{name}」は required にありますが properties になく、画面からもテーブルからも入力できません。定義を追加するか、名前を直してください。',
    ],
  },
  'template-empty-range': {
    en: ['No value can fit', '“{low}” is greater than “{high}”, so every value is refused. Correct one of them.'],
    ja: [
      '満たせない範囲',
      '「{low}」が「{high}」より大きいため、どの値も受け付けられません。どちらかを直してください。',
    ],
  },
  'template-textarea-rows': {
    en: ['Textarea without rows', 'A textarea needs its height. Add an entry like "rows": 3 beside this one.'],
    ja: ['rows のない textarea', 'textarea には行数が必要です。この隣に "rows": 3 のように追加してください。'],
  },
  'template-pattern-differs': {
    en: [
      'Pattern differs by language',
      '{part} means one thing in Python (RDE’s toolkit) and another in JavaScript (RDE’s form), so they can disagree on a value. Use plain forms such as [0-9], ^ and $.',
    ],
    ja: [
      '言語で意味が変わる正規表現',
      '{part} は Python（構造化処理）と JavaScript（登録画面）で意味が異なり、判定が食い違うことがあります。[0-9]、^、$ など共通の書き方にしてください。',
    ],
  },
  'config-misplaced': {
    en: ['Setting in the wrong place', '“{name}” is ignored here. Move it under “{section}”.'],
    ja: ['設定の位置が違います', '「{name}」はこの位置では無視されます。「{section}」の下に移してください。'],
  },
  'base-incomplete': {
    en: [
      'Required value not in the base invoice',
      '{key} is required and has no value here. Give it a column in the table, or fill it in on RDE’s form.',
    ],
    ja: [
      '元の送り状に必須の値がありません',
      '必須の {key} に値がありません。テーブルに列を作るか、RDEの登録画面で入力してください。',
    ],
  },
  'base-edited': {
    en: [
      'Base invoice changed here',
      'You changed {keys} in the base invoice. The upload files do not carry that: enter the same on RDE’s form.',
    ],
    ja: [
      '元の送り状を変更しています',
      '元の送り状の {keys} を変更しています。この変更はアップロード用ファイルに入りません。RDEの登録画面で同じ値を入力してください。',
    ],
  },
  'metadata-def-is-schema': {
    en: [
      'Definitions written as a JSON Schema',
      'This is a JSON Schema, which RDE does not read as definitions. Put each item at the top level, like "temperature": { "name": { "ja": …, "en": … }, "schema": { "type": "number" }, "unit": "K" }.',
    ],
    ja: [
      'JSON Schema 形式のメタデータ定義',
      'JSON Schema の形では、RDEは定義として読みません。各項目を最上位に置き、"temperature": { "name": { "ja": …, "en": … }, "schema": { "type": "number" }, "unit": "K" } のように書いてください。',
    ],
  },
  'metadata-order-repeated': {
    en: ['Repeated order', '“{other}” has order {order} too, so RDE may show the two either way round.'],
    ja: ['order の重複', '「{other}」も order が {order} のため、表示順が定まりません。'],
  },
  'metadata-undeclared': {
    en: ['Metadata not defined', '“{name}” is not in metadata-def.json. Define it there, or correct the name.'],
    ja: ['未定義のメタデータ', '「{name}」は metadata-def.json にありません。定義を追加するか、名前を直してください。'],
  },
  'metadata-misplaced': {
    en: [
      'Metadata in the wrong part',
      'By its definition, “{name}” belongs under “{part}”. Move it, or change “variable” in the definition.',
    ],
    ja: [
      'メタデータの位置が違います',
      '定義では「{name}」は「{part}」の下に入ります。移動するか、定義の variable を変えてください。',
    ],
  },
  'metadata-unit': {
    en: ['Unit differs', 'The unit here is “{unit}”, but the definition says “{defined}”. Make them agree.'],
    ja: ['単位の不一致', 'ここの単位は「{unit}」ですが、定義では「{defined}」です。そろえてください。'],
  },
  'catalog-undeclared': {
    en: [
      'Not in the catalog’s schema',
      '“{name}” is not a field of catalog.schema.json. Declare it there, or correct the name.',
    ],
    ja: [
      'カタログのスキーマにない項目',
      '「{name}」は catalog.schema.json にありません。定義を追加するか、名前を直してください。',
    ],
  },
  'template-pattern-endless': {
    en: [
      'Pattern never finishes',
      'The pattern {pattern} did not finish on one of the values, and RDE’s toolkit would hang there too. Values are no longer checked against it. Rewrite it without a repeat inside a repeat.',
    ],
    ja: [
      '終わらない正規表現',
      '正規表現 {pattern} の照合が、ある値で終わりませんでした。RDEの構造化処理も同じ値で終わらなくなります。以降この正規表現での確認は行いません。繰り返しの入れ子をなくして書き直してください。',
    ],
  },
  'template-nothing-fits': {
    en: ['No value can fit', 'With “{keyword}” as it is, every value is refused. Correct or delete it.'],
    ja: ['どの値も通りません', 'この「{keyword}」では、どの値も受け付けられません。直すか削除してください。'],
  },
  'template-default-refused': {
    en: [
      'Default breaks its own rules',
      'The default “{value}” is outside this field’s own choices or limits. Correct one of them.',
    ],
    ja: [
      '初期値が制約に反しています',
      '初期値「{value}」は、この項目の選択肢や制約に合いません。どちらかを直してください。',
    ],
  },
  'template-encoding-guessed': {
    en: [
      'Encoding is a guess',
      '{encoding} is only a guess, by which the file holds “{sample}”. If that is garbled, save the file as UTF-8 and add it again.',
    ],
    ja: [
      '文字コードは推定です',
      '{encoding} は推測で、そう読むと「{sample}」となります。文字化けしている場合は、UTF-8 で保存し直して追加してください。',
    ],
  },
  'template-bytes': {
    en: [
      'Damaged character',
      'The bytes here are not valid {encoding}, so the character is lost, and RDE would stop or garble the file. Type it again, and save as UTF-8.',
    ],
    ja: [
      '壊れた文字',
      'この位置のバイトは {encoding} として読めず、RDEではエラーになるか文字化けします。文字を入力し直して UTF-8 で保存してください。',
    ],
  },
  'template-limit-huge': {
    en: [
      'Limit too large',
      'RDE’s toolkit would stop on a {keyword} written as {value}. Write it in digits: {digits}.',
    ],
    ja: [
      '大きすぎる上限・下限',
      '{keyword} が {value} の形で書かれていると、RDEでエラーになります。{digits} のように数字だけで書いてください。',
    ],
  },
  'config-unusual': {
    en: ['Config that RDE may not read', 'RDE’s stricter YAML reader may stop here. {problem:word}'],
    ja: [
      'RDEが読めないおそれのある設定',
      'RDEのYAMLの読み込みは厳密で、ここでエラーになるおそれがあります。{problem:word}',
    ],
  },
} satisfies Wordings;
