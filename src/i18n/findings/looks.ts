import type { Wordings } from './wording';

/** Where the sheet shows something other than it holds. */
export const LOOK_WORDINGS = {
  'row-is-header': {
    en: ['Headings among the data', 'This row repeats the headings. RDE would register it as a measurement.'],
    ja: ['データの途中の見出し', '見出しと同じ内容の行です。このままでは測定データとして登録されます。'],
  },
  'row-struck': {
    en: ['A struck row', 'This row is struck out, but RDE would register it like any other.'],
    ja: ['取り消し線のある行', '取り消し線が引かれていますが、このままではほかの行と同じように登録されます。'],
  },
  'cell-struck': {
    en: ['Struck text', 'RDE ignores the strike-through, and would register all of “{value}”.'],
    ja: ['取り消し線のある値', 'RDEは取り消し線を無視するため、「{value}」がそのまま登録されます。'],
  },
  'cell-power': {
    en: ['A power loses its superscript', 'The sheet shows “{shown}”, but RDE would register “{value}”.'],
    ja: ['上付きの指数が失われます', 'シートの表示は「{shown}」ですが、RDEには「{value}」と登録されます。'],
  },
  'shown-other-number': {
    en: ['Not the number that Excel shows', 'Excel shows “{shown}”, but RDE would register {value} {unit}.'],
    ja: ['Excelの表示と違う数値', 'Excelの表示は「{shown}」ですが、RDEには {value} {unit} と登録されます。'],
  },
  'ditto-mark': {
    en: ['A ditto mark', 'RDE would register “{value}” itself, and not the value above it.'],
    ja: ['「同上」を表す記号', '上のセルの値ではなく、「{value}」という文字がそのまま登録されます。'],
  },
  'ditto-doubtful': {
    en: [
      'Perhaps a ditto mark',
      'If “{value}” means the value above it, write that out. RDE would register the mark itself.',
    ],
    ja: [
      '「同上」の意味かもしれません',
      '「{value}」が上のセルと同じ値という意味なら、値を入れてください。このままでは記号がそのまま登録されます。',
    ],
  },
  'digits-cut': {
    en: [
      'Excel has cut the digits',
      '“{value}” looks like a long number that Excel has shortened. Take the whole number from the original workbook.',
    ],
    ja: [
      'Excelで桁が失われています',
      '「{value}」は、長い番号をExcelが短縮したもののようです。元のブックで正しい番号を確認してください。',
    ],
  },
  'headings-joined': {
    en: ['Headings in several rows', 'Rows {from} to {to} were read as the headings, and are not registered.'],
    ja: ['複数行の見出し', '{from}〜{to}行目を見出しとして読みました。これらの行は登録されません。'],
  },
  'hidden-sheet': {
    en: [
      'The table is on a hidden sheet',
      'Only the hidden sheet “{sheet}” has mapping keys, so it was read. If you meant another sheet, choose it under Files.',
    ],
    ja: [
      '非表示のシートを読み込みました',
      'マッピングキーがあるのは非表示のシート「{sheet}」だけです。別のシートを使う場合は、ファイルの一覧で選んでください。',
    ],
  },
} satisfies Wordings;
