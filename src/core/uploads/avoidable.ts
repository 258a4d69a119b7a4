// Which problems of the table, taken as one upload, other uploads can get round.
import type { Code } from '../findings/catalogue';
import { blocksUpload, type Finding } from '../findings/finding';

/** By another order of rows, other columns, another form or several uploads. */
const BY_REARRANGING: Code[] = [
  'false-as-true',
  'blank-takes-form',
  'blank-takes-first',
  'features-carried',
  'field-mistaken',
  'format-unsupported',
  'form-part-missing',
  'sample-keeps-form',
  'sample-attribute-gap',
  'attribute-shift',
  'sample-id-empty',
  'too-many-rows',
  'disk-exceeded',
  'program-date-blank',
  'program-values-differ',
];

/** Only by doing without a SmartTable. */
const BY_ANOTHER_WAY: Code[] = [
  'release-without-smarttable',
  'release-untrusted',
  'template-no-sample',
  'table-tile-invalid',
  'file-two-dots',
  'file-like-row-csv',
  'magic-without-file',
  'program-needs-workbook',
  'program-date-copied',
  'program-date-uneven',
];

/** Nothing but a SmartTable's own column carries a meta/ value. */
const isOfInvoice = (item: Finding): boolean => !item.column?.startsWith('meta/');

/** Rearranging does no harm, so a warning is reason enough, unless it is about a release that the template may not run. */
export const needsRearranging = (item: Finding): boolean =>
  BY_REARRANGING.includes(item.code) && !item.older && isOfInvoice(item);
export const rulesOutTable = (item: Finding): boolean =>
  BY_ANOTHER_WAY.includes(item.code) && blocksUpload(item) && isOfInvoice(item);
export const isAvoidable = (item: Finding): boolean => needsRearranging(item) || rulesOutTable(item);
