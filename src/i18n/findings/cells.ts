import type { Wordings } from './wording';

export const CELL_WORDINGS = {
  required: {
    en: ['Required value missing', 'This field is required. Enter a value.'],
    ja: ['必須項目が空欄', '必須項目です。値を入力してください。'],
  },
  'required-no-column': {
    en: [
      'Required field has no column',
      '{key} is required, but neither the table nor the base invoice gives it. Add a column, or fill it in on RDE’s form.',
    ],
    ja: [
      '必須項目の列がありません',
      '{key} は必須ですが、テーブルにも元の送り状にも値がありません。列を追加するか、RDEの登録画面で入力してください。',
    ],
  },
  'not-a-number': {
    en: ['Not a number', '“{value}” is not a number. Enter one like 25 or 0.5.'],
    ja: ['数値ではありません', '「{value}」は数値ではありません。25 や 0.5 のように入力してください。'],
  },
  'not-an-integer': {
    en: ['Not a whole number', '“{value}” is not a whole number. Enter one like 3.'],
    ja: ['整数ではありません', '「{value}」は整数ではありません。3 のように入力してください。'],
  },
  'not-a-boolean': {
    en: ['Not true or false', '“{value}” is neither true nor false. Enter one of the two.'],
    ja: ['true / false ではありません', '「{value}」は true でも false でもありません。どちらかを入力してください。'],
  },
  'not-a-list': {
    en: ['Not a list', '“{value}” is not a list. Enter one like [1, 2, 3].'],
    ja: ['リストではありません', '「{value}」はリストではありません。[1, 2, 3] のように入力してください。'],
  },
  'number-ambiguous': {
    en: [
      'Ambiguous number',
      'The comma in “{value}” could separate thousands or decimals. RDE would stop, or cut the number at the comma. Choose the one you mean.',
    ],
    ja: [
      'あいまいな数値',
      '「{value}」のカンマは、桁区切りとも小数点とも読めます。RDEではエラーになるか、カンマの手前までが登録されます。正しいほうを選んでください。',
    ],
  },
  'number-cut': {
    en: [
      'Number would be cut short',
      'RDE would register “{value}” as {registered} and drop the rest. Enter just the number, in the field’s own unit.',
    ],
    ja: [
      '数値が途中で切れます',
      'RDEは「{value}」を {registered} として登録し、残りを捨てます。項目の単位に合わせて、数値だけを入力してください。',
    ],
  },
  'date-ambiguous': {
    en: [
      'Ambiguous date',
      '“{value}” does not say for certain which year, month and day it means. RDE would guess, or stop. Choose or type the full date.',
    ],
    ja: [
      'あいまいな日付',
      '「{value}」では年月日を確定できません。RDEは推測で登録するか、エラーになります。正しい日付を選ぶか入力してください。',
    ],
  },
  'date-unreadable': {
    en: [
      'Not a date or time',
      '“{value}” is not a whole, real date or time. RDE would guess, or stop. Write it like {example}.',
    ],
    ja: [
      '日付・時刻として読めません',
      '「{value}」は正しい日付・時刻として読めません。RDEは推測で登録するか、エラーになります。{example} の形で入力してください。',
    ],
  },
  'wrong-type': {
    en: ['Wrong type', '“{value}” has the wrong type. It must be {type:word}.'],
    ja: ['型が違います', '「{value}」は型が違います。{type:word}にしてください。'],
  },
  'not-allowed': {
    en: ['Not one of the choices', '“{value}” is not one of the choices: {allowed}.'],
    ja: ['選択肢にない値', '「{value}」は選択肢にありません。選択肢：{allowed}'],
  },
  'out-of-range': {
    en: ['Out of range', '{value} is out of range. It must be {comparison} {limit}.'],
    ja: ['範囲外の値', '{value} は範囲外です。{limit} {comparison:word}にしてください。'],
  },
  'too-long': {
    en: ['Too long', 'The text has {length|character|characters}. Shorten it to {limit} or fewer.'],
    ja: ['長すぎます', '{length}文字あります。{limit}文字以内にしてください。'],
  },
  'too-short': {
    en: ['Too short', 'The text has {length|character|characters}. It needs {limit} or more.'],
    ja: ['短すぎます', '{length}文字です。{limit}文字以上にしてください。'],
  },
  'too-many-bytes': {
    en: [
      'Metadata too long',
      'The text takes {length} bytes, and RDE allows {limit} (a Japanese character takes 3). Shorten it.',
    ],
    ja: [
      'メタデータが長すぎます',
      '{length}バイトあり、上限の{limit}バイトを超えています（日本語は1文字3バイト）。短くしてください。',
    ],
  },
  'pattern-mismatch': {
    en: ['Wrong form', '“{value}” does not have the form that the template asks for: {pattern}'],
    ja: ['形式が違います', '「{value}」はテンプレートが指定する形式に合いません：{pattern}'],
  },
  'format-mismatch': {
    en: ['Wrong format', '“{value}” is not {format:word}.'],
    ja: ['形式が違います', '「{value}」は {format:word}ではありません。'],
  },
  'user-id-invalid': {
    en: [
      'Not a user ID',
      '“{value}” is not an RDE user ID, which is 56 letters or digits (this has {length}). Copy the ID from RDE.',
    ],
    ja: [
      'ユーザーIDではありません',
      '「{value}」はRDEのユーザーID（英数字56文字）ではありません（{length}文字）。RDEからIDをコピーしてください。',
    ],
  },
  'schema-rule': {
    en: ['Breaks a template rule', 'This breaks the template’s rule “{keyword}”: {rule}'],
    ja: ['テンプレートの規則に違反', 'テンプレートの規則「{keyword}」に合いません：{rule}'],
  },
  'excel-error': {
    en: [
      'Excel error',
      'The cell holds the Excel error {value}. RDE would lose the value without a word. Enter the right one.',
    ],
    ja: [
      'Excelのエラー値',
      'Excelのエラー値 {value} が入っています。RDEでは警告なしに値が失われます。正しい値を入力してください。',
    ],
  },
  'formula-unsaved': {
    en: [
      'Formula without a value',
      'The formula {value} has no saved result, so RDE would read a blank. Save the workbook from Excel, or type the value.',
    ],
    ja: [
      '計算結果のない数式',
      '数式 {value} の計算結果が保存されておらず、RDEは空欄として読みます。Excelで保存し直すか、値を入力してください。',
    ],
  },
  'cell-beyond-keys': {
    en: [
      'More cells than keys',
      '“{value}” stands past the last key. A cell of this row probably holds an unquoted separator, which shifted the rest. Check the row, then clear this cell.',
    ],
    ja: [
      'キーより多いセル',
      '「{value}」が最後のキーより右にあります。この行のどこかに区切り文字が入り、列がずれた可能性があります。行を確認してから、このセルを空にしてください。',
    ],
  },
  'cell-undecodable': {
    en: [
      'Garbled text',
      '“{value}” holds bytes that are not text in this encoding. Choose another encoding, or retype the cell.',
    ],
    ja: [
      '文字化け',
      '「{value}」に、この文字コードで読めないバイトがあります。別の文字コードを選ぶか、入力し直してください。',
    ],
  },
  'magic-failed': {
    en: [
      'Magic variable has no value',
      '{variable} gives no usable data name in this row. Correct the variable, or fill in the field that it names.',
    ],
    ja: [
      'マジック変数を展開できません',
      'この行では {variable} からデータ名を作れません。変数を直すか、参照先の項目を入力してください。',
    ],
  },
  'value-refused': {
    en: [
      'Spelling that RDE refuses',
      '“{value}” is read as {meant}. RDE may not take it as written; the upload file has {meant}.',
    ],
    ja: [
      'RDEが受け付けない表記',
      '「{value}」を {meant} として読みます。RDEはこの表記を受け付けないおそれがあるため、アップロード用ファイルでは {meant} にします。',
    ],
  },
  'value-misread': {
    en: [
      'Spelling that RDE misreads',
      '“{value}” is read as {meant}, but RDE would register {registered}. The upload file has {meant}.',
    ],
    ja: [
      'RDEが読み誤る表記',
      '「{value}」を {meant} として読みますが、RDEは {registered} を登録します。アップロード用ファイルでは {meant} にします。',
    ],
  },
  'control-characters': {
    en: [
      'Invisible characters',
      'The cell holds invisible control characters, which RDE may cut or garble. The upload file leaves them out.',
    ],
    ja: [
      '見えない制御文字',
      '見えない制御文字が含まれ、RDEで文字が欠けたり化けたりするおそれがあります。アップロード用ファイルでは除きます。',
    ],
  },
  'magic-misread': {
    en: [
      'Magic variable that RDE misreads',
      'The data name is meant to be “{meant}”, but RDE would take its variables from another row, or leave them unexpanded in a row without files. The upload file spells the name out.',
    ],
    ja: [
      'RDEが読み誤るマジック変数',
      'データ名は「{meant}」になるはずですが、RDEは別の行の値を使うか、ファイルのない行では展開しません。アップロード用ファイルでは展開後の名前にします。',
    ],
  },
  'text-misdetected': {
    en: [
      'Text that RDE may garble',
      'RDE may take the + or ~ in “{value}” for the start of encoded text, and register other characters. Put a space after it.',
    ],
    ja: [
      '文字化けのおそれ',
      'RDEは「{value}」の + や ~ を符号化された文字の始まりと誤認し、別の文字を登録するおそれがあります。直後に空白を入れてください。',
    ],
  },
  'read-as-blank': {
    en: ['Read as blank', 'RDE reads “{value}” as a blank cell. If it is a real value, write it another way.'],
    ja: [
      '空欄として読まれます',
      'RDEは「{value}」を空欄として読みます。値として登録したい場合は、別の書き方にしてください。',
    ],
  },
  'text-padded': {
    en: ['Spaces around text', '“{value}” starts or ends with a space, which RDE keeps.'],
    ja: ['前後の空白', '「{value}」の前後に空白があり、そのまま登録されます。'],
  },
  'shown-differs': {
    en: ['Not what Excel shows', 'Excel shows “{shown}”, but RDE registers the stored value, “{value}”.'],
    ja: ['Excelの表示と違う値', 'Excelの表示は「{shown}」ですが、RDEは保存されている値「{value}」を登録します。'],
  },
  'date-part-dropped': {
    en: ['Part of the value is dropped', 'Of “{value}”, this field keeps only {meant}.'],
    ja: ['値の一部が失われます', '「{value}」のうち、この項目に登録されるのは {meant} だけです。'],
  },
  'format-doubtful': {
    en: ['Doubtful format', '“{value}” is not {format:word}. RDE’s toolkit lets it through as it is.'],
    ja: ['書式が疑わしい値', '「{value}」は {format:word}ではありません。RDEの構造化処理は、そのまま通します。'],
  },
  'data-name-repeated': {
    en: ['Repeated data name', '{count} rows have the data name “{value}”. Their tiles will be hard to tell apart.'],
    ja: ['データ名の重複', 'データ名「{value}」の行が{count}行あります。データタイルを見分けにくくなります。'],
  },
  'magic-unexpanded': {
    en: [
      'Magic variable not expanded',
      '“{value}” is registered as it stands. Variables need magic_variable in the template’s rdeconfig, and a file name needs a file in the row.',
    ],
    ja: [
      '展開されないマジック変数',
      '「{value}」はそのまま登録されます。展開には、テンプレートの rdeconfig の magic_variable と、ファイル名を使う場合は行のデータファイルが必要です。',
    ],
  },
  'features-dropped': {
    en: [
      'Feature lines dropped',
      'RDE would not add this row’s feature metadata to the description. It skips that when the description cell is blank, or when metadata-def.json is irregular.',
    ],
    ja: [
      '特徴量が説明に入りません',
      'この行の特徴量メタデータは説明に追記されません。説明のセルが空欄のときや、metadata-def.json の書き方に不備があるとき、RDEは追記を省きます。',
    ],
  },
  'required-from-form': {
    en: [
      'Required, and not in the table',
      '{key} is required and has no column, so it must be filled in on RDE’s form.',
    ],
    ja: [
      'テーブルにない必須項目',
      'この必須項目（{key}）の列がありません。列を追加するか、RDEの登録画面で入力してください。',
    ],
  },
  'sample-id-invalid': {
    en: [
      'Not a sample ID',
      '“{value}” is not a sample ID. RDE’s IDs are UUIDs (8-4-4-4-12 characters). Copy the ID from RDE, or clear it to register a new sample.',
    ],
    ja: [
      '試料IDではありません',
      '「{value}」は試料IDではありません。試料IDは UUID（8-4-4-4-12桁）です。RDEからコピーするか、空欄にして新規試料として登録してください。',
    ],
  },
  'sample-missing': {
    en: [
      'No sample',
      'The row has neither a sample name nor a sample ID. Enter a name for a new sample, or the ID of an existing one.',
    ],
    ja: [
      '試料の指定がありません',
      '試料名も試料IDもありません。新規試料なら試料名を、登録済みの試料なら試料IDを入力してください。',
    ],
  },
  'attribute-shift': {
    en: [
      'Blank attribute shifts the others',
      'This blank cell removes an attribute from the middle of the sample’s list, and RDE would stop on those after it. Fill it in, or delete the column.',
    ],
    ja: [
      '空欄の試料属性で順序がずれます',
      'この空欄で試料属性が途中から抜け、後ろの属性がずれてRDEでエラーになります。値を入力するか、列を削除してください。',
    ],
  },
  'attribute-order': {
    en: [
      'Attributes out of order',
      'The sample’s {list} are not in the schema’s order, so RDE would stop. Use a base invoice that lists every attribute in that order.',
    ],
    ja: [
      '試料属性の順序',
      '試料の {list} がスキーマの順序と違い、RDEでエラーになります。すべての属性をその順に並べた送り状を使ってください。',
    ],
  },
  'sample-inherited': {
    en: [
      'Inherits the form’s sample',
      'Other rows name their sample, but this one takes the base invoice’s, which is often a placeholder. Enter a sample name or ID.',
    ],
    ja: [
      '試料を指定していない行',
      'ほかの行は試料を指定していますが、この行は元の送り状の試料（仮の試料のことが多い）になります。試料名か試料IDを入力してください。',
    ],
  },
  'sample-unnamed': {
    en: [
      'Sample without a name',
      'Rows take the base invoice’s sample, which has neither a name nor an ID. Add a sample name column.',
    ],
    ja: ['名前のない試料', '元の送り状の試料を使いますが、試料名も試料IDもありません。試料名の列を追加してください。'],
  },
  'sample-name-repeated': {
    en: [
      'Repeated new sample',
      '{count} rows each register a new sample named “{value}”. If they are one sample, register it with one row and give the others its ID: see “Samples”.',
    ],
    ja: [
      '新規試料名の重複',
      '{count}行がそれぞれ「{value}」を新規試料として登録します。同じ試料なら、1行だけで登録し、ほかの行には試料IDを指定してください（「試料」タブで操作できます）。',
    ],
  },
  'date-order-settled': {
    en: [
      'Order of day and month',
      '“{value}” is read as {meant}, in the order that the column’s other dates have. The upload file has {meant}.',
    ],
    ja: [
      '月と日の順序',
      '同じ列のほかの日付に合わせて、「{value}」を {meant} として読みます。アップロード用ファイルでは {meant} にします。',
    ],
  },
  'cell-holds-rows': {
    en: [
      'Rows inside a cell',
      'This cell holds what looks like other rows: a lone quote (") opened it, and the next one closed it. RDE would register {count} rows as one.',
    ],
    ja: [
      'セルの中に別の行',
      'このセルには、別の行らしい内容が入っています。単独の引用符（"）から次の引用符までが1つのセルになったためで、RDEは{count}行を1件として登録します。',
    ],
  },
  'text-as-formula': {
    en: [
      'Text written as a formula',
      'Excel shows {value} as {meant}, but RDE would register it with the = and the quotes.',
    ],
    ja: [
      '数式の形で書かれた文字列',
      'Excelでは {value} は {meant} と表示されますが、RDEは = と引用符も含めて登録します。',
    ],
  },
  'value-stands-out': {
    en: ['Unlike its column', '“{value}” is not {kind:word}, as most values of this column are.'],
    ja: ['列のほかの値と異なります', 'この列のほとんどの値は {kind:word} ですが、「{value}」は違います。'],
  },
  'row-is-total': {
    en: [
      'A line of totals',
      'This row starts with “{value}”, so it looks like totals and not a measurement. RDE would register it as a tile.',
    ],
    ja: [
      '集計の行',
      '「{value}」で始まるため、測定ではなく集計の行のようです。このままではデータタイルとして登録されます。',
    ],
  },
} satisfies Wordings;
