export type Severity = 'error' | 'upload' | 'warning' | 'note';

export interface CatalogueEntry<Param extends string = string> {
  severity: Severity;
  /** The upload files cure it with no action from the user. */
  repaired: boolean;
  /** An error that the toolkit may let through, by guessing or by losing data. */
  toolkitGuesses: boolean;
  params: Param[];
}

const kind =
  (severity: Severity, flags: Partial<Pick<CatalogueEntry, 'repaired' | 'toolkitGuesses'>> = {}) =>
  <Param extends string = never>(...params: Param[]): CatalogueEntry<NoInfer<Param>> => ({
    severity,
    repaired: false,
    toolkitGuesses: false,
    params,
    ...flags,
  });

const error = kind('error');
const guessed = kind('error', { toolkitGuesses: true });
const upload = kind('upload');
const repaired = kind('upload', { repaired: true });
const warning = kind('warning');
const note = kind('note');

/** Every problem that Preflight can report. Codes are public: add to them, never rename them. */
export const CATALOGUE = {
  // Files
  'file-empty': error(),
  'file-unreadable': error('reason'),
  'limit-exceeded': error('what', 'limit'),
  'json-syntax': error('problem'),
  'config-syntax': error('reason'),
  'zip-damaged': error(),
  'zip-encrypted': error(),
  'zip-entry-damaged': error('path'),
  'workbook-damaged': error(),
  'workbook-encrypted': error(),
  'quote-unclosed': guessed(),
  'sheet-unknown': error('sheet', 'sheets'),
  'two-tables': error('names'),
  'file-unrecognised': note(),
  'file-superseded': note('used'),
  'not-checked': note('role'),
  'zip-missing': upload(),
  'metadata-def-missing': upload(),

  // The table as a whole
  'no-keys': guessed(),
  'no-rows': guessed(),
  'table-name': repaired('name'),
  'table-format': repaired(),
  'table-sheet': repaired('sheet'),
  'table-encoding': repaired('encoding'),
  'table-bytes': repaired(),
  'table-separator': repaired('separator'),
  'table-line-ends': repaired(),
  'table-padding': repaired(),
  'table-quotes': repaired(),
  'header-position': repaired('row'),
  'empty-rows': repaired('count', 'rows'),
  'comment-row': repaired(),
  'extra-delimiters': repaired('count', 'rows'),
  'workbook-values': repaired(),
  'encoding-guessed': warning('encoding', 'sample'),
  'hidden-rows': warning('count', 'rows'),
  'merged-cells': warning('ranges'),
  'other-sheets': warning('sheet', 'sheets'),

  // Columns
  'key-duplicate': guessed('key'),
  'key-undeclared': error('key', 'definition'),
  'key-variable': error('key'),
  'key-malformed': guessed('key'),
  'key-without-sample': error('key'),
  'key-spelling': repaired('written', 'key'),
  'format-unsupported': upload('format'),
  'key-unusable-empty': warning('key'),
  'key-unknown-field': warning('key'),
  'key-unknown-term': warning('key'),
  'key-near-miss': warning('written', 'key'),
  'key-missing': warning('position'),
  'key-unmapped': note('key'),

  // Cells
  required: error(),
  'required-no-column': error('key'),
  'not-a-number': error('value'),
  'not-an-integer': error('value'),
  'not-a-boolean': error('value'),
  'not-a-list': error('value'),
  'number-ambiguous': guessed('value'),
  'number-cut': guessed('value', 'registered'),
  'date-ambiguous': guessed('value'),
  'date-unreadable': guessed('value', 'example'),
  'wrong-type': error('value', 'type'),
  'not-allowed': error('value', 'allowed'),
  'out-of-range': error('value', 'comparison', 'limit'),
  'too-long': error('length', 'limit'),
  'too-short': error('length', 'limit'),
  'too-many-bytes': error('length', 'limit'),
  'pattern-mismatch': error('value', 'pattern'),
  'format-mismatch': error('value', 'format'),
  'user-id-invalid': error('value', 'length'),
  'schema-rule': error('keyword', 'rule'),
  'excel-error': guessed('value'),
  'formula-unsaved': guessed('value'),
  'cell-beyond-keys': error('value'),
  'cell-undecodable': error('value'),
  'magic-failed': guessed('variable'),
  'value-refused': repaired('value', 'meant'),
  'value-misread': repaired('value', 'meant', 'registered'),
  'control-characters': repaired(),
  'magic-misread': repaired('meant'),
  'text-misdetected': upload('value'),
  'read-as-blank': warning('value'),
  'text-padded': warning('value'),
  'shown-differs': warning('shown', 'value'),
  'date-part-dropped': warning('value', 'meant'),
  'format-doubtful': warning('value', 'format'),
  'data-name-repeated': warning('value'),
  'magic-unexpanded': warning('value'),
  'features-dropped': warning(),
  'required-from-form': warning('key'),

  // Samples
  'sample-id-invalid': error('value'),
  'sample-missing': error(),
  'attribute-shift': upload(),
  'attribute-order': upload('list'),
  'sample-inherited': warning(),
  'sample-unnamed': warning(),
  'sample-name-repeated': warning('value'),

  // Data files
  'file-not-found': error('value'),
  'file-tail-only': guessed('value', 'path'),
  'file-ambiguous': guessed('value', 'paths'),
  'file-name-clash': guessed('name'),
  'file-is-folder': guessed('value'),
  'file-discarded': guessed('value'),
  'file-reserved': guessed('value'),
  'path-spelling': repaired('value', 'meant'),
  'path-blank': repaired(),
  'path-tail-clash': repaired('value', 'other', 'meant'),
  'files-loose': repaired('name'),
  'zip-name': repaired(),
  'zip-entry-names': repaired('count', 'path'),
  'zip-entry-unusable': repaired('count', 'path'),
  'zip-method': upload('path'),
  'zip-unverified': note(),
  'files-unused': warning('count', 'paths'),

  // Template files
  'template-missing': error('name'),
  'template-type': error('type'),
  'template-value': error('value', 'allowed'),
  'template-keyword': error('keyword', 'type'),
  'template-section': error('section'),
  'base-extra-section': error('section'),
  'template-no-sample': upload(),
  'template-fraction': upload('keyword', 'value'),
  'template-const': upload(),
  'template-unusable': upload('keyword'),
  'template-pattern': upload('pattern'),
  'template-encoding': upload('encoding'),
  'base-section-missing': upload('section'),
  'table-tile-invalid': upload('key'),
  'template-misspelt': error('name', 'meant'),
  'template-repeated': warning('name'),
  'template-attribute-repeated': warning('name'),
  'template-required-unknown': warning('name'),
  'template-empty-range': warning('low', 'high'),
  'template-textarea-rows': warning(),
  'template-pattern-differs': warning('part'),
  'config-misplaced': warning('name', 'section'),
  'base-incomplete': warning('key'),
  'base-edited': warning('keys'),
  'metadata-def-is-schema': warning(),
  'metadata-order-repeated': note('order', 'other'),
  'metadata-undeclared': warning('name'),
  'metadata-misplaced': warning('name', 'part'),
  'metadata-unit': warning('unit', 'defined'),
  'catalog-undeclared': warning('name'),
} satisfies Record<string, CatalogueEntry>;

export type Code = keyof typeof CATALOGUE;
export type ParamsOf<C extends Code> = Record<(typeof CATALOGUE)[C]['params'][number], string | number>;
