import type { Field } from '../core/template/field';
import type { FormGuide, FormLine } from '../core/views/form-guide';
import type { Language } from './format';

const PHRASES = {
  title: { en: 'What to enter in RDE’s form', ja: 'RDEの登録画面で入力する内容' },
  empty: { en: 'Delete the preset value', ja: '初期値を消してください' },
  replaced: { en: 'Anything: the table replaces it', ja: '何でも構いません（テーブルの値が登録されます）' },
  own: {
    en: 'Required, and yours to decide. The preview does not show it',
    ja: '必須です。ここで入力した値が、すべての行に登録されます',
  },
  rest: { en: 'Leave every other field empty.', ja: 'ほかの項目は空欄のままにしてください。' },
  restUnknown: {
    en: 'The template is not known, so also fill in every field that the form requires.',
    ja: 'テンプレートが未確認です。登録画面のほかの必須項目も入力してください。',
  },
  fromSample: {
    en: 'These values are from the repository’s sample invoice. Replace them with your own under “Base invoice”.',
    ja: 'これらはリポジトリーの見本の送り状の値です。「元の送り状」で実際の値に直してください。',
  },
  sample: { en: 'Sample', ja: '試料' },
  existing: { en: 'Choose this registered sample', ja: '次の登録済みの試料を選んでください' },
  new: { en: 'Choose a new sample, with these values', ja: '新規の試料を選び、次の値を入力してください' },
  undecided: {
    en: 'Rows that name no sample get the one that you choose in the form',
    ja: '試料の指定がない行には、登録画面で選んだ試料が使われます',
  },
  placeholder: {
    en: 'Choose any registered sample: every row replaces it',
    ja: '登録済みの試料をどれか選んでください（各行の試料に置き換わります）',
  },
  newPlaceholder: {
    en: 'Choose a new sample, give it any name, and leave its details empty: every row replaces it',
    ja: '新規の試料を選び、仮の名前だけ入力してください（各行の試料に置き換わります）',
  },
};

export interface FormGuideText {
  title: string;
  /** `isValue`: the text is to be entered as it stands. */
  lines: { name: string; text: string; isValue: boolean; remark?: string }[];
  closing: string;
}

export function formGuideText(
  { lines, sample, isFromSample, hasSchema }: FormGuide,
  fields: Field[],
  language: Language,
): FormGuideText {
  const say = (name: keyof typeof PHRASES): string => PHRASES[name][language];
  const worded = ({ key, advice, value = '', name }: FormLine): FormGuideText['lines'][number] => ({
    name: fields.find((field) => field.key === key)?.label[language] ?? key,
    text: advice === 'value' ? value : say(advice),
    isValue: advice === 'value',
    remark: name,
  });
  const isOfSample = ({ key }: FormLine): boolean => key.startsWith('sample/');
  const rest = say(hasSchema ? 'rest' : 'restUnknown');
  return {
    title: say('title'),
    lines: [
      ...lines.filter((line) => !isOfSample(line)).map(worded),
      ...(sample ? [{ name: say('sample'), text: say(sample), isValue: false }] : []),
      ...lines.filter(isOfSample).map(worded),
    ],
    closing: isFromSample ? `${rest} ${say('fromSample')}` : rest,
  };
}
