import { Batch } from '../batch/batch';
import { isRegistered } from '../batch/proof/proof';
import type { Finding } from '../findings/finding';
import type { Fix, Rule, RuleOf } from '../findings/fix';
import { completePaths } from '../mapping/complete-paths';
import { columnOf } from '../mapping/plan';
import type { CellChange, Draft, Edit } from '../table/edit';
import { markRows, mergedCellFills, removeRows, setCells, withColumns } from '../table/edit-builders';
import { partTexts } from '../table/name-parts';
import { cellText, headingOf, type Row, type Table } from '../table/table';
import { targetOf } from '../template/keys';
import { isBlank } from '../text/blank';

/** Says which rows a rule is for, by index. */
export type RowFilter = (index: number) => boolean;

const slotOf = ({ plan, table }: Batch, heading: string): number | undefined =>
  columnOf(plan, heading)?.slot ?? table?.columns.find((column) => headingOf(column) === heading)?.slot;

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

/** The fix of `item` that does what the rule's does: the same reading, the same for the same text, or its only one. */
function likeFix({ fixes = [], params }: Finding, { fix, value, takesOnlyFix }: RuleOf<'fix'>): Fix | undefined {
  if (fix.kind !== 'setCell') return fixes.find(({ kind }) => kind === fix.kind);
  if (fix.reading) return fixes.find((own) => own.kind === 'setCell' && own.reading === fix.reading);
  if (value !== undefined && params.value === value) return fix;
  const ofCell = fixes.filter(({ kind }) => kind === 'setCell');
  return takesOnlyFix && ofCell.length === 1 ? ofCell[0] : undefined;
}

function fixFindings(batch: Batch, table: Table, rule: RuleOf<'fix'>, takes: RowFilter): Edit {
  const isOfRule = ({ code, column, fixes }: Finding): boolean =>
    code === rule.code && column === rule.column && Boolean(fixes?.length);
  const [cells, removed]: [CellChange[], number[]] = [[], []];
  for (const { id } of batch.summary.groups.filter(({ first, isPerRow }) => isPerRow && isOfRule(first))) {
    for (const item of batch.findingsOf(id)) {
      const index = (item.row ?? 0) - table.firstRow;
      const fix = takes(index) ? likeFix(item, rule) : undefined;
      if (fix?.kind === 'removeRow') removed.push(index);
      else if (fix?.kind === 'setCell' && item.slot !== undefined) cells.push([index, item.slot, fix.text]);
    }
  }
  return [...setCells(table, cells), ...removeRows(table, removed)];
}

/** What the rule does to the batch as it is now. Parts fill only blank cells, unless it `overwrites`. */
export function editOfRule(batch: Batch, rule: Rule, takes: RowFilter = () => true, overwrites = false): Edit {
  const { table } = batch;
  if (!table) return [];
  switch (rule.kind) {
    case 'fix':
      return fixFindings(batch, table, rule, takes);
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

export const joinRules = (rules: Rule[], more: Rule[]): Rule[] => [
  ...new Map([...rules, ...more].map((rule) => [JSON.stringify(rule), rule])).values(),
];

/** The change that adds rules to those which the draft remembers. */
export function remembering({ rules = [] }: Draft, more: Rule[]): Edit {
  const joined = joinRules(rules, more);
  return joined.length > rules.length ? [{ kind: 'rules', rules: joined }] : [];
}
