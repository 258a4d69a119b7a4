import type { Batch } from '../batch/batch';
import { causeId, type Finding } from '../findings/finding';
import type { Fix, Rule, RuleOf } from '../findings/fix';
import { addFileColumns, pathsMeant } from '../mapping/complete-paths';
import type { Edit } from '../table/edit';
import { addColumn, changeColumn, markRows, removeColumns, removeRows } from '../table/edit-builders';
import { answering, joinRules, remembering } from '../table/remembering';
import { cellText, givenRow, type Table, trimCells } from '../table/table';
import type { Label } from '../template/field';
import { addingFiles } from './add-files';
import { editOfFixes, fixesOfRule, keepsMeaning, type PlacedFix } from './fix-rule';
import { applyingRules } from './rules';

/** These are settled afresh each time. */
const NOT_REMEMBERED: string[] = [
  'merge-conflict',
  'merge-row-gone',
  'merge-row-back',
  'file-ambiguous',
  'sample-id-other',
  'cell-struck',
  'cell-power',
  'row-struck',
];
/** Beyond so many texts, a guess is no habit of the log's. */
const MOST_GUESSES_KEPT = 50;

function keep(table: Table, findings: Finding[]): Edit {
  const slot = findings[0]?.slot ?? -1;
  const indices = findings.map(({ row = 0 }) => row - table.firstRow);
  const code = findings[0]?.code;
  if (code === 'merge-row-back') return markRows(table, indices, (marks) => ({ ...marks, isBack: undefined }));
  if (code === 'merge-conflict')
    return markRows(table, indices, (marks) => ({ ...marks, conflicts: { ...marks.conflicts, [slot]: undefined } }));
  if (code !== 'merge-row-gone')
    return markRows(table, indices, (marks, row) => ({
      ...marks,
      kept: { ...marks.kept, [slot]: cellText(row, slot) },
    }));
  // From now on it is a row that was added here.
  return indices.map((at) => ({
    kind: 'rows',
    at,
    remove: 1,
    insert: [{ cells: givenRow(table.rows[at] ?? { cells: [] }).cells, original: [] }],
  }));
}

/** A guess that the user accepted is made again only for the very same text. */
function rulesToRemember(rule: RuleOf<'fix'>, made: PlacedFix[]): Rule[] {
  if (NOT_REMEMBERED.includes(rule.code)) return [];
  if (!rule.takesOnlyFix || keepsMeaning(rule.code)) return [rule];
  const byText = made.flatMap(({ item: { params }, fix }): Rule[] =>
    fix.kind === 'setCell' && params.value !== undefined
      ? [{ ...rule, fix, value: String(params.value), takesOnlyFix: false }]
      : [],
  );
  return joinRules([], byText).slice(0, MOST_GUESSES_KEPT);
}

function ruleOfFix({ code, column, params, fixes = [] }: Finding, fix: RuleOf<'fix'>['fix']): RuleOf<'fix'> {
  const value = params.value === undefined ? undefined : String(params.value);
  const takesOnlyFix = fixes.filter(({ kind }) => kind === 'setCell').length === 1;
  return { kind: 'fix', code, column, fix, value, takesOnlyFix };
}

/** A short name that fits just one file is not mended. Its path is derived, so that it follows the files. */
function makingFixes(batch: Batch, made: PlacedFix[], rule?: RuleOf<'fix'>): Edit {
  const { index } = batch.plan;
  const isCompletion = ({ item, fix }: PlacedFix): boolean =>
    index !== undefined &&
    item.code.startsWith('file-') &&
    fix.kind === 'setCell' &&
    pathsMeant(String(item.params.value), index).join() === fix.text;
  const others = made.filter((each) => !isCompletion(each));
  const completing: Rule[] = others.length < made.length ? [{ kind: 'completePaths' }] : [];
  const rules = [...completing, ...(rule && others.length > 0 ? rulesToRemember(rule, others) : [])];
  const columns = batch.table && completing.length > 0 ? addFileColumns(batch.table, index) : [];
  return [...columns, ...editOfFixes(batch, others), ...remembering(batch.draft, rules)];
}

/** Applies the fix to every finding with the same cause that it suits, and remembers that for later rows. */
export function editOfFixAll(batch: Batch, item: Finding, fix: Fix): Edit {
  if (fix.kind === 'keep' && batch.table) return keep(batch.table, [...batch.findingsOf(causeId(item))]);
  if (fix.kind === 'addFile') return addingFiles(batch, [...batch.findingsOf(causeId(item))]);
  if (fix.kind !== 'setCell' && fix.kind !== 'removeRow') return [];
  const rule = ruleOfFix(item, fix);
  return makingFixes(batch, fixesOfRule(batch, rule), rule);
}

/** Mending the only such place mends them all, and is remembered like that. */
function makingOneFix(batch: Batch, index: number, item: Finding, fix: RuleOf<'fix'>['fix']): Edit {
  const rule = ruleOfFix(item, fix);
  return makingFixes(batch, [{ index, item, fix }], fixesOfRule(batch, rule).length === 1 ? rule : undefined);
}

export function editOfFix(batch: Batch, item: Finding, fix: Fix, language: keyof Label): Edit {
  const { table, plan } = batch;
  if (fix.kind === 'setRelease') return [{ kind: 'release', release: fix.release }];
  if (fix.kind === 'answer') return answering(batch.draft, fix.answer);
  if (!table) return [];
  const index = (item.row ?? 0) - table.firstRow;
  const slot = item.slot ?? -1;
  switch (fix.kind) {
    case 'setCell':
      return makingOneFix(batch, index, item, fix);
    case 'splitRow':
      return [
        {
          kind: 'rows',
          at: index,
          remove: 1,
          insert: fix.rows.map((cells) => ({ cells: trimCells([...cells]), original: [] })),
        },
      ];
    case 'removeRow':
      // A log's totals and pasted headings will be there next week too.
      return item.code === 'row-is-total' || item.code === 'row-is-header'
        ? makingOneFix(batch, index, item, fix)
        : removeRows(table, [index]);
    case 'addColumn':
      return addColumn(table, { key: fix.key, label: plan.template.fields.get(fix.key)?.label[language] ?? '' });
    case 'addFile':
      return addingFiles(batch, [item]);
    case 'setKey':
      return changeColumn(table, slot, { key: fix.key });
    case 'removeColumn':
      return removeColumns(table, [slot]);
    case 'keep':
      return keep(table, [item]);
    case 'applyRule':
      return applyingRules(batch, [fix.rule]);
    case 'setLabel':
      return changeColumn(table, slot, { label: fix.label, formerLabel: undefined });
  }
}
