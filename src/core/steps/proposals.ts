// What the remembered rules would do to the rows as they are now. Only what is safe is done unasked.
import type { Batch } from '../batch/batch';
import { checkRow } from '../batch/check-row';
import { isError } from '../findings/finding';
import type { Rule, RuleOf } from '../findings/fix';
import { slotOfHeading } from '../mapping/derivation';
import { columnOf } from '../mapping/plan';
import { dittoFills } from '../table/dittos';
import type { CellChange, Edit } from '../table/edit';
import { mendCells, mergedCellFills, removeRows } from '../table/edit-builders';
import { asRead } from '../table/merge/match-rows';
import { cellText, givenRow, originalText, type Row } from '../table/table';
import { SAMPLE_NAME } from '../template/field';
import { groupBy } from '../text/group-by';
import { patternOf, replaced, wordPatternOf } from '../text/search';
import { nearest } from '../text/similar';
import { fixesOfRule, keepsMeaning } from './fix-rule';

/** One change of one cell or, with no `to`, the deletion of its row. */
export interface Proposal {
  index: number;
  slot: number;
  from: string;
  to?: string;
  /** It keeps the meaning, or is the user's own correction of this very invalid text or sample name. */
  isSafe: boolean;
}

const MOST_CORRECTIONS_KEPT = 200;

const hasError = (batch: Batch, row: Row, slot: number): boolean =>
  checkRow(batch.plan, batch.rules, row).own.some((item) => item.slot === slot && isError(item));

const isUntouched = (row: Row, slot: number): boolean =>
  cellText(givenRow(row), slot) === originalText(row, slot) && row.marks?.mended?.[slot]?.to !== cellText(row, slot);

/** The proposals that `change` makes for the cells of a column, where the user has not changed them already. */
function inColumn(
  { table, plan }: Batch,
  heading: string,
  change: (text: string, row: Row, slot: number) => Pick<Proposal, 'to' | 'isSafe'> | undefined,
): Proposal[] {
  const slot = table && slotOfHeading(table, plan.columns, heading);
  if (!table || slot === undefined) return [];
  return table.rows.flatMap((row, index) => {
    const from = cellText(row, slot);
    const made = isUntouched(row, slot) ? change(from, row, slot) : undefined;
    return made && made.to !== from ? { index, slot, from, ...made } : [];
  });
}

function ofFix(batch: Batch, rule: RuleOf<'fix'>): Proposal[] {
  const isRespelling = keepsMeaning(rule.code);
  const fixes = fixesOfRule(batch, { ...rule, takesOnlyFix: rule.takesOnlyFix && isRespelling });
  return fixes.flatMap(({ index, item, fix }): Proposal[] => {
    const { slot = -1, code } = item;
    // Which of several files a row means is never a habit.
    if (code === 'file-ambiguous') return [];
    const from = cellText(batch.table?.rows[index], slot);
    if (fix.kind !== 'setCell') return [{ index, slot, from, isSafe: false }];
    const isCorrection = (isError(item) && !code.startsWith('file-')) || code === 'sample-name-alike';
    return [{ index, slot, from, to: fix.text, isSafe: isRespelling || isCorrection }];
  });
}

function ofReplace(batch: Batch, rule: RuleOf<'replace'>): Proposal[] {
  const pattern = rule.isWord ? wordPatternOf(rule) : patternOf(rule);
  // So that `Ar` never becomes `Ar gas gas`.
  const wouldRepeat = (text: string): boolean =>
    rule.replacement.search(pattern) >= 0 && text.includes(rule.replacement);
  return rule.columns.flatMap((heading) =>
    inColumn(batch, heading, (text, row, slot) => {
      if (wouldRepeat(text)) return undefined;
      const { key, target } = batch.plan.columns.find((column) => column.slot === slot) ?? {};
      const isSafe =
        text === rule.query && target?.kind !== 'file' && (key === SAMPLE_NAME || hasError(batch, row, slot));
      return { to: replaced(text, pattern, rule.replacement), isSafe };
    }),
  );
}

/** `3OO` is a slip for `300`. What was typed over `not measured` belongs to its own row. */
function ofCorrection(batch: Batch, { column, from, to }: RuleOf<'correct'>): Proposal[] {
  const isSafe = nearest(from, [to]) !== undefined || from.replace(/[oO]/g, '0').replace(/[lI]/g, '1') === to;
  return inColumn(batch, column, (text, row, slot) =>
    text === from && hasError(batch, row, slot) ? { to, isSafe } : undefined,
  );
}

function ofDittos({ table, plan }: Batch, { column }: RuleOf<'fillDittos'>): Proposal[] {
  const { rows = [] } = table ?? {};
  return dittoFills(rows, columnOf(plan, column)?.slot ?? -1).map(([index, slot, to]) => {
    const from = cellText(rows[index], slot);
    return { index, slot, from, to, isSafe: true };
  });
}

export function proposalsOf(batch: Batch, rule: Rule): Proposal[] {
  switch (rule.kind) {
    case 'fix':
      return ofFix(batch, rule);
    case 'replace':
      return ofReplace(batch, rule);
    case 'correct':
      return ofCorrection(batch, rule);
    case 'renameSample':
      return inColumn(batch, SAMPLE_NAME, (text) => (text === rule.from ? { to: rule.to, isSafe: true } : undefined));
    case 'fillDittos':
      return ofDittos(batch, rule);
    case 'fillMerged':
      return (batch.table ? mergedCellFills(batch.table) : []).map(([index, slot, to]) => ({
        index,
        slot,
        from: '',
        to,
        isSafe: true,
      }));
    default:
      return [];
  }
}

export function editOfProposals({ table }: Batch, proposals: Proposal[]): Edit {
  const cells = proposals.flatMap(({ index, slot, to }): CellChange[] => (to === undefined ? [] : [[index, slot, to]]));
  const removed = proposals.flatMap(({ index, to }) => (to === undefined ? index : []));
  if (!table) return [];
  // From the bottom up, one at a time, so that no row between them is put back unmended.
  const removals = [...new Set(removed)].sort((a, b) => b - a).flatMap((index) => removeRows(table, [index]));
  return [...mendCells(table, cells), ...removals];
}

/** The invalid texts of the log that the user has typed over, each in one way only. */
export function typedCorrections(batch: Batch): Rule[] {
  const { draft, plan } = batch;
  const hasFixRule = (key: string, code: string): boolean =>
    draft.rules?.some((rule) => rule.kind === 'fix' && rule.column === key && rule.code === code) === true;
  const columns = plan.columns.filter(({ field, target }) => field && target.kind !== 'file');
  const found = (draft.table?.rows ?? []).flatMap((row) => {
    const typed = columns.filter(({ slot }) => ![cellText(row, slot), ''].includes(originalText(row, slot)));
    const errors = typed.length > 0 ? checkRow(plan, batch.rules, { cells: asRead(row) }).own.filter(isError) : [];
    return typed
      .filter(({ slot, key }) => errors.some((item) => item.slot === slot && !hasFixRule(key, item.code)))
      .map(({ slot, key }): RuleOf<'correct'> => ({
        kind: 'correct',
        column: key,
        from: originalText(row, slot),
        to: cellText(row, slot),
      }));
  });
  const byText = [...groupBy(found, ({ column, from }) => `${column}\n${from}`).values()];
  return byText
    .flatMap(([first, ...others]) => (first && others.every(({ to }) => to === first.to) ? first : []))
    .slice(0, MOST_CORRECTIONS_KEPT);
}
