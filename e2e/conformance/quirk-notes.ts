/** For docs/releases.md: what each quirk does, and what avoids it. A quirk that changes no meaning needs no avoiding. */
export const QUIRK_NOTES = {
  dropsMeta: ['`meta/` columns are dropped in silence', 'Move the values to `custom/` columns or the description'],
  readsAnyTextAsTrue: [
    'Any text in a boolean column, `FALSE` too, is registered as true',
    'Upload those rows without the column, with false in the form. The upload files do so where every row and the form are false',
  ],
  blankKeepsValue: [
    'A blank cell keeps the form’s value, so nothing can clear the form’s sample either',
    'Leave the field empty in the form, or fill the cell in',
  ],
  firstRowIsBase: [
    'Later rows start from the first row’s tile, so their blank cells take its values, and their descriptions its feature lines. Not with `extended_mode` or `save_table_file`',
    'Fill the cells in, or put a row with the blanks first. The upload files restate a description that the form has',
  ],
  takesLeadingNumber: [
    'A `custom/` number is cut at its first other character: `1_000` is 1, and full-width digits fail',
    'The upload files have plain digits',
  ],
  findsFieldAnywhere: [
    'A `custom/` key is looked up in the whole schema. An undeclared one is taken as text, and so can be a field named `label`, `properties`, `options` or `placeholder`. One named `custom` fails',
    'Enter that field in the form',
  ],
  keepsSpaces: ['A cell of spaces is a value', 'The upload files empty it'],
  keepsFormOwner: [
    '`sample.ownerId` stays that of the form’s sample, or is lost',
    'The upload files name the owner in every row',
  ],
  addsSampleSection: [
    'Every row gets a sample section, so a template without one fails',
    'The template’s author adds the section',
  ],
  keepsFormSample: [
    'A new sample keeps the form’s sample, with its ID and composition. A blank attribute before a later one fails',
    'From 1.4.3 the upload files clear it with blank columns, unless an attribute in use comes later. Otherwise choose a new sample with no details in the form, or link by ID',
  ],
  needsFormParts: [
    'A cell fails where the base invoice lacks its section, or has `null` for its attribute list',
    'Delete the column',
  ],
  sendsEmptySampleId: [
    'A new sample gets `sampleId: ""`. The toolkit succeeds, and RDE’s server refuses it',
    'Once the release is named, the upload files add a blank column `sample/sample/sampleId`, which removes the ID',
  ],
  skipsMissingFiles: ['A file that is not found is left out in silence', 'It is an error here on every release'],
  knowsRowCsvByName: [
    'Row CSVs are told from data by name. From row 10,001 on they are registered as data, and a data file named like one is not',
    'Split the table; rename the file',
  ],
  readsZipNamesAsCp437: [
    'Shift_JIS names in a ZIP, as Japanese Windows writes them, are garbled and not found',
    'The upload ZIP has UTF-8 names',
  ],
  skipsNamesWithTwoDots: ['A path with `..` anywhere in it, like `a..b.txt`, is not unpacked', 'Rename the file'],
  needsLowerCaseZip: ['A ZIP named `.ZIP` fails', 'The upload ZIP is named `.zip`'],
  expandsOnlyFilename: [
    'Only a data name that is exactly `${filename}` is expanded',
    'The upload files spell the name out',
  ],
  filenameIsRowCsv: [
    '`${filename}` is the name of the row’s CSV, not of its data file',
    'The upload files spell the name out. In a row without files, type the name',
  ],
  addsFeaturesOneByOne: ['Each feature line strips a line break from the start of the description'],
  ignoresTraceback: ['The `traceback` settings are not checked'],
  ignoresStructuredCopy: ['`save_invoice_to_structured` is not checked'],
  ignoresFeatureSwitch: [
    '`feature_description: false` is ignored',
    'Clear the `_feature` cells, or have the author remove the mark',
  ],
  firstRowAtRoot: ['The first row, not the last, goes to `data/`, and so is registered last'],
  tableTileAtRoot: [
    'With `save_table_file`, the table’s tile is `data/`, made from the base invoice. That must be valid by itself, and rows with no data name take the table’s',
    'Complete the form. The upload files add the data name',
  ],
  misreadsSparseText: [
    'In a tile with `meta/` values, an invoice with just one character beyond ASCII, or any file with an emoji, is garbled: `25 °C` becomes `25 Â°C`',
    'Write plain letters or, but for an emoji, add some Japanese',
  ],
  misreadsSparseDefinitions: [
    'A `metadata-def.json` with just one character beyond ASCII is garbled in the description. chardet 6 does so only to some such files',
    'Add some Japanese to the file',
  ],
  guessesUtf7FromDigits: [
    'In a tile with `meta/` values, an all-ASCII invoice is read as UTF-7 even with no capital after a `+`: `bias +100 mV` becomes `bias 흍 mV`',
    'Put a space after the `+`, or add some Japanese',
  ],
  guessesUtf7: [
    'In a tile with `meta/` values, an all-ASCII invoice or definitions file with text like `Ar +Hydrogen` is read as UTF-7',
    'Put a space after the `+`, or add some Japanese',
  ],
};
