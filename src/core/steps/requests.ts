import type { Batch } from '../batch/batch';
import type { Finding } from '../findings/finding';
import type { Fix, Rule } from '../findings/fix';
import { rowIdsOf } from '../past/standing';
import type { Answer } from '../table/answers';
import type { Edit } from '../table/edit';
import { answering } from '../table/remembering';
import type { Label } from '../template/field';
import { editOfFix, editOfFixAll } from './fixes';
import { type Choices, editOfChoices } from './offers';
import { applyingRules, forgettingSample } from './rules';
import { addUnusedFiles } from './table-steps';

/** An edit that takes the checked batch to work out. */
export type EditRequest =
  | { kind: 'fix' | 'fixAll'; item: Finding; fix: Fix }
  | { kind: 'rules'; rules: Rule[]; overwrites?: boolean }
  | { kind: 'forgetSample'; name: string }
  /** Says of these rows, by index, that RDE has them or that it does not. */
  | { kind: 'settleRows'; registered: number[]; fresh: number[] }
  /** Says of every unsure row the same. */
  | { kind: 'settleAll'; areRegistered: boolean }
  | { kind: 'choices'; choices: Choices }
  | { kind: 'addUnusedFiles' };

function settlingRows({ table, comparer, past, draft }: Batch, registered: number[], fresh: number[]): Edit {
  const measured = comparer.measureAll(table?.rows ?? []);
  const ids = rowIdsOf([...measured.values()]);
  const idsAt = (indices: number[]): string[] =>
    indices.flatMap((index) => {
      const row = measured.get(index);
      return (row && ids.get(row)) ?? [];
    });
  const answers: Answer[] = [];
  if (registered.length > 0) answers.push({ kind: 'rowsRegistered', rows: idsAt(registered) });
  if (fresh.length > 0) answers.push({ kind: 'rowsNew', rows: idsAt(fresh), sources: past.sources });
  return answering(draft, ...answers);
}

export function editFor(batch: Batch, request: EditRequest, language: keyof Label): Edit {
  switch (request.kind) {
    case 'fix':
      return editOfFix(batch, request.item, request.fix, language);
    case 'fixAll':
      return editOfFixAll(batch, request.item, request.fix);
    case 'rules':
      return applyingRules(batch, request.rules, request.overwrites);
    case 'forgetSample':
      return forgettingSample(batch, request.name);
    case 'settleRows':
      return settlingRows(batch, request.registered, request.fresh);
    case 'settleAll': {
      const unsure = [...batch.comparison.rows].flatMap(([index, { status }]) => (status === 'unsure' ? index : []));
      return request.areRegistered ? settlingRows(batch, unsure, []) : settlingRows(batch, [], unsure);
    }
    case 'choices':
      return editOfChoices(batch, request.choices);
    case 'addUnusedFiles':
      return addUnusedFiles(batch, language);
  }
}
