import { WORDS } from './words';

export const LANGUAGES = ['ja', 'en'] as const;
export type Language = (typeof LANGUAGES)[number];
export type Phrase = Record<Language, string>;
export type Params = Record<string, string | number>;

export const isLanguage = (name: unknown): name is Language => LANGUAGES.some((language) => language === name);

/** `{name}` is a parameter, `{name:word}` one to translate, and `{name|row|rows}` a count with its noun. */
export const PLACEHOLDER = /\{(\w+)(:word)?(?:\|([^|}]*)\|([^}]*))?\}/g;
const LONGEST_VALUE = 160;
/** Stands between quotation marks that would else be empty. */
const BLANK = { en: '(blank)', ja: '（空欄）' };

/** Control characters, and those that reverse the text around them, as visible escapes. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, (character) =>
    character === '\n' ? '↵' : character === '\t' ? '⇥' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function word(name: string, language: Language): string {
  return Object.hasOwn(WORDS, name) ? WORDS[name as keyof typeof WORDS][language] : name;
}

const numbers = new Intl.NumberFormat('en');

/** Japanese puts a space around a Latin word, but none around its own. */
function spaced(template: string, params: Params): string {
  const isJapanese = (character = ''): boolean => character > '\u2fff';
  return template.replace(
    /( ?)(\{(\w+):word\})( ?)/g,
    (_, before: string, placeholder: string, name: string, after: string) => {
      const text = word(String(params[name]), 'ja');
      return (isJapanese(text.at(0)) ? '' : before) + placeholder + (isJapanese(text.at(-1)) ? '' : after);
    },
  );
}

export function fill(template: string, params: Params, language: Language): string {
  return (language === 'ja' ? spaced(template, params) : template).replace(
    PLACEHOLDER,
    (
      placeholder,
      name: string,
      isWord: string | undefined,
      one: string | undefined,
      many: string | undefined,
      at: number,
      whole: string,
    ) => {
      const value = params[name];
      if (value === undefined) return placeholder;
      if (value === '' && /[“「]/.test(whole.charAt(at - 1))) return BLANK[language];
      if (typeof value === 'string') {
        const text = isWord ? word(value, language) : value;
        return printable(
          text.length > LONGEST_VALUE && !isWord && name !== 'allNames'
            ? `${text.slice(0, LONGEST_VALUE).toWellFormed()}…`
            : text,
        );
      }
      // Row and line numbers are addresses, and take no separators.
      const digits = /^(row|line|column)$/.test(name) ? String(value) : numbers.format(value);
      return one === undefined ? digits : `${digits} ${value === 1 ? one : (many ?? '')}`;
    },
  );
}

/** The phrase with its `{count}`, or nothing for none. */
export const counted = (phrase: Phrase, count: number, language: Language): string =>
  count > 0 ? fill(phrase[language], { count }, language) : '';

export function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${['B', 'kB', 'MB', 'GB', 'TB'][power] ?? ''}`;
}

export const formatTime = (time: number, language: Language): string =>
  new Date(time).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' });
