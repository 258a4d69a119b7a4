import type { Batch } from '../batch/batch';
import { checkRow } from '../batch/check-row';
import type { Code } from '../findings/catalogue';
import { type Finding, placed } from '../findings/finding';
import type { Fix, RuleOf } from '../findings/fix';
import type { CellChange, Edit } from '../table/edit';
import { mendCells, removeRows } from '../table/edit-builders';

/** The findings whose one fix says the same in other words. Any other fix is a guess, or drops something. */
const RESPELLINGS: Code[] = [
  ...(['value-refused', 'value-misread', 'read-as-blank', 'control-characters'] as const),
  ...(['text-padded', 'text-as-formula', 'text-misdetected', 'spaces-as-value'] as const),
  ...([
    'not-a-number',
    'not-an-integer',
    'number-cut',
    'date-unreadable',
    'date-order-settled',
    'date-part-dropped',
  ] as const),
  ...([
    'path-blank',
    'path-spelling',
    'path-tail-clash',
    'magic-misread',
    'magic-working-file',
    'magic-unknown',
  ] as const),
];

export const keepsMeaning = (code: string): boolean => RESPELLINGS.some((each) => each === code);

export interface PlacedFix {
  index: number;
  item: Finding;
  fix: Fix;
}

/** The fix of `item` that does what the rule's does: the same reading, the same for the same text, or its only one. */
function likeFix({ fixes = [], params }: Finding, { fix, value, takesOnlyFix }: RuleOf<'fix'>): Fix | undefined {
  if (fix.kind !== 'setCell') return fixes.find(({ kind }) => kind === fix.kind);
  if (fix.reading) return fixes.find((own) => own.kind === 'setCell' && own.reading === fix.reading);
  if (value !== undefined && params.value === value) return fix;
  const [only, ...others] = fixes.filter((own) => own.kind === 'setCell');
  const dropsOtherText = only?.drops !== undefined && only.drops !== fix.drops;
  return takesOnlyFix && others.length === 0 && !dropsOtherText ? only : undefined;
}

/** A registered row is not checked, but it may differ from its entry only for want of this fix. */
function findingsOfDifferingRows({ table, plan, rules, comparison, ledger }: Batch): Finding[] {
  return [...comparison.rows].flatMap(([index, { status }]) => {
    const row = table?.rows[index];
    if (!row || status !== 'differs' || !ledger.records[index]?.skip) return [];
    return checkRow(plan, rules, row).own.map((item) => placed(item, { row: table.firstRow + index }));
  });
}

export function fixesOfRule(batch: Batch, rule: RuleOf<'fix'>): PlacedFix[] {
  const isOfRule = ({ code, column, fixes }: Finding): boolean =>
    code === rule.code && column === rule.column && Boolean(fixes?.length);
  const groups = batch.summary.groups.filter(({ first, isPerRow }) => isPerRow && isOfRule(first));
  const findings = [
    ...groups.flatMap(({ id }) => [...batch.findingsOf(id)]),
    ...findingsOfDifferingRows(batch).filter(isOfRule),
  ];
  return findings.flatMap((item) => {
    const fix = likeFix(item, rule);
    return fix ? { index: (item.row ?? 0) - (batch.table?.firstRow ?? 0), item, fix } : [];
  });
}

export function editOfFixes({ table }: Batch, fixes: PlacedFix[]): Edit {
  const cells = fixes.flatMap(({ index, item: { slot }, fix }): CellChange[] =>
    fix.kind === 'setCell' && slot !== undefined ? [[index, slot, fix.text]] : [],
  );
  const removed = fixes.filter(({ fix }) => fix.kind === 'removeRow').map(({ index }) => index);
  return table ? [...mendCells(table, cells), ...removeRows(table, removed)] : [];
}
