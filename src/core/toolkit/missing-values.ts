/** pandas reads exactly these cells as missing, in every table format. */
const MISSING_VALUE_WORDS = new Set(
  '#N/A|#N/A N/A|#NA|-1.#IND|-1.#QNAN|-NaN|-nan|1.#IND|1.#QNAN|<NA>|N/A|NA|NULL|NaN|None|n/a|nan|null'.split('|'),
);

export const isMissingValueWord = (text: string): boolean =>
  // Most cells are numbers, which are slow to look up.
  text.length <= '#N/A N/A'.length && /\D$/.test(text) && MISSING_VALUE_WORDS.has(text);
