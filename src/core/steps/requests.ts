import { Batch } from '../batch/batch';
import type { Finding } from '../findings/finding';
import type { Fix, LeftOut, Rule } from '../findings/fix';
import type { Edit } from '../table/edit';
import type { Label } from '../template/field';
import { applyingRules, editOfFix, editOfFixAll, leaveOut } from './fixes';
import { addUnusedFiles, registerOnce } from './table-steps';

/** An edit that takes the checked batch to work out. */
export type EditRequest =
  | { kind: 'fix' | 'fixAll'; item: Finding; fix: Fix }
  | { kind: 'rules'; rules: Rule[]; overwrites?: boolean }
  | { kind: 'leaveOut'; rows: LeftOut }
  | { kind: 'registerOnce'; names: string[] }
  | { kind: 'addUnusedFiles' };

export function editFor(batch: Batch, request: EditRequest, language: keyof Label): Edit {
  switch (request.kind) {
    case 'fix':
      return editOfFix(batch, request.item, request.fix, language);
    case 'fixAll':
      return editOfFixAll(batch, request.item, request.fix);
    case 'rules':
      return applyingRules(batch, request.rules, request.overwrites);
    case 'leaveOut':
      return leaveOut(batch, request.rows);
    case 'registerOnce':
      return registerOnce(batch, request.names);
    case 'addUnusedFiles':
      return addUnusedFiles(batch, language);
  }
}
