import type { Code } from '../findings/catalogue';
import type { Finding } from '../findings/finding';
import type { Release } from './releases';

export interface Quirk {
  /** The first and the last release that have it. An open end reaches as far as the releases do. */
  from?: Release;
  to?: Release;
  /** For a quirk of chardet, which each template installs in a version of its own. */
  chardet?: { from?: string; before?: string };
  /** Errors that a release with this quirk gets past, by guessing or by losing data. */
  letsThrough?: Code[];
}

const CELL_ERRORS: Code[] = [
  ...(['not-a-number', 'not-an-integer', 'not-a-boolean', 'not-a-list', 'too-many-bytes'] as const),
  ...(['format-mismatch', 'key-undeclared', 'key-variable', 'cell-undecodable'] as const),
];

/**
 * Every way in which one release treats a SmartTable otherwise than another. docs/releases.md is made from this
 * table and e2e/conformance/quirk-notes.ts, and each entry has a case in e2e/conformance/cases/releases.ts.
 */
export const QUIRKS = {
  // Values
  dropsMeta: { to: '1.3.4', letsThrough: CELL_ERRORS },
  readsAnyTextAsTrue: { to: '1.4.2', letsThrough: ['not-a-boolean'] },
  blankKeepsValue: { to: '1.4.2', letsThrough: ['required', 'sample-missing', 'key-without-sample'] },
  firstRowIsBase: { to: '1.4.2' },
  takesLeadingNumber: { to: '1.6.0', letsThrough: ['not-a-number', 'not-an-integer'] },
  findsFieldAnywhere: { to: '1.6.0', letsThrough: ['key-undeclared'] },
  keepsSpaces: { to: '1.6.1', letsThrough: ['required', 'sample-missing'] },

  // Samples
  keepsFormOwner: { to: '1.5.2' },
  addsSampleSection: { from: '1.5.3' },
  keepsFormSample: { to: '1.6.1', letsThrough: ['required', 'required-no-column'] },
  needsFormParts: { to: '1.6.1' },
  sendsEmptySampleId: { from: '1.6.2', to: '1.6.2' },

  // Data files
  skipsMissingFiles: { to: '1.6.1', letsThrough: ['file-not-found'] },
  knowsRowCsvByName: { to: '1.6.4' },
  readsZipNamesAsCp437: { to: '1.7.0' },
  skipsNamesWithTwoDots: { to: '1.7.0' },
  needsLowerCaseZip: { to: '1.7.0' },

  // Data names and descriptions
  expandsOnlyFilename: { to: '1.4.3' },
  filenameIsRowCsv: { to: '1.6.4' },
  addsFeaturesOneByOne: { to: '1.5.0' },

  // Config
  ignoresTraceback: { to: '1.3.4' },
  ignoresStructuredCopy: { to: '1.4.3' },
  ignoresFeatureSwitch: { to: '1.5.0' },

  // Tiles
  firstRowAtRoot: { to: '1.6.3' },
  tableTileAtRoot: { to: '1.6.4' },

  // Libraries
  misreadsSparseText: { chardet: { before: '6.0.0' } },
  misreadsSparseDefinitions: { chardet: { before: '7.0.0' } },
  guessesUtf7: { chardet: { from: '7.0.0' } },
  guessesUtf7FromDigits: { chardet: { from: '7.0.0', before: '7.5.0' } },
} satisfies Record<string, Quirk>;

export type QuirkName = keyof typeof QUIRKS;

/** The finding, holding only where the toolkit has all these quirks. The first one of all is named as its cause. */
export const withQuirk = (item: Finding, ...quirks: QuirkName[]): Finding => ({
  ...item,
  quirks: [...(item.quirks ?? []), ...quirks],
});

/** The finding, holding only where the toolkit has none of these quirks. */
export const withoutQuirk = (item: Finding, ...quirks: QuirkName[]): Finding => ({
  ...item,
  unless: [...(item.unless ?? []), ...quirks],
});
