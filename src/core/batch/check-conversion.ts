// Where a table converted from an ExcelInvoice workbook would register something other than the workbook.
import { blocksUpload, type Finding, finding, isError, isRepaired } from '../findings/finding';
import { isNothing, type Json } from '../json/value';
import { fieldText, valuesByKey } from '../mapping/invoice-values';
import { isClearedForNewSample } from '../mapping/sample';
import { cellText } from '../table/table';
import { targetOf } from '../template/keys';
import { isBlank } from '../text/blank';
import type { Group } from './group';
import type { BatchParts } from './parts';

/** The workbook empties every field of the form but these, where a SmartTable keeps what it has no column for. */
const KEPT_BY_WORKBOOK = ['datasetId', 'basic/dateSubmitted', 'basic/instrumentId', 'sample/names'];

function checkKeptFields({ plan, ledger }: BatchParts): Finding[] {
  const isAllNew = ledger.records.every(({ skip, sample }) => skip ?? sample === 'new');
  const isKept = (key: string, value: Json): boolean =>
    !isNothing(value) &&
    !plan.positions.has(key) &&
    !KEPT_BY_WORKBOOK.includes(key) &&
    !(isAllNew && isClearedForNewSample(key));
  return [...valuesByKey(plan.template.base)]
    .filter(([key, value]) => isKept(key, value))
    .map(([key, value]) =>
      finding(
        'excel-invoice-form-kept',
        { key, value: fieldText(key, value) },
        { column: key, fixes: targetOf(key).kind === 'attribute' ? [] : [{ kind: 'addColumn', key }] },
      ),
    );
}

function checkTerms({ table, plan }: BatchParts): Finding[] {
  const baseKeys = [...valuesByKey(plan.template.base).keys()];
  return plan.columns.flatMap(({ slot, key, target }) => {
    const place = { file: table?.origin.name, slot, column: key };
    const isUnknown = /^sample\.(general|specific)\//.test(key);
    if ((!isUnknown && target.kind !== 'attribute') || table?.rows.every((row) => isBlank(cellText(row, slot))))
      return [];
    if (target.kind !== 'attribute')
      return finding('excel-invoice-term', { key }, { ...place, fixes: [{ kind: 'removeColumn' }] });
    // The workbook's value goes to the first attribute with its term, whatever the class, or else nowhere.
    const filled = baseKeys.find(
      (each) => each.startsWith(`sample/${target.list}.`) && each.endsWith(`.${target.termId}`),
    );
    return filled === key ? [] : finding('excel-invoice-attribute', { key }, place);
  });
}

/** With the workbook, the toolkit takes one ZIP and nothing else. */
const worksAsItIs = ({ table, archives }: BatchParts): boolean =>
  table?.origin.facts.isSoundWorkbook === true && archives.length <= 1 && archives.every(({ data }) => data);

export function checkConversion(parts: BatchParts): Finding[] {
  const { table } = parts;
  if (!table?.origin.facts.excelInvoice) return [];
  return [...checkKeptFields(parts), ...checkTerms(parts)];
}

/** Says that a sound workbook works, and advises it where the template's release would get the converted table wrong. */
export function checkConversionFor(parts: BatchParts, groups: Group[]): Finding[] {
  const { table, plan } = parts;
  const { version } = plan.toolkit;
  if (!table || !worksAsItIs(parts) || groups.some(({ first }) => isError(first))) return [];
  const place = { file: table.origin.name };
  const isReleases = (item: Finding): boolean => item.quirks !== undefined || item.code.startsWith('release-');
  const isWorse = groups.some(({ first }) => isReleases(first) && blocksUpload(first) && !isRepaired(first));
  return [
    isWorse && version
      ? finding('excel-invoice-better', { version }, place)
      : finding('excel-invoice-works', {}, place),
  ];
}
