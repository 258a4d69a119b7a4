import { Batch } from '../batch/batch';
import { isRegistered } from '../past/proof';
import type { Rule, RuleOf } from '../findings/fix';
import { completePaths } from '../mapping/complete-paths';
import { columnOf } from '../mapping/plan';
import type { CellChange, Edit } from '../table/edit';
import { markRows, mergedCellFills, setCells, withColumns } from '../table/edit-builders';
import { partTexts } from '../table/name-parts';
import { cellText, type Column, headingOf, type Row, type Table } from '../table/table';
import { targetOf } from '../template/keys';
import { isBlank } from '../text/blank';
import { patternOf, replaced, wordPatternOf } from '../text/search';
import { editOfFixes, fixesOfRule, keepsMeaning } from './fix-rule';

/** Says which rows a rule is for, by index. Given a slot, it also leaves out a cell that was edited, or that it has seen before. */
export type RowFilter = (index: number, slot?: number) => boolean;

/** A rule that was made before the mapping names its column as the file does. */
function slotOf({ plan, table }: Batch, heading: string): number | undefined {
  const slotAmong = (columns: Column[] = []): number | undefined =>
    columns.find((column) => headingOf(column) === heading && table?.columns.some(({ slot }) => slot === column.slot))
      ?.slot;
  return columnOf(plan, heading)?.slot ?? slotAmong(table?.columns) ?? slotAmong(table?.origin.columns);
}

/** Fills cells of the columns with these keys, and adds the columns that are not there. */
function fillColumns(
  batch: Batch,
  table: Table,
  keys: string[],
  textsOf: (row: Row, index: number, slots: number[]) => (string | undefined)[],
): Edit {
  const columns = keys.map((key) => {
    const written = table.columns.find(({ slot }) => slot === slotOf(batch, key))?.key;
    return { key: written ?? key, label: batch.plan.template.fields.get(key)?.label.ja ?? '' };
  });
  const { edit, slots } = withColumns(table, columns);
  const cells = table.rows.flatMap((row, index) =>
    textsOf(row, index, slots).flatMap((text, at): CellChange[] =>
      text === undefined ? [] : [[index, slots[at] ?? 0, text]],
    ),
  );
  return cells.length > 0 ? [...edit, ...setCells(table, cells)] : [];
}

function fillFromParts(batch: Batch, table: Table, rule: RuleOf<'parts'>, takes: RowFilter, overwrites: boolean): Edit {
  const source = slotOf(batch, rule.source);
  if (source === undefined) return [];
  const typeOf = (key: string): string | undefined => batch.plan.template.fields.get(key)?.type;
  const isPath = targetOf(rule.source).kind === 'file';
  return fillColumns(batch, table, rule.targets.filter(Boolean), (row, index, slots) => {
    const texts = partTexts(rule, takes(index) ? cellText(row, source) : '', isPath, typeOf).filter(
      (_, at) => rule.targets[at],
    );
    return texts.map((text, at) =>
      text !== '' && (overwrites || isBlank(cellText(row, slots[at] ?? 0))) ? text : undefined,
    );
  });
}

/** Rows that are registered stay as they were uploaded, and those that waited for the ID are back in the upload. */
function linkSamples(batch: Batch, table: Table, { sample }: RuleOf<'link'>, takes: RowFilter): Edit {
  const nameSlot = slotOf(batch, 'sample/names');
  if (nameSlot === undefined) return [];
  const idOf = (name: string): string | undefined => {
    if (sample) return name === sample.name ? sample.id : undefined;
    const [only, ...others] = batch.knownSamples.named(name);
    return only?.name === name && others.length === 0 ? only.id : undefined;
  };
  const linking = fillColumns(batch, table, ['sample/sampleId'], (row, index, [idSlot = 0]) => {
    const isOpen = takes(index) && isBlank(cellText(row, idSlot)) && !isRegistered(batch.proof?.statuses.get(index));
    return [isOpen ? idOf(cellText(row, nameSlot)) : undefined];
  });
  const linked = linking.flatMap((change) => (change.kind === 'cells' ? change.cells.map(([index]) => index) : []));
  const waiting = linked.filter((index) => table.rows[index]?.marks?.leftOut === 'waiting');
  return [...linking, ...markRows(table, waiting, (marks) => ({ ...marks, leftOut: undefined }))];
}

/** A cell that was edited here, or that already has the new text, is left alone, so that `Ar` never becomes `Ar gas gas`. */
function replaceAgain(batch: Batch, table: Table, rule: RuleOf<'replace'>, takes: RowFilter): Edit {
  const pattern = rule.isWord ? wordPatternOf(rule) : patternOf(rule);
  const slots = rule.columns.flatMap((heading) => slotOf(batch, heading) ?? []);
  const wouldRepeat = (text: string): boolean =>
    rule.replacement.search(pattern) >= 0 && text.includes(rule.replacement);
  const cells = table.rows.flatMap((row, index) =>
    slots.flatMap((slot): CellChange[] => {
      const text = cellText(row, slot);
      if (!takes(index, slot) || wouldRepeat(text)) return [];
      return [[index, slot, replaced(text, pattern, rule.replacement)]];
    }),
  );
  return setCells(table, cells);
}

/** What the rule does to the batch as it is now. Parts fill only blank cells, unless it `overwrites`. */
export function editOfRule(batch: Batch, rule: Rule, takes: RowFilter = () => true, overwrites = false): Edit {
  const { table } = batch;
  if (!table) return [];
  switch (rule.kind) {
    case 'fix': {
      const fixes = fixesOfRule(batch, { ...rule, takesOnlyFix: rule.takesOnlyFix && keepsMeaning(rule.code) });
      return editOfFixes(
        batch,
        fixes.filter(({ index }) => takes(index)),
      );
    }
    case 'replace':
      return replaceAgain(batch, table, rule, takes);
    case 'completePaths':
      return completePaths(table, batch.plan.index);
    case 'fillMerged':
      return setCells(
        table,
        mergedCellFills(table).filter(([index]) => takes(index)),
      );
    case 'renameSample':
      return fillColumns(batch, table, ['sample/names'], (row, index, [slot = 0]) => [
        takes(index) && cellText(row, slot) === rule.from ? rule.to : undefined,
      ]);
    case 'link':
      return linkSamples(batch, table, rule, takes);
    case 'parts':
      return fillFromParts(batch, table, rule, takes, overwrites);
  }
}
