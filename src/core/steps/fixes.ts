import { Batch } from '../batch/batch';
import { isRegistered, type RowStatus } from '../past/proof';
import { causeId, type Finding } from '../findings/finding';
import type { Fix, LeftOut, Rule, RuleOf } from '../findings/fix';
import type { Edit } from '../table/edit';
import { addColumn, changeColumn, markRows, removeColumns, removeRows, setCells } from '../table/edit-builders';
import { joinRules, remembering } from '../table/remembering';
import { type Table, trimCells } from '../table/table';
import type { Label } from '../template/field';
import { editOfFixes, fixesOfRule, keepsMeaning, type PlacedFix } from './fix-rule';
import { editOfRule } from './rules';

/** These are settled afresh each time. */
const NOT_REMEMBERED: string[] = ['merge-conflict', 'merge-row-gone', 'merge-row-back'];
/** Beyond so many texts, a guess is no habit of the log's. */
const MOST_GUESSES_KEPT = 50;

export function leaveOut({ table, proof }: Batch, leftOut: LeftOut): Edit {
  const isOfKind = (status: RowStatus): boolean =>
    leftOut === 'registered' ? isRegistered(status) : status === 'handedOut';
  const indices = [...(proof?.statuses ?? [])].flatMap(([index, status]) =>
    isOfKind(status) && !table?.rows[index]?.marks?.leftOut ? index : [],
  );
  return table ? markRows(table, indices, (marks) => ({ ...marks, leftOut })) : [];
}

function keep(table: Table, findings: Finding[]): Edit {
  const slot = findings[0]?.slot ?? -1;
  const indices = findings.map(({ row = 0 }) => row - table.firstRow);
  const code = findings[0]?.code;
  if (code === 'merge-row-back') return markRows(table, indices, (marks) => ({ ...marks, isBack: undefined }));
  if (code === 'merge-conflict')
    return markRows(table, indices, (marks) => ({ ...marks, conflicts: { ...marks.conflicts, [slot]: undefined } }));
  // From now on it is a row that was added here.
  return indices.map((at) => ({
    kind: 'rows',
    at,
    remove: 1,
    insert: [{ cells: table.rows[at]?.cells ?? [], original: [] }],
  }));
}

/** The rules must not build on one another, since each is worked out from the batch as it is. */
export function applyingRules(batch: Batch, rules: Rule[], overwrites?: boolean): Edit {
  return [
    ...rules.flatMap((rule) => editOfRule(batch, rule, undefined, overwrites)),
    ...remembering(batch.draft, rules),
  ];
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
  const ofFiles: Rule[] = rule.code.startsWith('file-') ? [{ kind: 'completePaths' }] : [];
  return [...ofFiles, ...joinRules([], byText).slice(0, MOST_GUESSES_KEPT)];
}

function ruleOfFix({ code, column, params, fixes = [] }: Finding, fix: RuleOf<'fix'>['fix']): RuleOf<'fix'> {
  const value = params.value === undefined ? undefined : String(params.value);
  const takesOnlyFix = fixes.filter(({ kind }) => kind === 'setCell').length === 1;
  return { kind: 'fix', code, column, fix, value, takesOnlyFix };
}

/** Applies the fix to every finding with the same cause that it suits, and remembers that for later rows. */
export function editOfFixAll(batch: Batch, item: Finding, fix: Fix): Edit {
  if (fix.kind === 'keep' && batch.table) return keep(batch.table, [...batch.findingsOf(causeId(item))]);
  if (fix.kind !== 'setCell' && fix.kind !== 'removeRow') return [];
  const rule = ruleOfFix(item, fix);
  const made = fixesOfRule(batch, rule);
  return [...editOfFixes(batch, made), ...remembering(batch.draft, rulesToRemember(rule, made))];
}

/** Mending the only such place mends them all, and is remembered like that. */
function rememberingLoneFix(batch: Batch, item: Finding, fix: RuleOf<'fix'>['fix']): Edit {
  const rule = ruleOfFix(item, fix);
  const made = fixesOfRule(batch, rule);
  return made.length === 1 ? remembering(batch.draft, rulesToRemember(rule, made)) : [];
}

export function editOfFix(batch: Batch, item: Finding, fix: Fix, language: keyof Label): Edit {
  const { table, plan } = batch;
  if (fix.kind === 'setRelease') return [{ kind: 'release', release: fix.release }];
  if (!table) return [];
  const [index, slot] = [(item.row ?? 0) - table.firstRow, item.slot ?? -1];
  switch (fix.kind) {
    case 'setCell':
      return [...setCells(table, [[index, slot, fix.text]]), ...rememberingLoneFix(batch, item, fix)];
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
      // A log's one line of totals will be there next week too.
      return [
        ...removeRows(table, [index]),
        ...(item.code === 'row-is-total' ? rememberingLoneFix(batch, item, fix) : []),
      ];
    case 'addColumn':
      return addColumn(table, { key: fix.key, label: plan.template.fields.get(fix.key)?.label[language] ?? '' });
    case 'setKey':
      return changeColumn(table, slot, { key: fix.key });
    case 'removeColumn':
      return removeColumns(table, [slot]);
    case 'keep':
      return keep(table, [item]);
    case 'applyRule':
      return applyingRules(batch, [fix.rule]);
    case 'leaveOut':
      return leaveOut(batch, fix.rows);
  }
}
