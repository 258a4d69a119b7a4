// The built-in formats 27 to 36 and 50 to 58 are not in the file: each East Asian Excel has its own (ECMA-376, 18.8.30).

const EAST_ASIAN_FORMATS = {
  ja: {
    '[$-411]ge.m.d': [27, 36, 50, 57],
    '[$-411]ggge"年"m"月"d"日"': [28, 29, 51, 54, 58],
    'm/d/yy': [30],
    'yyyy"年"m"月"d"日"': [31],
    'h"時"mm"分"': [32],
    'h"時"mm"分"ss"秒"': [33],
    'yyyy"年"m"月"': [34, 52, 55],
    'm"月"d"日"': [35, 53, 56],
  },
  zhHans: {
    'yyyy"年"m"月"': [27, 36, 50, 52, 57],
    'm"月"d"日"': [28, 29, 51, 53, 54, 58],
    'm-d-yy': [30],
    'yyyy"年"m"月"d"日"': [31],
    'h"时"mm"分"': [32],
    'h"时"mm"分"ss"秒"': [33],
    '上午/下午h"时"mm"分"': [34, 55],
    '上午/下午h"时"mm"分"ss"秒"': [35, 56],
  },
  zhHant: {
    '[$-404]e/m/d': [27, 36, 50, 57],
    '[$-404]e"年"m"月"d"日"': [28, 29, 51, 54, 58],
    'm/d/yy': [30],
    'yyyy"年"m"月"d"日"': [31],
    'hh"時"mm"分"': [32],
    'hh"時"mm"分"ss"秒"': [33],
    '上午/下午hh"時"mm"分"': [34, 52, 55],
    '上午/下午hh"時"mm"分"ss"秒"': [35, 53, 56],
  },
  ko: {
    'yyyy"年" mm"月" dd"日"': [27, 36, 50, 57],
    'mm-dd': [28, 29, 51, 54, 58],
    'mm-dd-yy': [30],
    'yyyy"년" mm"월" dd"일"': [31],
    'h"시" mm"분"': [32],
    'h"시" mm"분" ss"초"': [33],
    'yyyy-mm-dd': [34, 35, 52, 53, 55, 56],
  },
};

const LOCALE_OF_CHARSET: Record<string, keyof typeof EAST_ASIAN_FORMATS | undefined> = {
  128: 'ja',
  129: 'ko',
  134: 'zhHans',
  136: 'zhHant',
};

/** `charsets` are those of the workbook's fonts, which tell which Excel wrote it. */
export function eastAsianFormat(id: number, charsets: string[]): string | undefined {
  const locale = charsets.map((charset) => LOCALE_OF_CHARSET[charset]).find(Boolean) ?? 'ja';
  return Object.entries(EAST_ASIAN_FORMATS[locale]).find(([, ids]) => ids.includes(id))?.[0];
}

/** The letters of the format's first section that are no literal text. */
const bare = (format: string): string =>
  (format.split(';')[0] ?? '').replace(/".*?"|\[(?!hh?\]|mm?\]|ss?\])[^\]]*\]/g, '');

/** openpyxl's test: a date or time letter outside quotes and brackets. */
export const hasDateLetter = (format: string): boolean => /(?<![_\\])[dmhys]/i.test(bare(format));

/** Excel also takes a format for a date that shows only the era's year, or the Japanese weekday. */
export const showsDate = (format: string): boolean =>
  hasDateLetter(format) || /(?<![_\\])(g+e|aaa)/i.test(bare(format).replace(/general/i, ''));

/** Each era's first day as a serial number, the year before its first, and its name in three lengths. */
const ERAS = [
  [43586, 2018, 'R', '令', '令和'],
  [32516, 1988, 'H', '平', '平成'],
  [9856, 1925, 'S', '昭', '昭和'],
] as const;
const DAYS_FROM_1900_TO_1904 = 1462;

/** The format with its Japanese era and weekday as literal text, which SheetJS cannot work out. */
function withJapaneseWords(format: string, serial: number): string | undefined {
  const day = new Date(Date.UTC(1899, 11, 30 + Math.floor(serial)));
  const [, yearBefore, ...names] = ERAS.find(([first]) => serial >= first) ?? [];
  if (yearBefore === undefined) return undefined;
  return format.replace(/"[^"]*"|\[[^\]]*\]|\\.|g{1,3}|ee?|a{3,4}/gi, (token) => {
    if (/^g/i.test(token)) return `"${names[token.length - 1] ?? ''}"`;
    if (/^e/i.test(token)) return `"${String(day.getUTCFullYear() - yearBefore).padStart(token.length, '0')}"`;
    return /^a/i.test(token) ? `"${'日月火水木金土'.charAt(day.getUTCDay())}${token.length > 3 ? '曜日' : ''}"` : token;
  });
}

/** A format that SheetJS shows as Excel would. Gives nothing where there is none, so that no false claim is made. */
export function showableFormat(format: string, serial: number, date1904: boolean): string | undefined {
  // The built-in short date follows the reader's locale; Japanese Excel shows it year first.
  if (/^m\/d\/yy\b/.test(format)) return format.replace('m/d/yy', 'yyyy/m/d');
  if (/\[(DBNum|NatNum|\$-(F[48]00|x-sys|[\da-f]{5,}))|上午/i.test(format)) return undefined;
  if (!showsDate(format)) return format;
  // SheetJS takes a dot in a date for the start of a fraction of a second.
  const dotted = format.replace(/"[^"]*"|\\.|\.(?!0)/g, (token) => (token === '.' ? '"."' : token));
  if (!/(?<!\\)([geb]|aaa)/i.test(bare(format))) return dotted;
  const isJapanese = /\[\$-(0?411|ja-JP)\]/i.test(format) || !/\[\$-|b/i.test(format);
  return isJapanese ? withJapaneseWords(dotted, serial + (date1904 ? DAYS_FROM_1900_TO_1904 : 0)) : undefined;
}
