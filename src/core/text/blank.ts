/** What Python's `str.strip()` removes. Unlike `trim()`, it takes U+0085 and leaves U+FEFF. */
const NOT_WHITESPACE = /\P{White_Space}/u;

export function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && !NOT_WHITESPACE.test(text);
}

/** As Excel writes them in any language, and Google Sheets and LibreOffice. A column too narrow for its number shows `####`. */
export const EXCEL_ERROR =
  /^(#(N\/[AD]|NV|GETTING_DATA|[¡¿]?[\p{Lu}\p{Lo}][\p{Lu}\p{Lo}ー/0_]+[!?！]|#{3,})|(Err|エラー): ?\d{3}|Loading\.{3}|読み込んでいます\.{3})$/u;

// eslint-disable-next-line no-control-regex -- finding them is the point
const CONTROL_CHARACTERS = /\r\n?|\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ufffe\uffff]|\p{Surrogate}/gu;

/** Text that survives CSV, XML and the toolkit's per-row CSV unchanged. Line breaks become `\n`. */
export function withoutControlCharacters(text: string): string {
  if (!/[^\t\n -~\u0080-\ud7ff\ue000-\ufffd]/.test(text)) return text;
  return text.replace(CONTROL_CHARACTERS, (found) => (/[\r\v]/.test(found) ? '\n' : ''));
}
