// What keeps rows out of an ExcelInvoice workbook, or out of RDE's form by itself.
import type { BatchParts } from '../batch/parts';
import { BLANK, FALSE } from '../batch/shapes/row-shape';
import { fieldText, valuesByKey } from '../mapping/invoice-values';
import type { Plan } from '../mapping/plan';
import type { TileFile } from '../mapping/tile';
import { cellText } from '../table/table';
import { NAME_PREFIX } from '../table/table-name';
import { hasEscape } from '../table/workbook/rich-text';
import { xlsxObstacle } from '../table/write-xlsx';
import type { Config } from '../template/config';
import { DATA_NAME, type Field, SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { targetOf } from '../template/keys';
import { fitsInCell, isUnsupported } from '../toolkit/casting';
import { FIRST_WITH_SMARTTABLE, isBefore, NEWEST } from '../toolkit/releases';
import { formDateKeysOf, letterAt, type RowKind } from './row-kinds';

export type Obstacle =
  | 'metaValues'
  | 'workbookIgnored'
  | 'unknownOwner'
  | 'unknownSample'
  | 'unknownRequired'
  | 'unknownDate'
  | 'falseValues'
  | 'unfitValues'
  | 'needsFiles'
  | 'tooLarge';

const filledKeys = ({ letters }: RowKind): string[] =>
  [...letters].flatMap(([key, letter]) => (letter === BLANK ? [] : key));

/** Before 1.3.0, an `extended_mode` outranks a workbook, and the data name's variable needs a file. */
const isEarly = ({ toolkit }: Plan): boolean => isBefore(toolkit.version ?? NEWEST, FIRST_WITH_SMARTTABLE);

const modesOf = ({ toolkit, template: { config } }: Plan): Config['flat'] =>
  toolkit.readsFlatConfig ? config.flat : config;

/** Only a SmartTable can give a value to a field that the template does not have. */
const isBeyondTemplate = ({ template, positions }: Plan, key: string): boolean =>
  positions.has(key) && ['custom', 'attribute'].includes(targetOf(key).kind) && !template.fields.has(key);

function commonObstacle(plan: Plan, kind: RowKind): Obstacle | undefined {
  const filled = filledKeys(kind);
  if (filled.some((key) => key.startsWith('meta/'))) return 'metaValues';
  if (filled.some((key) => isBeyondTemplate(plan, key))) return 'unfitValues';
  if (plan.match?.isSure && !plan.match.program.takesWorkbook) return 'workbookIgnored';
  const { magicVariable, extendedMode } = modesOf(plan);
  // In MultiDataTile mode the toolkit does nothing with an upload that has no file.
  return kind.fileCount === 0 && magicVariable && !extendedMode && isEarly(plan) ? 'needsFiles' : undefined;
}

/** The workbook wipes the form, so it has to restate the form's values too. */
function hasUnfitValue({ template, positions }: Plan, kind: RowKind): boolean {
  const form = valuesByKey(template.base);
  return filledKeys(kind).some((key) => {
    const field = template.fields.get(key);
    if (field ? key.startsWith('custom/') && isUnsupported(field) : key.startsWith('custom/')) return true;
    const value = form.get(key);
    const isFromForm = !positions.has(key) && key !== 'sample/ownerId';
    return isFromForm && (!fitsInCell(fieldText(key, value)) || (Array.isArray(value) && value.length > 1));
  });
}

/** The required fields that the preview leaves to RDE's form, which a workbook would wipe. */
export const requiredFromForm = ({ template }: Plan, kind: RowKind): Field[] =>
  [...template.fields.values()].filter(
    ({ key, required }) =>
      required && (key.startsWith('custom/') || key === DATA_NAME) && letterAt(kind, key) === BLANK,
  );

export function workbookObstacle(plan: Plan, kind: RowKind): Obstacle | undefined {
  const { toolkit } = plan;
  const common = commonObstacle(plan, kind);
  if (common) return common;
  if (modesOf(plan).extendedMode && isEarly(plan)) return 'workbookIgnored';
  if (letterAt(kind, 'basic/dataOwnerId') === BLANK) return 'unknownOwner';
  if (kind.sample && letterAt(kind, SAMPLE_ID) === BLANK && letterAt(kind, SAMPLE_NAME) === BLANK)
    return 'unknownSample';
  if (requiredFromForm(plan, kind).length > 0) return 'unknownRequired';
  const misreadsFalse = !toolkit.hasSmartTable || toolkit.mayHave('readsAnyTextAsTrue');
  if (misreadsFalse && [...kind.letters.values()].includes(FALSE)) return 'falseValues';
  return hasUnfitValue(plan, kind) ? 'unfitValues' : undefined;
}

/** The toolkit refuses names that differ only in case, and passes over its own working file. */
function hasUnfitNames(files: TileFile[]): boolean {
  const names = new Set(files.map(({ name }) => name.toLowerCase()));
  return (
    names.has('invoice_org.json') || (files.length > 1 && names.size < new Set(files.map(({ name }) => name)).size)
  );
}

/** For what its kind does not tell. */
export function fitsWorkbook({ plan, table, ledger }: BatchParts, index: number): boolean {
  const isUnfit = (text: string): boolean => hasEscape(text) || xlsxObstacle(text) !== undefined;
  const hasUnfitCell = plan.columns.some(({ slot, field }) => field && isUnfit(cellText(table?.rows[index], slot)));
  return !hasUnfitCell && !hasUnfitNames(ledger.records[index]?.files ?? []);
}

export const lacksFormDate = (plan: Plan, kind: RowKind): boolean =>
  formDateKeysOf(plan).some((key) => letterAt(kind, key) === BLANK);

/** One row's files with no table, and its values in the form. In MultiDataTile mode, each file would become a tile. */
export function fitsForm({ plan, ledger }: BatchParts, kind: RowKind, index: number): boolean {
  const mode = modesOf(plan).extendedMode;
  const isTakenForTable = ({ name }: TileFile): boolean =>
    name.startsWith(NAME_PREFIX) || name.includes('_excel_invoice.');
  return (
    commonObstacle(plan, kind) === undefined &&
    (!mode || (mode === 'multidatatile' && kind.fileCount < 2)) &&
    !lacksFormDate(plan, kind) &&
    !ledger.records[index]?.files.some(isTakenForTable)
  );
}
