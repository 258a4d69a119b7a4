import { isSourceRole } from '../../core/files/input-file';
import { anyHasKey } from '../../core/table/table';
import { lacksKeys } from '../../core/views/next-step';
import { type PageFile, useBatch } from './batch';
import { openDialog } from './session';
import { bridge } from './worker';

/** The template has a field for a column that was mapped to nothing before it came. */
async function hasNewProposal(): Promise<boolean> {
  const { overview, draft } = useBatch.getState();
  const { columns = [] } = overview ?? {};
  const isPlainLog = draft.table?.origin.columns !== undefined && !anyHasKey(draft.table.origin.columns);
  if (!isPlainLog || columns.every(({ field }) => field)) return false;
  const proposed = await bridge.ask((api) => api.proposeKeys());
  return proposed.some((key, at) => key !== '' && !columns[at]?.field && !columns.some((column) => column.key === key));
}

/** Opens the dialog without which the work cannot go on, after `dropped` have been taken in. */
export async function offerNextDialog(dropped: PageFile[], hadTemplate: boolean): Promise<void> {
  const { overview } = useBatch.getState();
  if (!overview) return;
  const bringsTemplate = dropped.some(({ role }) => role === 'schema' || isSourceRole(role));
  const hasTemplates = overview.groups.some(({ first }) => first.code === 'templates-several');
  if (hasTemplates && dropped.some(({ role }) => role === 'repository')) openDialog('chooseTemplate');
  else if (lacksKeys(overview) && (bringsTemplate || dropped.some(({ role }) => role === 'table')))
    openDialog('mapColumns');
  else if (bringsTemplate && !hadTemplate && (await hasNewProposal())) openDialog('mapColumnsAgain');
}
