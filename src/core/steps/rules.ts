import type { Batch } from '../batch/batch';
import type { Rule, RuleOf } from '../findings/fix';
import { addFileColumns } from '../mapping/complete-paths';
import { slotOfHeading } from '../mapping/derivation';
import { columnOf } from '../mapping/plan';
import type { CellChange, Edit } from '../table/edit';
import { mendCells, withColumns } from '../table/edit-builders';
import { partsOf } from '../table/name-parts';
import { joinRules, withRules } from '../table/remembering';
import { cellText, givenRow, type Table } from '../table/table';
import { SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { targetOf } from '../template/keys';
import { editOfProposals, proposalsOf } from './proposals';

/** The keys of the columns that the rule derives cells for. */
function keysFilledBy(rule: Rule): string[] {
  if (rule.kind === 'parts') return rule.targets.filter(Boolean);
  return rule.kind === 'link' ? [SAMPLE_ID] : [];
}

function addingColumns({ plan }: Batch, table: Table, keys: string[]): Edit {
  const lacking = [...new Set(keys)].filter((key) => !plan.columns.some((column) => column.key === key));
  return withColumns(
    table,
    lacking.map((key) => ({ key, label: plan.template.fields.get(key)?.label.ja ?? '' })),
  ).edit;
}

/** Empties the cells for which the rule has a part, so that they are derived. */
function makingRoom({ plan }: Batch, table: Table, rule: RuleOf<'parts'>): Edit {
  const source = slotOfHeading(table, plan.columns, rule.source) ?? -1;
  const isPath = targetOf(rule.source).kind === 'file';
  const cells = table.rows.flatMap((row, index) =>
    partsOf(cellText(row, source), rule.separators, isPath).flatMap((part, at): CellChange[] => {
      const slot = columnOf(plan, rule.targets[at] ?? '')?.slot;
      return part !== '' && slot !== undefined && cellText(givenRow(row), slot) !== '' ? [[index, slot, '']] : [];
    }),
  );
  return cells.length > 0 ? [{ kind: 'cells', cells }] : [];
}

function withoutTargets(rules: Rule[], keys: string[]): Rule[] {
  return rules.map((rule) =>
    rule.kind === 'parts' ? { ...rule, targets: rule.targets.map((key) => (keys.includes(key) ? '' : key)) } : rule,
  );
}

/** What the rule does to the cells that are there, when the user asks for it. */
function editOfRule(batch: Batch, table: Table, rule: Rule, overwrites: boolean): Edit {
  if (rule.kind === 'parts') return overwrites ? makingRoom(batch, table, rule) : [];
  if (rule.kind === 'completePaths') return addFileColumns(table, batch.plan.index);
  if (rule.kind !== 'renameSample') return editOfProposals(batch, proposalsOf(batch, rule));
  const slot = columnOf(batch.plan, SAMPLE_NAME)?.slot ?? -1;
  return mendCells(
    table,
    table.rows.flatMap((row, index): CellChange[] =>
      cellText(row, slot) === rule.from ? [[index, slot, rule.to]] : [],
    ),
  );
}

/** The rules must not build on one another, since each is worked out from the batch as it is. Parts fill only blank cells, unless they `overwrite`. */
export function applyingRules(batch: Batch, asked: Rule[], overwrites = false): Edit {
  const { table, draft, inputs } = batch;
  if (!table) return [];
  const rules = asked.map((rule) => (rule.kind === 'link' ? { ...rule, datasetId: inputs.datasetId } : rule));
  const filled = rules.flatMap(keysFilledBy);
  const earlier = overwrites ? withoutTargets(draft.rules ?? [], filled) : (draft.rules ?? []);
  return [
    ...addingColumns(batch, table, filled),
    ...rules.flatMap((rule) => editOfRule(batch, table, rule, overwrites)),
    ...withRules(draft, joinRules(earlier, rules)),
  ];
}

/** Takes back the link of this sample, and the choice to register it once. */
export function forgettingSample({ draft }: Batch, name: string): Edit {
  const isOfSample = (rule: Rule): boolean =>
    (rule.kind === 'link' && rule.sample.name === name) || (rule.kind === 'registerOnce' && rule.name === name);
  return withRules(draft, draft.rules?.filter((rule) => !isOfSample(rule)) ?? []);
}
